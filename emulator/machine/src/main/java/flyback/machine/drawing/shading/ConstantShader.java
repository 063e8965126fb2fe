package flyback.machine.drawing.shading;

import java.util.Locale;
import org.joml.Vector3d;

/** Constant shading: the whole facet has the colour of the mean of its normals. */
final class ConstantShader implements Shader {
    private final Facet facet;
    private final Lighting lighting;
    private final Vector3d normal = new Vector3d();
    private final Vector3d flat = new Vector3d();

    ConstantShader(Facet facet, Lighting lighting) {
        this.facet = facet;
        this.lighting = lighting;
    }

    @Override
    public int beginFacet() {
        normal.zero();
        for (int i = 0; i < facet.vertices(); i++) {
            normal.add(facet.normal(i));
        }
        lighting.colour(Lighting.unit(normal), flat);
        return Lighting.NORMALIZE_CYCLES + lighting.cycles();
    }

    @Override
    public int beginTriangle() {
        return 0;
    }

    @Override
    public void beginSpan() {
        // Nothing varies along a span.
    }

    @Override
    public void skip(int pixels) {
        // Nothing varies along a span.
    }

    @Override
    public void next(Vector3d colour) {
        colour.set(flat);
    }

    @Override
    public int pixelCycles() {
        return 0;
    }

    @Override
    public String describe() {
        return String.format(Locale.ROOT, "N = %.4f, %.4f, %.4f", normal.x, normal.y, normal.z);
    }
}
