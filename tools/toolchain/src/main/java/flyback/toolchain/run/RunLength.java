package flyback.toolchain.run;

import flyback.machine.Machine;
import flyback.machine.clock.Time;

/** How long a run with no window lasts. */
public sealed interface RunLength {
    /** What a program that never ends gets. */
    long ALLOWANCE = 5 * Time.SECOND;

    /** Whether a machine has run this long, not counting the frame that follows a program's end. */
    boolean passed(Machine machine);

    /** So many whole frames. */
    record Frames(long count) implements RunLength {
        @Override
        public boolean passed(Machine machine) {
            return machine.controller().frames() >= count;
        }
    }

    /** So much emulated time. */
    record Span(long picos) implements RunLength {
        @Override
        public boolean passed(Machine machine) {
            return machine.now() >= picos;
        }
    }

    /** Until the program has ended and one more whole frame has been shown, or else for {@link #ALLOWANCE}. */
    record ToTheEnd() implements RunLength {
        @Override
        public boolean passed(Machine machine) {
            return machine.now() >= ALLOWANCE || machine.endedAt().isPresent();
        }
    }
}
