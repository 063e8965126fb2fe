package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;
import flyback.signal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * A breakpoint in time, at which the machine stops even if it was asked to run further. A run may be cut anywhere, so
 * this changes no result. It belongs to the machine's thread, and times are in picoseconds since power-on.
 */
public final class ClockStop {
    /** Is told of each instruction as it is fetched, with the time at which it will act. */
    public interface Trigger {
        void fetched(Instruction instruction, long actsAtPicos);
    }

    private long time = Time.NEVER;
    private @Nullable Trigger trigger;

    /** Replaces the trigger, or removes it if given null, and cancels any stop. */
    public void attach(@Nullable Trigger newTrigger) {
        trigger = newTrigger;
        release();
    }

    /** The time at which the clock will stop, or {@link Time#NEVER}. */
    public long timePicos() {
        return time;
    }

    /** Stops the clock at a time, unless an earlier stop is set. Nothing happens at that time itself. */
    public void stopAt(long stopPicos) {
        time = Math.min(time, stopPicos);
    }

    /** Cancels the stop, so that the clock can run on. */
    public void release() {
        time = Time.NEVER;
    }

    void fetched(Instruction instruction, long actsAtPicos) {
        if (trigger != null) {
            trigger.fetched(instruction, actsAtPicos);
        }
    }
}
