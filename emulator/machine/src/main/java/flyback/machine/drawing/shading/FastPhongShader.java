package flyback.machine.drawing.shading;

import org.joml.Vector3d;

/**
 * Bishop and Weimer's fast Phong shading. Each cosine, N.L / |N| and N.H / |N|, is replaced by its Taylor series to the
 * second order about the triangle's centroid. Along a span that takes two additions a pixel, and no square root.
 *
 * <p>Let the normal be C + u, where C is its value at the centroid, and divide both by |C|. With p = C.u and q = u.u,
 * the series for a unit vector V is {@code V.C + (V.u - p V.C) + ((3 p^2 - q) V.C / 2 - p V.u)}.
 */
final class FastPhongShader implements Shader {
    /** Cycles for the six coefficients of each of a light's two series. */
    private static final int SERIES_CYCLES = 24;

    /** Where the normals cancel to less than this, the series would overflow, and the triangle is left to Phong's. */
    private static final double SHORTEST_CENTRE = 1.0 / 16;

    private final Facet facet;
    private final Lighting lighting;
    private final PhongShader exact;

    /** For each light, N.L and then N.H. */
    private final Differences[] cosines = Differences.array(2 * Lighting.LIGHTS.size());

    /** C; and u at the span's first pixel, and what a step adds to it. */
    private final Vector3d centre = new Vector3d();

    private final Vector3d offset = new Vector3d();
    private final Vector3d step = new Vector3d();
    private double centreLength;

    FastPhongShader(Facet facet, Lighting lighting) {
        this.facet = facet;
        this.lighting = lighting;
        exact = new PhongShader(facet, lighting);
    }

    @Override
    public int beginFacet() {
        return 0;
    }

    @Override
    public int beginTriangle() {
        centre.set(normal(0)).add(normal(1)).add(normal(2));
        centreLength = Math.sqrt(Lighting.dot(centre, centre)) / 3;
        Lighting.unit(centre);
        return GRADIENT_CYCLES + Lighting.NORMALIZE_CYCLES + (expands() ? SERIES_CYCLES * lighting.lights() : 0);
    }

    @Override
    public void beginSpan() {
        if (!expands()) {
            exact.beginSpan();
            return;
        }
        for (int part = 0; part < 3; part++) {
            double a = normal(0).get(part);
            double b = normal(1).get(part);
            double c = normal(2).get(part);
            offset.setComponent(part, facet.value(a, b, c) / centreLength - centre.get(part));
            step.setComponent(part, facet.slope(a, b, c) / centreLength);
        }
        for (int light = 0; light < lighting.lights(); light++) {
            expand(lighting.towards(light), cosines[2 * light]);
            expand(lighting.halfway(light), cosines[2 * light + 1]);
        }
    }

    @Override
    public void skip(int pixels) {
        if (!expands()) {
            exact.skip(pixels);
            return;
        }
        for (int i = 0; i < 2 * lighting.lights(); i++) {
            cosines[i].skip(pixels);
        }
    }

    @Override
    public void next(Vector3d colour) {
        if (!expands()) {
            exact.next(colour);
            return;
        }
        lighting.begin(colour);
        for (int light = 0; light < lighting.lights(); light++) {
            lighting.add(light, cosines[2 * light].next(), cosines[2 * light + 1].next(), colour);
        }
    }

    @Override
    public int pixelCycles() {
        return expands() ? STEP_CYCLES + lighting.cycles() : exact.pixelCycles();
    }

    @Override
    public String describe() {
        return expands()
                ? "N.L = " + cosines[0].describe(true) + ", N.H = " + cosines[1].describe(true)
                : exact.describe();
    }

    private boolean expands() {
        return centreLength >= SHORTEST_CENTRE;
    }

    private Vector3d normal(int corner) {
        return facet.normal(facet.corner(corner));
    }

    /** Puts {@code u = offset + k step} into the series, which leaves a quadratic in k, the count of pixels. */
    private void expand(Vector3d direction, Differences cosine) {
        double middle = Lighting.dot(direction, centre);
        double v = Lighting.dot(direction, offset);
        double dv = Lighting.dot(direction, step);
        double p = Lighting.dot(centre, offset);
        double dp = Lighting.dot(centre, step);
        double constant = middle + v - p * middle + (3 * p * p - Lighting.dot(offset, offset)) * middle / 2 - p * v;
        double linear = dv - dp * middle + (3 * p * dp - Lighting.dot(offset, step)) * middle - p * dv - dp * v;
        double quadratic = (3 * dp * dp - Lighting.dot(step, step)) * middle / 2 - dp * dv;
        cosine.start(constant, linear + quadratic, 2 * quadratic);
    }
}
