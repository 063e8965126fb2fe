package flyback.machine.processor;

import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Instruction;
import flyback.signal.refusal.Refusal;

/**
 * What the display processor drives: the part that differs from one kind of display to another.
 *
 * <p>The processor calls {@link #begin}, and then {@link #resume} for as long as the unit is {@link #busy}. All calls
 * are on the machine's thread. Times are in picoseconds since power-on.
 */
public interface DisplayUnit {
    /**
     * Begins a video, attribute or drawing instruction.
     *
     * @param registers the processor's own registers, into which an instruction that has a result writes it
     * @param limit the clock will run at least until this time, so what comes before it may be done at once
     * @throws Refusal if the instruction cannot be done, which stops the processor
     */
    void begin(Instruction instruction, int[] registers, long time, long limit);

    /**
     * Continues the current instruction, starting nothing at or after the limit. Returns the time reached, which may be
     * beyond the limit.
     */
    long resume(long time, long limit);

    /**
     * The processor has come to the end of its file. A refresh display ends the pass, stays busy until the next one,
     * and returns true. Any other returns false, and the processor stops.
     */
    boolean beginNextPass(long time);

    /** Brings the display up to a time, so that the light pen has seen everything before it. */
    void catchUp(long time);

    /** The size of the screen, and the other ranges that operands must keep to just now. */
    DrawingLimits limits();

    /** Whether any of the instruction remains to be done. */
    boolean busy();
}
