package flyback.monitor.sync;

/**
 * The field oscillator: a ramp that flies back by itself a little too late, and that a sync pulse trips early if it
 * comes near the end. Pulses that come too slowly or too quickly slide through the ramp, so the picture rolls, and
 * catches for a moment each time round. Times are in ticks of the signal's clock.
 */
final class FieldOscillator {
    /** The pulses' rate is forgotten after so many of its own fields without one. */
    private static final int FIELDS_REMEMBERED = 4;

    private final double tickHertz;
    private final double freePeriod;
    private final double shortestPeriod;
    private double flewBackAt;
    private double now;

    /** Whether the next pulse will trip it wherever the ramp is, as after switching on or a change of source. */
    private boolean searching = true;

    /** A pulse that the ramp has not reached yet; infinite if there is none. */
    private double pending = Double.POSITIVE_INFINITY;

    private double lastPulse;
    private boolean pulsed;
    private double interval;
    private double intervalBefore;

    FieldOscillator(CaptureRange range, double tickHertz, double firstTick) {
        this.tickHertz = tickHertz;
        freePeriod = tickHertz / range.freeFieldHertz();
        shortestPeriod = tickHertz / range.fastestFieldHertz();
        flewBackAt = firstTick;
        lastPulse = firstTick;
        now = firstTick;
    }

    void search() {
        searching = true;
    }

    void pulse(double time) {
        pending = time;
        intervalBefore = interval;
        interval = pulsed ? time - lastPulse : 0;
        lastPulse = time;
        pulsed = true;
    }

    /** Runs on to a time, and says whether it has flown back since the last call. */
    boolean advanceTo(double time) {
        double before = flewBackAt;
        now = time;
        if (pending <= time) {
            runFreeTo(pending);
            if (searching || pending - flewBackAt >= shortestPeriod) {
                flewBackAt = pending;
                searching = false;
            }
            pending = Double.POSITIVE_INFINITY;
        }
        runFreeTo(time);
        return flewBackAt != before;
    }

    double flewBackAt() {
        return flewBackAt;
    }

    /** Whether it has been without pulses for several fields. */
    boolean starved() {
        return now - lastPulse > FIELDS_REMEMBERED * Math.max(freePeriod, interval);
    }

    /** The rate of the pulses, in hertz; 0 unless the last two intervals agree. */
    double pulseHertz() {
        return interval > 0 && Math.abs(intervalBefore / interval - 1) < 0.01 ? tickHertz / interval : 0;
    }

    /** 2 if the last two fields each had an odd half line, 1 if neither had, and otherwise 0. */
    int fieldsInFrame(double linePeriod) {
        long halves = Math.round(2 * interval / linePeriod);
        return halves > 0 && halves == Math.round(2 * intervalBefore / linePeriod) ? 1 + (int) (halves % 2) : 0;
    }

    private void runFreeTo(double time) {
        if (time - flewBackAt >= freePeriod) {
            flewBackAt += Math.floor((time - flewBackAt) / freePeriod) * freePeriod;
        }
    }
}
