package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.instruments.view.Caption;
import flyback.instruments.view.Viewer;
import flyback.monitor.observer.FlickerLimit;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.run.Station;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pursuit, stereo and the varifocal mirror, from the command line. */
class ViewersTest {
    /** A bar for each eye, from row 0 to the top: the left eye's at x = 100, and the right eye's at x = 300. */
    private static final String BARS = """
            .mode vga120
            .pages 2
            rect 300, 0, 40, 480
            page 0
            rect 100, 0, 40, 480
            page 1
            top: swap
            eye right
            swap
            eye left
            jump top
            """;

    @TempDir
    Path folder;

    @Test
    void aPairHasTheLeftEyeOnTheLeft() throws IOException {
        BufferedImage pair = Flyback.run(
                        "render",
                        file("bars.fba", BARS),
                        "--stereo",
                        "pair",
                        "--monitor",
                        "plain",
                        "--frames",
                        7,
                        "--size",
                        "640x276",
                        "-o",
                        "-")
                .image();
        int[] greens = IntStream.of(60, 160, 380, 480)
                .map(x -> Rgb.green(pair.getRGB(x, 120) & Rgb.WHITE))
                .toArray();
        assertThat(Math.min(greens[0], greens[3])).isGreaterThan(200);
        assertThat(Math.max(greens[1], greens[2])).isLessThan(100);
    }

    @Test
    void theProbeFindsP22sGhostWorstAtTheBottom() throws IOException {
        Path bars = file("bars.fba", BARS);
        double[] ghosts = IntStream.of(470, 240, 10)
                .mapToDouble(y -> {
                    String[] lines = Flyback.run(
                                    "probe",
                                    bars,
                                    "--stereo",
                                    "pair",
                                    "--at",
                                    "120," + y,
                                    "--from",
                                    "50.05ms",
                                    "--time",
                                    "66.73ms",
                                    "--step",
                                    "16.683ms")
                            .out()
                            .split("\n");
                    assertThat(lines[0]).contains(",left_luminance,right_red,");
                    String[] row = lines[1].split(",");
                    return Double.parseDouble(row[8]) / Double.parseDouble(row[4]);
                })
                .toArray();
        assertThat(ghosts[2]).isGreaterThan(1.5 * ghosts[1]).isGreaterThan(1.5 * ghosts[0]);
        assertThat(ghosts[1]).isBetween(0.005, 0.1);
    }

    @Test
    void cSaysWhichEyeAndAsksForTheGlasses() throws IOException {
        Flyback.needCompilerFor("fire");
        Path source = file("eye.c", """
                #include <flyback.h>
                FB_SETUP("stereo", "pair");
                int main(void) { fb_clear_to(7); fb_eye(FB_EYE_RIGHT); }
                """);
        String said =
                Flyback.run("explain", source, "--at", "320,100", "--frames", 4).out();
        assertThat(said).containsPattern("(?s)on +left.*green 0\\.000.*on +right.*green 0\\.3[12]");
    }

    /**
     * The back of the box is behind the picture's plane, so it goes with the head, and the front goes the other way.
     */
    @Test
    void movingTheHeadShowsParallaxInAFile() throws IOException {
        Path dots = file("dots.fba", ".varifocal on\nwait time 20\npoint 320, 100\nwait time 16660\npoint 320, 380");
        BufferedImage seen = Flyback.run(
                        "render",
                        dots,
                        "--viewpoint",
                        "200,0",
                        "--monitor",
                        "plain",
                        "--phosphor",
                        "P46",
                        "--size",
                        "640x480",
                        "--frames",
                        3,
                        "-o",
                        "-")
                .image();
        int[] pixels = Flyback.pixels(seen);
        IntUnaryOperator brightest = half -> IntStream.range(half * 640 * 240, (half + 1) * 640 * 240)
                        .boxed()
                        .max(Comparator.comparingInt(i -> Rgb.green(pixels[i])))
                        .orElseThrow()
                % 640;
        assertThat((double) brightest.applyAsInt(0)).isCloseTo(320 + 1.92 * 200 * 0.152 / 1.952, within(2.0));
        assertThat((double) brightest.applyAsInt(1)).isCloseTo(320 - 1.92 * 200 * 0.110 / 1.690, within(2.0));
    }

    /**
     * The farthest image is 1.19 times as large and 1.952 m from the eye, so 140.5 rows from the middle look like 154.
     */
    @Test
    void explainTracesAPlaceInTheMirrorBackToItsPoint() throws IOException {
        Path dot = file("dot.fba", ".varifocal on\nwait time 16660\npoint 320, 380");
        assertThat(Flyback.run("explain", dot, "--at", "320,394", "--frames", 3).out())
                .contains("point 320, 380", "952 mm behind the mirror")
                .doesNotContain("green 0.000");
        assertThat(Flyback.run("explain", dot, "--at", "320,380", "--frames", 3).out())
                .contains("no stroke", "green 0.000");
    }

    /** The middle stripes repeat every 8 pixels, which is how far the eye moves while the panel holds them. */
    @Test
    void theGallerysStripesSurviveOnTheTubeAndTurnGreyOnThePanel() {
        try (Run run = new Run(Gallery.named("motion").orElseThrow().load(), Settings.NONE, RunPolicy.UNATTENDED)) {
            List<Viewer> viewers = Station.of(run, Settings.NONE).stream()
                    .map(Viewing.of(new Size(64, 48))::connect)
                    .toList();
            run.play(new RunLength.Frames(6), () -> {});
            double[] swings = viewers.stream()
                    .mapToDouble(viewer -> {
                        viewer.look(1);
                        DoubleSummaryStatistics light = IntStream.range(220, 260)
                                .mapToDouble(x -> viewer.light(x, 392).luminance())
                                .summaryStatistics();
                        return light.getMax() - light.getMin();
                    })
                    .toArray();
            assertThat(swings[0]).isGreaterThan(0.7);
            assertThat(swings[1]).isLessThan(0.05);
        }
    }

    /** A blue ring stands straight ahead, and an orange one 45 degrees to the right. */
    @ParameterizedTest
    @CsvSource({"320, false", "400, true"})
    void thePointerTurnsTheHeadset(int pointerX, boolean facesOrange) throws IOException {
        Path input = file("turn", "0 pointer " + pointerX + " 240");
        BufferedImage screen = Flyback.run(
                        "render", "headset", "--input", input, "--view", "signal", "--frames", 4, "-o", "-")
                .image();
        long orange = IntStream.range(200, 330)
                .map(y -> screen.getRGB(157, y) & Rgb.WHITE)
                .filter(rgb -> Rgb.red(rgb) > Rgb.blue(rgb))
                .count();
        assertThat(orange > 10).isEqualTo(facesOrange);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pursuit 480|two numbers with a comma",
                "--pursuit 1e9,0|from -10000 to 10000",
                "--stereo both|anaglyph",
                "--viewpoint 10,0|add --varifocal",
                "--varifocal --display raster|--display vector",
                "--varifocal --monitor tft|not a panel",
                "--varifocal --pursuit 10,0|--pursuit off",
                "--stereo left --wall 2x2|give --wall off"
            })
    void whatCannotBeShownIsRefused(String options, String words) {
        Flyback result =
                Flyback.run((Object[]) ("render test-card --frames 1 --size 64x48 -o - " + options).split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(words);
    }

    @Test
    void aProgramThatNamesNoEyeGetsANote() {
        assertThat(Flyback.run("render", "test-card", "--stereo", "left", "--frames", 3, "--size", "64x48", "-o", "-")
                        .err())
                .contains("both lenses are open");
    }

    @Test
    void checkGivesAdviceThatSuitsAMirror() throws IOException {
        assertThat(Flyback.run("check", file("dot.fba", ".varifocal on\npoint 1, 1"), "--frames", 3)
                        .printed())
                .contains("on both of its swings")
                .doesNotContain("longer phosphor");
    }

    @Test
    void glassesInFrontOfAPanelGetANote() throws IOException {
        Path bars = file("bars.fba", BARS);
        assertThat(notes(bars, "--stereo left --monitor pdp")).contains("a panel does not");
        assertThat(notes(bars, "--stereo left")).isEmpty();
    }

    @Test
    void theNoteAndTheCaptionsNameTheHead() throws IOException {
        assertThat(notes(file("bars.fba", BARS), "--stereo left --heads 2")).contains("on head 1, the program has not");
        try (Run run = new Run(
                Gallery.named("two-heads").orElseThrow().load(),
                Settings.NONE.with(Setting.STEREO, "pair"),
                RunPolicy.UNATTENDED)) {
            List<Viewer> viewers = Station.of(run, Settings.NONE).stream()
                    .map(Viewing.of(new Size(64, 48))::connect)
                    .toList();
            assertThat(Caption.among(viewers, 2).heading()).isEqualTo("head 1, left eye");
        }
    }

    @Test
    void aSeedWithNoFalseHitsGetsANote() throws IOException {
        Path bars = file("bars.fba", BARS);
        assertThat(notes(bars, "--view signal --pen-seed 3")).contains("no effect without --false-hits");
        assertThat(notes(bars, "--view signal --pen-seed 3 --false-hits 5")).isEmpty();
    }

    @Test
    void optionsThatAViewCannotShowGetANote() throws IOException {
        Path bars = file("bars.fba", BARS);
        assertThat(notes(bars, "--view signal --stereo left")).contains("--stereo has no effect on the signal view");
        assertThat(notes(bars, "--view memory --wall 2x2 --pursuit 480,0 --zoom 2"))
                .contains("--wall, --pursuit, --zoom have no effect");
        assertThat(notes(bars, "--view guns --monitor vga --stereo off")).isEmpty();
    }

    @Test
    void theProbesTitleGoesByWhatOneEyeGets() {
        FlickerLimit tube = Settings.NONE.flickerLimits().get(0);
        assertThat(ProbeCommand.verdict(tube, 60, 0)).endsWith("Hz: steady");
        assertThat(ProbeCommand.verdict(tube, 60, Time.SECOND / 30))
                .startsWith(", 30")
                .endsWith("an eye: flickers");
        assertThat(ProbeCommand.verdict(tube, 120, Time.SECOND / 60)).endsWith("an eye: steady");
    }

    private static String notes(Path program, String options) {
        Flyback result = Flyback.run(Stream.concat(
                        Stream.of("render", program, "--frames", 3, "-o", "-"),
                        Stream.of((options.contains("--view") ? options : options + " --size 128x96").split(" ")))
                .toArray());
        assertThat(result.status()).isZero();
        return result.err();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
