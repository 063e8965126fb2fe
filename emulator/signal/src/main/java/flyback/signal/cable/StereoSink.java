package flyback.signal.cable;

/** The receiving end of a stereo socket. Calls come in order of time, from one thread. */
public interface StereoSink {
    /** The light from this time on is meant for these lenses. Until the first call it is meant for both. */
    void open(long timePicos, Lenses lenses);
}
