package flyback.signal.video;

/**
 * Black frames that a source would have sent just before it starts, had it been running already. They take no time. A
 * monitor needs a few fields to measure a signal, and with a lead-in it has locked by the first real dot.
 */
public interface LeadIn {
    /** For a source that cannot tell its own timing, such as a recording. The monitor is dark until it has locked. */
    LeadIn NONE = sink -> {};

    /** Plays runs that end where the first real one begins. */
    void playInto(VideoRuns sink);
}
