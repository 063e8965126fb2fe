package flyback.toolchain.run;

import flyback.machine.Machine;
import flyback.machine.display.Display;
import flyback.signal.cable.SignalSource;
import flyback.signal.time.Time;

/** Follows a run, and says when it has lasted a length. */
public final class Deadline {
    /** A pass of random scan that has lasted this long is taken never to end. */
    private static final long ENDLESS_PASS = 20 * Time.SECOND;

    private final Run run;
    private final SignalSource source;
    private boolean awaitingEnd;
    private long time = Time.NEVER;
    private long frames = Long.MAX_VALUE;

    /** The frames so far, and the time at which that was first seen. */
    private long seenFrames;

    private long seenAt;

    public Deadline(RunLength length, Run run) {
        this.run = run;
        source = run.source();
        if (length instanceof RunLength.Span span) {
            time = span.picos();
        } else if (length instanceof RunLength.Frames wanted) {
            frames = wanted.count();
        } else {
            awaitingEnd = true;
            time = run.program().isStream() ? Time.NEVER : RunLength.ALLOWANCE;
        }
    }

    /** The next time at which the run might be over. */
    public long nextStop() {
        return Math.min(time, source.frameEndPicos(source.nowPicos()));
    }

    /** It must be asked at each {@link #nextStop}. A run that has failed is over, and so is a signal that has ended. */
    public boolean passed() {
        if (!run.hasMachine()) {
            return source.nowPicos() >= time || source.frames() >= frames || run.signalEnded();
        }
        Machine machine = run.machine();
        Display display = machine.display();
        boolean newFrame = display.frames() != seenFrames;
        if (newFrame) {
            seenFrames = display.frames();
            seenAt = machine.nowPicos();
        }
        if (awaitingEnd && time != Time.NEVER) {
            // A pipe is not endless while it has more to give.
            time = machine.processor().grewAtPicos() + RunLength.ALLOWANCE;
        }
        if (awaitingEnd && machine.endedAtPicos().isPresent()) {
            // A frame that had begun when the program ended does not count.
            awaitingEnd = false;
            frames = seenFrames + (machine.endedAtPicos().getAsLong() <= display.frameStartPicos() ? 1 : 2);
            time = Time.NEVER;
        }
        boolean endless = time == Time.NEVER && display.redrawsFile() && machine.nowPicos() - seenAt > ENDLESS_PASS;
        return machine.nowPicos() >= time
                || seenFrames >= frames
                || endless
                || run.failure().isPresent();
    }
}
