package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;
import flyback.signal.time.Time;
import org.jspecify.annotations.Nullable;

/** Stops the clock short of where it was asked to run. As a run may be cut anywhere, this changes no result. */
public final class ClockStop {
    /** Is told of each instruction as it is fetched, with the time at which it will act. */
    public interface Trigger {
        void fetched(Instruction instruction, long actsAt);
    }

    private long time = Time.NEVER;
    private @Nullable Trigger trigger;

    public void attach(@Nullable Trigger newTrigger) {
        trigger = newTrigger;
        release();
    }

    /** The time at which the clock will stop, or {@link Time#NEVER}. */
    public long time() {
        return time;
    }

    public void stopAt(long moment) {
        time = Math.min(time, moment);
    }

    public void release() {
        time = Time.NEVER;
    }

    void fetched(Instruction instruction, long actsAt) {
        if (trigger != null) {
            trigger.fetched(instruction, actsAt);
        }
    }
}
