package flyback.machine.display.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.TestPrograms;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.Depth;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What leaves the X-Y socket. Times are from the manual's table, in which a height of the picture is 480 units. */
class StrokeDisplayTest {
    /** Two cycles of the processor, in microseconds: what rounding to its clock edges may add. */
    private static final double ROUNDING = 0.04;

    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Long> refreshes = new ArrayList<>();
    private final List<Long> erasures = new ArrayList<>();

    private final XySink recorder = new XySink() {
        @Override
        public void start(long timePicos, Extent extent) {}

        @Override
        public void stroke(Stroke stroke) {
            strokes.add(new Stroke().copy(stroke));
        }

        @Override
        public boolean wantsMoves() {
            return false;
        }

        @Override
        public void move(Stroke move) {
            throw new AssertionError("a move that was not asked for");
        }

        @Override
        public void refresh(long timePicos) {
            refreshes.add(timePicos);
        }

        @Override
        public void erase(long timePicos, long durationPicos) {
            erasures.add(durationPicos);
        }
    };

    private Machine run(DisplayKind kind, int millis, String instructions) {
        Machine machine = TestPrograms.machine(kind, Depth.EIGHT, 1, instructions);
        machine.display().xyOutput().orElseThrow().connect(recorder);
        machine.runUntil(millis * Time.MILLISECOND);
        assertThat(machine.fault()).isEmpty();
        return machine;
    }

    private static double micros(long picos) {
        return picos / 1e6;
    }

    private List<String> ends() {
        return strokes.stream()
                .map(s -> String.format(Locale.ROOT, "%.0f %.0f %.0f %.0f", s.x0(), s.y0(), s.x1(), s.y1()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"VECTOR, 1.5, 120, 12, 1, 0.6", "STORAGE, 5, 2200, 45, 5, 8"})
    void theBeamKeepsToTheTable(
            DisplayKind kind, double setUp, double writing, double moving, double settling, double dot) {
        // Half a height to the line, which is half a height long, and then a quarter to the dot.
        run(kind, 10, "LINE 0 240 192 384; POINT 312 384");
        assertThat(ends()).containsExactly("0 240 192 384", "312 384 312 384");
        Stroke line = strokes.get(0);
        Stroke point = strokes.get(1);
        // The two instructions take 9 cycles and 3 before they act.
        assertThat(micros(line.startPicos())).isCloseTo(0.18 + setUp + moving / 2 + settling, within(ROUNDING));
        assertThat(micros(line.endPicos() - line.startPicos())).isCloseTo(writing / 2, within(ROUNDING));
        assertThat(micros(point.startPicos() - line.endPicos()))
                .isCloseTo(0.06 + setUp + moving / 4 + settling, within(ROUNDING));
        assertThat(micros(point.endPicos() - point.startPicos())).isCloseTo(dot, within(ROUNDING));
    }

    @Test
    void halfTheWritingSpeedTakesTwiceAsLong() {
        run(DisplayKind.VECTOR, 10, "WRITE_SPEED 50; LINE 0 0 480 0");
        assertThat(micros(strokes.get(0).endPicos() - strokes.get(0).startPicos()))
                .isCloseTo(240, within(ROUNDING));
    }

    @Test
    void dashesRunOnAroundACorner() {
        run(DisplayKind.VECTOR, 10, "LINE_MASK 2 2 10; MOVE 0 0; DRAW 25 0; DRAW 25 25");
        assertThat(ends()).containsExactly("0 0 10 0", "20 0 25 0", "25 0 25 5", "25 15 25 25");
    }

    @Test
    void aLineIsCutAtTheLastUnitOfTheClip() {
        run(DisplayKind.VECTOR, 10, "LINE -100 0 900 500; CLIP 100 0 101 480; LINE 0 0 400 200; LINE 0 9 99 9");
        assertThat(ends()).containsExactly("0 50 639 370", "100 50 200 100");
    }

    @ParameterizedTest
    @CsvSource({"0xFFFFFF, 7, 8", "0xFFFFFF, 0, 1", "0x008000, 7, 4", "0x800040, 3, 2", "0x000000, 7, 0"})
    void theBrightestLevelOfTheColourScalesTheBeamCurrent(String rgb, int intensity, int eighths) {
        run(DisplayKind.VECTOR, 10, "LUT 7 " + rgb + "; INTENSITY " + intensity + "; LINE 0 0 9 9");
        assertThat(strokes.stream().map(stroke -> stroke.ink().intensity()))
                .isEqualTo(eighths == 0 ? List.of() : List.of(eighths / 8f));
    }

    @ParameterizedTest // Each line and the move back to its start take 134.5 us, and its instructions 0.26 us.
    @CsvSource({"10, 16666.7", "200, 26952", "400, 53904"})
    void aPassLastsASixtiethOfASecondOrAsLongAsItsFile(int lines, double periodMicros) {
        run(DisplayKind.VECTOR, 170, "SET r0 " + lines + "; LINE 0 0 480 0; LOOP r0 3");
        assertThat(micros(refreshes.get(2) - refreshes.get(1))).isCloseTo(periodMicros, withinPercentage(0.05));
    }

    @Test
    void aBlinkingLineIsLitAndDarkFor266MillisecondsEach() {
        run(DisplayKind.VECTOR, 790, "BLINK on; LINE 0 0 9 9");
        assertThat(strokes.stream().map(stroke -> Math.round(Time.seconds(stroke.startPicos()) * 60)))
                .isEqualTo(LongStream.concat(LongStream.range(0, 16), LongStream.range(32, 48))
                        .boxed()
                        .toList());
    }

    @Test
    void aStorageTubeDrawsOnceAndWaitsHalfASecondForAnErase() {
        run(DisplayKind.STORAGE, 995, "POINT 0 0; CLEAR; POINT 0 0");
        assertThat(erasures).containsExactly(Time.SECOND / 2);
        assertThat(strokes.stream().map(stroke -> stroke.startPicos() / Time.MILLISECOND))
                .containsExactly(0L, 500L);
        assertThat(refreshes).hasSize(59);
    }

    @Test
    void aReadGivesZeroAndOneNoticeAtItsAddress() {
        Machine machine = run(DisplayKind.STORAGE, 1, "SET r0 5; READ r0 1 1; READ r0 2 2");
        assertThat(machine.processor().register(0)).isZero();
        assertThat(machine.notices().take())
                .isEqualTo(new Notices.Notice(
                        SourcePosition.atAddress(3), "a storage tube has no pixels to read, so they read as 0"));
        assertThat(machine.notices().take()).isNull();
    }
}
