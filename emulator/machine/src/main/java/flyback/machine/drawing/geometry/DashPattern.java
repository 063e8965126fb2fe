package flyback.machine.drawing.geometry;

import flyback.hardware.LineType;
import java.util.List;

/**
 * Which parts of a line are drawn. It reads from the highest of its bits, as it is written: 1111000 is four on and
 * three off.
 *
 * @param scale units for each bit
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

    public int period() {
        return bits * scale;
    }

    /** Whether the bit at this place, counted on from the first, is on. */
    public boolean on(long bit) {
        return (mask >>> (bits - 1 - Math.floorMod(bit, bits)) & 1) != 0;
    }

    /** Cuts the part of a line between two distances into dashes, when the pattern has got so far at its start. */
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

    /** Takes the parts of a line in order, by distance along it. */
    public interface Dash {
        void part(double from, double to, boolean lit);
    }
}
