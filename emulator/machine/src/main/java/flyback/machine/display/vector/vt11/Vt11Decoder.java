package flyback.machine.display.vector.vt11;

import flyback.machine.drawing.geometry.DashPattern;
import flyback.signal.xy.Extent;
import java.util.List;

/**
 * Executes the DEC VT11 display words that it is given, as the GT44 User's Guide has them. Constants in octal are
 * DEC's.
 */
public final class Vt11Decoder {
    private static final DashPattern LONG_DASH = new DashPattern(0b10, 2, 16);
    private static final DashPattern SHORT_DASH = new DashPattern(0b10, 2, 8);
    private static final DashPattern DOT_DASH = new DashPattern(0b0000_1_000_11111111, 16, 2);
    public static final Extent SCREEN = new Extent(1024, 1024, true);

    private static final int COUNTER_MASK = 07777;
    public static final int CELL_WIDTH = 14;
    private static final int CELL_HEIGHT = 24;

    private static final String SHIFTED_OUT = "λαφΣδΔ∼γ∩ψ÷°∴μ£ π‖ΩσΥε←→↑↓Γ⊥≠≈∨□";

    /** What data words mean, in the order of the modes' numbers. */
    public enum Mode {
        CHARACTER,
        SHORT_VECTOR,
        LONG_VECTOR,
        POINT,
        GRAPH_X,
        GRAPH_Y,
        RELATIVE_POINT;

        public boolean takesTwoWords() {
            return this == LONG_VECTOR || this == POINT;
        }
    }

    private static final List<Mode> MODES = List.of(Mode.values());

    /** What a word asks of whoever fetches the words. */
    public enum Effect {
        NONE,
        /** The next word is the address at which to go on. */
        JUMP,
        /** A pause until the next tick of the mains. */
        SYNC,
        STOP,
        /** A stop, which the next tick of the mains ends. */
        STOP_AND_SYNC,
        UNDEFINED,
        /** A code of 040 or more while shifted out. */
        BAD_CHARACTER
    }

    /** Takes what the words draw. Positions may be off the screen, on either side. */
    public interface Beam {
        void controlWord();

        void vector(int x, int y, int dx, int dy, boolean lit);

        void point(int x, int y, boolean lit, boolean absolute);

        void character(int codePoint, int x, int y, boolean lit);
    }

    private final Beam beam;
    private Mode mode = Mode.CHARACTER;
    private int x;
    private int y;
    private int intensity;
    private int lineType;
    private int graphStep;
    private boolean blink;
    private boolean italic;
    private boolean shiftedOut;
    private boolean penInterrupts;
    private boolean stopInterrupts;
    private boolean brightensHit;
    private int lastCharacter;

    /**
     * The first word of a long vector or a point, and the high byte of a word of characters; or -1 while there is none.
     */
    private int firstHalf;

    private int secondCharacter;

    public Vt11Decoder(Beam beam) {
        this.beam = beam;
        reset();
    }

    /** Returns to the state of power-on, as SIMH has it. */
    public void reset() {
        mode = Mode.CHARACTER;
        x = 0;
        y = 0;
        intensity = 4;
        lineType = 0;
        graphStep = 0;
        blink = false;
        italic = false;
        shiftedOut = false;
        penInterrupts = false;
        stopInterrupts = false;
        brightensHit = true;
        lastCharacter = 0;
        dropItem();
    }

    /** Forgets an item of which only a part has been executed. */
    public void dropItem() {
        firstHalf = -1;
        secondCharacter = -1;
    }

    public Mode mode() {
        return mode;
    }

    /** The first word of an item whose second word is awaited, or -1. */
    public int firstHalf() {
        return firstHalf;
    }

    /** Where the last item left the beam, which may be off the screen on either side. */
    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public int graphStep() {
        return graphStep;
    }

    public boolean penInterrupts() {
        return penInterrupts;
    }

    public boolean stopInterrupts() {
        return stopInterrupts;
    }

    public boolean brightensHit() {
        return brightensHit;
    }

    /** The status register, but for the bits that say that the VT11 has stopped and that the pen has hit. */
    public int status() {
        boolean offScreen = x < 0 || x >= SCREEN.width() || y < 0 || y >= SCREEN.height();
        return mode.ordinal() << 11
                | intensity << 8
                | (shiftedOut ? 0100 : 0)
                | (offScreen ? 040 : 0)
                | (italic ? 020 : 0)
                | (blink ? 010 : 0)
                | lineType;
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

    /** The 7-bit code of the character that was executed last. */
    public int lastCharacter() {
        return lastCharacter;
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

    /** Executes one word; or, of a word of two characters, the first. */
    public Effect execute(int word) {
        if ((word & 0100000) == 0 && mode == Mode.CHARACTER) {
            secondCharacter = word >> 8 & 0177;
            return character(word & 0177);
        }
        if ((word & 0100000) == 0) {
            data(word);
            return Effect.NONE;
        }
        beam.controlWord();
        dropItem();
        int operation = word >> 11 & 017;
        return switch (operation) {
            case 014 -> Effect.JUMP;
            case 015 -> Effect.NONE;
            case 016 -> statusA(word);
            case 017 -> {
                graphStep = field(word, 6, 0, 077, graphStep);
                yield Effect.NONE;
            }
            default -> operation < MODES.size() ? setMode(MODES.get(operation), word) : Effect.UNDEFINED;
        };
    }

    /** Whether {@link #executeSecondCharacter} must come before the next word. */
    public boolean hasSecondCharacter() {
        return secondCharacter >= 0;
    }

    public Effect executeSecondCharacter() {
        int code = secondCharacter;
        secondCharacter = -1;
        return character(code);
    }

    private Effect setMode(Mode next, int word) {
        mode = next;
        shiftedOut = false;
        intensity = field(word, 10, 7, 7, intensity);
        penInterrupts = flag(word, 5, penInterrupts);
        blink = flag(word, 3, blink);
        lineType = field(word, 2, 0, 3, lineType);
        return Effect.NONE;
    }

    private Effect statusA(int word) {
        stopInterrupts = flag(word, 8, stopInterrupts);
        brightensHit = !flag(word, 6, !brightensHit);
        italic = flag(word, 4, italic);
        boolean stops = (word & 02000) != 0;
        if ((word & 04) != 0) {
            return stops ? Effect.STOP_AND_SYNC : Effect.SYNC;
        }
        return stops ? Effect.STOP : Effect.NONE;
    }

    private void data(int word) {
        boolean twoWords = mode.takesTwoWords();
        if (twoWords && firstHalf < 0) {
            firstHalf = word;
            return;
        }
        int first = twoWords ? firstHalf : word;
        boolean lit = (first & 040000) != 0;
        firstHalf = -1;
        switch (mode) {
            case CHARACTER -> throw new IllegalStateException("characters are executed one at a time");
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

    private Effect character(int code) {
        lastCharacter = code;
        if (shiftedOut && code >= 040) {
            return Effect.BAD_CHARACTER;
        }
        if (shiftedOut ? code != 017 : code >= 040) {
            boolean onScreen = x >= 0 && x + CELL_WIDTH - 4 < SCREEN.width() && y >= 0 && y < SCREEN.height();
            beam.character(shiftedOut ? SHIFTED_OUT.charAt(code) : code, x, y, onScreen);
            moveTo(x + CELL_WIDTH, y);
            return Effect.NONE;
        }
        switch (code) {
            case 010 -> moveTo(x - CELL_WIDTH, y);
            case 012 -> moveTo(x, y - CELL_HEIGHT);
            case 015 -> moveTo(0, y);
            case 016, 017 -> shiftedOut = code == 016;
            default -> {}
        }
        return Effect.NONE;
    }

    /** The counters have 12 bits. The upper 1536 counts are taken as lying to the left of the screen, or below it. */
    private void moveTo(int toX, int toY) {
        x = (toX + 1536 & COUNTER_MASK) - 1536;
        y = (toY + 1536 & COUNTER_MASK) - 1536;
    }

    static int signed(int word, int signBit, int magnitude) {
        return (word >> signBit & 1) == 0 ? word & magnitude : -(word & magnitude);
    }

    /** A field changes only if its enable bit is set. */
    private static int field(int word, int enableBit, int shift, int mask, int old) {
        return (word >> enableBit & 1) == 0 ? old : word >> shift & mask;
    }

    /** A flag's enable bit is the one above it. */
    private static boolean flag(int word, int bit, boolean old) {
        return field(word, bit + 1, bit, 1, old ? 1 : 0) == 1;
    }
}
