package flyback.machine.drawing;

import flyback.hardware.FillRule;
import flyback.hardware.Font;
import flyback.hardware.Marker;
import flyback.hardware.RasterOp;
import flyback.machine.controller.LookupTable;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The processor's drawing state. Each display reads the parts that mean something to it. */
public final class Attributes {
    public static final int FULL_INTENSITY = 7;

    /** As the transparent value, the background or the edge's value. */
    public static final int NONE = -1;

    private static final int STACK_DEPTH = 16;
    private static final List<Opcode> OPCODES = List.of(Opcode.values());
    private static final Set<Opcode> MOVES = EnumSet.of(Opcode.MOVE, Opcode.DRAW, Opcode.RMOVE, Opcode.RDRAW);
    private static final int SLOTS = 4;
    private static final int PATTERNS = 256;

    /** How many line masks are remembered, so that a program which goes between a few makes none anew. */
    private static final int KEPT_MASKS = 32;

    /** The operands of the last instruction of each kind, by opcode. Everything else here is read from them. */
    private final int[] values = new int[OPCODES.size() * SLOTS];

    private final int[] defaults;
    private final int[][] saved = new int[STACK_DEPTH][values.length];
    private final List<CellPattern> patterns =
            Stream.generate(CellPattern::new).limit(PATTERNS).toList();
    private final DashPattern[] masks =
            Collections.nCopies(KEPT_MASKS, DashPattern.SOLID).toArray(DashPattern[]::new);
    private int masksMade;
    private int depth;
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
        defaults = values.clone();
    }

    /** As at power-on. */
    public void reset() {
        load(defaults);
        depth = 0;
        penX = 0;
        penY = 0;
    }

    /** Carries out an attribute instruction. */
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
                if (depth == STACK_DEPTH) {
                    throw new Refusal(
                            "stack overflow: attributes have been saved " + STACK_DEPTH + " times and not restored");
                }
                System.arraycopy(values, 0, saved[depth++], 0, values.length);
            }
            case RESTORE -> {
                if (depth == 0) {
                    throw new Refusal("restore without a save");
                }
                load(saved[--depth]);
            }
            default -> {
                for (int i = 0; i < opcode.fixed(); i++) {
                    put(opcode, i, instruction.operand(i));
                }
            }
        }
    }

    /** The first operand of the last such instruction. */
    public int get(Opcode attribute) {
        return get(attribute, 0);
    }

    public int get(Opcode attribute, int operand) {
        return values[attribute.ordinal() * SLOTS + operand];
    }

    public boolean on(Opcode attribute) {
        return get(attribute) != 0;
    }

    /** The same, as one of a few choices. */
    public <E> E get(Opcode attribute, List<E> choices) {
        return choices.get(get(attribute));
    }

    /** Patterns are not attributes: saving and restoring leave them alone. */
    public CellPattern pattern(int number) {
        return patterns.get(number);
    }

    /** Loads a clip with the clip rectangle's part of a screen. */
    public Clip clip(int width, int height, Clip into) {
        int x = get(Opcode.CLIP, 0);
        int y = get(Opcode.CLIP, 1);
        return into.set(
                Math.max(0, x),
                Math.max(0, y),
                Math.min(width, x + get(Opcode.CLIP, 2)) - 1,
                Math.min(height, y + get(Opcode.CLIP, 3)) - 1);
    }

    /** Makes a figure of any curved instruction, with chords short enough to be enlarged so many times. */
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

    /** A coordinate or a length as an instruction gives it, in units. */
    public double units(int operand) {
        int bits = get(Opcode.SUBPIXEL);
        return bits == 0 ? operand : operand / (double) (1 << bits);
    }

    /** The same to the nearest pixel. */
    public int pixels(int operand) {
        int bits = get(Opcode.SUBPIXEL);
        return (operand + (1 << bits >> 1)) >> bits;
    }

    public double penX() {
        return penX;
    }

    public double penY() {
        return penY;
    }

    /** Moves the current position as a move, a draw or one of their relative forms says. */
    public void movePen(Instruction instruction) {
        boolean relative = instruction.opcode() == Opcode.RMOVE || instruction.opcode() == Opcode.RDRAW;
        double x = units(instruction.operand(0)) + (relative ? penX : 0);
        double y = units(instruction.operand(1)) + (relative ? penY : 0);
        Kind.COORDINATE.check("the current position's X", (int) x);
        Kind.COORDINATE.check("the current position's Y", (int) y);
        penX = x;
        penY = y;
    }

    /** Keeps up with an instruction that is not being drawn here: takes its attribute, or its move of the pen. */
    public void follow(Instruction instruction, LookupTable table) {
        if (instruction.opcode().unit() == Opcode.Unit.ATTRIBUTE) {
            set(instruction, table);
        } else if (MOVES.contains(instruction.opcode())) {
            movePen(instruction);
        }
    }

    /** Emits the instruction words that lead from the state at power-on to this one. */
    public void describe(IntConsumer words) {
        int[] before = defaults;
        for (int level = 0; level <= depth; level++) {
            int[] state = level < depth ? saved[level] : values;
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
            if (level < depth) {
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

    /** Adds an instruction's tail of points to a figure, as one open chain. */
    public Figure points(Instruction instruction, Figure figure) {
        for (int i = 0; i < instruction.tailLength(); i += 2) {
            figure.to(i == 0, units(instruction.tail()[i]), units(instruction.tail()[i + 1]));
        }
        return figure;
    }

    private void unclip() {
        put(Opcode.CLIP, 2, 0xFFFF);
        put(Opcode.CLIP, 3, 0xFFFF);
        put(Opcode.CLIP, 0, 0);
        put(Opcode.CLIP, 1, 0);
    }

    private int operand(double units) {
        return (int) Math.max(
                Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(units * (1 << get(Opcode.SUBPIXEL)))));
    }

    private void load(int[] from) {
        System.arraycopy(from, 0, values, 0, values.length);
        dashes = mask(get(Opcode.LINE_MASK, 0), get(Opcode.LINE_MASK, 1), get(Opcode.LINE_MASK, 2));
    }

    private DashPattern mask(int mask, int bits, int scale) {
        for (DashPattern kept : masks) {
            if (kept.mask() == mask && kept.bits() == bits && kept.scale() == scale) {
                return kept;
            }
        }
        masksMade = (masksMade + 1) % KEPT_MASKS;
        masks[masksMade] = new DashPattern(mask, bits, scale);
        return masks[masksMade];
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
