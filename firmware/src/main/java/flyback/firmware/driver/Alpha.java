package flyback.firmware.driver;

import flyback.hardware.VideoRegister;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.Set;

/** Drops the alpha byte from a Java program's colours. {@code java.awt.Color} and {@code BufferedImage} set one. */
final class Alpha {
    /** By opcode: a mask of the operands that are colours, and one of those that are colours at a depth of 24. */
    private static final int[] COLOURS = places(Set.of(Kind.COLOUR));

    private static final int[] VALUES = places(Set.of(Kind.PIXEL_VALUE, Kind.VALUE_OR_NONE));

    private Alpha() {}

    /** An instruction's operands without alpha. The array is copied if any changes. */
    static int[] fromOperands(Opcode opcode, int[] operands, Depth depth) {
        if (opcode == Opcode.VIDEO || opcode == Opcode.LIST_VIDEO) {
            return new int[] {operands[0], fromSetting(Choices.VIDEO_REGISTERS.get(operands[0]), operands[1], depth)};
        }
        int[] result = operands;
        int places = COLOURS[opcode.ordinal()] | (depth == Depth.TWENTY_FOUR ? VALUES[opcode.ordinal()] : 0);
        for (; places != 0; places &= places - 1) {
            int i = Integer.numberOfTrailingZeros(places);
            boolean none = operands[i] == -1 && opcode.operands().get(i).kind() == Kind.VALUE_OR_NONE;
            if (hasAlpha(operands[i]) && !none) {
                result = result.clone();
                result[i] &= Rgb.WHITE;
            }
        }
        return result;
    }

    /** An instruction's tail without alpha. The array is copied if any changes. */
    static int[] fromTail(Opcode opcode, int[] tail, Depth depth) {
        return tail.length > 0 && opcode.tail().orElse(null) == Kind.VALUES ? fromValues(tail, depth) : tail;
    }

    /** Pixel values without alpha, if they are colours at this depth. The array is copied if any changes. */
    static int[] fromValues(int[] values, Depth depth) {
        return depth == Depth.TWENTY_FOUR && Arrays.stream(values).anyMatch(Alpha::hasAlpha)
                ? Arrays.stream(values).map(value -> value & Rgb.WHITE).toArray()
                : values;
    }

    /** A register's value without alpha, if it is a colour. A key of -1 still means none. */
    static int fromSetting(VideoRegister register, int value, Depth depth) {
        boolean key = register == VideoRegister.KEY && depth == Depth.TWENTY_FOUR && value != -1;
        return key || register == VideoRegister.BORDER ? value & Rgb.WHITE : value;
    }

    private static boolean hasAlpha(int colour) {
        return (colour & ~Rgb.WHITE) != 0;
    }

    private static int[] places(Set<Kind> kinds) {
        return Arrays.stream(Opcode.values())
                .mapToInt(opcode -> opcode.places(kinds::contains))
                .toArray();
    }
}
