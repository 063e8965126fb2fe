package flyback.machine.display.vector.vt11;

import flyback.signal.refusal.Refusal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Takes a VT11 through a display file that has no CPU beside it. It does what a CPU usually would: it answers the stop
 * words, and starts the picture again.
 */
public final class Vt11Player {
    private static final int DEEPEST_CALLS = 256;

    /** What a word did besides drawing. */
    public enum Outcome {
        CONTINUE,
        /** The picture begins again. */
        END_OF_PASS,
        /** The processor pauses until the next tick of the mains. */
        SYNC,
        /** The next word was never loaded, so the picture begins again. */
        RAN_OUT
    }

    private final Vt11Memory memory;
    private final int start;
    private final Vt11Decoder decoder;
    private final Deque<Integer> returns = new ArrayDeque<>();

    /** The words of the main picture that this pass has executed. A jump back among them ends it. */
    private final BitSet seen = new BitSet();

    private int counter;

    public Vt11Player(Vt11Memory memory, int start, Vt11Decoder decoder) {
        this.memory = memory;
        this.start = start;
        this.decoder = decoder;
        counter = start;
    }

    /** Executes one word. Throws a {@link Refusal} if it stops the processor. */
    public Outcome step() {
        if (!memory.isLoaded(counter)) {
            return restart(start, Outcome.RAN_OUT);
        }
        if (returns.isEmpty()) {
            seen.set(counter / 2);
        }
        int address = counter;
        int word = fetch();
        Vt11Decoder.Effect effect = decoder.execute(word);
        if (effect == Vt11Decoder.Effect.NONE && decoder.hasSecondCharacter()) {
            effect = decoder.executeSecondCharacter();
        }
        return switch (effect) {
            case NONE -> Outcome.CONTINUE;
            case JUMP -> jump();
            case SYNC, STOP_AND_SYNC -> Outcome.SYNC;
            case STOP -> stop(word, address);
            case UNDEFINED -> throw fault(address, "the word " + Octal.word(word) + " is not a VT11 instruction");
            case BAD_CHARACTER ->
                throw fault(
                        address,
                        "the character code " + Octal.word(decoder.lastCharacter())
                                + " is not allowed while shifted out");
        };
    }

    private int fetch() {
        int word = memory.word(counter);
        counter = (counter + 2) % Vt11Memory.BYTES;
        return word;
    }

    private Outcome jump() {
        counter = fetch() & ~1;
        return returns.isEmpty() && seen.get(counter / 2) ? restart(counter, Outcome.END_OF_PASS) : Outcome.CONTINUE;
    }

    private Outcome restart(int address, Outcome outcome) {
        counter = address;
        seen.clear();
        returns.clear();
        return outcome;
    }

    /** A stop that asks for the interrupt follows DEC's convention for subroutines. */
    private Outcome stop(int word, int address) {
        int target = (word & 01400) == 01400 ? fetch() : 0;
        if (target != 0 && (target & 1) == 0 && memory.isLoaded(target)) {
            if (returns.size() == DEEPEST_CALLS) {
                throw fault(address, "stack overflow: more than " + DEEPEST_CALLS + " calls have not returned");
            }
            returns.push(counter);
            counter = target;
        } else if (target != 0) {
            // Not an address, so this is a file that expects simply to be resumed.
            counter = address + 2;
        } else if (returns.isEmpty()) {
            return restart(start, Outcome.END_OF_PASS);
        } else {
            counter = returns.pop();
        }
        return Outcome.CONTINUE;
    }

    private static Refusal fault(int address, String cause) {
        return new Refusal("at address " + Octal.word(address) + ": " + cause);
    }
}
