package flyback.machine.bus;

import flyback.machine.controller.ScanTiming;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out when the video controller interrupts the host. The times follow from the scan timing alone, so a host knows
 * them in advance. An interrupt that has fallen due stays pending until it is acknowledged, and is then taken once,
 * however many frames it has waited. It belongs to the host's thread. Times are in picoseconds.
 */
public final class InterruptController {
    /**
     * What raises an interrupt: the horizontal blanking before a row, or else {@link #RETRACE}.
     *
     * @param row counted from the bottom. A row that the mode does not have never interrupts
     */
    public record Source(int row) {
        /** The start of each vertical blanking. */
        public static final Source RETRACE = new Source(-1);
    }

    private static final class Request {
        final Source source;
        long due;

        Request(Source source) {
            this.source = source;
        }
    }

    private final List<Request> enabled = new ArrayList<>();
    private ScanTiming timing;
    private @Nullable Request next;

    InterruptController(ScanTiming timing) {
        this.timing = timing;
    }

    /** Lets a source interrupt, from strictly after a time. If it was pending, it no longer is. */
    public void enable(Source source, long nowPicos) {
        disable(source);
        Request request = new Request(source);
        request.due = dueAfter(source, nowPicos);
        enabled.add(request);
        findNext();
    }

    public void disable(Source source) {
        enabled.removeIf(request -> request.source.equals(source));
        findNext();
    }

    /** The source that falls due first, or null if none is enabled. Of equals, it is the one that was enabled first. */
    public @Nullable Source next() {
        return next == null ? null : next.source;
    }

    /** When the {@link #next} source falls due, which may have passed; or {@link Time#NEVER}. */
    public long duePicos() {
        return next == null ? Time.NEVER : next.due;
    }

    /** The host takes the {@link #next} interrupt, which must be due. Returns its source. */
    public Source acknowledge(long nowPicos) {
        Request taken = Objects.requireNonNull(next, "no interrupt is enabled");
        taken.due = dueAfter(taken.source, nowPicos);
        findNext();
        return taken.source;
    }

    /** Follows a change of mode, if there has been one. The change cancels whatever was pending. */
    void follow(ScanTiming current, long nowPicos) {
        if (!timing.equals(current)) {
            timing = current;
            enabled.forEach(request -> request.due = dueAfter(request.source, nowPicos));
            findNext();
        }
    }

    private long dueAfter(Source source, long time) {
        if (source.equals(Source.RETRACE)) {
            return timing.verticalBlankingAfter(time);
        }
        return source.row() < timing.mode().height() ? timing.rowAfter(time, source.row()) : Time.NEVER;
    }

    private void findNext() {
        next = null;
        for (int i = 0; i < enabled.size(); i++) {
            if (next == null || enabled.get(i).due < next.due) {
                next = enabled.get(i);
            }
        }
    }
}
