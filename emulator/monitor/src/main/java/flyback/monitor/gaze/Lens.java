package flyback.monitor.gaze;

import flyback.signal.time.Time;

/**
 * One liquid-crystal shutter. Its transmission moves exponentially towards open or shut. The figures are estimates,
 * after the CrystalEyes glasses. Times are in picoseconds, and none may be before the last switch.
 */
final class Lens {
    /** The share of the light that an open lens passes. */
    static final double OPEN = 0.32;

    private static final double SHUT = OPEN / 1500;

    /**
     * Time constants. The lens opens in 2.8 ms and shuts in 0.2 ms, each taken to be to within 5%, or three of them.
     */
    private static final double OPENING_PICOS = 2800.0 * Time.MICROSECOND / 3;

    private static final double SHUTTING_PICOS = 200.0 * Time.MICROSECOND / 3;

    /** A slice of time ends when the transmission has changed by this much, or by half of what it has yet to. */
    private static final double STEP = 0.08 * OPEN;

    /** But none is shorter than this, or than a time constant if that is less. */
    private static final double SHORTEST_SLICE_PICOS = 250.0 * Time.MICROSECOND;

    /** A lens that is this close to its target has settled. */
    private static final double SETTLED = 0.003 * OPEN;

    private long switchedPicos;
    private double target = OPEN;
    private double tauPicos = OPENING_PICOS;

    /** How far the transmission was from the target at the last switch. */
    private double gap;

    void set(long timePicos, boolean open) {
        double level = transmission((double) timePicos);
        switchedPicos = timePicos;
        target = open ? OPEN : SHUT;
        tauPicos = open ? OPENING_PICOS : SHUTTING_PICOS;
        gap = level - target;
    }

    double transmission(double timePicos) {
        return target + gapAt(timePicos);
    }

    /** The mean transmission from one time to a later one. */
    double mean(long from, long to) {
        return target + (gapAt((double) from) - gapAt((double) to)) * tauPicos / (to - from);
    }

    /** Until when the transmission stays close to what it is at a time, if the lens is not switched. */
    long steadyUntil(long timePicos) {
        double left = Math.abs(gapAt((double) timePicos));
        return left < SETTLED
                ? Time.NEVER
                : timePicos
                        + (long) Math.max(
                                Math.min(SHORTEST_SLICE_PICOS, tauPicos),
                                -tauPicos * Math.log1p(-Math.min(0.5, STEP / left)));
    }

    private double gapAt(double timePicos) {
        return gap * Math.exp((switchedPicos - timePicos) / tauPicos);
    }
}
