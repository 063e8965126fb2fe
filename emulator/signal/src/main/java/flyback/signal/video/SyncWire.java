package flyback.signal.video;

/** The wires that carry timing beside the video. Each is given as on or off, whatever its electrical polarity. */
public enum SyncWire {
    /** Pulses once in each line. */
    HORIZONTAL,
    /** Pulses once in each field. With interlace, every other pulse begins in the middle of a line. */
    VERTICAL,
    /**
     * Is on during the lower field of an interlaced frame, like the F bit of ITU-R BT.656. A source need drive it only
     * if its frames have an even number of lines, and so no half line to tell the fields apart.
     */
    LOWER_FIELD
}
