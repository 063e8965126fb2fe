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
    private static final float GUNS = 70;

    private static final float MASK = 282;
    private static final float PHOSPHOR = 446;

    /** How far from the middle of its triad a beam lands, as a share of its gun's distance from the axis. */
    private static final float THROW = (PHOSPHOR - MASK) / (MASK - GUNS);

    /** From one dot or stripe to the next of another colour, in units up the sketch. */
    private static final float PITCH = 44;

    /** The plates are seen at a slant: a distance across one is shortened to this share, and rises by the second. */
    private static final float ACROSS = 0.62f;

    private static final float RISE = 0.42f;

    /** Half the width and half the height of a plate, in pitches. */
    private static final float HALF_WIDTH = 3;

    private static final float HALF_HEIGHT = 2.45f;

    /** The piece of the mask that is shown, as a share of the phosphor's. */
    private static final float MASK_SIZE = 0.82f;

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
            beam(sketch, inks, gun, MASK, AXIS, x(PHOSPHOR, dot.x), y(dot.x, dot.y));
        }
        mask(sketch, mask);
        for (int gun = 0; gun < 3; gun++) {
            Vector2f from = gunOf(mask, gun);
            float x = x(GUNS, from.x);
            float y = y(from.x, from.y);
            beam(sketch, inks, gun, x, y, MASK, AXIS);
            sketch.box(Colours.HOVER, x - 20, y - 6.5f, x, y + 6.5f);
            sketch.polygon(inks.beam(gun), Sketch.ellipse(x, y, 4, 7));
        }
        Vector2f red = gunOf(mask, 0);
        String hole = mask == Mask.DELTA ? "hole" : mask == Mask.IN_LINE ? "slot" : "gap";
        Labels labels = new Labels(
                sketch,
                "The three beams pass through one " + hole
                        + " from three directions, so each lands on its own colour.");
        labels.add(
                "three guns",
                70,
                100,
                x(GUNS, red.x) - 10,
                y(red.x, red.y) - 7,
                mask == Mask.DELTA
                        ? "The guns stand in a triangle, and so do their dots."
                        : "The guns stand side by side, and so do their stripes.");
        labels.add(
                maskName(mask),
                MASK - 30,
                26,
                MASK - 10,
                y(-0.4f, HALF_HEIGHT * MASK_SIZE),
                "The metal stops every electron that would land on the wrong colour.");
        labels.add("one " + hole, MASK - 10, 378, MASK, AXIS + 11, "The beams cross here.");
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

    /** Draws part of a beam, or if its gun is cut off, the way that it would go. */
    private static void beam(Sketch sketch, TubeInks inks, int gun, float fromX, float fromY, float toX, float toY) {
        if (inks.strength(gun) > 0) {
            inks.drawBeam(sketch, gun, 4, fromX, fromY, toX, toY);
        } else {
            sketch.faded(0.7f).dashes(Colours.QUIET, fromX, fromY, toX, toY);
        }
    }

    /** Where a gun stands, in pitches from the axis: in line with its dot and the middle of the mask. */
    private static Vector2f gunOf(Mask mask, int gun) {
        return dotOf(mask, gun).div(-THROW);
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
        float[] plate = plate(PHOSPHOR, 1);
        sketch.polygon(0, plate);
        sketch.outline(Colours.QUIET, 1.5f, plate);
        for (Vector2f triad : triads(mask)) {
            for (int gun = 0; gun < 3; gun++) {
                Vector2f at = dotOf(mask, gun).add(triad);
                float[] shape = opening(mask, PHOSPHOR, 1, 1, at, 0.44f);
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
        float[] plate = plate(MASK, MASK_SIZE);
        sketch.faded(0.88f).polygon(Colours.HOVER, plate);
        sketch.outline(Colours.QUIET, 1.5f, plate);
        for (Vector2f triad : triads(mask)) {
            float[] shape = opening(mask, MASK, 1 / (1 + THROW), MASK_SIZE, triad, 0.44f);
            if (shape.length > 0) {
                sketch.polygon(0, shape);
                if (triad.lengthSquared() == 0) {
                    sketch.outline(Colours.YELLOW, 2, shape);
                }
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

    /**
     * The corners of a dot, slot or stripe; none if it is off its plate.
     *
     * @param scale of the pattern, which is finer on the mask than on the phosphor, as a thing is smaller than its
     *     shadow
     * @param size of the plate
     * @param half half its width, in pitches
     */
    private static float[] opening(Mask mask, float plateX, float scale, float size, Vector2f at, float half) {
        float across = HALF_WIDTH * size / scale;
        float up = HALF_HEIGHT * size / scale;
        if (mask == Mask.DELTA) {
            boolean fits = Math.abs(at.x) + half < across && Math.abs(at.y) + half < up;
            return fits ? onPlate(plateX, scale, Sketch.ellipse(at.x, at.y, half, half)) : new float[0];
        }
        float length = mask == Mask.GRILLE ? up : 0.76f;
        float left = Math.max(-across, at.x - half);
        float right = Math.min(across, at.x + half);
        float bottom = Math.max(-up, at.y - length);
        float top = Math.min(up, at.y + length);
        return left < right && bottom < top
                ? onPlate(plateX, scale, left, top, right, top, right, bottom, left, bottom)
                : new float[0];
    }

    private static float[] plate(float plateX, float size) {
        return onPlate(
                plateX,
                size,
                -HALF_WIDTH,
                HALF_HEIGHT,
                HALF_WIDTH,
                HALF_HEIGHT,
                HALF_WIDTH,
                -HALF_HEIGHT,
                -HALF_WIDTH,
                -HALF_HEIGHT);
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
