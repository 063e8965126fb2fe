package flyback.machine.cpu.riscv;

import flyback.machine.processor.Activity;
import flyback.signal.time.Time;
import java.util.Arrays;

/**
 * Finds the loops in which a program only waits. From time to time, and after each read of something that can be
 * polled, it notes the CPU's state and follows it one instruction at a time.
 *
 * <p>If the CPU comes back to the very same registers and RAM, then it will go round in the same way until something
 * that it read changes, or it is interrupted. Those turns are counted and not executed. A loop that polls and keeps
 * changing a few variables, such as a count of its turns, is executed, but is still reported as waiting.
 *
 * <p>What it reports depends only on the instructions, and not on which turns were skipped or where a run was cut.
 */
final class LoopWatcher {
    /** Cycles between looks at a program that does not poll. An estimate, which keeps their cost near a hundredth. */
    private static final int LOOK_INTERVAL = 8192;

    /** The most instructions in a turn: with no poll in it, and with one. The second allows for floating point. */
    private static final int LONGEST_SPIN = 24;

    private static final int LONGEST_POLL = 2048;

    /** The most words that a waiting loop writes, and the most times that it passes one address in a turn. */
    private static final int MOST_WORDS = 48;

    private static final int MOST_VISITS = 8;

    private final Hart hart;
    private final CpuClock clock;
    private final boolean skips;

    /** The state that the CPU must come back to: registers, and the words written since, with their values then. */
    private final int[] registers = new int[Decoded.DISCARD];

    private final int[] addresses = new int[MOST_WORDS];
    private final int[] values = new int[MOST_WORDS];
    private int words;
    private int anchor;
    private long anchorCycles;
    private long anchorInstructions;

    /** The time before which all that has been read since the anchor reads the same, in picoseconds. */
    private long steadyUntil;

    /** How often the anchor has been passed in another state, and how often it may be before it is noted afresh. */
    private int visits;

    private int visitsAllowed;

    /** Since the anchor was last passed: the instructions, whether one polled, and whether one wrote a new word. */
    private int steps;

    private boolean polled;
    private boolean wroteNewWord;
    private int stepsAllowed;

    /**
     * Whether the instruction in hand has polled, and the address after the last that did since the anchor was passed.
     */
    private boolean justPolled;

    private int lastPoll;
    private boolean watching;
    private boolean waiting;
    private long nextLook = LOOK_INTERVAL;

    /** With {@code skips} false every turn is executed, which gives the same results more slowly. */
    LoopWatcher(Hart hart, CpuClock clock, boolean skips) {
        this.hart = hart;
        this.clock = clock;
        this.skips = skips;
    }

    /** Whether the CPU must go one instruction at a time, between {@link #beforeStep} and {@link #afterStep}. */
    boolean watching() {
        if (!watching && hart.cycles >= nextLook) {
            begin(LONGEST_SPIN);
        }
        return watching;
    }

    /** The cycle at which {@link #watching} must be asked again. */
    long nextLook() {
        return nextLook;
    }

    /** The instruction in hand has read something that stays the same before a time, in picoseconds. */
    void polled(long untilPicos) {
        justPolled = true;
        steadyUntil = Math.min(steadyUntil, untilPicos);
    }

    /** The CPU has done something that a waiting loop does not do. */
    void disturb() {
        if (watching) {
            watching = false;
            nextLook = hart.cycles + LOOK_INTERVAL;
            if (waiting) {
                clock.turnTo(Activity.COMPUTING);
            }
            waiting = false;
        }
    }

    /** Asks for a look at once, because the CPU may have gone back to a loop. */
    void lookNow() {
        disturb();
        nextLook = hart.cycles;
    }

    void beforeStep() {
        long decoded = hart.ram.fetch(hart.pc);
        int operation = Decoded.operation(decoded);
        int address = hart.addressOf(decoded);
        if (Decoded.isStore(operation) && Ram.holds(address, Decoded.size(operation))) {
            noteWord(address & ~3);
            noteWord(address + Decoded.size(operation) - 1 & ~3);
        }
    }

    /**
     * Follows a step while watching, and any instruction that may have polled.
     *
     * @param limitPicos the end of the run. No turn is skipped beyond it
     * @param interruptCycle nor beyond this
     */
    void afterStep(long limitPicos, long interruptCycle) {
        boolean poll = justPolled;
        justPolled = false;
        polled |= poll;
        if (!watching) {
            if (poll) {
                begin(LONGEST_POLL);
            }
        } else if (hart.pc == anchor) {
            passAnchor(Math.min(clock.cycleAt(limitPicos), interruptCycle));
        } else if (poll && hart.pc == lastPoll) {
            // The program has gone from one polling loop into another.
            begin(LONGEST_POLL);
        } else if (++steps > stepsAllowed) {
            disturb();
        } else if (poll) {
            lastPoll = hart.pc;
            stepsAllowed = waiting ? stepsAllowed : LONGEST_POLL;
        }
    }

    private void begin(int longest) {
        watching = true;
        words = 0;
        visitsAllowed = 1;
        beginTurn(longest);
        noteState();
    }

    private void beginTurn(int longest) {
        stepsAllowed = longest;
        steps = 0;
        polled = false;
        wroteNewWord = false;
        lastPoll = 0;
    }

    private void passAnchor(long horizon) {
        boolean repeats = sameState();
        if (repeats || (polled && !wroteNewWord)) {
            waiting = true;
            clock.turnTo(Activity.WAITING);
        } else if (!polled && visitsAllowed > 1) {
            disturb();
            return;
        }
        beginTurn(waiting ? Math.min(LONGEST_POLL, 2 * steps + LONGEST_SPIN) : stepsAllowed);
        if (repeats) {
            skipTurns(Math.min(horizon, clock.cycleAt(steadyUntil)));
            visitsAllowed = visits + 1;
            noteState();
        } else if (++visits >= visitsAllowed) {
            visitsAllowed = Math.min(MOST_VISITS, 2 * visitsAllowed);
            noteState();
        }
    }

    private void skipTurns(long endCycle) {
        // The first turn is never skipped, since the instruments have yet to hear that the CPU waits.
        if (skips && clock.settled()) {
            long period = hart.cycles - anchorCycles;
            long turns = Math.max(0, endCycle - hart.cycles) / period;
            hart.cycles += turns * period;
            hart.instructions += turns * (hart.instructions - anchorInstructions);
        }
    }

    private void noteState() {
        System.arraycopy(hart.x, 0, registers, 0, registers.length);
        for (int i = 0; i < words; i++) {
            values[i] = hart.ram.read(addresses[i], 4);
        }
        anchor = hart.pc;
        anchorCycles = hart.cycles;
        anchorInstructions = hart.instructions;
        steadyUntil = Time.NEVER;
        visits = 0;
    }

    private boolean sameState() {
        boolean same = Arrays.equals(hart.x, 0, registers.length, registers, 0, registers.length);
        for (int i = 0; same && i < words; i++) {
            same = values[i] == hart.ram.read(addresses[i], 4);
        }
        return same;
    }

    private void noteWord(int address) {
        for (int i = 0; i < words; i++) {
            if (addresses[i] == address) {
                return;
            }
        }
        if (words == MOST_WORDS) {
            disturb();
        } else {
            addresses[words] = address;
            values[words++] = hart.ram.read(address, 4);
            wroteNewWord = true;
        }
    }
}
