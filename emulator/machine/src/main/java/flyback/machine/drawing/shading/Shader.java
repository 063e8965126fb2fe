package flyback.machine.drawing.shading;

import org.joml.Vector3d;

/**
 * One method of shading a {@link Facet}. For a facet, {@link #beginFacet} comes first; for each of its triangles,
 * {@link #beginTriangle}; and for each span of that, {@link #beginSpan} and then its pixels from left to right.
 */
interface Shader {
    /** Cycles to step the three parts of a colour or of a normal. */
    int STEP_CYCLES = 3;

    /** Cycles for a triangle's gradients: a division by its area, and the products for three quantities. */
    int GRADIENT_CYCLES = 28;

    /** Returns the cycles that this takes. */
    int beginFacet();

    /** Returns the cycles that this takes. */
    int beginTriangle();

    /** Starts at the pixel that the facet has been moved to. It costs as much as a pixel. */
    void beginSpan();

    /** Passes over pixels that are clipped or hidden. */
    void skip(int pixels);

    /** Works out this pixel's colour, and steps to the next. */
    void next(Vector3d colour);

    /** The cycles of one {@link #next} in this triangle. */
    int pixelCycles();

    /** What the next pixel's colour will come from, for a trace. */
    String describe();
}
