package flyback.monitor.sync;

/**
 * The line oscillator: a flywheel, which sync steers and never triggers. It locks when a run of pulses comes at a rate
 * that it can catch. From then on it heeds only pulses near its own, so it runs evenly through noise and through the
 * half-line pulses of field sync. Out of lock it runs at its own rate. Times are in ticks of the signal's clock.
 */
final class LineOscillator {
    /** So many equal intervals between pulses make a measurement of their rate. An estimate, like the rest. */
    private static final int RUN_TO_MEASURE = 8;

    /** Intervals count as equal, and a pulse as being in time, within this share of a line: 2 us in television. */
    private static final double WINDOW = 1.0 / 32;

    /** After so many lines with no pulse in time it runs free. */
    private static final int MISSES_TO_UNLOCK = 32;

    /** The shares of a timing error that go to the phase and to the period. They damp the loop critically. */
    private static final double PHASE_GAIN = 0.25;

    private static final double PERIOD_GAIN = PHASE_GAIN * PHASE_GAIN / 4;

    /** A measurement of the pulses' rate is forgotten after so many lines. */
    private static final int LINES_REMEMBERED = 1000;

    private final CaptureRange range;
    private final double tickHertz;
    private final double freePeriod;
    private double start;
    private double period;
    private boolean locked;
    private int misses;

    /** How late the pulse of the present line was; NaN if it has had none. */
    private double error = Double.NaN;

    /** When the pulse of the next line came; NaN if it has not. */
    private double nextPulse = Double.NaN;

    private double lastPulse = Double.NEGATIVE_INFINITY;
    private double runStart;
    private double runInterval;
    private int run;
    private double measuredPeriod;
    private double measuredAt = Double.NEGATIVE_INFINITY;

    LineOscillator(CaptureRange range, double tickHertz, double firstTick) {
        this.range = range;
        this.tickHertz = tickHertz;
        freePeriod = tickHertz / range.freeLineHertz();
        period = freePeriod;
        start = firstTick;
    }

    /** When the present line began. */
    double start() {
        return start;
    }

    double period() {
        return period;
    }

    boolean locked() {
        return locked;
    }

    /** The rate of the pulses, in hertz; 0 unless they have lately been regular. */
    double pulseHertz() {
        return start - measuredAt < LINES_REMEMBERED * period ? tickHertz / measuredPeriod : 0;
    }

    /** A pulse began at a time, which is no more than a line before the present line's start or end. */
    void pulse(double time) {
        measure(time);
        if (locked && Math.abs(time - start) < WINDOW * period) {
            error = time - start;
        } else if (locked && Math.abs(time - start - period) < WINDOW * period) {
            nextPulse = time;
        } else if (!locked && measuredAt == time && range.catchesLines(tickHertz / measuredPeriod)) {
            locked = true;
            misses = 0;
            period = measuredPeriod;
            start = time + Math.ceil((start - time) / period) * period;
        }
    }

    /** Begins the next line. */
    void advance() {
        boolean heard = !Double.isNaN(error);
        double correction = heard ? error : 0;
        start += period + PHASE_GAIN * correction;
        period += PERIOD_GAIN * correction;
        misses = heard ? 0 : Math.min(MISSES_TO_UNLOCK, misses + 1);
        if (misses == MISSES_TO_UNLOCK || Math.abs(freePeriod / period - 1) > CaptureRange.LINE_HOLD) {
            locked = false;
            period = freePeriod;
        }
        error = locked ? nextPulse - start : Double.NaN;
        nextPulse = Double.NaN;
    }

    private void measure(double time) {
        double interval = time - lastPulse;
        if (run > 0 && Math.abs(interval - runInterval) < WINDOW * runInterval) {
            run++;
        } else {
            run = 1;
            runStart = lastPulse;
            runInterval = interval;
        }
        lastPulse = time;
        double mean = (time - runStart) / run;
        // The pulses of field sync come at twice the rate, for 18 half lines at most, and must not be taken for it.
        if (run >= (range.catchesLines(tickHertz / mean) ? RUN_TO_MEASURE : 3 * RUN_TO_MEASURE)) {
            measuredPeriod = mean;
            measuredAt = time;
        }
    }
}
