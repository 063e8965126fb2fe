package flyback.window.inspector;

import flyback.instruments.inside.TubeState;
import flyback.monitor.light.Phosphor;
import flyback.signal.picture.Rgb;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Sketch;
import java.util.List;
import org.joml.Vector3d;

/**
 * The colours in which a tube's beams and their light are drawn. Electrons have none, so a beam takes its phosphor's.
 */
record TubeInks(TubeState tube, Phosphor phosphor) {
    /** Red, green and blue, lightened enough to be seen on black from the back of a room. */
    static final List<Integer> PRIMARIES = List.of(0xFF4038, 0x38F060, 0x4A80FF);

    /** The colour of a gun's beam. */
    int beam(int gun) {
        return switch (tube.kind()) {
            case THREE_GUNS -> PRIMARIES.get(gun);
            case PENETRATION -> Colours.BLUE;
            case MONOCHROME, STORAGE -> glow();
        };
    }

    /** How strongly a gun's beam is drawn, from 0 to 1. */
    float strength(int gun) {
        return TubeState.lightness(tube.currents().get(gun));
    }

    /** The colour of the light where the beams land, at their present strength. */
    int spot() {
        return switch (tube.kind()) {
            case THREE_GUNS -> Rgb.of(level(strength(0)), level(strength(1)), level(strength(2)));
            case PENETRATION -> Rgb.of(level(layer(0)), level(layer(1)), 0);
            case MONOCHROME, STORAGE -> Rgb.mix(0, glow(), strength(0));
        };
    }

    /** How brightly a beam-penetration tube's red layer (0) or green layer (1) glows, from 0 to 1. */
    float layer(int index) {
        double share = index == 0 ? 1 - tube.greenShare() : tube.greenShare();
        return TubeState.lightness(tube.currents().get(0) * share / Math.max(tube.greenShare(), 1 - tube.greenShare()));
    }

    /** The colour of the whole phosphor at full drive. */
    int glow() {
        Vector3d light = phosphor.toRgb().transform(new Vector3d(1));
        return Rgb.of(encode(light.x), encode(light.y), encode(light.z));
    }

    /** Draws a beam as a core in a halo, both of which grow with its current. With no current it draws nothing. */
    void drawBeam(Sketch sketch, int gun, float width, float... points) {
        float strength = strength(gun);
        if (strength > 0) {
            sketch.faded(0.22f * strength).line(beam(gun), 3.5f * width, points);
            sketch.faded(0.35f + 0.65f * strength).line(beam(gun), width * (0.5f + 0.5f * strength), points);
        }
    }

    /** Draws light that spreads from a place, out to a radius in points. */
    static void drawGlow(Sketch sketch, int rgb, float x, float y, float radius) {
        for (int ring = 4; ring > 0; ring--) {
            sketch.faded(ring == 1 ? 1 : 0.2f).disc(rgb, x, y, radius * ring / 4);
        }
    }

    private static int level(float lightness) {
        return Math.round(255 * lightness);
    }

    private static int encode(double light) {
        return level(TubeState.lightness(Math.max(0, light)));
    }
}
