package flyback.machine.display.vector.vt11;

import flyback.machine.drawing.geometry.DashPattern;
import flyback.signal.refusal.Refusal;
import flyback.signal.xy.Extent;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Executes DEC VT11 display words, as the GT44 User's Guide gives them. Constants in octal are DEC's. */
public final class Vt11Decoder {
    private static final DashPattern LONG_DASH = new DashPattern(0b10, 2, 16);
    private static final DashPattern SHORT_DASH = new DashPattern(0b10, 2, 8);
    private static final DashPattern DOT_DASH = new DashPattern(0b0000_1_000_11111111, 16, 2);
    public static final Extent SCREEN = new Extent(1024, 1024, true);

    private static final int COUNTER_MASK = 07777;
    public static final int CELL_WIDTH = 14;
    private static final int CELL_HEIGHT = 24;
    private static final int DEEPEST_CALLS = 256;
    private static final String SHIFTED_OUT = "λαφΣδΔ∼γ∩ψ÷°∴μ£ π‖ΩσΥε←→↑↓Γ⊥≠≈∨□";

    private enum Mode {
        CHARACTER,
        SHORT_VECTOR,
        LONG_VECTOR,
        POINT,
        GRAPH_X,
        GRAPH_Y,
        RELATIVE_POINT
    }

    private static final List<Mode> MODES = List.of(Mode.values());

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

    /** Takes what the words draw. Positions may be off the screen, on either side. */
    public interface Beam {
        void controlWord();

        void vector(int x, int y, int dx, int dy, boolean lit);

        void point(int x, int y, boolean lit, boolean absolute);

        void character(int codePoint, int x, int y, boolean lit);
    }

    private final Vt11Memory memory;
    private final int start;
    private final Beam beam;
    private final Deque<Integer> returns = new ArrayDeque<>();

    /** The words of the main picture that this pass has executed. A jump back among them ends it. */
    private final BitSet seen = new BitSet();

    private int counter;
    private Mode mode = Mode.CHARACTER;
    private int x;
    private int y;
    private int intensity = 4;
    private int lineType;
    private int graphStep;
    private boolean blink;
    private boolean italic;
    private boolean shiftedOut;
    private int firstHalf = -1;

    public Vt11Decoder(Vt11Memory memory, int start, Beam beam) {
        this.memory = memory;
        this.start = start;
        this.beam = beam;
        counter = start;
    }

    /** The current intensity, from 0 to 7. */
    public int intensity() {
        return intensity;
    }

    public boolean blink() {
        return blink;
    }

    public boolean italic() {
        return italic;
    }

    /** SIMH's patterns, counted along a vector's longer axis. */
    public DashPattern dashes() {
        return switch (lineType) {
            case 1 -> LONG_DASH;
            case 2 -> SHORT_DASH;
            case 3 -> DOT_DASH;
            default -> DashPattern.SOLID;
        };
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
        if ((word & 0100000) == 0) {
            data(word, address);
            return Outcome.CONTINUE;
        }
        beam.controlWord();
        firstHalf = -1;
        int operation = word >> 11 & 017;
        switch (operation) {
            case 014 -> {
                counter = fetch() & ~1;
                return returns.isEmpty() && seen.get(counter / 2)
                        ? restart(counter, Outcome.END_OF_PASS)
                        : Outcome.CONTINUE;
            }
            case 015 -> {}
            case 016 -> {
                return statusA(word, address);
            }
            case 017 -> graphStep = field(word, 6, 0, 077, graphStep);
            default -> setMode(operation, word, address);
        }
        return Outcome.CONTINUE;
    }

    private int fetch() {
        int word = memory.word(counter);
        counter = (counter + 2) % Vt11Memory.BYTES;
        return word;
    }

    private Outcome restart(int address, Outcome outcome) {
        counter = address;
        seen.clear();
        returns.clear();
        return outcome;
    }

    private void setMode(int number, int word, int address) {
        if (number >= MODES.size()) {
            throw fault(address, "the word " + octal(word) + " is not a VT11 instruction");
        }
        mode = MODES.get(number);
        shiftedOut = false;
        intensity = field(word, 10, 7, 7, intensity);
        blink = field(word, 4, 3, 1, blink ? 1 : 0) == 1;
        lineType = field(word, 2, 0, 3, lineType);
    }

    /** With no CPU to take the interrupt, a stop follows DEC's convention for subroutines. */
    private Outcome statusA(int word, int address) {
        italic = field(word, 5, 4, 1, italic ? 1 : 0) == 1;
        if ((word & 04) != 0) {
            return Outcome.SYNC;
        }
        if ((word & 02000) == 0) {
            return Outcome.CONTINUE;
        }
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

    private void data(int word, int address) {
        boolean twoWords = mode == Mode.LONG_VECTOR || mode == Mode.POINT;
        if (twoWords && firstHalf < 0) {
            firstHalf = word;
            return;
        }
        int first = twoWords ? firstHalf : word;
        boolean lit = (first & 040000) != 0;
        firstHalf = -1;
        switch (mode) {
            case CHARACTER -> {
                character(word & 0177, address);
                character(word >> 8 & 0177, address);
            }
            case SHORT_VECTOR -> vector(signed(word >> 7, 6, 077), signed(word, 6, 077), lit);
            case LONG_VECTOR -> vector(signed(first, 13, 01777), signed(word, 13, 01777), lit);
            case POINT -> point(first & 01777, word & 01777, lit, true);
            case GRAPH_X -> point(word & 01777, y + graphStep, true, false);
            case GRAPH_Y -> point(x + graphStep, word & 01777, true, false);
            case RELATIVE_POINT -> point(x + signed(word >> 7, 6, 077), y + signed(word, 6, 077), lit, false);
        }
    }

    private void vector(int dx, int dy, boolean lit) {
        beam.vector(x, y, dx, dy, lit && (dx != 0 || dy != 0));
        moveTo(x + dx, y + dy);
    }

    private void point(int toX, int toY, boolean lit, boolean absolute) {
        moveTo(toX, toY);
        beam.point(x, y, lit, absolute);
    }

    private void character(int code, int address) {
        if (shiftedOut && code >= 040) {
            throw fault(address, "the character code " + octal(code) + " is not allowed while shifted out");
        }
        if (shiftedOut ? code != 017 : code >= 040) {
            boolean onScreen = x >= 0 && x + CELL_WIDTH - 4 < SCREEN.width() && y >= 0 && y < SCREEN.height();
            beam.character(shiftedOut ? SHIFTED_OUT.charAt(code) : code, x, y, onScreen);
            moveTo(x + CELL_WIDTH, y);
            return;
        }
        switch (code) {
            case 010 -> moveTo(x - CELL_WIDTH, y);
            case 012 -> moveTo(x, y - CELL_HEIGHT);
            case 015 -> moveTo(0, y);
            case 016, 017 -> shiftedOut = code == 016;
            default -> {}
        }
    }

    /** The counters have 12 bits. The upper 1536 counts are taken as lying to the left of the screen, or below it. */
    private void moveTo(int toX, int toY) {
        x = (toX + 1536 & COUNTER_MASK) - 1536;
        y = (toY + 1536 & COUNTER_MASK) - 1536;
    }

    private static int signed(int word, int signBit, int magnitude) {
        return (word >> signBit & 1) == 0 ? word & magnitude : -(word & magnitude);
    }

    /** A field changes only if its enable bit is set. */
    private static int field(int word, int enableBit, int shift, int mask, int old) {
        return (word >> enableBit & 1) == 0 ? old : word >> shift & mask;
    }

    private static Refusal fault(int address, String cause) {
        return new Refusal("at address " + octal(address) + ": " + cause);
    }

    private static String octal(int word) {
        return String.format(Locale.ROOT, "%06o", word);
    }
}
