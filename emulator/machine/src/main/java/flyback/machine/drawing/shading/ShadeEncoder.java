package flyback.machine.drawing.shading;

import flyback.machine.drawing.Attributes;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Opcode;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Turns a colour into a pixel value, with ordered dither between the two nearest levels. It never reads the lookup
 * table. With a {@code ramp}, the mean of the three guns chooses the entry. Without one, it uses the colours that the
 * table has at reset.
 */
public final class ShadeEncoder {
    /** The side of the dither matrix is 2 to this power. */
    private static final int ORDER = 3;

    private static final int SIDE = 1 << ORDER;

    /** Where the cube of 6 x 6 x 6 colours begins in the table at reset. */
    private static final int CUBE = 16;

    /** Bayer's matrix, by rows from the bottom, as what is added to a level before it is cut to a whole number. */
    private static final double[] OFFSETS = IntStream.range(0, SIDE * SIDE)
            .mapToDouble(i -> 1 - (rank(i % SIDE, i / SIDE) + 0.5) / (SIDE * SIDE))
            .toArray();

    private final Depth depth;
    private boolean dithers;
    private int rampFirst;
    private int rampSteps;

    public ShadeEncoder(Depth depth) {
        this.depth = depth;
    }

    /** Whether a shade with no ramp may become this entry of the lookup table. */
    public static boolean usesEntry(Depth depth, int entry) {
        return switch (depth) {
            case ONE, TWO -> entry == 0 || entry == depth.maxValue();
            case FOUR, SIX -> entry < 2 * 2 * 2;
            case EIGHT -> entry >= CUBE && entry < CUBE + 6 * 6 * 6;
            case THREE, SIXTEEN, TWENTY_FOUR -> false;
        };
    }

    /** Takes the ramp and the dither switch. Direct colour has no use for a ramp, nor 24 bits for dither. */
    public void load(Attributes attributes) {
        dithers = attributes.on(Opcode.DITHER) && depth != Depth.TWENTY_FOUR;
        rampFirst = attributes.get(Opcode.RAMP);
        rampSteps = depth.direct() ? 0 : Math.max(0, attributes.get(Opcode.RAMP, 1) - 1);
    }

    public boolean usesRamp() {
        return rampSteps > 0;
    }

    /** The value for a colour, whose levels are from 0 to 1, at a pixel. */
    public int value(Vector3d colour, int x, int y) {
        double offset = dithers ? OFFSETS[(y & (SIDE - 1)) * SIDE + (x & (SIDE - 1))] : 0.5;
        if (usesRamp()) {
            return rampFirst + level(mean(colour), rampSteps, offset);
        }
        return switch (depth) {
            case ONE, TWO -> depth.maxValue() * level(mean(colour), 1, offset);
            case THREE, FOUR, SIX -> packed(colour, 2, 2, offset);
            case EIGHT -> CUBE + packed(colour, 6, 6, offset);
            case SIXTEEN -> packed(colour, 32, 64, offset);
            case TWENTY_FOUR -> packed(colour, 256, 256, offset);
        };
    }

    /** Red and blue have the same number of levels, and red is the most significant. */
    private static int packed(Vector3d colour, int levels, int greens, double offset) {
        return (level(colour.x, levels - 1, offset) * greens + level(colour.y, greens - 1, offset)) * levels
                + level(colour.z, levels - 1, offset);
    }

    private static int level(double share, int steps, double offset) {
        return Math.max(0, Math.min(steps, (int) (share * steps + offset)));
    }

    private static double mean(Vector3d colour) {
        return (colour.x + colour.y + colour.z) / 3;
    }

    /** The lowest bits of the place give the highest bits of the rank, which spreads each level's dots evenly. */
    private static int rank(int x, int y) {
        int rank = 0;
        for (int bit = 0; bit < ORDER; bit++) {
            rank = 4 * rank + 2 * ((x ^ y) >> bit & 1) + (y >> bit & 1);
        }
        return rank;
    }
}
