package flyback.machine.bus;

import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.SourcePosition;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Host} that executes machine code in step with the clock, so that a run can stop between any two of its
 * instructions and look inside it. It belongs to the machine's thread.
 */
public interface InstructionSetCpu extends Host {
    /** A register, with its value written as this CPU's manuals write it. */
    record Register(String name, String value) {}

    /** Is told of each instruction before it acts; or, in a compiled program, of the first on each visit to a line. */
    interface Trigger {
        /**
         * The CPU has settled which instruction is next. It then calls {@link Clock#reach} with the time given here,
         * which is later than the clock's, so a stop that is set for that time comes before the instruction.
         */
        void fetched(SourcePosition source, long actsAtPicos);
    }

    /** Replaces the trigger, or removes it if given null. */
    void attach(@Nullable Trigger trigger);

    /** The place of the instruction that acts next. */
    SourcePosition position();

    /** The program counter and the other registers, in the order in which they are shown. */
    List<Register> registers();

    /** How many instructions have been executed since power-on. */
    long retired();

    /** Why it has stopped, if its program has failed; empty while it runs, and after a normal end. */
    Optional<Fault> fault();
}
