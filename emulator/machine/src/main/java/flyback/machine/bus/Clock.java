package flyback.machine.bus;

import flyback.machine.controller.VideoController;
import flyback.machine.processor.DisplayProcessor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The machine's one clock, in picoseconds since power-on. Whoever runs the machine sets a limit, and the host moves the
 * clock towards it, one access at a time. The display processor is run up to each of those times first, so the two
 * masters act in the order of time; at equal times the host is first. It belongs to the machine's thread.
 */
public final class Clock {
    private final DisplayProcessor processor;
    private final List<VideoController> controllers;
    private long now;
    private long limit;

    /** Takes the video controller of each head that has one. */
    Clock(DisplayProcessor processor, List<VideoController> controllers) {
        this.controllers = controllers;
        this.processor = processor;
    }

    public long nowPicos() {
        return now;
    }

    /** The time before which the host may act in this run. A breakpoint can bring it forward at any access. */
    public long limitPicos() {
        return beforeStop(limit);
    }

    /**
     * Runs the clock on to the time of the host's next access. A time that has passed means now.
     *
     * @return false if the run ends first, in which case the access must wait for the next run
     */
    public boolean reach(long timePicos) {
        if (timePicos >= limitPicos()) {
            return false;
        }
        advance(timePicos);
        return now < limitPicos();
    }

    /**
     * Runs the clock on until the display processor has done so many commands since power-on, or has stopped at a
     * fault, or until a deadline.
     *
     * @return false if the run ends first, in which case the host must wait again in the next run
     */
    public boolean awaitCommands(long count, long deadlinePicos) {
        if (hasDone(count)) {
            return true;
        }
        long end = Math.min(deadlinePicos, limit);
        processor.runUntil(end, count);
        moveTo(hasDone(count) ? processor.timePicos() : beforeStop(end));
        return hasDone(count) || deadlinePicos < limitPicos();
    }

    /** Runs a host, if there is one, and the processor up to a time. Returns false if the host is not ready. */
    boolean runUntil(long timePicos, @Nullable Host host) {
        limit = timePicos;
        boolean ready = host == null || host.run();
        if (ready) {
            advance(timePicos);
        }
        return ready;
    }

    private boolean hasDone(long commands) {
        return processor.retired() >= commands || processor.fault().isPresent();
    }

    private void advance(long time) {
        if (time > now) {
            processor.runUntil(time, Long.MAX_VALUE);
            moveTo(beforeStop(time));
        }
    }

    /** The controller may lag behind the clock, but the host must never find it in a mode that has ended. */
    private void moveTo(long time) {
        now = time;
        for (int i = 0; i < controllers.size(); i++) {
            if (controllers.get(i).changesModeBefore(time)) {
                controllers.get(i).catchUp(time);
            }
        }
    }

    private long beforeStop(long time) {
        return Math.min(time, Math.max(now, processor.clockStop().timePicos()));
    }
}
