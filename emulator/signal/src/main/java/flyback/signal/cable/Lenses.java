package flyback.signal.cable;

/** What a stereo socket tells a pair of shutter glasses: which of their lenses are to be open. */
public enum Lenses {
    /** The picture is not in stereo. */
    BOTH,
    LEFT,
    RIGHT
}
