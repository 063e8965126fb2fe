package flyback.hardware;

/** The algorithm that chooses the pixels of a thin line. */
public enum LineMethod {
    /** Bresenham's algorithm, which takes the nearest pixel in each column. A tie takes the larger coordinate. */
    BRESENHAM,
    /** Foley's midpoint algorithm, which takes the nearest pixel. Going right or up, a tie stays level. */
    MIDPOINT,
    /** The digital differential analyser, which adds the slope in floating point, and drifts on a long line. */
    DDA,
    /** The symmetrical DDA: steps both coordinates by a power-of-two part of the line. */
    SYMMETRICAL,
    /** Bresenham's algorithm, with one part of the line for each processor. */
    PARALLEL,
    /** Tests each pixel of the bounding box for its distance from the line. */
    DISTANCE
}
