package flyback.monitor.panel;

/** Sums over an endless train of equal pulses of height 1, of which one begins at time 0. Times are in picoseconds. */
final class PulseTrain {
    private PulseTrain() {}

    /** For how long the pulses are on between two times, which may be negative. */
    static long onPicos(long from, long to, long length, long period) {
        return onUntil(to, length, period) - onUntil(from, length, period);
    }

    /** The energy that a phosphor with one time constant holds at a time, if the pulses have always driven it. */
    static double stored(long time, long length, long period, double tau) {
        long phase = Math.floorMod(time, period);
        double atEnd = tau * Math.expm1(-length / tau) / Math.expm1(-period / tau);
        return phase >= length
                ? atEnd * Math.exp((length - phase) / tau)
                : atEnd * Math.exp((length - period - phase) / tau) - tau * Math.expm1(-phase / tau);
    }

    private static long onUntil(long time, long length, long period) {
        return Math.floorDiv(time, period) * length + Math.min(length, Math.floorMod(time, period));
    }
}
