package flyback.machine.drawing.scanconversion;

import flyback.hardware.Antialias;
import flyback.hardware.FillRule;
import flyback.machine.drawing.geometry.Figure;
import java.util.function.IntConsumer;
import org.joml.Matrix3x2d;

/**
 * Antialiases an area by supersampling: fills it on a finer grid, and sums the samples through a filter. A row is
 * stored as the differences between neighbouring pixels, so only the two ends of a span cost time.
 */
public final class Coverage implements SpanSink {
    /** Coverage within this distance of 0 or 1 is rounded to it. */
    private static final float ROUNDING = 1e-4f;

    /** Pixels kept beyond each side of the clip. */
    private static final int MARGIN = 3;

    private final IntConsumer cycles;
    private final AreaFill areas = new AreaFill();
    private final Figure fine = new Figure();
    private final Matrix3x2d enlargement = new Matrix3x2d();
    private final Clip samples = Clip.of(0, 0);
    private float[][] rows = new float[3][0];
    private Filter filter = Filter.of(Antialias.SUPERSAMPLE);
    private Clip clip = Clip.of(0, 0);
    private CoverageSink out = (x, y, length, share) -> {};

    // The y of rows[0], and the range of indices in the three rows that may hold differences.
    private int lowest;

    private int from;
    private int to;

    /** For drawing that takes no emulated time. */
    public Coverage() {
        this(count -> {});
    }

    /** Reports to {@code cycles} the processor cycles that each fill spends in stepping its edges. */
    public Coverage(IntConsumer cycles) {
        this.cycles = cycles;
    }

    /** Emits the area's coverage from the bottom row up. Runs may extend a few pixels outside the clip. */
    public void fill(Figure area, FillRule rule, Antialias method, Clip within, CoverageSink sink) {
        if (within.left() > within.right() || within.bottom() > within.top()) {
            return;
        }
        filter = Filter.of(method);
        clip = within;
        out = sink;
        int width = clip.right() - clip.left() + 1 + 2 * MARGIN + Filter.STEP_PIXELS;
        rows = rows[0].length >= width ? rows : new float[3][width];
        lowest = Integer.MIN_VALUE;
        from = width;
        to = 0;
        samples.set(0, (clip.bottom() - 1) * filter.down(), 0, (clip.top() + 2) * filter.down() - 1);
        areas.fill(
                fine.clear().add(area, 0, 0).transform(enlargement.scaling(filter.across(), filter.down())),
                rule,
                samples,
                this);
        moveUpTo(clip.top() + 1 + rows.length);
    }

    /** Receives a span of samples from the fill that {@link #fill} runs. It is not for other callers. */
    @Override
    public void span(int x, int y, int length) {
        int left = Math.max(x, (clip.left() - 1) * filter.across());
        int right = Math.min(x + length, (clip.right() + 2) * filter.across());
        if (left < right) {
            moveUpTo(Math.floorDiv(y, filter.down()) - 1);
            step(left, Math.floorMod(y, filter.down()), 1);
            step(right, Math.floorMod(y, filter.down()), -1);
        }
    }

    @Override
    public DecisionTrace trace() {
        return DecisionTrace.NONE;
    }

    @Override
    public void steps(int count) {
        cycles.accept(count);
    }

    private void step(int x, int sampleRow, int sign) {
        float[][] step = filter.step(sampleRow, Math.floorMod(x, filter.across()));
        int first = Math.floorDiv(x, filter.across()) - 1 - clip.left() + MARGIN;
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < Filter.STEP_PIXELS; i++) {
                rows[row][first + i] += sign * step[row][i];
            }
        }
        from = Math.min(from, first);
        to = Math.max(to, first + Filter.STEP_PIXELS);
    }

    /** Emits and recycles the buffered rows that are below {@code row}. */
    private void moveUpTo(int row) {
        for (int done = 0; lowest < row && done < rows.length && from < to; done++, lowest++) {
            float[] finished = rows[0];
            emit(finished);
            System.arraycopy(rows, 1, rows, 0, rows.length - 1);
            rows[rows.length - 1] = finished;
        }
        lowest = Math.max(lowest, row);
    }

    private void emit(float[] changes) {
        float share = 0;
        int start = from;
        for (int i = from; i < to; i++) {
            if (changes[i] != 0) {
                if (share > ROUNDING) {
                    out.cover(start + clip.left() - MARGIN, lowest, i - start, share > 1 - ROUNDING ? 1 : share);
                }
                share += changes[i];
                changes[i] = 0;
                start = i;
            }
        }
    }
}
