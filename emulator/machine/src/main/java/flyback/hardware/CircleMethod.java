package flyback.hardware;

/** The algorithm that chooses the pixels of a thin circle. */
public enum CircleMethod {
    MIDPOINT,
    /** The midpoint method with second differences. */
    DIFFERENCES,
    BRESENHAM,
    /** Even steps of angle. */
    POLAR,
    /** A square root in each column, which leaves gaps at the sides. */
    ROOT,
    /** The midpoint method, in as many arcs as there are processors. It is the one choice that ellipses follow too. */
    PARALLEL
}
