package flyback.machine.display.vector;

import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The beam's remaining work for the current instruction: strokes, each after a pause with the beam off. Durations are
 * in picoseconds.
 */
final class StrokeQueue {
    /** Something that can stop the beam part of the way along a lit stroke. */
    interface Brake {
        /** The fraction of a stroke, from 0 to 1, after which the beam stops; or less than 0 if it does not. */
        double stopsAfter(Stroke stroke);
    }

    private static final int COORDINATES = 4;

    private final Stroke stroke = new Stroke();
    private final Consumer<Stroke> strokes;
    private final StrokeOutput moves;
    private final BitSet blanked = new BitSet();
    private double[] ends = new double[64 * COORDINATES];
    private long[] darkBefore = new long[64];
    private long[] lit = new long[64];
    private Ink[] inks = new Ink[64];
    private int head;
    private int size;
    private long darkAfter;
    private Ink ink = Ink.FULL;

    /** Lit strokes go to a consumer, and blanked moves straight to an output. */
    StrokeQueue(Consumer<Stroke> strokes, StrokeOutput moves) {
        this.strokes = strokes;
        this.moves = moves;
    }

    /** Sets the ink for the strokes that are added from now on. */
    void load(Ink newInk) {
        ink = newInk;
    }

    boolean isEmpty() {
        return head == size && darkAfter == 0;
    }

    /** Adds a pause with the beam off. */
    void dark(long picos) {
        darkAfter += picos;
    }

    /** Adds a blanked move. Unless a listener wants moves, it is queued only as a pause. */
    void move(double x0, double y0, double x1, double y1, long picos) {
        if (moves.anyWantsMoves()) {
            blanked.set(size);
            stroke(x0, y0, x1, y1, picos);
            darkAfter = picos - lit[size - 1];
        } else {
            dark(picos);
        }
    }

    void stroke(double x0, double y0, double x1, double y1, long picos) {
        if (size == lit.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
            darkBefore = Arrays.copyOf(darkBefore, 2 * size);
            lit = Arrays.copyOf(lit, 2 * size);
            inks = Arrays.copyOf(inks, 2 * size);
        }
        int at = size * COORDINATES;
        ends[at] = x0;
        ends[at + 1] = y0;
        ends[at + 2] = x1;
        ends[at + 3] = y1;
        darkBefore[size] = darkAfter;
        inks[size] = ink;
        lit[size++] = Math.max(1, picos);
        darkAfter = 0;
    }

    /**
     * Begins the strokes that begin before the limit. Returns when the work ends, or if it has not, a time at or after
     * the limit from which {@link #drain} can go on.
     */
    long drain(long start, long limit) {
        return drain(start, limit, null);
    }

    /** The same, but if the brake acts it returns the time of that, and the rest of the stroke stays in the queue. */
    long drain(long start, long limit, @Nullable Brake brake) {
        long time = start;
        while (head < size) {
            time += darkBefore[head];
            darkBefore[head] = 0;
            if (time >= limit) {
                return time;
            }
            int at = head * COORDINATES;
            stroke.set(time, time + lit[head], ends[at], ends[at + 1], ends[at + 2], ends[at + 3], inks[head]);
            double fraction = brake == null || blanked.get(head) ? -1 : brake.stopsAfter(stroke);
            if (fraction >= 0) {
                return time + beginPart(fraction);
            }
            time += lit[head];
            if (blanked.get(head++)) {
                moves.move(stroke);
            } else {
                strokes.accept(stroke);
            }
        }
        time += darkAfter;
        clear();
        return time;
    }

    /**
     * How long the blanked move that comes next lasts, or 0 if none does. With no listener for moves, {@link #drain}
     * has already counted that time as part of the pause before it.
     */
    long nextMovePicos() {
        return head < size && blanked.get(head) ? lit[head] + darkAfter : 0;
    }

    /** Forgets all that has not begun. */
    void clear() {
        head = 0;
        size = 0;
        blanked.clear();
        darkAfter = 0;
    }

    /** Begins a first part of the stroke at the head, and returns how long that lasts. */
    private long beginPart(double fraction) {
        stroke.copyPart(stroke, 0, fraction);
        long picos = stroke.endPicos() - stroke.startPicos();
        ends[head * COORDINATES] = stroke.x1();
        ends[head * COORDINATES + 1] = stroke.y1();
        lit[head] -= picos;
        if (lit[head] == 0) {
            head++;
        }
        if (picos > 0) {
            strokes.accept(stroke);
        }
        return picos;
    }
}
