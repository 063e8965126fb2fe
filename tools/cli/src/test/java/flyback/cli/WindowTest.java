package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@UsesScreen
class WindowTest {
    @TempDir
    Path folder;

    private OpenWindow run(String name, String source, Object... options) throws IOException {
        Files.writeString(folder.resolve(name), source);
        return new OpenWindow(
                folder,
                "",
                Stream.concat(Stream.of("run", name, "--size", "480x360"), Arrays.stream(options))
                        .toArray());
    }

    /** The colour at a share of the way across and down, as the nearest of the eight full ones. */
    static int colourAt(BufferedImage image, double across, double down) {
        return Depth.THREE.colourOf(
                Depth.THREE.valueOf(image.getRGB((int) (across * image.getWidth()), (int) (down * image.getHeight()))));
    }

    private static BufferedImage aboveCaption(BufferedImage shot) {
        int height = shot.getHeight() - 1;
        while (height > 100 && (shot.getRGB(2, height - 1) & 0xFFFFFF) == 0x1C1F26) {
            height--;
        }
        return shot.getSubimage(0, 0, shot.getWidth(), height);
    }

    /** The 4:3 part that the monitor stands in. */
    private static BufferedImage middle(BufferedImage shot) {
        int width = Math.min(shot.getWidth(), shot.getHeight() * 4 / 3);
        return shot.getSubimage((shot.getWidth() - width) / 2, 0, width, shot.getHeight());
    }

    @Test
    void theGalleryOpensOnTheTestCardAsTheJavaTubeDrawsIt() throws IOException, InterruptedException {
        try (OpenWindow window = new OpenWindow(folder, "")) {
            BufferedImage first = window.await(
                    "the white bar",
                    () -> aboveCaption(window.screenshot()),
                    shot -> colourAt(middle(shot), 0.30, 0.34) == 0xFFFFFF);
            assertThat(IntStream.range(0, 7).map(bar -> colourAt(middle(first), 0.297 + 0.0677 * bar, 0.34)))
                    .containsExactly(0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF);
            BufferedImage java = Flyback.run(
                            "render",
                            "test-card",
                            "--time",
                            "1s",
                            "--size",
                            first.getWidth() + "x" + first.getHeight(),
                            "-o",
                            "-")
                    .image();
            window.await(
                    "the two tubes to agree",
                    () -> OpenWindow.difference(aboveCaption(window.screenshot()), java),
                    apart -> apart[0] < 0.5 && apart[1] <= 2);

            window.press("Next");
            window.awaitTitle("(2 of ");
            assertThat(window.escape()).isZero();
            assertThat(window.output()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "--display vector",
                "--display storage",
                "--display raster,vector,storage",
                "--monitor tv --zoom 9",
                "--mode 240p --zoom 2.55 --look-at 480,140 --brightness 0.5",
                "--monitor tv --brightness 0.7",
                "--zoom 50 --look-at 320,340",
                "--display vector --monitor oscilloscope",
                "--monitor plain",
                "--wall 3x2 --zoom 2 --look-at 250,200",
                "--monitor plasma,plato,pdp,el,led,stn,tft",
                "--monitor plasma,plato,pdp,el,led,stn,tft --zoom 40 --look-at 250,188"
            })
    @Tag("slow")
    void theOpenGlTubeAgreesWithTheJavaOne(String options) throws IOException {
        String source = "text 40, 400, \"Two tubes\"\ncircle 320, 240, 100\ncolor 6\npolygon 200,"
                + " 100, 500, 140, 330, 300\nline 0, 0, 639, 479";
        try (OpenWindow window = run("scene.fba", source, (Object[]) options.split(" "))) {
            // The hint about the keys covers a corner for four seconds. One case sees it go, and the rest send it away.
            if (!options.equals("--monitor plain")) {
                window.press("F1");
                window.press("F1");
            }
            BufferedImage java = Flyback.run(Stream.concat(
                                    Stream.of(
                                            "render",
                                            folder.resolve("scene.fba"),
                                            "--time",
                                            "1s",
                                            "--size",
                                            "480x360",
                                            "-o",
                                            "-"),
                                    Stream.of(options.split(" ")))
                            .toArray())
                    .image();
            double[] apart = window.await(
                    "the two tubes to agree",
                    () -> OpenWindow.difference(window.screenshot(), java),
                    found -> found[0] < 0.3 && found[1] <= 2);
            System.out.printf("%s: mean difference %.3f, 99%% within %.0f%n", options, apart[0], apart[1]);
        }
    }

    @Test
    void aRecordingReplaysWithNoWindow() throws IOException, InterruptedException {
        String source = "a: wait vblank\ntyped r0\njlt r0, 0, a\npointer r1, r2\ncolor 2\nrect 0, 0, r1, r2";
        try (OpenWindow window = run("r.fba", source, "--record", "r.input")) {
            window.awaitTitle("r.fba");
            window.pointAt(360, 90);
            window.press("x");
            window.awaitPicture("green", shot -> colourAt(shot, 0.5, 0.5) == 0x00FF00);
            assertThat(window.escape()).isZero();
        }
        BufferedImage replay = Flyback.run(
                        "render",
                        folder.resolve("r.fba"),
                        "--input",
                        folder.resolve("r.input"),
                        "--time",
                        "60s",
                        "--view",
                        "signal",
                        "-o",
                        "-")
                .image();
        assertThat(List.of(colourAt(replay, 0.76, 0.24), colourAt(replay, 0.79, 0.5), colourAt(replay, 0.5, 0.2)))
                .containsExactly(0x00FF00, 0, 0);
    }

    @Test
    void aPipedStreamIsDrawnAsItArrives() throws IOException {
        OpenWindow.needScreen();
        try (OpenWindow window = new OpenWindow(folder, "\u001D,`` @,``?_", "run", "-", "--size", "480x360")) {
            Predicate<BufferedImage> upright =
                    shot -> IntStream.range(230, 250).anyMatch(x -> Rgb.green(shot.getRGB(x, 90)) > 90);
            assertThat(upright.test(window.awaitPicture(
                            "the first line",
                            shot -> IntStream.range(170, 190).anyMatch(y -> Rgb.green(shot.getRGB(120, y)) > 90))))
                    .isFalse();
            window.pipe("\u001D ``0@7``0@");
            window.awaitPicture("the second", upright);
        }
    }

    @Test
    void f11FillsTheScreenAndComesBack() throws IOException {
        try (OpenWindow window = run("full.fba", "clear 5")) {
            window.awaitTitle("full.fba");
            window.press("F11");
            int screenWidth =
                    Integer.parseInt(OpenWindow.xdotool("getdisplaygeometry").split(" ")[0]);
            window.awaitPicture(
                    "the whole screen", shot -> shot.getWidth() == screenWidth && colourAt(shot, 0.5, 0.5) == 0xFF00FF);
            window.press("F11");
            window.awaitPicture("the window", shot -> shot.getWidth() == 480);
        }
    }

    @Test
    void keysAndThePointerReachTheProgram() throws IOException {
        String source = """
                a:  wait vblank
                    pointer r0, r1
                    jlt r0, 480, a
                    jlt r1, 360, a
                    clear 4
                b:  wait vblank
                    key r0, k
                    jeq r0, 0, b
                    clear 2
                """;
        try (OpenWindow window = run("input.fba", source)) {
            window.awaitTitle("input.fba");
            window.pointAt(400, 60);
            window.awaitPicture("red", shot -> colourAt(shot, 0.5, 0.5) == 0xFF0000);
            window.press("k");
            window.awaitPicture("green", shot -> colourAt(shot, 0.5, 0.5) == 0x00FF00);
        }
    }

    @Test
    void keysFollowTheLayoutAndEitherOfTwoHoldsAKeyDown() throws IOException, InterruptedException {
        OpenWindow.needScreen();
        Flyback.needProgram("setxkbmap");
        // In CI the screen is the tests' own. Elsewhere it may be the developer's, whose layout must not be changed.
        assumeTrue(System.getenv("CI") != null, "changes the keyboard layout, so it runs only with CI set");
        Flyback.tool("setxkbmap", "fr");
        try (OpenWindow window = run("keys.fba", "clear 1", "--record", "keys.input")) {
            window.awaitTitle("keys.fba");
            // X's key codes: the key right of Tab, the keypad's Enter, the two Shifts, and the key right of L.
            OpenWindow.xdotool("key", 24, "key", 104, "keydown", 50, "keydown", 62, "keyup", 50, "key", 47);
            OpenWindow.xdotool("keyup", 62);
            assertThat(window.escape()).isZero();
        } finally {
            Flyback.tool("setxkbmap", "us");
        }
        assertThat(Files.readAllLines(folder.resolve("keys.input")).stream()
                        .map(line -> line.replaceFirst("\\S+\\s+", ""))
                        .filter(event -> event.matches("(press|release) .*")))
                .containsExactly(
                        "press a",
                        "release a",
                        "press enter",
                        "release enter",
                        "press shift",
                        "press m",
                        "release m",
                        "release shift");
    }

    @Test
    void aRecordingOrAScreenshotThatIsLostGivesStatus2() throws IOException, InterruptedException {
        try (OpenWindow window = run("lost.fba", "clear 1", "--record", "/dev/full")) {
            window.awaitTitle("lost.fba");
            assertThat(window.escape()).isEqualTo(2);
            assertThat(window.output()).contains("/dev/full: ");
        }
        // The screenshot's name, which begins with "flyback-", is longer than the 255 bytes that a name may have.
        try (OpenWindow window = run("x".repeat(250) + ".fba", "clear 1")) {
            window.awaitTitle("xxx");
            window.press("F12");
            window.awaitOutput(".png: ");
            assertThat(window.escape()).isEqualTo(2);
        }
    }

    @Test
    void aFaultLeavesThePictureUp() throws IOException, InterruptedException {
        try (OpenWindow window = run("fault.fba", "clear 6\ndiv r0, 0")) {
            window.awaitTitle("fault.fba:2:1: division by zero");
            window.awaitPicture("yellow", shot -> colourAt(shot, 0.5, 0.5) == 0xFFFF00);
            assertThat(window.escape()).isEqualTo(1);
            assertThat(window.output()).containsOnlyOnce("division by zero");
        }
    }

    @Test
    void anEndlessJavaLoopDoesNotFreezeTheWindow() throws IOException, InterruptedException {
        String source = """
                import flyback.graphics.*;
                class Spin implements DisplayProgram {
                    public void run(Graphics g) {
                        g.clear(3); g.swap(); g.swap();
                        while (true) {}
                    }
                }""";
        try (OpenWindow window = run("Spin.java", source, "--patience", "0")) {
            window.awaitPicture("cyan", shot -> colourAt(shot, 0.5, 0.5) == 0x00FFFF);
            window.resize(640, 300);
            window.awaitPicture(
                    "the face to be centred",
                    shot -> shot.getWidth() == 640
                            && colourAt(shot, 0.72, 0.5) == 0x00FFFF
                            && colourAt(shot, 0.12, 0.5) == 0);
            assertThat(window.escape()).isZero();
        }
    }

    @Test
    void inSlowMotionTheSpotCrossesALine() throws IOException {
        // One visible line of 64 us takes 6.4 s.
        try (OpenWindow window =
                run("slow.fba", "lut 0, #ffffff", "--speed", "0.00001", "--mode", "1 64 64 65 65 40 40 41 41")) {
            ToIntFunction<BufferedImage> reached = shot -> IntStream.range(0, 480)
                    // The beam's mark is yellow or pink, so only the light has this much of both.
                    .filter(x -> Math.min(Rgb.green(shot.getRGB(x, 25)), Rgb.blue(shot.getRGB(x, 25))) > 200)
                    .max()
                    .orElse(0);
            int earlier = reached.applyAsInt(window.awaitPicture("the spot", shot -> reached.applyAsInt(shot) > 60));
            BufferedImage later = window.awaitPicture("it to move on", shot -> reached.applyAsInt(shot) > earlier + 60);
            assertThat(colourAt(later, 0.5, 0.6)).isZero();
        }
    }

    @Test
    void anOldOpenGlIsNamed() throws IOException, InterruptedException {
        OpenWindow.needScreen();
        ProcessBuilder builder = Flyback.process("run", "test-card").redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "MESA_GL_VERSION_OVERRIDE",
                        "2.1",
                        "LIBGL_ALWAYS_SOFTWARE",
                        "1",
                        "__GLX_VENDOR_LIBRARY_NAME",
                        "mesa"));
        Process process = builder.start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("no OpenGL 3.3", "flyback render")
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(2);
    }

    /** On plain monitors a pixel of the window is a simple share of the picture, so its place can be worked by hand. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "--wall 2x2 --size 640x480 ! 500 ! 100 ! pointer 500 379",
                "--wall 2x2 --size 640x480 --zoom 2 --look-at 320,240 ! 100 ! 400 ! pointer 210 160",
                "--heads 2 --size 1280x528 ! 740 ! 100 ! pointer 100 379 1"
            })
    void thePointerLandsOnTheMonitorThatItIsOver(String options, int x, int y, String event)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("white.fba"), "lut 0, #ffffff");
        Object[] command = ("run white.fba --monitor plain --record moves " + options).split(" ");
        try (OpenWindow window = new OpenWindow(folder, "", command)) {
            window.awaitPicture("a lit screen", shot -> colourAt(shot, 0.4, 0.4) == 0xFFFFFF);
            window.pointAt(x, y);
            window.press("F6");
            window.awaitTitle("paused");
            assertThat(window.escape()).isZero();
        }
        String[] landed = Files.readAllLines(folder.resolve("moves")).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .split(" ");
        String[] wanted = event.split(" ");
        assertThat(landed).hasSize(wanted.length + 1);
        for (int i = 1; i < wanted.length; i++) {
            assertThat(Integer.parseInt(landed[i + 1])).isCloseTo(Integer.parseInt(wanted[i]), within(i < 3 ? 1 : 0));
        }
    }
}
