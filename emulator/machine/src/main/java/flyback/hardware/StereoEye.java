package flyback.hardware;

/** Which eye a picture is for. Shutter glasses open that eye's lens and shut the other. */
public enum StereoEye {
    /** The picture is not in stereo, as at reset. */
    BOTH,
    /** The left eye alone. */
    LEFT,
    /** The right eye alone. */
    RIGHT
}
