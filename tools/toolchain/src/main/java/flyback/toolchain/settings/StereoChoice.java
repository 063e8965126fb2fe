package flyback.toolchain.settings;

/** The values of the stereo setting. */
public enum StereoChoice {
    ANAGLYPH,
    /** The left eye's picture beside the right eye's. */
    PAIR,
    LEFT,
    RIGHT,
    /** No glasses, whatever the program asks for. */
    OFF
}
