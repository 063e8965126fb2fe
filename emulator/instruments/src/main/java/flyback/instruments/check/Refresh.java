package flyback.instruments.check;

/**
 * A field of a raster, a pass of random scan or a tick of a storage tube's clock, which has just ended.
 *
 * @param end when it ended, in picoseconds
 * @param cause the frame that it belongs to, and the instruction to name if something is wrong with it
 * @param interlaced whether it is one of the two fields of a frame
 */
record Refresh(long end, Content content, Occurrence cause, boolean interlaced) {
    /** How what it showed compares with the refresh before. */
    enum Content {
        SAME_PICTURE,
        /** There has been more drawing on the screen, but it has brought no other picture. */
        MORE_PAINT,
        /** Animation or a change of colours has brought another picture. */
        NEW_PICTURE,
        /** A flip or a scroll has. */
        FLIPPED
    }
}
