package flyback.signal.video;

import flyback.signal.time.Oscillator;

/** The receiving end of a video cable. */
public interface VideoSink extends VideoRuns {
    /**
     * Gives the runs that follow their time. It comes before the first run, and again whenever the source changes mode.
     *
     * @param dotClock ticks once for each dot
     * @param firstDot the tick on which the next run begins
     * @param leadIn it may be played only during this call
     */
    void start(Oscillator dotClock, long firstDot, LeadIn leadIn);
}
