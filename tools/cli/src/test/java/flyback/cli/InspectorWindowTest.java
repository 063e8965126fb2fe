package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.IntSummaryStatistics;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The inspector in the real window, at 1280 by 720, where a point is a pixel. */
@UsesScreen
@Tag("slow")
class InspectorWindowTest {
    private static final String SPLIT = """
                    rect 0, 0, 640, 480
            frame:  wait vblank
                    lut 7, #ff0000
                    wait y 239
                    lut 7, #0000ff
                    jump frame
            """;

    @TempDir
    Path folder;

    private OpenWindow open(String source, Object... more) throws IOException {
        Files.writeString(folder.resolve("p.fba"), source);
        return new OpenWindow(
                folder,
                "",
                Stream.concat(Stream.of("run", "p.fba", "--size", "1280x720"), Stream.of(more))
                        .toArray());
    }

    /** Waits until the window has paused at a time other than the given one, and returns it in nanoseconds. */
    private static long pausedAfter(OpenWindow window, long before) {
        Pattern clock = Pattern.compile("paused at ([\\d. ]+) s");
        return window.await(
                "a pause",
                () -> clock.matcher(window.title())
                        .results()
                        .mapToLong(found -> Long.parseLong(found.group(1).replaceAll("\\D", "")))
                        .findFirst()
                        .orElse(before),
                time -> time != before);
    }

    /** Waits for a place to be lit by one gun. In a close-up that gun lights only its own dots of the mask. */
    private static void awaitColour(OpenWindow window, int x, int y, int gunShift) {
        window.awaitPicture(
                "one gun alone",
                shot -> IntStream.of(0, 8, 16).allMatch(shift -> {
                    IntSummaryStatistics levels = IntStream.of(shot.getRGB(x, y, 12, 12, null, 0, 12))
                            .map(rgb -> rgb >> shift & 255)
                            .summaryStatistics();
                    return shift == gunShift ? levels.getMax() > 150 : levels.getAverage() < 90;
                }));
    }

    @Test
    void pausesStepsBreaksAndAsksAPixel() throws IOException, InterruptedException {
        try (OpenWindow window = open(SPLIT, "--inspect")) {
            awaitColour(window, 360, 250, 16);
            window.press("F6");
            long paused = pausedAfter(window, -1);
            window.click(1000, 50);
            long field = pausedAfter(window, paused);
            window.press("F10");
            long next = pausedAfter(window, field);
            assertThat(next - field).as("a field of vga").isBetween(16_683_216L, 16_683_218L);
            window.click(890, 50);
            long line = pausedAfter(window, next);
            assertThat(line - next).as("a line").isBetween(31_777L, 31_778L);
            window.click(780, 50);
            assertThat(pausedAfter(window, line) - line).as("a dot").isBetween(39L, 40L);

            window.click(360, 470);
            window.awaitOutput("steady white");
            assertThat(window.output())
                    .contains("p.fba:1: rect 0, 0, 640, 480", "7 was #0000ff", "p.fba:5: lut 7, #0000ff");

            window.click(935, 155);
            window.click(900, 361);
            window.click(790, 20);
            window.awaitTitle(": line 5");
            assertThat(window.escape()).isZero();
        }
    }

    @Test
    void aFailedReloadKeepsTheProgramAndAGoodOneReplacesIt() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("colour.inc"), "lut 7, #ff0000");
        try (OpenWindow window = open(".include \"colour.inc\"\nrect 0, 0, 640, 480\n")) {
            awaitColour(window, 640, 300, 16);
            Files.writeString(folder.resolve("colour.inc"), "\nlutt 7, #00ff00");
            window.awaitTitle("colour.inc:2:1: unknown instruction 'lutt'");
            window.awaitPicture("the error's pane", shot -> (shot.getRGB(1270, 715) & 0xFFFFFF) == 0x1C1F26);
            awaitColour(window, 640, 300, 16);
            Files.move(
                    Files.writeString(folder.resolve("saved.tmp"), "lut 7, #0000ff"),
                    folder.resolve("colour.inc"),
                    StandardCopyOption.REPLACE_EXISTING);
            awaitColour(window, 640, 300, 0);
            assertThat(window.title()).matches("Flyback: p.fba( - slow host.*)?");
            assertThat(window.escape()).isZero();
        }
    }

    @Test
    void switchesTheMonitorAndDisplayAndSavesPicturesUnderNewNames() throws IOException, InterruptedException {
        Path taken = Files.writeString(folder.resolve("flyback-p.png"), "mine");
        try (OpenWindow window = open("rect 0, 0, 640, 480", "--inspect")) {
            window.awaitPicture("white", shot -> (shot.getRGB(360, 360) & 0xFF) > 150);
            window.click(1240, 155);
            window.click(750, 570);
            awaitColour(window, 360, 360, 8);
            window.press("F12");
            window.awaitOutput("flyback-p-2.png");
            assertThat(taken).hasContent("mine");
            assertThat(ImageIO.read(folder.resolve("flyback-p-2.png").toFile()).getRGB(360, 360) >> 8 & 255)
                    .isGreaterThan(150);
            window.press("F9");
            window.await("a recording", () -> Files.exists(folder.resolve("flyback-p.gif")), begun -> begun);
            window.click(930, 242);
            window.awaitTitle("random scan");
            assertThat(window.escape()).isZero();
            assertThat(ImageIO.read(folder.resolve("flyback-p.gif").toFile()).getWidth())
                    .isEqualTo(720);
        }
    }

    @Test
    void runsPipedStatementsAsTheyArrive() throws IOException, InterruptedException {
        try (OpenWindow window = new OpenWindow(folder, "clear 4\n", "run", "-", "--size", "640x480")) {
            awaitColour(window, 320, 240, 16);
            window.pipe("clear 1\n");
            awaitColour(window, 320, 240, 0);
            window.pipe("claer 2\n");
            window.awaitTitle("<stdin>:3:1");
            assertThat(window.escape()).isEqualTo(1);
        }
    }

    @Test
    void zoomsTowardsThePointerAndBack() throws IOException, InterruptedException {
        try (OpenWindow window = open("clear 1\ncolor 4\nrect 0, 240, 320, 240")) {
            awaitColour(window, 900, 500, 0);
            window.pointAt(400, 200);
            IntStream.range(0, 3).forEach(press -> window.press("Insert"));
            awaitColour(window, 900, 500, 16);
            window.press("Home");
            awaitColour(window, 900, 500, 0);
            assertThat(window.escape()).isZero();
        }
    }

    @Test
    void marksAreOnTheFaceButNotInASavedPicture() throws IOException, InterruptedException {
        Predicate<BufferedImage> marked = shot ->
                IntStream.of(shot.getRGB(200, 280, 80, 80, null, 0, 80)).anyMatch(rgb -> (rgb & 0xFFFFFF) == 0xFFF000);
        try (OpenWindow window = open("clear 1", "--inspect", "--text-size", "150", "--high-contrast")) {
            awaitColour(window, 220, 360, 0);
            window.click(240, 330);
            window.awaitPicture("the mark of pixel A, in the yellow of high contrast", marked);
            window.press("F12");
            window.awaitOutput("flyback-p.png");
            BufferedImage saved = ImageIO.read(folder.resolve("flyback-p.png").toFile());
            assertThat(saved.getWidth()).as("what an inspector at 150% leaves").isEqualTo(1280 - 840);
            assertThat(marked.test(saved)).isFalse();
            assertThat(window.escape()).isZero();
        }
    }

    @Test
    void theGalleryIsAListToClickOn() throws IOException, InterruptedException {
        try (OpenWindow window = open(SPLIT)) {
            awaitColour(window, 640, 250, 16);
            window.press("F3");
            window.awaitPicture("the list", shot -> (shot.getRGB(5, 480) & 0xFFFFFF) == 0x1C1F26);
            window.click(100, 72);
            window.awaitTitle("split-screen.fba (3 of");
            assertThat(window.escape()).isZero();
        }
    }

    @Test
    void switchesTheCableTurnsAHoldAndShowsTheWaveform() throws IOException, InterruptedException {
        try (OpenWindow window = open(".mode 240p\nclear 4", "--inspect", "--colour", "0")) {
            awaitColour(window, 360, 360, 16);
            window.click(1240, 155);
            window.click(1020, 190);
            window.click(1070, 242);
            window.awaitPicture(
                    "grey, since the colour is turned off",
                    shot -> IntStream.range(0, 12)
                                    .map(i -> shot.getRGB(360 + i, 360 + i) & 255)
                                    .sum()
                            > 12 * 50);

            window.drag(1000, 398, 1170, 398, () -> window.awaitOutput("p.fba: note: the picture rolls"));
            window.awaitPicture("the notice's pane", shot -> (shot.getRGB(5, 715) & 0xFFFFFF) == 0x1C1F26);

            window.click(1000, 155);
            window.awaitPicture(
                    "line sync at -40 IRE",
                    shot -> IntStream.range(381, 386).anyMatch(y -> (shot.getRGB(792, y) & 0xFFFFFF) == 0x62E08A));
            assertThat(window.escape()).isZero();
        }
    }
}
