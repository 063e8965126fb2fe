package flyback.hardware;

/** How a pixel value that is drawn combines with the value in memory. */
public enum RasterOp {
    /** The drawn value replaces the old one. */
    REPLACE,
    /** Exclusive or: drawing the same thing again restores the picture. */
    XOR,
    /** Keeps the bits that both values have. */
    AND,
    /** Keeps the bits that either value has. */
    OR
}
