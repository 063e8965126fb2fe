package flyback.machine.processor.isa;

import flyback.hardware.VideoRegister;
import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checks on operands that the processor makes, which the CPU side makes too so that errors name their caller. */
public final class OperandRules {
    /** The widest window, and its furthest corner, in pixels. */
    private static final int LARGEST_WINDOW = 16_384;

    /** The instructions whose operands can each be in range, and yet not go together. */
    private static final Set<Opcode> RELATED =
            EnumSet.of(Opcode.TEXT_UP, Opcode.LIGHT1, Opcode.LIGHT2, Opcode.LIGHT3, Opcode.LIGHT4, Opcode.DEPTH_CUE);

    /** By opcode: the least and the most of each operand; or null if there is more to its rules than that. */
    private static final int[] @Nullable [] RANGES =
            Arrays.stream(Opcode.values()).map(OperandRules::rangesOf).toArray(int[][]::new);

    private OperandRules() {}

    /** Throws a {@link Refusal}, naming the operand, unless all are within range. */
    public static void check(Opcode opcode, int[] operands, int[] tail, int tailLength, DrawingLimits limits) {
        int[] ranges = RANGES[opcode.ordinal()];
        boolean good = ranges != null;
        for (int i = 0; ranges != null && 2 * i < ranges.length; i++) {
            good &= operands[i] >= ranges[2 * i] && operands[i] <= ranges[2 * i + 1];
        }
        if (!good) {
            checkEach(opcode, operands, tail, tailLength, limits);
        }
    }

    private static int @Nullable [] rangesOf(Opcode opcode) {
        List<Kind> kinds = opcode.operands().stream().map(Operand::kind).toList();
        return !RELATED.contains(opcode) && kinds.stream().allMatch(Kind::plainRange)
                ? kinds.stream()
                        .flatMapToInt(kind -> IntStream.of(kind.least(), kind.most()))
                        .toArray()
                : null;
    }

    private static void checkEach(Opcode opcode, int[] operands, int[] tail, int tailLength, DrawingLimits limits) {
        for (int i = 0; i < opcode.fixed(); i++) {
            Operand operand = opcode.operands().get(i);
            int value = operands[i];
            switch (operand.kind()) {
                case PIXEL_VALUE -> pixelValue(value, limits.depth());
                case VALUE_OR_NONE -> pixelValue(value == -1 ? 0 : value, limits.depth());
                case TABLE_INDEX -> tableIndex(value, limits.depth());
                case ROW -> row(value, limits);
                case COLUMN -> range("the column", value, 0, limits.width() - 1);
                case PAGE -> page(value, limits);

                case SETTING -> setting(Choices.VIDEO_REGISTERS.get(operands[i - 1]), value, limits);
                default -> operand.kind().check(operand.name(), value);
            }
        }
        if (opcode == Opcode.FACET) {
            Vertices.check(tail, tailLength);
        } else if (opcode.fixed() < opcode.operands().size()) {
            Kind kind = opcode.operands().get(opcode.fixed()).kind();
            tailLength(kind, tailLength);
            for (int i = 0; i < tailLength; i++) {
                if (kind == Kind.VALUES) {
                    pixelValue(tail[i], limits.depth());
                } else if (kind != Kind.POINTS) {
                    kind.check("a character", tail[i]);
                }
            }
        }
        together(opcode, operands, tailLength, limits);
    }

    /** The rules that concern more than one operand. */
    private static void together(Opcode opcode, int[] operands, int tailLength, DrawingLimits limits) {
        switch (opcode) {
            case CELLS, DEFINE_PATTERN -> {
                int columns = operands[opcode.fixed() - 1];
                if (tailLength % columns != 0) {
                    throw new Refusal(tailLength + " values do not make whole rows of " + columns);
                }
            }
            case TEXT_UP -> {
                if (operands[0] == 0 && operands[1] == 0) {
                    throw new Refusal("the up vector is 0, 0, which has no direction");
                }
            }
            case LIGHT1, LIGHT2, LIGHT3, LIGHT4 -> {
                if ((operands[0] | operands[1] | operands[2]) == 0 && operands[3] != 0) {
                    throw new Refusal("the light is at 0, 0, 0, which is no direction; 0, 0, 1 is towards the viewer");
                }
            }
            case DEPTH_CUE -> {
                if (operands[0] <= operands[1] && operands[2] < 100) {
                    throw new Refusal("FRONT is " + operands[0] + ", and must be more than BACK, which is "
                            + operands[1] + ": Z grows towards the viewer");
                }
            }
            case RAMP -> pixelValue(operands[0] + Math.max(0, operands[1] - 1), limits.depth());
            default -> {}
        }
    }

    /** Checks a list of points ahead of the instruction that will hold it. */
    public static void points(int[] points) {
        tailLength(Kind.POINTS, points.length);
    }

    public static void tailLength(Kind kind, int length) {
        if (kind == Kind.POINTS && (length % 2 != 0 || length == 0)) {
            throw new Refusal("points come as pairs of X and Y, but there are " + length + " numbers");
        }
        if (kind == Kind.VERTICES) {
            Vertices.checkLength(length);
        }
        if (kind == Kind.VALUES && length == 0) {
            throw new Refusal("there are no values");
        }
        if (length > Words.LONGEST_TAIL) {
            throw new Refusal("one instruction holds at most "
                    + (kind == Kind.POINTS
                            ? Words.LONGEST_TAIL / 2 + " points"
                            : Words.LONGEST_TAIL + (kind == Kind.VALUES ? " values" : " characters")));
        }
    }

    public static void row(int row, DrawingLimits limits) {
        range("the row", row, 0, limits.height() - 1);
    }

    public static void tableIndex(int index, Depth depth) {
        if (depth.direct()) {
            throw new Refusal("there is no lookup table at a depth of " + depth + ": each pixel holds its own colour");
        }
        if (index < 0 || index > depth.maxValue()) {
            throw new Refusal("entry " + index + " is beyond the lookup table: at a depth of " + depth
                    + " it has entries 0 to " + depth.maxValue());
        }
    }

    public static void setting(VideoRegister register, int value, DrawingLimits limits) {
        switch (register) {
            case START, SCROLL_X, SCROLL_Y -> {}
            case PAGE, SPLIT_PAGE, SOURCE_PAGE -> page(value, limits);
            case ZOOM_X, ZOOM_Y -> range(register, value, 1, 256);
            case SPLIT -> range(register, value, 0, limits.height());
            case WINDOW_X, WINDOW_Y, SOURCE_X, SOURCE_Y -> range(register, value, -LARGEST_WINDOW, LARGEST_WINDOW);
            case WINDOW_WIDTH, WINDOW_HEIGHT, SOURCE_WIDTH, SOURCE_HEIGHT -> range(register, value, 0, LARGEST_WINDOW);
            case MASK, BORDER -> range(register, value, 0, Rgb.WHITE);
            case KEY -> range(register, value, -1, limits.depth().maxValue());
            case LATCH -> range(register, value, 0, 1);
            case EYE -> range(register, value, 0, 2);
        }
    }

    static void range(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new Refusal(name + " is " + value + ", and must be from " + least + " to " + most);
        }
    }

    private static void range(VideoRegister register, int value, int least, int most) {
        if (value < least || value > most) {
            range(Names.of(register), value, least, most);
        }
    }

    public static void pixelValue(int value, Depth depth) {
        if (value < 0 || value > depth.maxValue()) {
            throw new Refusal("pixel value " + value + " does not fit: at a depth of " + depth + " the values are 0 to "
                    + depth.maxValue() + colourHint(value, depth));
        }
    }

    /** A value of more than 16 bits was probably meant as a colour. */
    private static String colourHint(int value, Depth depth) {
        if (Math.abs((long) value) < 1 << Short.SIZE) {
            return "";
        }
        return "; if that is the colour " + Rgb.text(value & Rgb.WHITE)
                + (depth == Depth.TWENTY_FOUR
                        ? ", leave out its alpha"
                        : depth.direct()
                                ? ", use a depth of 24"
                                : ", put it in the lookup table and draw with its entry");
    }

    private static void page(int page, DrawingLimits limits) {
        if (!limits.hasPage(page)) {
            throw new Refusal("there is no page " + page + ": this machine has "
                    + (limits.pages() == 1 ? "page 0" : "pages 0 to " + (limits.pages() - 1))
                    + " and the off-screen page; the 'pages' setting gives more");
        }
    }
}
