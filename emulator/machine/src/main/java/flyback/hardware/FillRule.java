package flyback.hardware;

/** Which parts of a self-crossing polygon are inside. */
public enum FillRule {
    /** Where a ray to the outside crosses an odd number of edges. */
    EVEN_ODD,
    /** Where the outline winds around the point at all. */
    NONZERO
}
