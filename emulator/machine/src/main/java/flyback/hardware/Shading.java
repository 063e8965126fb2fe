package flyback.hardware;

/** How the light on a facet is worked out for each of its pixels. */
public enum Shading {
    /** One colour for the whole facet, from the mean of its vertices' normals. */
    CONSTANT,
    /** Lights the vertices, and interpolates their colours. It misses a highlight that falls between them. */
    GOURAUD,
    /** Interpolates the normals, and lights each pixel. */
    PHONG,
    /** Phong's, with each cosine taken from a Taylor series of the second order by forward differences. */
    FAST_PHONG
}
