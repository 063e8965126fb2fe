package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.view.Caption;
import flyback.instruments.view.Viewer;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each program shows what its caption says. */
@Order(1)
class GalleryTest {
    static Stream<String> names() {
        return Flyback.run("list").out().lines().map(line -> line.split(" ")[0]);
    }

    private static List<Picture> frames(String name, Settings options, int count) {
        Program program = Gallery.named(name).orElseThrow().load();
        try (Run run = new Run(program, options, RunPolicy.UNATTENDED)) {
            List<Picture> frames = new ArrayList<>();
            run.play(
                    new RunLength.Frames(count),
                    () -> frames.add(run.machine().controller().lastFrame().orElseThrow()));
            assertThat(run.failure()).isEmpty();
            return frames.subList(3, count);
        }
    }

    private static long colours(Picture frame) {
        return Arrays.stream(frame.pixels()).distinct().count();
    }

    /** How many different left edges the orange shape has, counting a row without it as one. */
    private static long edges(Picture frame) {
        return IntStream.range(50, 410)
                .map(y -> IntStream.range(0, 640)
                        .filter(x -> frame.at(x, y) == 0xFF9020)
                        .findFirst()
                        .orElse(-1))
                .distinct()
                .count();
    }

    @Test
    void everyFileInTheFolderIsListed() {
        assertThat(Flyback.ROOT
                        .resolve("display-programs/gallery")
                        .toFile()
                        .list((folder, name) -> !name.equals("order.txt")))
                .containsExactlyInAnyOrderElementsOf(
                        Gallery.entries().stream().map(Gallery.Entry::file).toList());
    }

    @ParameterizedTest
    @MethodSource("names")
    void runsAndLightsTheTube(String name) {
        Flyback.needCompilerFor(name);
        int[] pixels = Flyback.pixels(Flyback.run("render", name, "--time", "0.7s", "--size", "320x240", "-o", "-")
                .image());
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> Math.max(Rgb.red(rgb), Rgb.green(rgb)) > 90)
                        .count())
                .isGreaterThan(100);
    }

    private static String strokesAfter(String name, Path input, String time) {
        return Flyback.run("render", name, "--input", input, "--time", time, "--view", "beam", "-o", "-")
                .out();
    }

    @Test
    void theSketchpadDrawsAndDeletesWithThePen(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("pen"), """
                0 pointer 320 240
                100ms press button1
                300ms pointer 330 240
                400ms pointer 420 120
                1s release button1
                1.5s pointer 370 180
                1.6s tap button2""");
        assertThat(strokesAfter("sketchpad", input, "1.4s")).containsPattern(",320,2\\d\\d,420,1(19|2\\d),1\n");
        assertThat(strokesAfter("sketchpad", input, "2s"))
                .doesNotContainPattern(",320,2\\d\\d,420,")
                .contains(",100,100,100,200,");
    }

    @Test
    void theGt40MovesItsBallAndAnswersThePen(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("pen"), "500ms pointer 600 182");
        assertThat(strokesAfter("gt40", input, "0.4s"))
                .contains(",924,160,924,900,")
                .containsPattern(",3[23]\\d,5\\d\\d,3[45]\\d,5\\d\\d,");
        assertThat(strokesAfter("gt40", input, "0.6s")).contains(",600,160,600,900,");
    }

    @Test
    void shootingARockScores(@TempDir Path folder) throws IOException {
        ToIntFunction<String> scoreStrokes = csv -> (int) csv.lines()
                .skip(1)
                .map(row -> row.split(","))
                .filter(row -> Math.abs(Double.parseDouble(row[2]) - 140) < 35
                        && Math.abs(Double.parseDouble(row[3]) - 453) < 8)
                .count();
        assertThat(scoreStrokes.applyAsInt(strokesAfter(
                        "rocks", Files.writeString(folder.resolve("a"), "0 press space\n0 press left"), "4s")))
                .isGreaterThan(scoreStrokes.applyAsInt(
                        strokesAfter("rocks", Files.writeString(folder.resolve("b"), ""), "0.1s")));
    }

    @Test
    void theLessonGrowsUntilRandomScanFlickers() {
        try (Run run = new Run(
                Gallery.named("three-displays").orElseThrow().load(),
                Settings.NONE.with(Setting.DISPLAY, "vector"),
                RunPolicy.UNATTENDED)) {
            Viewer viewer = Viewing.of(new Size(64, 48)).connect(run);
            run.runUntil(Time.MICROSECOND);
            assertThat(Caption.of(viewer).lines()).containsExactly("random scan", "in its first refresh");
            run.runUntil(Time.SECOND);
            assertThat(Caption.of(viewer).lines().toString())
                    .contains("60.0 Hz")
                    .doesNotContain("flickers");
            run.runUntil(6 * Time.SECOND);
            assertThat(Caption.of(viewer).lines().toString()).contains("flickers");
        }
    }

    /** The frame is 300 pixels to each side of the centre, and the tunnel would reach far beyond it. */
    @Test
    void theFlyThroughIsCutOffAtItsFrame() {
        List<Double> across = Flyback.run("render", "fly-through", "--time", "0.2s", "--view", "beam", "-o", "-")
                .out()
                .lines()
                .skip(1)
                .map(row -> Math.abs(Double.parseDouble(row.split(",", -1)[2]) - 319.5))
                .toList();
        assertThat(across).hasSizeGreaterThan(200).allMatch(x -> x < 300.5);
    }

    @Test
    void onePageTearsAndTwoNeverDo() {
        assertThat(frames("one-page", Settings.NONE, 90)).allMatch(frame -> edges(frame) > 1);
        assertThat(frames("two-pages", Settings.NONE, 90)).allMatch(frame -> edges(frame) == 1);
        assertThat(frames("two-pages", Settings.NONE.with(Setting.PAGES, "1"), 9))
                .allMatch(frame -> edges(frame) > 1);
    }

    @Test
    void theBarsHaveOver400ColoursAndHoldStill() {
        List<Picture> frames = frames("colour-bars", Settings.NONE, 9);
        assertThat(colours(frames.get(0))).isGreaterThan(400);
        assertThat(frames.stream()
                        .map(frame -> IntStream.range(0, 480)
                                .mapToObj(y -> frame.at(9, y))
                                .toList())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void snowFallsOnlyWhereTheBeamWasDuringTheWrites() {
        Picture snowy = frames("snow", Settings.NONE, 4).get(0);
        Picture clean =
                frames("snow", Settings.NONE.with(Setting.MEMORY, "dual"), 4).get(0);
        int[] specks = IntStream.range(0, 640 * 480)
                .filter(i -> snowy.pixels()[i] != clean.pixels()[i])
                .toArray();
        assertThat(specks).hasSizeGreaterThan(500);
        assertThat(specks[specks.length - 1] / 640).isLessThanOrEqualTo(240);
    }

    @ParameterizedTest
    @ValueSource(strings = {"palette-cycling", "wobble", "vga-fade", "magnifier"})
    void thePictureMovesThoughMemoryDoesNot(String name) {
        assertThat(view(name, "memory", 20).getRaster().getPixels(0, 0, 320, 200, (int[]) null))
                .isEqualTo(view(name, "memory", 30).getRaster().getPixels(0, 0, 320, 200, (int[]) null));
        assertThat(Arrays.equals(Flyback.pixels(view(name, "signal", 20)), Flyback.pixels(view(name, "signal", 30))))
                .isFalse();
    }

    private static BufferedImage view(String name, String view, int frames) {
        return Flyback.run("render", name, "--view", view, "--frames", frames, "-o", "-")
                .image();
    }

    @Test
    void theTabletPaintersBrushWidensWithThePressure(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("stylus"), """
                200ms tablet 24 360 100
                240ms tablet 450 455 0
                280ms tablet 450 455 1
                320ms tablet 620 455 255
                360ms tablet off""");
        int[] pixels = Flyback.pixels(Flyback.run(
                        "render", "tablet-painter", "--input", input, "--time", "0.45s", "--view", "signal", "-o", "-")
                .image());
        IntUnaryOperator redRows = x -> (int) IntStream.range(0, 50)
                .map(row -> pixels[640 * row + x])
                .filter(rgb -> Rgb.green(rgb) < 160 && Rgb.red(rgb) > 180)
                .count();
        // The radius is 0.3 + 11 times the share of the pressure.
        assertThat(redRows.applyAsInt(493)).isBetween(5, 7);
        assertThat(redRows.applyAsInt(620)).isBetween(22, 24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vga13", "pal", "wall3x2"})
    void theTestCardFillsAnyMode(String mode) {
        BufferedImage card = Flyback.run("render", "test-card", "--mode", mode, "--view", "signal", "-o", "-")
                .image();

        // The last colour bar is blue, the corners of the grid are grey, and the last block along the top is white.
        assertThat(card.getRGB(card.getWidth() * 464 / 640, card.getHeight() * 155 / 480) & Rgb.WHITE)
                .isEqualTo(0x0000FF);
        assertThat(Rgb.blue(card.getRGB(card.getWidth() * 615 / 640, card.getHeight() * 25 / 480)))
                .isBetween(0x50, 0x58);
        assertThat(card.getRGB(card.getWidth() * 615 / 640, 0) & Rgb.WHITE).isEqualTo(Rgb.WHITE);
    }
}
