package flyback.toolchain.run;

import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.formats.files.Feed;
import flyback.machine.Machine;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.TestScreen;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Vt11Test {
    private static final String TRIANGLE =
            "117124 000144 000144 110000 040310 000000 060144 000226 060144 020226 160000 002000";

    private static Program listing(String words) {
        return ProgramKind.VT11.load("t.vt11", Feed.of(words.getBytes(StandardCharsets.UTF_8)), Path.of(""));
    }

    private static Program tape(String hex) {
        return ProgramKind.TAPE.load("t.lda", Feed.of(HexFormat.ofDelimiter(" ").parseHex(hex)), Path.of(""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "storage"})
    void drawsTheTriangle(String display) {
        assertThat(ends(strokes(new Run(
                        listing(TRIANGLE), Settings.NONE.with(Setting.DISPLAY, display), RunPolicy.UNATTENDED))))
                .containsExactly("100 100 300 100", "300 100 200 250", "200 250 100 100");
    }

    @Test
    void loadsATapeAndRefusesADamagedOne() {
        String good = "00 01 00 0A 00 00 04 00 E0 00 04 0D 01 00 06 00 01 00 F8";
        Machine machine = finish(new Run(tape(good), Settings.NONE.with(Setting.START, "2000"), RunPolicy.UNATTENDED));
        assertThat(machine.display().load().memoryBytes()).isEqualTo(4);
        assertThatThrownBy(() -> start(tape(good.replace("0D", "0E"))))
                .hasMessageContaining("the block at byte 1 is damaged: its checksum");
        assertThatThrownBy(() -> start(tape(good.substring(0, 26)))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> new Run(tape(good), Settings.NONE.with(Setting.START, "4000"), RunPolicy.UNATTENDED))
                .hasMessageContaining("nothing is loaded");
    }

    /** Every stroke that the beam begins in so many milliseconds. */
    private static List<Stroke> beam(String words, long millis) {
        List<Stroke> strokes = new ArrayList<>();
        try (Run run = start(listing(words))) {
            new TestScreen() {
                @Override
                public void stroke(Stroke stroke) {
                    strokes.add(new Stroke().copy(stroke));
                }
            }.plugInto(run);
            run.runUntil(millis * Time.MILLISECOND);
            assertThat(run.failure()).isEmpty();
        }
        return strokes;
    }

    /** How many microseconds some words add between two points. */
    private static double micros(String words) {
        ToLongFunction<String> between = middle -> {
            List<Stroke> pass = beam("114000 40000 0 " + middle + " 114000 40000 0 160000 2000", 5);
            return pass.get(pass.size() - 1).startPicos() - pass.get(0).startPicos();
        };
        return (between.applyAsLong(words) - between.applyAsLong("")) / 1e6;
    }

    /**
     * The machine has a table read from DEC's graph. These times come from a straight line through that graph: 11.5 us,
     * and 0.2 us for each unit of the next power of two above the longer side. The beam moves for the second part.
     */
    @ParameterizedTest
    @CsvSource({
        "3, 1, 12.3, 0.8",
        "7, 7, 13.1, 1.6",
        "8, 0, 14.7, 3.2",
        "5, 31, 17.9, 6.4",
        "32, 32, 24.3, 12.8",
        "127, 0, 37.1, 25.6",
        "0, 128, 62.7, 51.2",
        "511, 300, 113.9, 102.4",
        "512, 0, 216.3, 204.8",
        "1023, 1023, 216.3, 204.8"
    })
    void aVectorTakesTheTimeOfItsLongerSide(int dx, int dy, double whole, double moving) {
        String vector = String.format("110000 %o %o", 040000 + dx, dy);
        assertThat(micros(vector) - micros("110000")).isCloseTo(whole, withinPercentage(7));
        Stroke stroke = beam(vector + " 160000 2000", 1).get(0);
        assertThat((stroke.endPicos() - stroke.startPicos()) / 1e6).isCloseTo(moving, within(0.001));
    }

    @ParameterizedTest // A point is from DEC's brochure, and a set-mode word from its graph. The rest are the manual's.
    @CsvSource({"40005 5, 20", "5 5, 20", "114000, 3", "100000 41101, 45", "100000 20040, 45", "130000 40201, 7"})
    void otherItemsTakeTheirTimes(String words, double micros) {
        assertThat(micros(words)).isCloseTo(micros, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1750 0 110000 40310 0", "1750 0 110000 310 0", "0 0 110005 40310 0", "0 0 110000 60310 0"})
    void aVectorTakesAsLongWhenItIsCutOffDarkOrDashed(String words) {
        assertThat(micros(words)).isCloseTo(micros("0 0 110000 40310 0"), within(0.01));
    }

    @Test
    void aVectorThatComesInFromOutsideIsLitLate() {
        // From x = -100 to 100, so the beam is on for the second half of 51.2 us.
        Stroke half = beam("110000 20144 0 40310 0 160000 2000", 1).get(0);
        Stroke whole = beam("110000 144 0 40310 0 160000 2000", 1).get(0);
        assertThat((half.startPicos() - whole.startPicos()) / 1e6).isCloseTo(25.6, within(0.01));
        assertThat((half.endPicos() - whole.endPicos()) / 1e6).isCloseTo(0, within(0.01));
    }

    @ParameterizedTest // The word is 110000 for long vectors, plus 2000, plus 200 for each level. Reset leaves level 4.
    @CsvSource({"112000,0.3", "112200,0.4", "113000,0.7", "113600,1.0", "110000,0.7", "111600,0.7"})
    void intensitySetsTheBeamCurrent(String mode, float current) {
        List<Stroke> strokes = beam(mode + " 40144 0 114000 40005 5 100000 101 160000 2000", 1);
        assertThat(strokes)
                .hasSizeGreaterThan(2)
                .allSatisfy(stroke -> assertThat(stroke.ink().intensity()).isCloseTo(current, within(1e-6f)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"110030 40144 0", "114030 40144 144", "100030 111"})
    void aBlinkingItemIsLitFor266MillisecondsAndThenDarkForAsLong(String item) {
        List<Stroke> strokes = beam("114000 144 144 " + item + " 114020 40000 0 160000 2000", 1060);
        Map<Boolean, Set<Long>> phases = strokes.stream()
                .collect(Collectors.partitioningBy(
                        stroke -> stroke.x0() == 0,
                        Collectors.mapping(
                                stroke -> stroke.startPicos() / (133 * Time.MILLISECOND), Collectors.toSet())));
        assertThat(phases.get(false)).containsOnly(0L, 1L, 4L, 5L);
        assertThat(phases.get(true)).as("the steady point").hasSize(8);
    }

    @Test
    void syncWaitsForTheNextTickOfTheMains() {
        List<Stroke> points = beam("114000 170004 40001 1 170004 170004 40002 2 160000 2000", 110);
        assertThat(ends(points)).containsExactly("1 1 1 1", "2 2 2 2", "1 1 1 1", "2 2 2 2");
        // At 60 Hz these are ticks 1, 3, 4 and 6, and a point is lit within 20 us.
        assertThat(points.stream().mapToDouble(point -> point.endPicos() / 1e9).toArray())
                .containsExactly(new double[] {16.687, 50.02, 66.687, 100.02}, within(0.001));
    }

    @ParameterizedTest // Long dashes, short dashes, dot-dash, and solid again.
    @CsvSource({
        "110005, 0 0 16 0|32 0 48 0",
        "110006, 0 0 8 0|16 0 24 0|32 0 40 0|48 0 50 0",
        "110007, 8 0 10 0|16 0 32 0|40 0 42 0|48 0 50 0",
        "110007 110004, 0 0 50 0",
        "110001, 0 0 50 0"
    })
    void dashesAreCountedFromTheStartOfEachVector(String mode, String dashes) {
        assertThat(ends(beam(mode + " 40062 0 160000 2000", 1))).containsExactly(dashes.split("\\|"));
    }

    @Test
    void anItalicCharacterLeansFiveUnitsInFourteen() {
        List<Stroke> upright = beam("114000 144 144 100000 110 160000 2000", 1);
        List<Stroke> italic = beam("114000 144 144 170060 100000 110 160000 2000", 1);
        assertThat(upright.stream()
                        .mapToDouble(stroke -> Math.max(stroke.y0(), stroke.y1()))
                        .max())
                .hasValueCloseTo(114.0, within(2.0));
        assertThat(italic).hasSameSizeAs(upright);
        for (int i = 0; i < upright.size(); i++) {
            Stroke plain = upright.get(i);
            assertThat(italic.get(i).x1() - plain.x1()).isCloseTo((plain.y1() - 100) * 5 / 14, within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "114000 12 24 104000 60503 130000 40201 160000 2000 ! 10 20 8 17|9 18 9 18",
                "174105 114000 0 0 124000 7 11 120000 3 160000 2000 ! 5 7 5 7|10 9 10 9|3 14 3 14",
                "114000 1750 0 110000 40144 0 60144 5 160000 2000 ! 1000 0 1023 0|1023 3.85 1000 5",
                "114000 0 0 110005 40050 0 160000 2000 ! 0 0 16 0|32 0 40 0",
                "2000: 114000 5 5 173400 3000 173400 3000 173400 0 3000: 104000 40400 173400 0 ! 5 5 7 5|7 5 9 5",
                "114000 100 100 100000 5015 27040 160000 2000 ! 18 40 18 40|18 42 18 42|20 40 20 40|20 42 20 42"
            })
    void executesEachMode(String words, String expected) {
        assertThat(ends(strokes(start(listing(words))))).containsExactly(expected.split("\\|"));
    }

    @Test
    void aBadWordIsNamedWithItsAddress() {
        assertThat(failure(start(listing("114000 0 0 134000"))))
                .isEqualTo("t.vt11: at address 002006: the word 134000 is not a VT11 instruction");
        assertThatThrownBy(() -> start(listing("114000\n 000918")))
                .hasMessageContaining("t.vt11:2:2: '000918' is not an octal word");
    }
}
