package flyback.machine.drawing.shading;

import flyback.machine.processor.isa.Vertices;
import org.joml.Vector3d;

/** Gouraud shading: lights the vertices, and adds a constant to each gun's level from one pixel to the next. */
final class GouraudShader implements Shader {
    private final Facet facet;
    private final Lighting lighting;
    private final Vector3d[] colours = Lighting.vectors(Vertices.MOST);
    private final Differences[] guns = Differences.array(3);

    GouraudShader(Facet facet, Lighting lighting) {
        this.facet = facet;
        this.lighting = lighting;
    }

    @Override
    public int beginFacet() {
        for (int i = 0; i < facet.vertices(); i++) {
            lighting.colour(facet.normal(i), colours[i]);
        }
        return facet.vertices() * lighting.cycles();
    }

    @Override
    public int beginTriangle() {
        return GRADIENT_CYCLES;
    }

    @Override
    public void beginSpan() {
        facet.interpolate(colours, guns);
    }

    @Override
    public void skip(int pixels) {
        for (Differences gun : guns) {
            gun.skip(pixels);
        }
    }

    @Override
    public void next(Vector3d colour) {
        colour.set(guns[0].next(), guns[1].next(), guns[2].next());
    }

    @Override
    public int pixelCycles() {
        return STEP_CYCLES;
    }

    @Override
    public String describe() {
        return "I = " + guns[1].describe(false);
    }
}
