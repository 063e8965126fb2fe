package flyback.monitor.sync;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.monitor.input.MonitorInputs;
import flyback.monitor.light.Decay;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.monitor.observer.Eye;
import flyback.monitor.tube.Tube;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.LeadIn;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

/** Drives the monitor with a signal that is written out here dot by dot, with no machine and no lead-in. */
class HandMadeSignalTest {
    /** A dot lasts a microsecond. */
    private static final Oscillator CLOCK = new Oscillator(1_000_000, 0);

    private static final int LINE_DOTS = 20;
    private static final Phosphor QUICK =
            new Phosphor("test", "", false, List.of(new Phosphor.Emitter(0.31, 0.33, 1, Decay.exponential(1, 1e-6))));

    /** A sync generator. Each line has a pulse, a porch, 12 dots of picture and a porch. */
    private static final class Source {
        final VideoSink sink;
        long dot;
        int halfLinesInAField;
        boolean synced = true;

        Source(VideoSink sink, int halfLinesInAField) {
            this.sink = sink;
            this.halfLinesInAField = halfLinesInAField;
            sink.start(CLOCK, 0, LeadIn.NONE);
        }

        /** The picture is the four lines that begin from 2 to 6 lines after vertical sync. */
        void send(int fields, IntBinaryOperator driveAtColumnAndHalfLine) {
            int fieldDots = halfLinesInAField * LINE_DOTS / 2;
            for (int sent = 0; sent < fields * fieldDots; sent++, dot++) {
                int intoField = sent % fieldDots;
                int intoLine = (int) (dot % LINE_DOTS);
                int halfLine = Math.floorDiv(intoField - intoLine, LINE_DOTS / 2) - 4;
                sink.sync(SyncWire.HORIZONTAL, synced && intoLine < 2);
                sink.sync(SyncWire.VERTICAL, synced && intoField < LINE_DOTS);
                if (halfLine >= 0 && halfLine < 8 && intoLine >= 5 && intoLine < 17) {
                    sink.picture(new int[] {driveAtColumnAndHalfLine.applyAsInt(intoLine - 5, halfLine)}, 0, 1);
                } else {
                    sink.blank(1);
                }
            }
        }
    }

    private final Tube tube = new Tube(TubeSpec.of(QUICK), 96);
    private final VideoSink input = MonitorInputs.of(tube).videoInput();

    /** The cells of the last whole frame that are over half as bright as white, as "column,line from the top". */
    private List<String> lit(Source source) {
        Exposure seen = new Eye(tube, true).still(CLOCK.timeOf(source.dot));
        Raster raster = seen.raster();
        List<String> lit = new ArrayList<>();
        for (int line = raster.lines() - 1; line >= 0; line--) {
            for (int dot = 0; dot < raster.dots(); dot++) {
                if (seen.energy(0, line)[dot] * seen.gain() > 0.5) {
                    lit.add((dot - raster.borderDots()) + "," + (raster.lines() - raster.borderLines() - 1 - line));
                }
            }
        }
        return lit;
    }

    private static int diagonal(int column, int halfLine) {
        return column == halfLine ? Rgb.WHITE : 0;
    }

    @Test
    void findsAProgressiveRasterFromTheSync() {
        Source source = new Source(input, 14);
        source.send(8, HandMadeSignalTest::diagonal);

        assertThat(tube.raster()).isEqualTo(new Raster(12, 4, 2, 1, 1e6, 140 * Time.MICROSECOND, 1));
        assertThat(lit(source)).containsExactly("0,0", "2,1", "4,2", "6,3");
    }

    @Test
    void halfALineInEachFieldWeavesTheFields() {
        Source source = new Source(input, 15);
        source.send(10, HandMadeSignalTest::diagonal);

        assertThat(tube.raster()).isEqualTo(new Raster(12, 8, 2, 2, 1e6, 300 * Time.MICROSECOND, 2));
        assertThat(lit(source)).containsExactly("0,0", "1,1", "2,2", "3,3", "4,4", "5,5", "6,6", "7,7");
    }

    @Test
    void isDarkUntilTheFourthFieldAndWithoutSyncStaysDark() {
        Source source = new Source(input, 14);
        source.synced = false;
        source.send(8, (column, halfLine) -> Rgb.WHITE);
        source.synced = true;
        source.send(2, (column, halfLine) -> Rgb.WHITE);
        assertThat(tube.backlog()).isZero();

        source.send(2, (column, halfLine) -> Rgb.WHITE);
        assertThat(tube.backlog()).isPositive();
    }

    @Test
    void runsOnWhenSyncIsLostAndLocksAgainToAnotherRate() {
        Source source = new Source(input, 14);
        source.send(5, HandMadeSignalTest::diagonal);
        source.synced = false;
        source.send(5, HandMadeSignalTest::diagonal);
        assertThat(lit(source)).containsExactly("0,0", "2,1", "4,2", "6,3");

        source.synced = true;
        source.halfLinesInAField = 18;
        source.send(8, (column, halfLine) -> diagonal(11 - column, halfLine));
        assertThat(tube.raster().framePicos()).isEqualTo(180 * Time.MICROSECOND);
        assertThat(lit(source)).containsExactly("11,0", "9,1", "7,2", "5,3");
    }
}
