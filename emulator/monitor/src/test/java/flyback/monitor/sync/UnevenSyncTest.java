package flyback.monitor.sync;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.time.Oscillator;
import flyback.signal.video.LeadIn;
import flyback.signal.video.SyncWire;
import flyback.signal.xy.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sends a locked monitor hand-made lines and fields of uneven length. Each dot's drive says where it belongs. */
class UnevenSyncTest {
    private static final Oscillator CLOCK = new Oscillator(1_000_000, 0);
    private static final int WIDTH = 12;
    private static final int FIELD_ROWS = 4;

    /** The fields before this one are regular, and the monitor locks during them. */
    private static final int FIRST_UNEVEN = 8;

    private static final int FIELDS = 60;

    /** Records each dot as "time column,row drive", and the end of each field. */
    private static final class Screen implements RasterSink {
        final List<String> events = new ArrayList<>();
        final List<Long> times = new ArrayList<>();
        int locks;
        private @Nullable Raster raster;

        @Override
        public void lock(long timePicos, Raster locked) {
            raster = locked;
            locks++;
        }

        @Override
        public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
            Raster locked = Objects.requireNonNull(raster);
            int row = locked.lines() - 1 - locked.borderLines() - line;
            for (int i = 0; i < count; i++) {
                int column = firstDot + i - locked.borderDots();
                events.add(describe(CLOCK.ticksBefore(timePicos) + i, column, row, drives[offset + i]));
            }
            times.add(timePicos);
        }

        @Override
        public boolean wantsMoves() {
            return false;
        }

        @Override
        public void move(Stroke move) {
            throw new AssertionError("no moves were wanted");
        }

        @Override
        public void refresh(long timePicos) {
            events.add("refresh");
            times.add(timePicos);
        }
    }

    private static String describe(long dot, int column, int row, int drive) {
        return dot + " " + column + "," + row + " " + drive;
    }

    /**
     * Requires every dot in its place, one refresh in each field and one lock. A line has 2 dots of sync, 3 of porch,
     * the picture and 3 of porch. A field has 10 lines, and with interlace every other one has 11.
     *
     * @param extraDots what is added to the end of a line, by field and line
     * @param extraLines what is added to the end of a field
     * @param cut the longest run of picture
     */
    private static void assertFollows(int fields, int cut, IntBinaryOperator extraDots, IntUnaryOperator extraLines) {
        Screen screen = new Screen();
        RasterScanner scanner = new RasterScanner(screen);
        scanner.start(CLOCK, 0, LeadIn.NONE);
        List<String> expected = new ArrayList<>();
        long dot = 0;
        for (int field = 0; field < FIELDS; field++) {
            if (field == FIRST_UNEVEN) {
                screen.events.clear();
                expected.clear();
            }
            boolean uneven = field >= FIRST_UNEVEN;
            int lower = field % fields;
            for (int line = 0; line < 10 + lower + (uneven ? extraLines.applyAsInt(field) : 0); line++) {
                int fieldRow = line - 3 - lower;
                int row = fieldRow * fields + lower;
                int lineDots = 20 + (uneven ? extraDots.applyAsInt(field, line) : 0);
                for (int x = 0, dots; x < lineDots; x += dots, dot += dots) {
                    scanner.sync(SyncWire.VERTICAL, line == 0 && x >= 10 * lower);
                    scanner.sync(SyncWire.HORIZONTAL, x < 2);
                    boolean lit = fieldRow >= 0 && fieldRow < FIELD_ROWS && x >= 5 && x < 5 + WIDTH;
                    dots = lit ? Math.min(cut, 5 + WIDTH - x) : 1;
                    if (lit) {
                        int[] drives =
                                IntStream.range(100 * row, 100 * row + WIDTH).toArray();
                        scanner.picture(drives, x - 5, dots);
                        for (int i = 0; i < dots; i++) {
                            expected.add(describe(dot + i, x - 5 + i, row, drives[x - 5 + i]));
                        }
                    } else {
                        scanner.blank(dots);
                    }
                }
            }
            expected.add("refresh");
        }
        assertThat(screen.events).isEqualTo(expected);
        assertThat(screen.times).isSorted();
        assertThat(screen.locks).isOne();
    }

    @ParameterizedTest
    @CsvSource({"1, 12, 0", "1, 12, 3", "1, 1, 9", "1, 5, -3", "2, 12, 0", "2, 12, 3", "2, 1, -2"})
    void oneUnevenLineMovesNothing(int fields, int cut, int dots) {
        assertFollows(fields, cut, (field, line) -> field == 10 && line == 4 ? dots : 0, field -> 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 12", "1, 5", "1, 1", "2, 12", "2, 1"})
    void steadyJitterMovesNothing(int fields, int cut) {
        Random random = new Random(1);
        assertFollows(fields, cut, (field, line) -> random.nextInt(5) - 2, field -> 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "1, -2", "2, 1", "2, -2"})
    void oneUnevenFieldMovesNothing(int fields, int lines) {
        assertFollows(fields, WIDTH, (field, line) -> 0, field -> field == 10 ? lines : 0);
    }

    /** The line before ends three dots early, or the field three lines early, so that it has no front porch. */
    @ParameterizedTest
    @CsvSource({"-3, 0", "0, -3"})
    void aPulseStraightAfterThePictureEndsOneField(int dots, int lines) {
        assertFollows(1, WIDTH, (field, line) -> field == 10 && line == 6 ? dots : 0, field -> field == 10 ? lines : 0);
    }
}
