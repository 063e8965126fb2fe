package flyback.machine.display.vector;

import flyback.machine.diagnostics.Notices;
import flyback.machine.display.Load;
import flyback.signal.time.Time;
import java.util.function.LongConsumer;

/**
 * Starts each pass of a refresh display: at once if the last was long, and otherwise when the cap on the refresh rate
 * allows. Times are in picoseconds.
 */
public final class RefreshClock {
    /** A pass that lasts longer than this is taken never to end, and gets a notice. */
    private static final long ENDLESS = 2 * Time.SECOND;

    private final long shortest;
    private final long edge;
    private final Notices notices;
    private final LongConsumer retrace;
    private long passes;
    private long start;
    private long next = Time.NEVER;
    private long busy;
    private long lastPeriod;
    private long lastBusy;

    /**
     * Starts the first pass at time 0.
     *
     * @param shortest the least time from the start of one pass to the start of the next
     * @param edge the period of the processor's clock; passes begin on multiples of it
     * @param retrace is given the start time of each pass after the first
     */
    public RefreshClock(long shortest, long edge, Notices notices, LongConsumer retrace) {
        this.shortest = shortest;
        this.edge = edge;
        this.notices = notices;
        this.retrace = retrace;
    }

    /** The pass has ended. Returns when the next begins. */
    public long endPass(long time) {
        busy = time - start;
        next = Time.ceilDiv(Math.max(time, start + shortest), edge) * edge;
        return next;
    }

    /** Begins the next pass, if it is due by this time. */
    public void catchUp(long time) {
        if (next <= time) {
            passes++;
            lastPeriod = next - start;
            lastBusy = busy;
            start = next;
            next = Time.NEVER;
            retrace.accept(start);
        } else if (next == Time.NEVER && time - start > ENDLESS) {
            notices.note("the display file has gone 2 s without ending a pass; a pass ends at halt,"
                    + " wait vblank, swap or the end of the file");
        }
    }

    /** How many passes came before the current one. */
    public long passes() {
        return passes;
    }

    /** When this pass began. */
    public long start() {
        return start;
    }

    /** When the next pass begins, or {@link Time#NEVER} while this one is still being drawn. */
    public long next() {
        return next;
    }

    public long frameEndPicos(long now) {
        return next != Time.NEVER ? next : Math.max(start + shortest, now + Math.min(shortest, Time.MILLISECOND));
    }

    public Load load(long memoryBytes) {
        return new Load(lastPeriod == 0 ? 0 : 1 / Time.seconds(lastPeriod), memoryBytes, lastBusy / (double) shortest);
    }
}
