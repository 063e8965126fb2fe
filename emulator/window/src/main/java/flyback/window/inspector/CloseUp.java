package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.monitor.optics.Mask;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Sketch;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;

/** The place where the beams land, much enlarged and not to scale. */
final class CloseUp {
    private static final float WIDTH = 540;
    private static final float HEIGHT = 400;
    private static final float AXIS = 200;

    /** The x of the guns, of the middle of the mask and of the middle of the phosphor. */
    private static final float GUNS = 56;

    private static final float MASK = 262;
    private static final float PHOSPHOR = 440;

    /**
     * The phosphor's pattern is the mask's, enlarged as a shadow is. A place on it is as far from its middle as this
     * times a gun's from the axis.
     */
    private static final float THROW = (PHOSPHOR - MASK) / (MASK - GUNS);

    /** From one dot or stripe to the next of another colour, in units up the sketch. */
    private static final float PITCH = 44;

    /** The plates are seen at a slant: a distance across one is shortened to this share, and rises by the second. */
    private static final float ACROSS = 0.62f;

    private static final float RISE = 0.3f;

    /** Half the width and half the height of a plate, in pitches. */
    private static final float HALF_WIDTH = 3;

    private static final float HALF_HEIGHT = 2.7f;

    /** The height of a row of dots, in pitches. */
    private static final float ROW = (float) Math.sqrt(3) / 2;

    /** How strongly phosphor that is not being struck is drawn. */
    private static final float UNLIT = 0.24f;

    private CloseUp() {}

    /** Draws the close-up that suits the tube, and returns the note that goes under it. */
    static String draw(Sketch whole, TubeInks inks, Analyser analyser) {
        Sketch sketch = whole.spanning(WIDTH, HEIGHT);
        return inks.tube().mask() == Mask.NONE ? FaceSection.draw(sketch, inks, analyser) : masked(sketch, inks);
    }

    static String maskName(Mask mask) {
        return switch (mask) {
            case DELTA -> "shadow mask";
            case IN_LINE -> "slot mask";
            case GRILLE -> "aperture grille";
            case NONE -> "no mask";
        };
    }

    private static String masked(Sketch sketch, TubeInks inks) {
        Mask mask = inks.tube().mask();
        phosphor(sketch, inks);
        for (int gun = 0; gun < 3; gun++) {
            Vector2f dot = dotOf(mask, gun);
            inks.drawBeam(sketch, gun, 4, MASK, AXIS, x(PHOSPHOR, dot.x), y(dot.x, dot.y));
        }
        mask(sketch, mask);
        for (int gun = 0; gun < 3; gun++) {
            Vector2f from = dotOf(mask, gun).div(-THROW);
            float x = x(GUNS, from.x);
            float y = y(from.x, from.y);
            inks.drawBeam(sketch, gun, 4, x, y, MASK, AXIS);
            sketch.box(Colours.HOVER, x - 20, y - 6.5f, x, y + 6.5f);
            sketch.polygon(inks.beam(gun), Sketch.ellipse(x, y, 4, 7));
        }
        String hole = mask == Mask.DELTA ? "hole" : mask == Mask.IN_LINE ? "slot" : "gap";
        Labels labels = new Labels(
                sketch,
                "The three beams pass through one " + hole
                        + " from three directions, so each lands on its own colour.");
        labels.add(
                "three guns",
                54,
                110,
                50,
                AXIS - 38,
                mask == Mask.DELTA
                        ? "The guns stand in a triangle, and so do their dots."
                        : "The guns stand side by side, and so do their stripes.");
        labels.add(
                maskName(mask),
                MASK - 30,
                26,
                MASK - 10,
                y(-0.4f, HALF_HEIGHT * 0.92f),
                "The metal stops every electron that would land on the wrong colour.");
        labels.add("one " + hole, MASK - 10, 378, MASK, AXIS + 14, "The beams cross here.");
        labels.add(
                "phosphor",
                PHOSPHOR,
                26,
                PHOSPHOR,
                y(0, HALF_HEIGHT),
                "The colours lie too close together for the eye to part them, so their light adds up.");
        labels.add(
                "one triad",
                PHOSPHOR - 36,
                378,
                PHOSPHOR - 10,
                AXIS + (mask == Mask.DELTA ? 42 : 36),
                "Each of its three parts glows as strongly as its own gun is driven.");
        sketch.text(Colours.TEXT, 28, 378, "seen");
        sketch.box(inks.spot(), 54, 364, 112, 392);
        sketch.outline(Colours.QUIET, 1, 54, 364, 112, 364, 112, 392, 54, 392);
        return labels.note();
    }

    /** Where a gun's beam lands, in pitches across and up from the middle of its triad. */
    private static Vector2f dotOf(Mask mask, int gun) {
        if (mask != Mask.DELTA) {
            return new Vector2f(gun - 1, 0);
        }
        return gun == 1 ? new Vector2f(0, 2 * ROW / 3) : new Vector2f(gun / 2f - 0.5f, -ROW / 3);
    }

    private static void phosphor(Sketch sketch, TubeInks inks) {
        Mask mask = inks.tube().mask();
        float[] plate = rectangle(PHOSPHOR, 1, 0, 0, HALF_WIDTH, HALF_HEIGHT);
        sketch.polygon(0, plate);
        sketch.outline(Colours.QUIET, 1.5f, plate);
        for (Vector2f triad : triads(mask)) {
            for (int gun = 0; gun < 3; gun++) {
                Vector2f at = dotOf(mask, gun).add(triad);
                float[] shape = opening(mask, PHOSPHOR, 1, at, 0.44f);
                if (shape.length > 0) {
                    float light = triad.lengthSquared() == 0 ? inks.strength(gun) : 0;
                    sketch.faded(UNLIT + (1 - UNLIT) * light).polygon(inks.beam(gun), shape);
                    if (triad.lengthSquared() == 0) {
                        sketch.outline(Colours.TEXT, 1.2f, shape);
                    }
                }
            }
        }
    }

    private static void mask(Sketch sketch, Mask mask) {
        float size = 1 / (1 + THROW / 4);
        float[] plate = rectangle(MASK, size, 0, 0, HALF_WIDTH, HALF_HEIGHT);
        sketch.faded(0.88f).polygon(Colours.HOVER, plate);
        sketch.outline(Colours.QUIET, 1.5f, plate);
        for (Vector2f triad : triads(mask)) {
            float[] shape = opening(mask, MASK, size, triad, 0.36f);
            if (shape.length > 0) {
                sketch.polygon(Colours.WELL, shape);
                sketch.outline(
                        triad.lengthSquared() == 0 ? Colours.YELLOW : Colours.QUIET,
                        triad.lengthSquared() == 0 ? 2 : 1,
                        shape);
            }
        }
    }

    /** The middles of the triads, and of the mask's openings, in pitches. */
    private static List<Vector2f> triads(Mask mask) {
        List<Vector2f> middles = new ArrayList<>();
        for (int column = -2; column <= 2; column++) {
            int rows = mask == Mask.GRILLE ? 0 : 2;
            for (int row = -rows; row <= rows; row++) {
                float stagger = mask == Mask.GRILLE ? 0 : Math.floorMod(column, 2) / 2f;
                middles.add(
                        mask == Mask.DELTA
                                ? new Vector2f(1.5f * column, 2 * ROW * (row + stagger))
                                : new Vector2f(3 * column, 2 * (row + stagger)));
            }
        }
        return middles;
    }

    /** The corners of a dot, slot or stripe on a plate; none if it is off the plate. Half its width is in pitches. */
    private static float[] opening(Mask mask, float plateX, float size, Vector2f at, float half) {
        if (mask == Mask.DELTA) {
            boolean fits = Math.abs(at.x) + half < HALF_WIDTH && Math.abs(at.y) + half < HALF_HEIGHT;
            return fits ? onPlate(plateX, size, Sketch.ellipse(at.x, at.y, half, half)) : new float[0];
        }
        float length = mask == Mask.GRILLE ? HALF_HEIGHT : 0.84f;
        float left = Math.max(-HALF_WIDTH, at.x - half);
        float right = Math.min(HALF_WIDTH, at.x + half);
        float bottom = Math.max(-HALF_HEIGHT, at.y - length);
        float top = Math.min(HALF_HEIGHT, at.y + length);
        return left < right && bottom < top
                ? onPlate(plateX, size, left, top, right, top, right, bottom, left, bottom)
                : new float[0];
    }

    private static float[] rectangle(float plateX, float size, float x, float y, float halfWidth, float halfHeight) {
        return onPlate(
                plateX,
                size,
                x - halfWidth,
                y + halfHeight,
                x + halfWidth,
                y + halfHeight,
                x + halfWidth,
                y - halfHeight,
                x - halfWidth,
                y - halfHeight);
    }

    private static float[] onPlate(float plateX, float size, float... pitches) {
        float[] points = new float[pitches.length];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = x(plateX, size * pitches[i]);
            points[i + 1] = y(size * pitches[i], size * pitches[i + 1]);
        }
        return points;
    }

    private static float x(float plateX, float across) {
        return plateX + PITCH * ACROSS * across;
    }

    private static float y(float across, float up) {
        return AXIS - PITCH * (up + RISE * across);
    }
}
