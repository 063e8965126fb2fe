package flyback.monitor.observer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.LightSource;
import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterScanner;
import flyback.monitor.sync.RasterSink;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.LeadIn;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoSink;
import flyback.signal.xy.Stroke;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Shows that the observers need no tube, by having them look at a sample-and-hold panel.
 *
 * <p>A dot of the signal lasts 1 us, a line 20 us and a field 140 us. The picture is dots 5 to 16 of lines 2 to 5, so
 * column 3 is written 48, 68, 88 and 108 us into a field. It is black but for field 6, which begins at 840 us.
 */
class PanelTest {
    private static final int LINE_DOTS = 20;
    private static final int FIELD_DOTS = 140;
    private static final int WHITE_FIELD = 6;
    private static final int COLUMN = 3;

    /** Each cell gives off the green level that it was last sent, with no gamma, until it is sent another. */
    private static final class Panel implements RasterSink, LightSource {
        private record Write(long timePicos, long fieldStartPicos, int line, int dot, float level) {}

        private final Deque<Write> writes = new ArrayDeque<>();
        private final long[] refreshEnds = new long[3];
        private Raster raster = Raster.grid(1, AspectRatio.STANDARD);
        private float[][] held = {};
        private long closedPicos;
        private long refreshes;

        @Override
        public void lock(long timePicos, Raster newRaster) {
            raster = newRaster;
            held = new float[raster.lines()][raster.dots()];
            closedPicos = timePicos;
            Arrays.fill(refreshEnds, timePicos);
        }

        @Override
        public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
            for (int i = 0; i < count; i++) {
                long dotPicos = timePicos + Math.round(i * raster.dotPicos());
                writes.add(
                        new Write(dotPicos, refreshEnds[0], line, firstDot + i, Rgb.green(drives[offset + i]) / 255f));
            }
        }

        @Override
        public boolean wantsMoves() {
            return false;
        }

        @Override
        public void move(Stroke move) {
            throw new AssertionError("a panel has no beam");
        }

        @Override
        public void refresh(long timePicos) {
            System.arraycopy(refreshEnds, 0, refreshEnds, 1, 2);
            refreshEnds[0] = timePicos;
            refreshes++;
        }

        @Override
        public Exposure expose(long untilPicos, Integration integration) {
            Exposure exposure = new Exposure(raster, 1);
            exposure.open(untilPicos - closedPicos);
            for (int line = 0; line < raster.lines(); line++) {
                for (int dot = 0; dot < raster.dots(); dot++) {
                    exposure.light(0, line)[dot] = held[line][dot] * frames(untilPicos - closedPicos);
                }
            }
            while (!writes.isEmpty() && writes.getFirst().timePicos() < untilPicos) {
                Write write = writes.removeFirst();
                long since = integration == Integration.FUSED ? write.fieldStartPicos() : write.timePicos();
                float change = write.level() - held[write.line()][write.dot()];
                exposure.light(0, write.line())[write.dot()] += change * frames(untilPicos - since);
                held[write.line()][write.dot()] = write.level();
            }
            closedPicos = untilPicos;
            return exposure;
        }

        private float frames(long picos) {
            return picos / (float) raster.framePicos();
        }

        @Override
        public long exposedUntilPicos() {
            return closedPicos;
        }

        @Override
        public long refreshEndPicos(int back) {
            return refreshEnds[back];
        }

        @Override
        public long refreshes() {
            return refreshes;
        }

        @Override
        public int backlog() {
            return writes.size();
        }

        @Override
        public Raster raster() {
            return raster;
        }

        @Override
        public void regrid(int gridLines) {
            // The panel always follows a raster.
        }
    }

    private final Panel panel = new Panel();
    private final VideoSink input = new RasterScanner(panel);
    private int sent;

    @BeforeEach
    void startTheSignal() {
        input.start(new Oscillator(1_000_000, 0), 0, LeadIn.NONE);
    }

    /** Sends the signal up to a time in microseconds, and returns that time in picoseconds. */
    private long sendUntil(int micros) {
        for (; sent < micros; sent++) {
            int line = sent % FIELD_DOTS / LINE_DOTS;
            int dot = sent % LINE_DOTS;
            input.sync(SyncWire.HORIZONTAL, dot < 2);
            input.sync(SyncWire.VERTICAL, line == 0);
            if (line >= 2 && line < 6 && dot >= 5 && dot < 17) {
                input.picture(new int[] {sent / FIELD_DOTS == WHITE_FIELD ? Rgb.WHITE : 0}, 0, 1);
            } else {
                input.blank(1);
            }
        }
        return micros * Time.MICROSECOND;
    }

    /** Checks the mean light of the column in each row, from the top. */
    private static void assertColumn(@Nullable Exposure exposure, double... expected) {
        Exposure seen = Objects.requireNonNull(exposure);
        Raster raster = seen.raster();
        double[] light = new double[raster.pictureLines()];
        Arrays.setAll(
                light,
                row -> seen.gain()
                        * seen.energy(0, raster.lines() - raster.borderLines() - 1 - row)[
                                raster.borderDots() + COLUMN]);
        assertThat(light).containsExactly(expected, within(1e-5));
    }

    @Test
    void theEyeSeesEachWholeFieldOnceAndEvenly() {
        Eye eye = new Eye(panel, false);
        assertColumn(eye.look(sendUntil(840), 1), 0, 0, 0, 0);
        assertThat(eye.look(sendUntil(900), 1)).isNull();
        assertColumn(eye.look(sendUntil(980), 1), 1, 1, 1, 1);
        assertColumn(eye.look(sendUntil(1120), 1), 0, 0, 0, 0);
    }

    @Test
    void inSlowMotionTheEyeSeesTheRowsBeingWritten() {
        Eye eye = new Eye(panel, false);
        eye.look(sendUntil(900), 1e-6);
        // From 900 to 940 us. The rows turn white at 888, 908, 928 and 948 us.
        assertColumn(eye.look(sendUntil(940), 1e-6), 1, 32 / 40.0, 12 / 40.0, 0);
    }

    @Test
    void aCameraSeesEachRowHeldForOneField() {
        Camera camera = new Camera(panel, 100 * Time.MICROSECOND);
        assertColumn(camera.still(sendUntil(940)), 0.52, 0.32, 0.12, 0);
        // From 960 to 1060 us. The rows turn black at 1028, 1048, 1068 and 1088 us.
        assertColumn(camera.still(sendUntil(1060)), 0.68, 0.88, 1, 1);
    }
}
