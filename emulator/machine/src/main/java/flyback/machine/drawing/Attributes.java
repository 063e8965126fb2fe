package flyback.machine.drawing;

import flyback.hardware.FillRule;
import flyback.hardware.Font;
import flyback.hardware.Marker;
import flyback.hardware.RasterOp;
import flyback.hardware.Shading;
import flyback.machine.controller.LookupTable;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * The display processor's drawing state: its attributes, their save stack, the patterns and the current position (the
 * pen). Each display reads the attributes that apply to it.
 *
 * <p>Attributes are looked up by the opcode that sets them. Coordinates have the origin at the lower left and y up.
 */
public final class Attributes {
    /** The highest operand of the intensity instruction. */
    public static final int FULL_INTENSITY = 7;

    /** Marks the transparent value, the background or the edge's value as not set. */
    public static final int NONE = -1;

    private static final int STACK_DEPTH = 16;
    private static final List<Opcode> OPCODES = List.of(Opcode.values());
    private static final Set<Opcode> MOVES = EnumSet.of(Opcode.MOVE, Opcode.DRAW, Opcode.RMOVE, Opcode.RDRAW);
    /** The room in {@link #values} for each opcode: the most operands that an attribute instruction has. */
    private static final int SLOTS = 4;

    private static final int PATTERNS = 256;

    /** How many dash patterns are cached, so that a program which alternates between a few allocates nothing. */
    private static final int CACHED_MASKS = 32;

    /** The operands of the latest instruction with each opcode, at {@code opcode.ordinal() * SLOTS + operand}. */
    private final int[] values = new int[OPCODES.size() * SLOTS];

    private final int[] defaults;
    private final int[][] saved = new int[STACK_DEPTH][values.length];
    private final List<CellPattern> patterns =
            Stream.generate(CellPattern::new).limit(PATTERNS).toList();
    private final DashPattern[] masks =
            Collections.nCopies(CACHED_MASKS, DashPattern.SOLID).toArray(DashPattern[]::new);
    private int newestMask;
    private int stackDepth;
    private DashPattern dashes = DashPattern.SOLID;
    private double penX;
    private double penY;

    public Attributes(Depth pixelDepth) {
        put(Opcode.COLOR, 0, pixelDepth.direct() ? pixelDepth.maxValue() : Math.min(7, pixelDepth.maxValue()));
        put(Opcode.PLANES, 0, -1);
        put(Opcode.TRANSPARENT, 0, NONE);
        put(Opcode.TEXT_HEIGHT, 0, StrokeFont.HEIGHT);
        put(Opcode.INTENSITY, 0, FULL_INTENSITY);
        put(Opcode.WRITE_SPEED, 0, 100);
        putDashes(DashPattern.SOLID);
        put(Opcode.PROCESSORS, 0, 4);
        put(Opcode.LINE_WIDTH, 0, 1);
        put(Opcode.MITER_LIMIT, 0, 10);
        put(Opcode.BACKGROUND, 0, NONE);
        put(Opcode.EDGE, 0, NONE);
        put(Opcode.EDGE, 1, 1);
        put(Opcode.CONNECT, 0, 4);
        unclip();
        put(Opcode.MARKER, 0, Marker.ASTERISK.ordinal());
        put(Opcode.MARKER, 1, 7);
        put(Opcode.EXPANSION, 0, 100);
        put(Opcode.TEXT_UP, 1, 1);
        putLighting();
        defaults = values.clone();
    }

    /** Restores the power-on attributes, empties the save stack and moves the pen to the origin. Patterns are kept. */
    public void reset() {
        load(defaults);
        stackDepth = 0;
        penX = 0;
        penY = 0;
    }

    /**
     * Executes an attribute instruction.
     *
     * @param table turns a colour given as RGB into the nearest pixel value
     * @throws Refusal on a save when the stack is full, or a restore when it is empty
     */
    public void set(Instruction instruction, LookupTable table) {
        Opcode opcode = instruction.opcode();
        switch (opcode) {
            case COLOR_RGB -> put(Opcode.COLOR, 0, table.nearest(instruction.operand(0)));
            case OPAQUE -> put(Opcode.TRANSPARENT, 0, NONE);
            case LINE_TYPE -> putDashes(DashPattern.of(Choices.LINE_TYPES.get(instruction.operand(0))));
            case LINE_MASK -> putDashes(mask(instruction.operand(0), instruction.operand(1), instruction.operand(2)));
            case NO_CLIP -> unclip();
            case DEFINE_PATTERN ->
                pattern(instruction.operand(0))
                        .load(instruction.operand(1), instruction.tail(), instruction.tailLength());
            case DEFAULTS -> load(defaults);
            case SAVE -> {
                if (stackDepth == STACK_DEPTH) {
                    throw new Refusal(
                            "stack overflow: attributes have been saved " + STACK_DEPTH + " times and not restored");
                }
                System.arraycopy(values, 0, saved[stackDepth++], 0, values.length);
            }
            case RESTORE -> {
                if (stackDepth == 0) {
                    throw new Refusal("restore without a save");
                }
                load(saved[--stackDepth]);
            }
            default -> {
                for (int i = 0; i < opcode.fixed(); i++) {
                    put(opcode, i, instruction.operand(i));
                }
            }
        }
    }

    /** The first operand of the latest instruction with this opcode, or its power-on value. */
    public int get(Opcode attribute) {
        return get(attribute, 0);
    }

    public int get(Opcode attribute, int operand) {
        return values[attribute.ordinal() * SLOTS + operand];
    }

    /** Whether the attribute's first operand is other than 0. */
    public boolean on(Opcode attribute) {
        return get(attribute) != 0;
    }

    /** The element of {@code choices} that the attribute's first operand selects. */
    public <E> E get(Opcode attribute, List<E> choices) {
        return choices.get(get(attribute));
    }

    /** The live pattern with this number, 0 to 255. Saving and restoring attributes leave patterns alone. */
    public CellPattern pattern(int number) {
        return patterns.get(number);
    }

    /** Sets {@code into} to the part of the clip rectangle that lies on a screen of this size, and returns it. */
    public Clip clip(int width, int height, Clip into) {
        int x = get(Opcode.CLIP, 0);
        int y = get(Opcode.CLIP, 1);
        return into.set(
                Math.max(0, x),
                Math.max(0, y),
                Math.min(width, x + get(Opcode.CLIP, 2)) - 1,
                Math.min(height, y + get(Opcode.CLIP, 3)) - 1);
    }

    /** Replaces the contents of {@code figure} with a curved instruction's chords; see {@link Conics#of}. */
    public Figure curve(Instruction instruction, double enlargement, Figure figure) {
        return Conics.of(instruction.opcode(), instruction.operands(), units(1), get(Opcode.TILT), enlargement, figure);
    }

    public RasterOp op() {
        return Choices.RASTER_OPS.get(get(Opcode.OP));
    }

    public FillRule rule() {
        return Choices.FILL_RULES.get(get(Opcode.RULE));
    }

    public Font font() {
        return Choices.FONTS.get(get(Opcode.FONT));
    }

    public DashPattern dashes() {
        return dashes;
    }

    /** Converts a coordinate or length operand, which may have subpixel bits, to screen units (pixels on a raster). */
    public double units(int operand) {
        int bits = get(Opcode.SUBPIXEL);
        return bits == 0 ? operand : operand / (double) (1 << bits);
    }

    /**
     * Converts a coordinate or length operand, or a sum of them, to the nearest whole pixel. Halves round up. The
     * result is {@linkplain Clip#limited limited}.
     */
    public int pixels(long operand) {
        int bits = get(Opcode.SUBPIXEL);
        return Clip.limited((operand + (1 << bits >> 1)) >> bits);
    }

    public double penX() {
        return penX;
    }

    public double penY() {
        return penY;
    }

    /** Moves the pen to the end point of a move or draw instruction. Offsets take it no further than 32 bits reach. */
    public void movePen(Instruction instruction) {
        boolean relative = instruction.opcode() == Opcode.RMOVE || instruction.opcode() == Opcode.RDRAW;
        double x = units(instruction.operand(0)) + (relative ? penX : 0);
        double y = units(instruction.operand(1)) + (relative ? penY : 0);
        penX = Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, x));
        penY = Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, y));
    }

    /** Applies an instruction's change of attribute or pen position, if it has one, without drawing anything. */
    public void follow(Instruction instruction, LookupTable table) {
        if (instruction.opcode().unit() == Opcode.Unit.ATTRIBUTE) {
            set(instruction, table);
        } else if (MOVES.contains(instruction.opcode())) {
            movePen(instruction);
        }
    }

    /** Emits instruction words that rebuild the attributes, save stack and pen from power-on. Patterns are omitted. */
    public void describe(IntConsumer words) {
        int[] before = defaults;
        for (int level = 0; level <= stackDepth; level++) {
            int[] state = level < stackDepth ? saved[level] : values;
            for (int at = 0; at < state.length; at += SLOTS) {
                Opcode opcode = OPCODES.get(at / SLOTS);
                if (!Arrays.equals(state, at, at + SLOTS, before, at, at + SLOTS)) {
                    boolean opaque = opcode == Opcode.TRANSPARENT && state[at] == NONE;
                    words.accept(Words.header(opaque ? Opcode.OPAQUE : opcode, 0, 0));
                    for (int i = 0; !opaque && i < opcode.fixed(); i++) {
                        words.accept(state[at + i]);
                    }
                }
            }
            if (level < stackDepth) {
                words.accept(Words.header(Opcode.SAVE, 0, 0));
            }
            before = state;
        }
        if (penX != 0 || penY != 0) {
            words.accept(Words.header(Opcode.MOVE, 0, 0));
            words.accept(operand(penX));
            words.accept(operand(penY));
        }
    }

    /** Adds the x, y pairs in an instruction's tail to {@code figure} as one open chain, and returns the figure. */
    public Figure points(Instruction instruction, Figure figure) {
        for (int i = 0; i < instruction.tailLength(); i += 2) {
            figure.to(i == 0, units(instruction.tail()[i]), units(instruction.tail()[i + 1]));
        }
        return figure;
    }

    /** One white light, above and to the left of the viewer, shines on a grey material with a highlight. */
    private void putLighting() {
        put(Opcode.SHADING, 0, Shading.GOURAUD.ordinal());
        put(Opcode.AMBIENT, 0, 0x333333);
        put(Opcode.LIGHT1, 0, -1);
        put(Opcode.LIGHT1, 1, 1);
        put(Opcode.LIGHT1, 2, 2);
        put(Opcode.LIGHT1, 3, Rgb.WHITE);
        put(Opcode.MATERIAL, 0, 0x999999);
        put(Opcode.MATERIAL, 1, 0x999999);
        put(Opcode.MATERIAL, 2, 0x666666);
        put(Opcode.MATERIAL, 3, 32);
        put(Opcode.DITHER, 0, 1);
        put(Opcode.DEPTH_CUE, 2, 100);
    }

    private void unclip() {
        put(Opcode.CLIP, 2, 0xFFFF);
        put(Opcode.CLIP, 3, 0xFFFF);
        put(Opcode.CLIP, 0, 0);
        put(Opcode.CLIP, 1, 0);
    }

    private int operand(double units) {
        // A cast from a double stops at the ends of the range.
        return (int) Math.floor(units * (1 << get(Opcode.SUBPIXEL)) + 0.5);
    }

    private void load(int[] from) {
        System.arraycopy(from, 0, values, 0, values.length);
        dashes = mask(get(Opcode.LINE_MASK, 0), get(Opcode.LINE_MASK, 1), get(Opcode.LINE_MASK, 2));
    }

    private DashPattern mask(int mask, int bits, int scale) {
        for (DashPattern cached : masks) {
            if (cached.mask() == mask && cached.bits() == bits && cached.scale() == scale) {
                return cached;
            }
        }
        newestMask = (newestMask + 1) % CACHED_MASKS;
        masks[newestMask] = new DashPattern(mask, bits, scale);
        return masks[newestMask];
    }

    private void putDashes(DashPattern pattern) {
        dashes = pattern;
        put(Opcode.LINE_MASK, 0, pattern.mask());
        put(Opcode.LINE_MASK, 1, pattern.bits());
        put(Opcode.LINE_MASK, 2, pattern.scale());
    }

    private void put(Opcode attribute, int operand, int value) {
        values[attribute.ordinal() * SLOTS + operand] = value;
    }
}
