package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;
import flyback.signal.refusal.Refusal;

/** What the processor drives: the part that differs from one kind of display to another. */
public interface DisplayUnit {
    /**
     * Begins a video, attribute or drawing instruction.
     *
     * @param limit the clock will run at least until this time, so what comes before it may be done at once
     * @throws Refusal if it cannot be done, which stops the processor
     */
    void begin(Instruction instruction, int[] registers, long time, long limit);

    /** Goes on with it, doing nothing at or after the limit, and returns the time reached. */
    long resume(long time, long limit);

    /**
     * The processor has come to the end of its file. A refresh display ends the pass, stays busy until the next one,
     * and returns true. Any other returns false, and the processor stops.
     */
    boolean beginNextPass(long time);

    /** Does everything that comes before a time. */
    void catchUp(long time);

    /** Whether any of the instruction remains to be done. */
    boolean busy();
}
