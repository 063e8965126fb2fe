package flyback.hardware;

/** What the display processor drives. */
public enum DisplayKind {
    /** A frame buffer, scanned out line by line. */
    RASTER,
    /** Random scan: the beam traces the display file again on every refresh. */
    VECTOR,
    /** The direct-view storage tube: the beam traces each stroke once, and the tube keeps it. */
    STORAGE
}
