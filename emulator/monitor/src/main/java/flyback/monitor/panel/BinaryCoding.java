package flyback.monitor.panel;

import flyback.signal.time.Time;
import java.util.OptionalDouble;

/**
 * An LED matrix: one row in 16 is selected at a time, and meanwhile shows bit k of each LED's value for 2^k units of
 * time. The 11 bits and the unit of 130 ns are the defaults of the rpi-rgb-led-matrix library.
 */
record BinaryCoding(RowScan scan) implements Modulation {
    private static final int MULTIPLEX = 16;
    private static final int BITS = 11;
    private static final int UNITS = (1 << BITS) - 1;
    private static final long USUAL_UNIT_PICOS = 130 * Time.NANOSECOND;

    /** The scan at a rate, which sets the unit of time; or if there is none, with the usual unit. */
    static RowScan scan(OptionalDouble hertz, int rows) {
        long unit = hertz.isPresent()
                ? Math.round(Time.SECOND / hertz.getAsDouble() / (MULTIPLEX * UNITS))
                : USUAL_UNIT_PICOS;
        return new RowScan(rows, MULTIPLEX, UNITS * unit);
    }

    @Override
    public int pulses() {
        return BITS;
    }

    @Override
    public long cyclePicos() {
        return scan.framePicos();
    }

    @Override
    public long delayPicos(int row) {
        return scan.delayPicos(row);
    }

    @Override
    public long startPicos(int pulse, long cyclePicos) {
        return ((1L << pulse) - 1) * (scan.slotPicos() / UNITS);
    }

    @Override
    public long lengthPicos(int pulse, long cyclePicos) {
        return (1L << pulse) * (scan.slotPicos() / UNITS);
    }

    @Override
    public double peak() {
        return MULTIPLEX;
    }

    @Override
    public int codes() {
        return Gamma.LEVELS;
    }

    @Override
    public int code(int level, int place) {
        return level;
    }

    @Override
    public int pulsesOf(int code) {
        return Math.round(UNITS * Gamma.light(code));
    }

    @Override
    public String describe(int code) {
        return "for " + pulsesOf(code) + " of " + UNITS + " units";
    }
}
