package flyback.hardware;

/** The algorithm that chooses the pixels of a thin line. */
public enum LineMethod {
    /** The nearest pixel in each column; a tie takes the larger coordinate. */
    BRESENHAM,
    /** Foley's: the same, but going right or up a tie stays level. */
    MIDPOINT,
    /** Adds the slope in floating point, and so drifts on a long line. */
    DDA,
    /** The symmetrical DDA: steps both coordinates by a power-of-two part of the line. */
    SYMMETRICAL,
    /** Bresenham's, in as many parts as there are processors. */
    PARALLEL,
    /** Tests each pixel of the bounding box for its distance from the line. */
    DISTANCE
}
