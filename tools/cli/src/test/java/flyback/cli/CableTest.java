package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.formats.files.Feed;
import flyback.instruments.probe.CompositeScope;
import flyback.instruments.view.Viewer;
import flyback.monitor.light.Exposure;
import flyback.signal.composite.TvStandard;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs seen through each cable, from the command line. */
class CableTest {
    /** 75% bars, 90 dots each. */
    static final int[] BARS = {0xBFBFBF, 0xBFBF00, 0x00BFBF, 0x00BF00, 0xBF00BF, 0xBF0000, 0x0000BF, 0};

    static final String BARS_PROGRAM = IntStream.range(0, BARS.length)
            .mapToObj(bar -> String.format(
                    "lut %d, #%06x%ncolor %d%nrect %d, 0, 90, 576%n", bar + 8, BARS[bar], bar + 8, 90 * bar))
            .collect(Collectors.joining());

    private static Flyback render(String source, String options) {
        return Flyback.piped(source, (Object[]) ("render - --as fba -o - " + options).split(" "));
    }

    static int difference(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)))
                .max()
                .orElseThrow();
    }

    /** The worst error of any gun in the middles of bars, on a range of rows. */
    static int barError(BufferedImage image, int[] bars, int fromRow, int toRow) {
        return IntStream.range(fromRow, toRow)
                .flatMap(y -> IntStream.range(0, bars.length)
                        .map(bar -> difference(image.getRGB(90 * bar + 48, y), bars[bar])))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "ntsc, 480, svideo, 1",
        "ntsc, 480, composite, 1",
        "pal, 576, composite, 1",
        "240p, 240, composite, 1",
        "pal, 576, composite --decoder comb, 1",
        "ntsc, 480, rf --signal-strength 100, 4"
    })
    void flatColoursSurviveEveryCable(String mode, int height, String cable, int most) {
        Flyback result = render(BARS_PROGRAM, "--view guns --mode " + mode + " --cable " + cable);
        assertThat(result.err()).isEmpty();
        assertThat(List.of(result.image().getWidth(), result.image().getHeight()))
                .containsExactly(720, height);
        assertThat(barError(result.image(), BARS, 6, height - 2)).isLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ntsc", "pal", "240p"})
    void aPixelStaysWhereItIsOnRgb(String mode) {
        String dot = "point 300, 101";
        int[] sent = Flyback.pixels(render(dot, "--view signal --mode " + mode).image());
        int[] seen = Flyback.pixels(
                render(dot, "--view guns --cable svideo --mode " + mode).image());
        int at = IntStream.range(0, sent.length)
                .filter(i -> sent[i] != 0)
                .findFirst()
                .orElseThrow();
        assertThat(Rgb.green(seen[at])).isGreaterThan(150);
        assertThat(difference(seen[at - 1], seen[at + 1])).isLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--mode vga", "--mode xga-i", "--mode vga --monitor fixed --vertical-hold 5 --horizontal-hold -5"
            })
    void inLockTheGunsGetExactlyWhatRgbSent(String options) {
        assertThat(Flyback.pixels(render(BARS_PROGRAM, "--view guns " + options).image()))
                .isEqualTo(Flyback.pixels(
                        render(BARS_PROGRAM, "--view signal " + options).image()));
    }

    /**
     * The Apple II's hues, with the colour turned down so that no gun clips. The tint control gives the early CGA's.
     */
    @ParameterizedTest
    @CsvSource({"0, 90", "81, 171"})
    void patternsOfFourDotsHaveTheArtifactHues(int tint, int hueOfFirstDot) {
        BufferedImage image = Flyback.run(
                        "render", "artifact-colour", "--view", "guns", "--colour", 0.2, "--tint", tint, "-o", "-")
                .image();
        int[] patterns = {0b1000, 0b1100, 0b0100, 0b0110, 0b0010, 0b0011, 0b0001, 0b1001, 0b0101};
        for (int i = 0; i < patterns.length; i++) {
            int rgb = image.getRGB(58 + (80 + 160 * (patterns[i] % 4)) * 33 / 35, 40 + 50 * (patterns[i] / 4));
            double y = 0.299 * Rgb.red(rgb) + 0.587 * Rgb.green(rgb) + 0.114 * Rgb.blue(rgb);
            double u = 0.492 * (Rgb.blue(rgb) - y) / 255 / 0.2;
            double v = 0.877 * (Rgb.red(rgb) - y) / 255 / 0.2;
            assertThat(Math.hypot(u, v)).isCloseTo(i == 8 ? 0 : i % 2 == 0 ? 0.45 : 0.64, within(0.03));
            if (i < 8) {
                assertThat(Math.IEEEremainder(Math.toDegrees(Math.atan2(v, u)) - hueOfFirstDot + 45 * i, 360))
                        .isCloseTo(0, within(2.0));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--cable=svideo", "--decoder=comb"})
    void aSecondWireOrACombTakesArtifactColourAway(String option) {
        int rgb = Flyback.run("render", "artifact-colour", "--view", "guns", option, "-o", "-")
                .image()
                .getRGB(134, 190);
        assertThat(Rgb.red(rgb)).isEqualTo(Rgb.green(rgb)).isEqualTo(Rgb.blue(rgb));
    }

    @Test
    void dotsCrawlOnCompositeWithAPeriodOfFourFieldsAndColourBleedsOnSVideo() {
        BiFunction<String, Integer, BufferedImage> frame = (cable, count) -> render(
                        BARS_PROGRAM, "--view guns --mode ntsc --cable " + cable + " --frames " + count)
                .image();
        int edge = 359;
        assertThat(difference(
                        frame.apply("composite", 2).getRGB(edge, 99),
                        frame.apply("composite", 3).getRGB(edge, 99)))
                .isGreaterThan(30);
        assertThat(difference(
                        frame.apply("composite", 2).getRGB(edge, 99),
                        frame.apply("composite", 4).getRGB(edge, 99)))
                .isLessThan(2);
        BufferedImage apart = frame.apply("svideo", 2);
        assertThat(difference(apart.getRGB(edge, 99), frame.apply("svideo", 3).getRGB(edge, 99)))
                .isLessThan(2);
        assertThat(Rgb.red(apart.getRGB(edge - 2, 99)))
                .as("magenta's red, three dots into green")
                .isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--mode vga13 --monitor fixed | rolls: the field rate is 70.1 Hz, and the vertical hold catches 55.1",
                "--mode svga --monitor fixed | tears: the line rate is 37.88 kHz",
                "--mode sxga --horizontal-hold -10 | tears: the line rate is 63.98 kHz",
                "--mode pal --cable rf --vertical-hold -10 | rolls: the field rate is 50.0 Hz"
            })
    void outOfRangeTheCommandSaysWhy(String options, String words) {
        Flyback result = render(BARS_PROGRAM, "--size 64x48 " + options);
        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("<stdin>: note: the picture " + words);
    }

    @Test
    void anRgbPictureRollsWithItsBlankingInViewAndItsColumnsInPlace() {
        List<Integer> barTops = new ArrayList<>();
        for (int frames : new int[] {20, 21}) {
            BufferedImage image = render(BARS_PROGRAM, "--view guns --vertical-hold 10 --frames " + frames)
                    .image();
            int[] dark = IntStream.range(0, 474)
                    .filter(y -> (image.getRGB(0, y) & Rgb.WHITE) == 0)
                    .toArray();
            assertThat(dark).hasSize(45);
            assertThat(new int[] {image.getRGB(89, 9) & Rgb.WHITE, image.getRGB(90, 9) & Rgb.WHITE})
                    .containsExactly(BARS[0], BARS[1]);
            barTops.add(dark[0]);
        }
        // The oscillator's field is 525 / (0.92 x 1.1) = 518.8 lines.
        assertThat(barTops.get(1) - barTops.get(0)).isBetween(6, 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--cable composite", "--cable rf --view guns", "--view composite"})
    void aModeFarFromTelevisionIsRefused(String options) {
        Flyback result = render("halt", options);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("needs a mode near 15.7 or 15.6 kHz", "31.5 kHz");
    }

    @Test
    void aChangeToSuchAModeBlanksTheScreenAndSaysWhy() {
        Flyback result = render(
                "clear 7\nwait vblank\nwait vblank\nmode vga\nclear 7",
                "--mode 240p --cable composite --view guns --frames 9");
        assertThat(Flyback.pixels(result.image())).containsOnly(0);
        assertThat(result.err()).contains("needs a mode near 15.7");
    }

    @Test
    void aJavaProgramCanAskForTheCableAndItsControls() {
        Flyback result = Flyback.piped("""
            import flyback.graphics.*;
            @Setup(mode = "240p", cable = "rf", colour = 0, signalStrength = 100, ghost = 0,
                   decoder = "comb", horizontalHold = 2)
            class P implements DisplayProgram { public void run(Graphics g) { g.clear(4); } }
            """, "render", "-", "--view", "guns", "-o", "-");
        assertThat(result.image().getRGB(360, 120) & Rgb.WHITE).isEqualTo(Rgb.of(76, 76, 76));
    }

    @ParameterizedTest
    @CsvSource({"ntsc, rf, 0", "pal, svideo, 9", "vga, rgb, 9"})
    void theLightDoesNotDependOnHowTheRunIsCut(String mode, String cable, String hold) {
        Settings options = Settings.NONE
                .with(Setting.MODE, mode)
                .with(Setting.CABLE, cable)
                .with(Setting.HORIZONTAL_HOLD, hold);
        LongFunction<float[][]> light = stepPicos -> {
            try (Run run = new Run(Gallery.named("twitter").orElseThrow().load(), options, RunPolicy.UNATTENDED)) {
                Viewer viewer = Viewing.of(new Size(64, 48)).connect(run);
                for (long time = 0; time < 70 * Time.MILLISECOND; time += stepPicos) {
                    run.runUntil(time);
                }
                run.runUntil(70 * Time.MILLISECOND);
                Exposure seen = viewer.still().exposure();
                assertThat(IntStream.range(0, seen.raster().lines()).filter(seen::lit))
                        .hasSizeGreaterThan(50);
                return IntStream.range(0, seen.raster().lines())
                        .mapToObj(line -> seen.energy(1, line))
                        .toArray(float[][]::new);
            }
        };
        assertThat(Arrays.deepEquals(light.apply(3_456_789), light.apply(Time.SECOND)))
                .isTrue();
    }

    @Test
    void theTubeIsAsBrightOnCompositeAsOnRgbAndShowsTheLastFrame() {
        ToDoubleFunction<String> green = cable -> Arrays.stream(Flyback.pixels(
                        render("wait vblank\nclear 7", "--mode 240p --size 64x48 --frames 3 --cable " + cable)
                                .image()))
                .map(Rgb::green)
                .average()
                .orElseThrow();
        assertThat(green.applyAsDouble("composite")).isCloseTo(green.applyAsDouble("rgb"), within(2.0));
    }

    @Test
    void theScopeShowsALineAndPutsEachBarInItsTarget() {
        Program bars =
                ProgramKind.FBA.load("bars", Feed.of(BARS_PROGRAM.getBytes(StandardCharsets.UTF_8)), Path.of(""));
        Settings options = Settings.NONE.with(Setting.MODE, "pal").with(Setting.CABLE, "svideo");
        try (Run run = new Run(bars, options, RunPolicy.UNATTENDED)) {
            CompositeScope scope = new CompositeScope();
            Viewing.of(new Size(64, 48))
                    .connect(run)
                    .inputs()
                    .decoder()
                    .orElseThrow()
                    .addProbe(scope);
            assertThat(scope.standard()).isEmpty();
            run.runUntil(70 * Time.MILLISECOND);
            assertThat(scope.standard()).hasValue(TvStandard.PAL);

            float[] line = scope.waveform(scope.lineOf(300), 1);
            assertThat(line).hasSize(1135);
            assertThat(new float[] {line[10], line[70], line[260]})
                    .containsExactly(new float[] {0, -0.3f, 0.525f}, within(0.002f));
            // Red at 75% has U = -0.110 and V = 0.461. An eighth of the picture is that colour.
            assertThat(scope.hits(40, 80)).isGreaterThan(6000);
        }
    }

    @Test
    void aViewOfOneCableSaysThatItLeavesTheOthersOut() {
        assertThat(render(BARS_PROGRAM, "--mode 240p --view guns --cable rgb,rf")
                        .err())
                .contains("the guns view shows only the first of the cables");
    }

    @Test
    void inLockTheFixedMonitorLooksLikeTheMultisyncOneAndSwellsAsItDoes() {
        String options = "--size 160x120 --monitor ";
        assertThat(Flyback.pixels(render(BARS_PROGRAM, options + "fixed").image()))
                .isEqualTo(Flyback.pixels(render(BARS_PROGRAM, options + "vga").image()));
    }

    @Test
    void severalCablesStandSideBySide() {
        BufferedImage image = render("clear 2", "--mode 240p --monitor plain --cable rgb,composite --colour 0")
                .image();
        assertThat(Rgb.red(image.getRGB(480, 300))).isLessThan(60);
        assertThat(Rgb.red(image.getRGB(1440, 300))).isGreaterThan(120);
        assertThat(render("halt", "--mode 240p --cable rgb,rf --display raster,vector")
                        .err())
                .contains("not both");
    }

    /** Modes with any number of dots and lines and with porches down to none, on every kind of input. */
    @Test
    void noModeUpsetsTheEncoderOrTheOscillators() {
        Random random = new Random(Long.getLong("flyback.seed", 15));
        for (int trial = 0; trial < Integer.getInteger("flyback.trials", 24); trial++) {
            int[] across = axis(random);
            int[] down = axis(random);
            double lineHertz =
                    trial % 2 == 0 ? 14_200 + random.nextInt(2900) : 1000 * Math.pow(100, random.nextDouble());
            String mode = String.format(
                    Locale.ROOT,
                    "%.6f %d %d %d %d %d %d %d %d%s",
                    lineHertz * across[3] / 1e6,
                    across[0],
                    across[1],
                    across[2],
                    across[3],
                    down[0],
                    down[1],
                    down[2],
                    down[3],
                    random.nextBoolean() ? " interlace" : "");
            String options = "--size 32x24 --time 50ms --retrace --horizontal-hold " + 10 * (random.nextInt(5) - 2)
                    + " --vertical-hold " + 10 * (random.nextInt(5) - 2)
                    + List.of(" --cable rf --decoder comb", " --monitor fixed", " --cable svideo", "")
                            .get(trial % 4);
            Flyback result = render(".mode " + mode + "\nclear 3\nvideo border, #ffffff", options);
            assertThat(result.status())
                    .as(mode + " " + options + ": " + result.err())
                    .isZero();
        }
    }

    private static int[] axis(Random random) {
        int visible = 2 + random.nextInt(1 << 1 + random.nextInt(10));
        int syncStart = visible + random.nextInt(1 << random.nextInt(7));
        int syncEnd = syncStart + 2 + random.nextInt(1 << random.nextInt(7));
        return new int[] {visible, syncStart, syncEnd, syncEnd + random.nextInt(1 << random.nextInt(7))};
    }
}
