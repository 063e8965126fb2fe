package flyback.hardware;

/** Which parts of an area are inside. An anticlockwise outline winds +1 around what it encloses. */
public enum FillRule {
    /** A point is inside if a ray from it to the outside crosses an odd number of edges. */
    EVEN_ODD,
    /** A point is inside if the winding number of the contours around it is not 0. */
    NONZERO,
    /** A point is inside if its winding number is positive, which gives the union of anticlockwise contours. */
    UNION,
    /** A point is inside if its winding number exceeds 1, which gives the overlap of two anticlockwise contours. */
    INTERSECTION,
    /** For anticlockwise contours, a point is inside if it is in the first contour and in no other. */
    DIFFERENCE
}
