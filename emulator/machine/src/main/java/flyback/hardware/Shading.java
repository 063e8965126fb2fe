package flyback.hardware;

/** How the light on a facet is worked out for each of its pixels. */
public enum Shading {
    /** One colour for the whole facet, from the mean of its vertices' normals. */
    CONSTANT,
    /** Lights the vertices, and interpolates their colours. It misses a highlight that falls between them. */
    GOURAUD,
    /** Interpolates the normals, and lights each pixel. */
    PHONG,
    /** Approximates Phong shading with a second-order Taylor series, which is evaluated by forward differences. */
    FAST_PHONG
}
