package flyback.machine.memory;

import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;

/** The bits in a pixel, and what they mean. */
public enum Depth {
    ONE(1),
    TWO(2),
    THREE(3),
    FOUR(4),
    SIX(6),
    EIGHT(8),
    SIXTEEN(16),
    TWENTY_FOUR(24);

    private final int bits;

    Depth(int bits) {
        this.bits = bits;
    }

    public static Depth of(int bits) {
        for (Depth depth : values()) {
            if (depth.bits == bits) {
                return depth;
            }
        }
        throw new Refusal("there is no depth of " + bits
                + " bits; use 1, 2, 4, 6 or 8 through the lookup table, or 3, 16 or 24 for direct colour");
    }

    public int bits() {
        return bits;
    }

    public int maxValue() {
        return (1 << bits) - 1;
    }

    /** Whether a pixel holds its colour itself, with red in the high bits, rather than an index into the table. */
    public boolean direct() {
        return this == THREE || bits > 8;
    }

    /** The 0xRRGGBB of a direct-colour pixel. Sixteen bits are split 5, 6, 5. */
    public int colourOf(int value) {
        return switch (this) {
            case THREE -> Rgb.of((value >> 2) * 255, (value >> 1 & 1) * 255, (value & 1) * 255);
            case SIXTEEN -> Rgb.of(Rgb.widen(value >> 11, 5), Rgb.widen(value >> 5 & 63, 6), Rgb.widen(value & 31, 5));
            default -> value;
        };
    }

    /** The direct-colour pixel value for a 0xRRGGBB colour. Each channel is truncated to its high bits. */
    public int valueOf(int rgb) {
        return switch (this) {
            case THREE -> (Rgb.red(rgb) >> 7 << 2) | (Rgb.green(rgb) >> 7 << 1) | (Rgb.blue(rgb) >> 7);
            case SIXTEEN -> (Rgb.red(rgb) >> 3 << 11) | (Rgb.green(rgb) >> 2 << 5) | (Rgb.blue(rgb) >> 3);
            default -> rgb;
        };
    }

    @Override
    public String toString() {
        return bits + (bits == 1 ? " bit" : " bits");
    }
}
