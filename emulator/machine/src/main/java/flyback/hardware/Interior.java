package flyback.hardware;

/** How an area is filled. */
public enum Interior {
    SOLID,
    /** Only the area's boundary is drawn. */
    HOLLOW,
    /** The area is tiled with the pattern that {@code pattern} has chosen. */
    PATTERN,
    /** The area is filled with the lines that {@code hatch} has chosen. */
    HATCH
}
