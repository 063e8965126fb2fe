package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.instruments.inside.StoredCharge;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Sketch;
import java.util.List;

/** A cut through the face of a tube that has no mask, in a sketch of 540 by 400 units. The beam comes from the left. */
final class FaceSection {
    private static final float TOP = 56;
    private static final float BOTTOM = 344;
    private static final float AXIS = (TOP + BOTTOM) / 2;

    /** The x at which the phosphor and the glass begin, and at which the glass ends. */
    private static final float PHOSPHOR = 300;

    private static final float GLASS = 380;
    private static final float OUTSIDE = 440;

    /** The size of a grain of phosphor. */
    private static final float GRAIN = 16;

    /** A storage tube's mesh is shown as so many cells, each of which stands for this share of the picture's height. */
    private static final int CELLS = 9;

    private static final double CELL_HEIGHT = 1 / 120.0;

    private static final float MESH = 250;
    private static final float UNLIT = 0.2f;

    private FaceSection() {}

    /** Draws the section, and returns the note that goes under it. */
    static String draw(Sketch sketch, TubeInks inks, Analyser analyser) {
        sketch.faded(0.16f).box(Colours.BLUE, GLASS, TOP, OUTSIDE, BOTTOM);
        sketch.line(Colours.QUIET, 2, OUTSIDE, TOP, OUTSIDE, BOTTOM);
        Labels labels =
                switch (inks.tube().kind()) {
                    case PENETRATION -> twoLayers(sketch, inks);
                    case STORAGE -> mesh(sketch, inks, analyser);
                    case MONOCHROME, THREE_GUNS -> oneLayer(sketch, inks);
                };
        labels.add("glass", 424, 378, 410, BOTTOM - 10, "The light leaves through the glass of the face.");
        if (inks.tube().lit()) {
            light(sketch, inks.spot(), AXIS, 2);
        } else {
            sketch.dashes(Colours.QUIET, 12, AXIS, MESH - 10, AXIS);
        }
        labels.add(
                inks.tube().lit() ? "beam" : "no beam",
                60,
                378,
                60,
                AXIS + 6,
                "The more current the beam has, the more light it makes.");
        return labels.note();
    }

    private static Labels oneLayer(Sketch sketch, TubeInks inks) {
        int guns = inks.tube().currents().size();
        float light = 0;
        for (int gun = 0; gun < guns; gun++) {
            inks.drawBeam(sketch, gun, 8, 8, AXIS + 40 * (gun - (guns - 1) / 2f), PHOSPHOR + GRAIN, AXIS);
            light = Math.max(light, inks.strength(gun));
        }
        grains(sketch, PHOSPHOR, 5, inks.glow(), inks.spot(), light > 0 ? 1 : 0);
        Labels labels = new Labels(
                sketch,
                guns == 1
                        ? "With one gun and one even coat of phosphor, the tube needs no mask."
                        : "This monitor is ideal, and has no mask. Set-up can give it one.");
        labels.add("phosphor", 340, 24, 340, TOP + 6, "Its grains turn the electrons' energy into light.");
        return labels;
    }

    private static Labels twoLayers(Sketch sketch, TubeInks inks) {
        float middle = (PHOSPHOR + GLASS) / 2 - GRAIN / 2;
        int red = TubeInks.PRIMARIES.get(0);
        int green = TubeInks.PRIMARIES.get(1);
        grains(sketch, middle - 3 * GRAIN, 3, red, red, inks.layer(0));
        grains(sketch, middle, 3, green, green, inks.layer(1));
        float end = middle
                - 1.5f * GRAIN
                + (inks.tube().greenShare() > 0 ? 1.5f * GRAIN : 0)
                + 2.5f * GRAIN * (float) inks.tube().greenShare();
        inks.drawBeam(sketch, 0, 8, 8, AXIS, end, AXIS);
        Labels labels = new Labels(
                sketch,
                "A higher voltage makes faster electrons, which go deeper: red, then orange, yellow and green.");
        labels.add("red layer", 266, 24, middle - 1.5f * GRAIN, TOP + 6, "Slow electrons stop in the red layer.");
        labels.add(
                "green layer",
                394,
                24,
                middle + 1.5f * GRAIN,
                TOP + 6,
                "Fast electrons go through the red layer and reach the green one.");
        return labels;
    }

    private static Labels mesh(Sketch sketch, TubeInks inks, Analyser analyser) {
        List<Boolean> charged = StoredCharge.column(analyser, inks.tube().beam(), CELLS, CELL_HEIGHT);
        float cell = (BOTTOM - TOP) / CELLS;
        for (int i = 0; i < CELLS; i++) {
            float y = BOTTOM - (i + 0.5f) * cell;
            boolean open = charged.get(i);
            sketch.faded(0.7f).arrow(Colours.BLUE, 1.5f, 130, y, open ? PHOSPHOR + 2 * GRAIN : MESH - 12, y);
            sketch.box(open ? Colours.RED : Colours.HOVER, MESH - 9, y - cell / 2 + 2, MESH + 9, y + cell / 2 - 2);
            sketch.text(open ? Colours.WELL : Colours.TEXT, MESH, y, open ? "+" : "-");
            for (float x = GLASS - 2.5f * GRAIN; x < GLASS; x += GRAIN) {
                for (int side = -1; side <= 1; side += 2) {
                    sketch.faded(open ? 1 : UNLIT)
                            .polygon(
                                    inks.glow(), Sketch.ellipse(x, y + side * GRAIN / 2, GRAIN / 2 - 1, GRAIN / 2 - 1));
                }
            }
            if (open) {
                light(sketch, inks.glow(), y, 0);
            }
        }
        inks.drawBeam(sketch, 0, 8, 8, AXIS, MESH - 9, AXIS);
        Labels labels = new Labels(
                sketch,
                "This is the mesh near the beam. Flood electrons get through only where the beam has left a charge.");
        labels.add(
                "flood electrons", 110, 24, 140, TOP + cell / 2, "The flood guns spray the whole mesh all the time.");
        labels.add(
                "storage mesh",
                MESH,
                378,
                MESH,
                BOTTOM - 3,
                "The writing beam knocks electrons out of the mesh, and leaves it positive until the erase.");
        labels.add("phosphor", 356, 24, 356, TOP + 6, "It glows steadily behind each charged place, with no refresh.");
        return labels;
    }

    /** Draws columns of grains, of which those on the axis glow with a strength from 0 to 1. */
    private static void grains(Sketch sketch, float left, int columns, int rgb, int litRgb, float strength) {
        for (int column = 0; column < columns; column++) {
            for (float y = TOP + (column % 2 == 0 ? GRAIN / 2 : GRAIN); y <= BOTTOM - GRAIN / 2; y += GRAIN) {
                float[] grain = Sketch.ellipse(left + (column + 0.5f) * GRAIN, y, GRAIN / 2 - 1, GRAIN / 2 - 1);
                float light = strength * Math.max(0, Math.min(1, 1.5f - Math.abs(y - AXIS) / (2 * GRAIN)));
                sketch.faded(UNLIT).polygon(rgb, grain);
                if (light > 0) {
                    sketch.faded(light).polygon(litRgb, grain);
                }
            }
        }
    }

    /** Draws a ray out through the glass, with so many more on each side of it. */
    private static void light(Sketch sketch, int rgb, float y, int side) {
        for (int ray = -side; ray <= side; ray++) {
            sketch.arrow(rgb, 3, GLASS + 4, y + 8 * ray, 524 - 5 * ray * ray, y + 42 * ray);
        }
    }
}
