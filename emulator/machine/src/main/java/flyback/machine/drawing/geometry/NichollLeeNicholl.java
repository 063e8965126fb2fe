package flyback.machine.drawing.geometry;

import java.util.List;
import java.util.Locale;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * The Nicholl-Lee-Nicholl line clipper. It compares the line with the rays from its start to the box's corners, and so
 * knows which sides the line crosses before it divides. It never works out an intersection that it then discards.
 *
 * <p>The plane is first mirrored so that the start is inside the box, to its left, or below and to its left. Steps are
 * reported in the caller's own coordinates.
 */
public final class NichollLeeNicholl {
    // Indices into ClipTrace.SIDES.
    private static final int LEFT = 0;
    private static final int RIGHT = 1;
    private static final int BOTTOM = 2;
    private static final int TOP = 3;
    private static final int NONE = -1;

    private final boolean mirrorX;
    private final boolean mirrorY;
    private final boolean swap;
    private final ClipTrace trace;

    // The line and the sides, after mirroring.
    private final Vector2dc start;
    private final Vector2dc end;
    private final double[] sides;

    private NichollLeeNicholl(Vector2dc from, Vector2dc to, Box box, ClipTrace trace) {
        this.trace = trace;
        mirrorX = from.x() > box.right();
        mirrorY = from.y() > box.top();
        swap = !mirrorX && from.x() >= box.left() && (mirrorY || from.y() < box.bottom());
        start = mirrored(from.x(), from.y());
        end = mirrored(to.x(), to.y());
        Vector2dc a = mirrored(box.left(), box.bottom());
        Vector2dc b = mirrored(box.right(), box.top());
        sides = new double[] {
            Math.min(a.x(), b.x()), Math.max(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.y(), b.y())
        };
    }

    /** Returns the two ends of the part of the line inside the box, or an empty list if no part is. */
    public static List<Vector2dc> clip(Vector2dc from, Vector2dc to, Box box, ClipTrace trace) {
        return new NichollLeeNicholl(from, to, box, trace).clip();
    }

    private List<Vector2dc> clip() {
        if (start.x() >= sides[LEFT]) {
            report(0, start, "P1 is inside");
            return cut(NONE);
        }
        boolean corner = start.y() < sides[BOTTOM];
        report(
                0,
                start,
                corner
                        ? "P1 is in the " + corner(LEFT, BOTTOM) + " corner region"
                        : "P1 is in the " + name(LEFT) + " edge region");
        if (end.x() < sides[LEFT] || (corner && end.y() < sides[BOTTOM])) {
            report(0, end, "P2 is also beyond the " + name(end.x() < sides[LEFT] ? LEFT : BOTTOM) + ": rejected");
            return List.of();
        }
        if (compare(LEFT, TOP) > 0 || compare(corner ? RIGHT : LEFT, BOTTOM) < 0) {
            report(0, end, "P2 is outside the rays that bound the window: rejected");
            return List.of();
        }
        return cut(corner && compare(LEFT, BOTTOM) < 0 ? BOTTOM : LEFT);
    }

    /** Finds where a line that is known to meet the box leaves it, and only then works out the ends. */
    private List<Vector2dc> cut(int entry) {
        int across = end.x() < sides[LEFT] ? LEFT : end.x() > sides[RIGHT] ? RIGHT : NONE;
        int up = end.y() < sides[BOTTOM] ? BOTTOM : end.y() > sides[TOP] ? TOP : NONE;
        int exit = across == NONE ? up : across;
        if (across != NONE && up != NONE) {
            double turn = compare(across, up);
            exit = ((across == RIGHT) == (up == TOP) ? turn > 0 : turn < 0) ? up : across;
        }
        String region = initial(entry) + initial(exit);
        report(0, end, region.isEmpty() ? "P2 is inside: accepted" : "P2 is in region " + region);
        return List.of(
                entry == NONE ? restored(start) : crossing(entry, "enters at the "),
                exit == NONE ? restored(end) : crossing(exit, "leaves at the "));
    }

    /** The cross product of the ray to a corner with the line: more than 0 if the line is anticlockwise from it. */
    private double compare(int across, int up) {
        double turn =
                (sides[across] - start.x()) * (end.y() - start.y()) - (sides[up] - start.y()) * (end.x() - start.x());
        double unmirrored = mirrorX ^ mirrorY ^ swap ? -turn : turn;
        String place = turn == 0 ? "on" : unmirrored > 0 ? "anticlockwise from" : "clockwise from";
        report(
                unmirrored,
                new Vector2d(sides[across], sides[up]),
                "P2 is " + place + " the ray to the " + corner(across, up));
        return turn;
    }

    private Vector2dc crossing(int side, String verb) {
        int axis = side / 2;
        int other = 1 - axis;
        double share = (sides[side] - start.get(axis)) / (end.get(axis) - start.get(axis));
        double along = start.get(other) + share * (end.get(other) - start.get(other));
        // Rounding must not carry the point past a corner.
        along = Math.max(sides[2 * other], Math.min(sides[2 * other + 1], along));
        Vector2dc point = new Vector2d().setComponent(axis, sides[side]).setComponent(other, along);
        report(share, point, verb + name(side));
        return restored(point);
    }

    private Vector2dc mirrored(double x, double y) {
        Vector2d point = new Vector2d(mirrorX ? -x : x, mirrorY ? -y : y);
        return swap ? point.set(point.y, point.x) : point;
    }

    /** Adding 0 turns the -0 that a mirror can make into 0. */
    private Vector2dc restored(Vector2dc point) {
        return new Vector2d(point.get(swap ? 1 : 0), point.get(swap ? 0 : 1))
                .mul(mirrorX ? -1 : 1, mirrorY ? -1 : 1)
                .add(0, 0);
    }

    /** The name that a side had before the mirroring. */
    private String name(int side) {
        int unswapped = swap ? side ^ 2 : side;
        return ClipTrace.SIDES.get((unswapped < BOTTOM ? mirrorX : mirrorY) ? unswapped ^ 1 : unswapped);
    }

    private String initial(int side) {
        return side == NONE ? "" : name(side).substring(0, 1).toUpperCase(Locale.ROOT);
    }

    private String corner(int across, int up) {
        return name(swap ? across : up) + " " + name(swap ? up : across);
    }

    private void report(double value, Vector2dc point, String note) {
        Vector2dc place = restored(point);
        trace.step(value, place.x(), place.y(), note);
    }
}
