package flyback.machine.display.vector.vt11;

import flyback.signal.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The core memory that a GT40's CPU and its VT11 share. It does one cycle at a time, and the VT11 has priority: its
 * fetches hold the CPU up. Addresses count bytes, and times are in picoseconds. It belongs to the machine's thread.
 */
public final class Core {
    /** The 8K words of a GT40. */
    public static final int STANDARD_BYTES = 040000;

    /** The 28K words below the devices' addresses. */
    public static final int MOST_BYTES = 0160000;

    /** From DEC's GT44 User's Guide. */
    public static final long CYCLE_PICOS = 900_000;

    private final char[] words;

    /** How each word was last fetched, which only a listing asks. */
    private final boolean[] instructions;

    private final Vt11Decoder.@Nullable Mode[] displayModes;
    private final boolean[] secondHalves;

    private long cpuHoldsUntil;
    private long displayHoldsUntil;
    private long stolen;

    /**
     * Core of the standard size, or of the largest if the contents need more. Throws a {@link Refusal} if that is too
     * small.
     */
    public Core(Vt11Memory contents) {
        if (contents.end() > MOST_BYTES) {
            throw new Refusal("a word is loaded at " + Octal.word(contents.end() - 2) + ", and core ends at "
                    + Octal.word(MOST_BYTES - 2));
        }
        words = new char[(contents.end() > STANDARD_BYTES ? MOST_BYTES : STANDARD_BYTES) / 2];
        for (int i = 0; i < words.length; i++) {
            words[i] = (char) contents.word(2 * i);
        }
        instructions = new boolean[words.length];
        displayModes = new Vt11Decoder.Mode[words.length];
        secondHalves = new boolean[words.length];
    }

    public int bytes() {
        return 2 * words.length;
    }

    /** The word at an address below {@link #bytes}. It takes no cycle. */
    public int word(int address) {
        return words[address / 2];
    }

    public void setWord(int address, int word) {
        words[address / 2] = (char) word;
    }

    /** The VT11 takes a cycle, to fetch a word that it reads in a mode. */
    public int fetchForDisplay(long time, int address, Vt11Decoder.Mode mode, boolean secondHalf) {
        if (time < cpuHoldsUntil) {
            cpuHoldsUntil += CYCLE_PICOS;
            stolen += CYCLE_PICOS;
        } else {
            displayHoldsUntil = time + CYCLE_PICOS;
        }
        instructions[address / 2] = false;
        displayModes[address / 2] = mode;
        secondHalves[address / 2] = secondHalf;
        return word(address);
    }

    /** The CPU has begun so many cycles at a time, one after another. */
    public void holdForCpu(long time, int cycles) {
        cpuHoldsUntil = time + cycles * CYCLE_PICOS;
    }

    /**
     * When the CPU can go on, if it would have been ready at a time up to which the VT11 has been run. Each cycle that
     * the VT11 took from it is counted once.
     */
    public long grantToCpu(long time) {
        long granted = Math.max(time + stolen, displayHoldsUntil);
        stolen = 0;
        return granted;
    }

    /** The CPU is executing the word at an address, which may lie outside core. */
    public void markInstruction(int address) {
        if (address < bytes()) {
            instructions[address / 2] = true;
            displayModes[address / 2] = null;
        }
    }

    /** Whether a word was last fetched as the first of one of the CPU's instructions. */
    public boolean isInstruction(int address) {
        return instructions[address / 2];
    }

    /**
     * The mode that the VT11 was in when it last fetched a word; null if it has not, or the CPU has executed it since.
     */
    public Vt11Decoder.@Nullable Mode displayMode(int address) {
        return displayModes[address / 2];
    }

    /** Whether the VT11 last fetched a word as the second of a long vector, a point or a jump. */
    public boolean isSecondHalf(int address) {
        return secondHalves[address / 2];
    }
}
