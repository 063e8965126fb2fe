package flyback.hardware;

/** How an area is filled. */
public enum Interior {
    SOLID,
    /** Only its boundary is drawn. */
    HOLLOW,
    PATTERN,
    HATCH
}
