package flyback.hardware;

/** Which parts of an area are inside. An anticlockwise outline winds +1 around what it encloses. */
public enum FillRule {
    /** Where a ray to the outside crosses an odd number of edges. */
    EVEN_ODD,
    /** Where the outlines wind around the point at all. */
    NONZERO,
    /** Where the winding number is more than 0: in any anticlockwise contour, less the clockwise ones. */
    UNION,
    /** Where it is more than 1: in two anticlockwise contours at once. */
    INTERSECTION,
    /** As the union, with all contours but the first reversed: in the first and no other. */
    DIFFERENCE
}
