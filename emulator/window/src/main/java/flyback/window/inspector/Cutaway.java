package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.instruments.inside.BeamSignal;
import flyback.instruments.inside.TubeState;
import flyback.monitor.optics.Mask;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Sketch;
import flyback.window.widgets.Widgets;

/**
 * The tube from the side, with its gun on the left and its face turned a little towards the viewer, so that both
 * deflections show. It is not to scale. Positions are in the units of a sketch of {@link #WIDTH} by {@link #HEIGHT}.
 */
final class Cutaway {
    private static final float WIDTH = 540;
    private static final float HEIGHT = 400;

    /** The y of the tube's axis, and half the height of its neck. */
    private static final float AXIS = 200;

    private static final float NECK = 46;

    /** The x of each part, from the base to the face. */
    private static final float BASE = 16;

    private static final float HEATER = 26;
    private static final float CATHODE = 58;
    private static final float GRID = 80;
    private static final float ANODE = 106;
    private static final float FOCUS = 130;
    private static final float FOCUS_END = 172;
    private static final float DEFLECTION = 188;
    private static final float DEFLECTION_END = 262;

    /** From one of three guns to the next. */
    private static final float GUN_PITCH = 24;

    private static final FacePlane FACE = new FacePlane(404, 532, AXIS, 150, 122);

    /** The mask, the mesh or the first layer of phosphor. */
    private static final FacePlane BEHIND = FACE.movedBy(-22);

    private static final int HEATER_GLOW = 0xFF9030;
    private static final int COPPER = 0xD08848;

    /** The straight pieces in a beam's bend. */
    private static final int BEND_STEPS = 8;

    private final FacePicture picture = new FacePicture();

    /** Draws the tube, and returns the note that goes under it. */
    String draw(Widgets ui, Sketch whole, TubeInks inks, Analyser analyser) {
        Sketch sketch = whole.spanning(WIDTH, HEIGHT);
        TubeState tube = inks.tube();
        envelope(sketch);
        if (tube.kind() == TubeState.Kind.STORAGE) {
            floodGuns(sketch);
        }
        behindFace(sketch, tube);
        sketch.polygon(0, FACE.corners());
        picture.draw(ui, sketch, FACE, inks, analyser);
        sketch.outline(tube.kind() == TubeState.Kind.PENETRATION ? Colours.GREEN : Colours.TEXT, 2, FACE.corners());
        electrodes(sketch, tube);
        if (tube.plates()) {
            plates(sketch, tube.beam());
        } else {
            yoke(sketch);
        }
        beams(sketch, inks);
        Labels labels = new Labels(
                sketch, "Slow down with F7, or step, to follow the beam. Point at a name to read what that part does.");
        labelGun(labels, tube);
        labelFace(labels, tube);
        return labels.note();
    }

    private static void envelope(Sketch sketch) {
        float top = AXIS - FACE.nearHalf();
        float bottom = AXIS + FACE.nearHalf();
        float shoulder = BEHIND.left() - 10;
        Sketch glass = sketch.faded(0.1f);
        glass.box(Colours.BLUE, BASE, AXIS - NECK, DEFLECTION_END, AXIS + NECK);
        glass.polygon(
                Colours.BLUE,
                DEFLECTION_END,
                AXIS - NECK,
                shoulder,
                top,
                FACE.left(),
                top,
                FACE.left(),
                bottom,
                shoulder,
                bottom,
                DEFLECTION_END,
                AXIS + NECK);
        sketch.line(
                Colours.QUIET,
                2,
                FACE.left(),
                top,
                shoulder,
                top,
                DEFLECTION_END,
                AXIS - NECK,
                BASE,
                AXIS - NECK,
                BASE,
                AXIS + NECK,
                DEFLECTION_END,
                AXIS + NECK,
                shoulder,
                bottom,
                FACE.left(),
                bottom);
        for (int pin = -2; pin <= 2; pin++) {
            sketch.line(Colours.QUIET, 2, 5, AXIS + 15 * pin, BASE, AXIS + 15 * pin);
        }
    }

    private static void floodGuns(Sketch sketch) {
        for (int side = -1; side <= 1; side += 2) {
            float y = AXIS + 58 * side;
            sketch.faded(0.16f)
                    .polygon(
                            Colours.BLUE,
                            306,
                            y,
                            BEHIND.left(),
                            AXIS + BEHIND.nearHalf() * side,
                            BEHIND.left(),
                            AXIS - 0.5f * BEHIND.nearHalf() * side);
            sketch.box(Colours.QUIET, 292, y - 6, 306, y + 6);
        }
    }

    /** Only the left edge of what lies behind the face can be seen. */
    private static void behindFace(Sketch sketch, TubeState tube) {
        if (tube.kind() == TubeState.Kind.PENETRATION) {
            sketch.faded(0.45f).polygon(TubeInks.PRIMARIES.get(0), BEHIND.corners());
            sketch.outline(Colours.RED, 2, BEHIND.corners());
        } else if (tube.kind() == TubeState.Kind.STORAGE) {
            for (float up = 0; up <= 1; up += 1 / 32f) {
                sketch.line(Colours.QUIET, 1, BEHIND.place(0, up, 0.2f, up));
            }
            for (int wire = 0; wire < 3; wire++) {
                sketch.line(Colours.QUIET, 1, BEHIND.place(0.06f * wire, 0, 0.06f * wire, 1));
            }
        } else if (tube.mask() != Mask.NONE) {
            sketch.polygon(Colours.HOVER, BEHIND.corners());
            sketch.outline(Colours.QUIET, 1, BEHIND.corners());
            holes(sketch, tube.mask());
        }
    }

    private static void holes(Sketch sketch, Mask mask) {
        for (int column = 0; column < 3; column++) {
            float across = 0.04f + 0.05f * column;
            if (mask == Mask.GRILLE) {
                sketch.line(Colours.WELL, 2.5f, BEHIND.place(across, 0.01f, across, 0.99f));
                continue;
            }
            for (float up = column % 2 == 0 ? 0.025f : 0.045f; up < 0.98f; up += 0.04f) {
                if (mask == Mask.DELTA) {
                    sketch.disc(Colours.WELL, BEHIND.x(across), BEHIND.y(across, up), 2.4f);
                } else {
                    sketch.line(Colours.WELL, 2.5f, BEHIND.place(across, up - 0.014f, across, up + 0.014f));
                }
            }
        }
    }

    private static void electrodes(Sketch sketch, TubeState tube) {
        int guns = tube.currents().size();
        for (int gun = 0; gun < guns; gun++) {
            float y = gunY(tube, gun);
            sketch.faded(0.25f).polygon(HEATER_GLOW, Sketch.ellipse(HEATER + 14, y, 19, 10));
            sketch.line(
                    HEATER_GLOW,
                    1.6f,
                    BASE,
                    y,
                    HEATER,
                    y,
                    HEATER + 3,
                    y - 4,
                    HEATER + 8,
                    y + 4,
                    HEATER + 13,
                    y - 4,
                    HEATER + 18,
                    y + 4,
                    HEATER + 23,
                    y - 4,
                    HEATER + 26,
                    y);
            sketch.line(Colours.TEXT, 2.5f, CATHODE - 16, y - 8, CATHODE, y - 8, CATHODE, y + 8, CATHODE - 16, y + 8);
        }
        int grid = tube.lit() ? Colours.QUIET : Colours.YELLOW;
        for (int gap = 0; gap <= guns; gap++) {
            float top = gap == 0 ? AXIS - 38 : gunY(tube, gap - 1) + 5;
            float bottom = gap == guns ? AXIS + 38 : gunY(tube, gap) - 5;
            sketch.box(grid, GRID - 3, top, GRID + 3, bottom);
            sketch.box(Colours.QUIET, ANODE - 2, top, ANODE + 2, bottom);
        }
        sketch.faded(0.18f).box(Colours.QUIET, FOCUS, AXIS - 36, FOCUS_END, AXIS + 36);
        for (int side = -1; side <= 1; side += 2) {
            sketch.line(Colours.QUIET, 4, FOCUS, AXIS + 36 * side, FOCUS_END, AXIS + 36 * side);
        }
    }

    private static void yoke(Sketch sketch) {
        for (int side = -1; side <= 1; side += 2) {
            for (float x = DEFLECTION + 4; x < DEFLECTION_END + 14; x += 7) {
                float glass = NECK + 4 + Math.max(0, x - DEFLECTION_END + 4) * 0.95f;
                sketch.line(COPPER, 5, x, AXIS + side * glass, x, AXIS + side * (glass + 20));
            }
        }
    }

    /** The first pair lies above and below the beam. Of the second pair, the far plate is drawn behind it. */
    private static void plates(Sketch sketch, BeamSignal beam) {
        for (int side = -1; side <= 1; side += 2) {
            sketch.line(
                    Colours.PINK,
                    4,
                    DEFLECTION,
                    AXIS + 15 * side,
                    DEFLECTION + 20,
                    AXIS + 15 * side,
                    DEFLECTION + 34,
                    AXIS + 22 * side);
            double pull = side * (1 - 2 * beam.y());
            sketch.text(Colours.PINK, DEFLECTION + 12, AXIS + 31 * side, pull > 0 ? "+" : pull < 0 ? "-" : "");
        }
        for (int plate = 0; plate < 2; plate++) {
            float left = DEFLECTION + 40 + 9 * plate;
            float[] corners = {left, AXIS - 26, left + 26, AXIS - 32, left + 26, AXIS + 32, left, AXIS + 26};
            sketch.faded(0.3f).polygon(Colours.BLUE, corners);
            sketch.outline(Colours.BLUE, 1.5f, corners);
        }
    }

    private static void beams(Sketch sketch, TubeInks inks) {
        TubeState tube = inks.tube();
        double across = Math.max(0, Math.min(1, tube.beam().x()));
        float x = FACE.x(across);
        float y = FACE.y(across, Math.max(0, Math.min(1, tube.beam().y())));
        for (int gun = 0; gun < tube.currents().size(); gun++) {
            float start = gunY(tube, gun);
            // The cathode always gives off electrons. Those that the grid turns back gather in front of it.
            sketch.faded(0.55f).polygon(inks.beam(gun), Sketch.ellipse(CATHODE + 9, start, 7, 6));
            inks.drawBeam(sketch, gun, 3, path(start, x, y));
        }
        if (tube.lit()) {
            TubeInks.drawGlow(sketch, inks.spot(), x, y, 20);
        } else {
            sketch.dashes(Colours.QUIET, (DEFLECTION + DEFLECTION_END) / 2, AXIS, x, y);
        }
        sketch.outline(Colours.YELLOW, 1.5f, Sketch.ellipse(x, y, 9 / sketch.x(1), 9 / sketch.y(1)));
    }

    /** A beam runs straight to the deflection, bends within it, and runs straight again to the face. */
    private static float[] path(float startY, float faceX, float faceY) {
        float centreX = (DEFLECTION + DEFLECTION_END) / 2;
        float centreY = AXIS + 0.75f * (startY - AXIS);
        float exitY = centreY + (faceY - centreY) * (DEFLECTION_END - centreX) / (faceX - centreX);
        float entryY = AXIS + 0.85f * (startY - AXIS);
        float[] points = new float[2 * (BEND_STEPS + 4)];
        points[0] = CATHODE + 2;
        points[1] = startY;
        points[2] = FOCUS;
        points[3] = startY;
        for (int step = 0; step <= BEND_STEPS; step++) {
            float t = step / (float) BEND_STEPS;
            points[4 + 2 * step] = DEFLECTION + t * (DEFLECTION_END - DEFLECTION);
            points[5 + 2 * step] = (1 - t) * (1 - t) * entryY + 2 * t * (1 - t) * centreY + t * t * exitY;
        }
        points[points.length - 2] = faceX;
        points[points.length - 1] = faceY;
        return points;
    }

    private static float gunY(TubeState tube, int gun) {
        return AXIS + GUN_PITCH * (gun - (tube.currents().size() - 1) / 2f);
    }

    private static void labelGun(Labels labels, TubeState tube) {
        float first = gunY(tube, 0);
        float last = gunY(tube, tube.currents().size() - 1);
        labels.add("heater", 36, 118, HEATER + 8, first - 6, "A current in the heater makes the cathode hot.");
        labels.add("cathode", 42, 284, CATHODE - 6, last + 9, "The hot cathode gives off electrons.");
        labels.add(
                "control grid",
                100,
                80,
                GRID,
                AXIS - 38,
                "The signal sets the grid's voltage, and so the beam's current. Yellow shows a grid at cut-off.");
        labels.add(
                "accelerating anode",
                116,
                326,
                ANODE,
                AXIS + 38,
                "A high positive voltage pulls the electrons towards the face.");
        labels.add(
                "focus",
                148,
                118,
                150,
                AXIS - 36,
                "The focusing anode is a lens that brings the beam to a small spot on the face.");
        if (tube.plates()) {
            labels.add(
                    "y plates",
                    178,
                    284,
                    DEFLECTION + 28,
                    AXIS + 20,
                    "The beam bends up or down, towards the plate that is positive.");
            labels.add(
                    "x plates",
                    244,
                    80,
                    DEFLECTION + 56,
                    AXIS - 29,
                    "The second pair of plates bends the beam left and right.");
        } else {
            labels.add(
                    "yoke",
                    226,
                    80,
                    226,
                    AXIS - NECK - 25,
                    "The yoke's coils bend the beam by magnetism: one pair across, and one up and down.");
        }
    }

    private static void labelFace(Labels labels, TubeState tube) {
        float behindX = BEHIND.left() + 8;
        float behindY = AXIS - BEHIND.nearHalf() + 3;
        String front = "phosphor";
        String sentence = "The phosphor glows where the beam strikes. Here it shows what was last written.";
        switch (tube.kind()) {
            case THREE_GUNS -> {
                if (tube.mask() != Mask.NONE) {
                    labels.add(
                            CloseUp.maskName(tube.mask()),
                            340,
                            20,
                            behindX,
                            behindY,
                            "It lets each gun's beam reach only the phosphor of its own colour.");
                }
            }
            case PENETRATION -> {
                labels.add("red layer", 350, 20, behindX, behindY, "Slow electrons stop in the red layer.");
                front = "green layer";
                sentence = "Fast electrons go through the red layer and reach the green one.";
            }
            case STORAGE -> {
                labels.add(
                        "storage mesh",
                        340,
                        20,
                        behindX,
                        behindY,
                        "The writing beam leaves a positive charge on the mesh, which stays until the erase.");
                labels.add(
                        "flood guns",
                        276,
                        366,
                        298,
                        AXIS + 64,
                        "Their electrons reach the phosphor only where the mesh is charged.");
            }
            case MONOCHROME -> {
                // One gun needs nothing between itself and the phosphor.
            }
        }
        labels.add(front, 476, 380, 476, FACE.y(0.56, 0), sentence);
    }
}
