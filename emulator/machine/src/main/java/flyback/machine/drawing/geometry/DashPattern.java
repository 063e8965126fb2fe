package flyback.machine.drawing.geometry;

import flyback.hardware.LineType;
import java.util.List;

/**
 * Which parts of a line are drawn. The mask is read from its highest bit, as it is written: 1111000 is four on and
 * three off.
 *
 * @param bits how many low bits of the mask are used, 1 to 32
 * @param scale the length that each bit covers, in screen units
 */
public record DashPattern(int mask, int bits, int scale) {
    public static final DashPattern SOLID = new DashPattern(1, 1, 1);

    private static final List<DashPattern> TYPES = List.of(
            SOLID,
            new DashPattern(0b111111110000, 12, 1),
            new DashPattern(0b1000, 4, 1),
            new DashPattern(0b1111111100010000 >> 1, 15, 1));

    public static DashPattern of(LineType type) {
        return TYPES.get(type.ordinal());
    }

    public boolean solid() {
        return (~mask << -bits) == 0;
    }

    /** The length after which the pattern repeats, in screen units. */
    public int period() {
        return bits * scale;
    }

    /** Whether the bit at this index is on. Index 0 is the pattern's first bit, and the pattern repeats both ways. */
    public boolean on(long bit) {
        return (mask >>> (bits - 1 - Math.floorMod(bit, bits)) & 1) != 0;
    }

    /**
     * Divides a stretch of a line into dashes and gaps.
     *
     * @param phase how far into the pattern the line starts, in screen units
     * @param from where the stretch begins, as a distance from the line's start
     * @param to where the stretch ends, measured likewise
     */
    public void cut(double phase, double from, double to, Dash dashes) {
        double start = from;
        long bit = (long) Math.floor((phase + from) / scale);
        while (start < to) {
            boolean lit = on(bit);
            do {
                bit++;
            } while (on(bit) == lit && (double) (bit * scale) - phase < to);
            double end = Math.min(to, (double) (bit * scale) - phase);
            dashes.part(start, end, lit);
            start = end;
        }
    }

    /** Receives a line's dashes ({@code lit}) and gaps in order, as distances from the line's start. */
    public interface Dash {
        void part(double from, double to, boolean lit);
    }
}
