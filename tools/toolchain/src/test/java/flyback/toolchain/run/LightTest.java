package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.formats.files.TextFile;
import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.Viewer;
import flyback.monitor.input.MonitorInputs;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.monitor.observer.Flicker;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.Scene;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.toolchain.phosphors.PhosphorFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a photodiode, an eye and a camera find on the face. */
class LightTest {
    /** Lights one pixel in one frame only. */
    private static final String ONE_HIT = "point 0, 479\nwait y 400\nclear";

    /** When that pixel's dot ends. */
    private static final long HIT = (45L * 800 + 161) * 1_000_000_000 / 25_175;

    private static Photodiode diode(Run run, int x, int y) {
        Photodiode diode =
                new Photodiode(run.settings().tube(true), run.machine().display()::extent, x, y);
        run.machine().display().output().connect(MonitorInputs.of(diode));
        return diode;
    }

    private static Photodiode.Reading read(Run run, Photodiode diode, long time) {
        run.runUntil(time);
        return diode.read(time);
    }

    @ParameterizedTest // In microseconds: the registered times, and Kuhn's for P22. P7's red is its yellow layer's.
    @CsvSource({
        "P1,24000,1,0",
        "P4,60,1,0",
        "P31,38,1,0",
        "P39,150000,1,0",
        "P7,400000,1,1500",
        "P7,45,2,0",
        "P11,55,2,0",
        "P19,220000,0,0",
        "amber,34000,0,0"
    })
    void eachPhosphorFallsToATenthOnTime(String phosphor, double micros, int channel, long afterMicros) {
        Run run = start(".phosphor " + phosphor + "\n" + ONE_HIT);
        Photodiode diode = diode(run, 0, 479);
        long step = (long) (micros * Time.MICROSECOND / 1000);
        long time = HIT + afterMicros * Time.MICROSECOND;
        read(run, diode, time);
        double first = 0;
        double light;
        do {
            Photodiode.Reading reading = read(run, diode, time += step);
            light = List.of(reading.red(), reading.green(), reading.blue()).get(channel);
            first = Math.max(first, light);
        } while (light > first / 10);
        assertThat((time - HIT) / 1e6).isCloseTo(micros, withinPercentage(5));
    }

    @ParameterizedTest // Kuhn's formulae, over their values at 10 us.
    @CsvSource({
        "0, 100, 0.5511",
        "0, 900, 0.0750",
        "1, 100, 0.1213",
        "1, 1200, 0.00832",
        "2, 100, 0.1150",
        "2, 1200, 0.00766"
    })
    void p22HasThreeCurves(int gun, long micros, double share) {
        Run run = start(ONE_HIT);
        Photodiode diode = diode(run, 0, 479);
        double[] light = new double[2];
        for (int i = 0; i < 2; i++) {
            long time = HIT + (i == 0 ? 10 : micros) * Time.MICROSECOND;
            read(run, diode, time);
            Photodiode.Reading reading = read(run, diode, time + 50_000);
            light[i] = List.of(reading.red(), reading.green(), reading.blue()).get(gun);
        }
        assertThat(light[1] / light[0]).isCloseTo(share, withinPercentage(5));
    }

    static Stream<String> phosphors() {
        return PhosphorFile.BUILT_IN.stream();
    }

    @ParameterizedTest
    @MethodSource("phosphors")
    void theTotalLightIsTheSameAtOneMillisecondAndAtSevenAndThenItIsBlack(String phosphor) {
        double[] totals = new double[2];
        for (int i = 0; i < 2; i++) {
            long step = (1 + 6 * i) * Time.MILLISECOND;
            Run run = start(".phosphor " + phosphor + "\n" + ONE_HIT);
            Photodiode diode = diode(run, 0, 479);
            for (long time = step; time <= 140 * Time.MILLISECOND; time += step) {
                totals[i] += read(run, diode, time).luminance() * step;
            }
            diode.read(200 * Time.SECOND);
            assertThat(diode.read(201 * Time.SECOND)).isEqualTo(new Photodiode.Reading(0, 0, 0, 0));
        }
        assertThat(totals[0]).isPositive().isCloseTo(totals[1], withinPercentage(0.05));
    }

    /** The greatest change from one host frame to the next in any of twelve bands, as a share of the band's light. */
    private static double unsteadiness(String source, int hostHertz, boolean steadied) {
        Run run = start(source);
        Viewer viewer = new Viewing(new Size(64, 48), Framing.WHOLE, OptionalLong.empty(), steadied, 0).connect(run);
        double[] before = new double[12];
        double worst = 0;
        for (int frame = 1; frame <= hostHertz * 2 / 3; frame++) {
            run.runUntil(frame * Time.SECOND / hostHertz);
            Exposure exposure = viewer.look(1).exposure();
            for (int band = 0; band < before.length; band++) {
                Raster raster = exposure.raster();
                double light = 0;
                for (int line = 0; line < raster.pictureLines() / 12 / 2 * 2; line++) {
                    float[] energy = exposure.energy(
                            exposure.planes() / 2, raster.borderLines() + band * (raster.pictureLines() / 12) + line);
                    light += exposure.gain()
                            * IntStream.range(0, energy.length)
                                    .mapToDouble(x -> energy[x])
                                    .sum();
                }
                worst = frame > hostHertz / 4
                        ? Math.max(worst, Math.abs(light - before[band]) / Math.max(light, before[band]))
                        : 0;
                before[band] = light;
            }
        }
        return worst;
    }

    @ParameterizedTest
    @CsvSource({"vga13,60", "vga13,144", "vga,60", "vga,75", "vga,144", "pal,60", "ntsc,144"})
    void fiftyFieldsASecondOrMoreAreSteadyOnAnyHost(String mode, int hostHertz) {
        assertThat(unsteadiness(".mode " + mode + "\nclear 7", hostHertz, false))
                .isLessThan(0.005);
    }

    @Test
    void aSlowRefreshFlickersUnlessThatIsTurnedOff() {
        String lines = ".display vector\na: line 0, r0, 639, r0\nadd r0, STEP\njlt r0, 480, a\nSTEP = ";
        assertThat(unsteadiness(lines + 8, 144, false)).isLessThan(0.005);
        assertThat(unsteadiness(lines + 3, 60, false)).isGreaterThan(0.5);
        assertThat(unsteadiness(lines + 3, 60, true)).isLessThan(0.005);
    }

    @Test
    void aShortShutterCatchesTheBandBehindTheBeam() {
        Run run = start("clear 7");
        Viewer viewer =
                new Viewing(new Size(64, 48), Framing.WHOLE, OptionalLong.of(Time.MILLISECOND), false, 0).connect(run);
        run.runUntil((525L + 45 + 240) * 800 * 1_000_000_000 / 25_175);
        Exposure exposure = viewer.still().exposure();
        IntFunction<Double> light = y -> Photodiode.read(
                        new Scene(exposure, viewer.phosphor(), viewer.monitor(), 1),
                        new Extent(640, 480, false),
                        320,
                        y)
                .luminance();
        // The beam has just finished row 240, and in the last millisecond it covered 31 rows.
        assertThat(light.apply(260)).isGreaterThan(10);
        assertThat(List.of(light.apply(230), light.apply(400))).allMatch(dark -> dark < 0.5);
    }

    @Test
    void aSlowStrokeIsBrighter() {
        double[] light = Stream.of(100, 25)
                .mapToDouble(speed -> {
                    Run run = start(".display vector\nwritespeed " + speed + "\nline 0, 100, 600, 100");
                    Photodiode diode = diode(run, 300, 100);
                    return read(run, diode, Time.SECOND / 10).luminance();
                })
                .toArray();
        assertThat(light[1] / light[0]).isCloseTo(4, withinPercentage(1));
    }

    @Test
    void aStorageTubeWritesBrightlyKeepsTheTraceAndErasesWithAFlash() {
        String source = ".display storage\nline 0, 100, 600, 100\nwritethrough on\nline 0, 200,"
                + " 600, 200\nset r0, 120\na: swap\nloop r0, a\nclear\nwritethrough off\npoint 5, 5";
        Map<Integer, double[]> light = new HashMap<>();
        long[] until = {10, 1000, 1100, 1900, 2000, 2050, 2200, 2400, 2600, 2700};
        for (int y : new int[] {100, 200, 300}) {
            Run run = start(source);
            Photodiode diode = diode(run, 300, y);
            light.put(
                    y,
                    Arrays.stream(until)
                            .mapToDouble(millis ->
                                    read(run, diode, millis * Time.MILLISECOND).green())
                            .toArray());
        }
        double background = light.get(300)[2];
        assertThat(background).isBetween(0.001, 0.01);
        assertThat(light.get(100)[2])
                .as("stored")
                .isGreaterThan(100 * background)
                .isCloseTo(light.get(100)[3], withinPercentage(0.01));
        assertThat(light.get(100)[0]).as("being written").isGreaterThan(3 * light.get(100)[2]);
        assertThat(light.get(200)[0]).as("write-through").isGreaterThan(20 * background);
        assertThat(light.get(200)[2]).as("which is not kept").isCloseTo(background, withinPercentage(0.01));
        assertThat(light.get(300)[5]).as("the flash").isGreaterThan(0.5);
        assertThat(light.get(100)[7]).as("recovering").isLessThan(background / 10);
        assertThat(light.get(100)[9]).as("erased").isCloseTo(background, withinPercentage(0.01));
        assertThat(strokes(start(source)).get(0).startPicos())
                .as("after the erase")
                .isBetween(2500 * Time.MILLISECOND, 2501 * Time.MILLISECOND);
    }

    @ParameterizedTest
    @CsvSource({"P31,50,false", "P31,45,true", "P22,59.94,false", "P39,31.25,false", "P39,20,true"
    }) // DEC's limit for P39 is 32 ms.
    void estimatesFlicker(String phosphor, double hertz, boolean seen) {
        assertThat(Flicker.seen(PhosphorFile.load(phosphor), hertz)).isEqualTo(seen);
    }

    @Test
    void aUsersPhosphorFileIsRead() {
        Phosphor mine = PhosphorFile.read(
                "mine", TextFile.of("f", "flyback-phosphor 1\nsummary a; b\nEMITTER 0.64 0.33 # red\ndecay 5ms 20ms"));
        assertThat(mine.emitters().get(0).decay().secondsTo(0.1)).isCloseTo(0.005, withinPercentage(2));
        assertThat(mine.emitters().get(0).decay().secondsTo(0.01)).isCloseTo(0.020, withinPercentage(2));
        assertThat(mine.luminance(0)).as("sRGB's red").isCloseTo(0.2126, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "emiter 0.3 0.3 ! f:1:1: unknown keyword",
                "decay 1ms ! an emitter line must come first",
                "emitter 0.3 0.3 ! no decay",
                "emitter 0.3 0~decay 1ms ! f:1:13: the chromaticity y",
                "emitter 0.3 0.3~decay 1 ! f:2:7: '1' is not a time",
                "emitter 0.3 0.3~decay 2ms 3ms ! from 2.1",
                "guns 3~emitter 0.3 0.3~decay 1ms ! one for each gun",
                "; nothing ! at least one"
            })
    void aBadPhosphorFileNamesItsPlace(String text, String message) {
        assertThatThrownBy(() -> PhosphorFile.read("x", TextFile.of("f", text.replace('~', '\n'))))
                .hasMessageContaining(message);
    }
}
