package flyback.hardware;

/** The algorithm that chooses the pixels of a thin circle. */
public enum CircleMethod {
    /** The midpoint algorithm. */
    MIDPOINT,
    /** The midpoint method with second differences. */
    DIFFERENCES,
    /** Bresenham's circle algorithm. */
    BRESENHAM,
    /** Even steps of angle. */
    POLAR,
    /** A square root in each column, which leaves gaps at the sides. */
    ROOT,
    /** The midpoint algorithm, with one arc for each processor. Unlike the others, it also applies to ellipses. */
    PARALLEL
}
