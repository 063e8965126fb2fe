package flyback.machine.drawing.shading;

import org.joml.Vector3d;

/** Phong shading: steps the normal from pixel to pixel, and at each brings it to unit length and lights it. */
final class PhongShader implements Shader {
    private final Facet facet;
    private final Lighting lighting;
    private final Differences[] parts = Differences.array(3);
    private final Vector3d normal = new Vector3d();

    PhongShader(Facet facet, Lighting lighting) {
        this.facet = facet;
        this.lighting = lighting;
    }

    @Override
    public int beginFacet() {
        return 0;
    }

    @Override
    public int beginTriangle() {
        return GRADIENT_CYCLES;
    }

    @Override
    public void beginSpan() {
        facet.interpolateNormal(parts);
    }

    @Override
    public void skip(int pixels) {
        for (Differences part : parts) {
            part.skip(pixels);
        }
    }

    @Override
    public void next(Vector3d colour) {
        lighting.colour(Lighting.unit(normal.set(parts[0].next(), parts[1].next(), parts[2].next())), colour);
    }

    @Override
    public int pixelCycles() {
        return STEP_CYCLES + Lighting.NORMALIZE_CYCLES + lighting.cycles();
    }

    @Override
    public String describe() {
        return "N = " + parts[0].describe(false) + ", " + parts[1].describe(false) + ", " + parts[2].describe(false);
    }
}
