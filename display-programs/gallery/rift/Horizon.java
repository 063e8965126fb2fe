package rift;

import flyback.gks.PolygonTable;
import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Removes hidden lines by the floating horizon. The land is drawn from near to far, and for each direction this keeps
 * the highest that it has reached so far. Whatever is further away and lower is hidden.
 *
 * <p>Points are measured from the eye, with z ahead.
 */
final class Horizon {
    /** Directions are x / z, in so many steps from minus the widest to the widest. */
    private static final int STEPS = 720;

    private static final double WIDEST = 1.5;
    private static final double NEAREST = 1;

    /** For each direction, the greatest y / z. */
    private final double[] highest = new double[STEPS + 1];

    void clear() {
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }

    /** Raises the horizon to a line of the land. */
    void raise(Vector3dc from, Vector3dc to) {
        if (Math.min(from.z(), to.z()) < NEAREST) {
            return;
        }
        double a = direction(from);
        double b = direction(to);
        for (int step = (int) Math.ceil(Math.max(0, Math.min(a, b)));
                step < Math.min(STEPS + 1, Math.max(a, b));
                step++) {
            double share = (step - a) / (b - a);
            highest[step] = Math.max(highest[step], (1 - share) * from.y() / from.z() + share * to.y() / to.z());
        }
    }

    /** Adds to a table the parts of a line that are above the horizon. */
    void addVisible(Vector3dc start, Vector3dc end, PolygonTable lines) {
        if (Math.max(start.z(), end.z()) <= NEAREST) {
            return;
        }
        Vector3dc from = inFront(start, end);
        Vector3dc to = inFront(end, start);
        double a = direction(from);
        double b = direction(to);
        double low = from.y() / from.z();
        double high = to.y() / to.z();
        int samples = (int) Math.min(120, 2 + Math.abs(b - a) + STEPS / 3.0 * Math.abs(high - low));
        int began = -1;
        for (int i = 0; i <= samples + 1; i++) {
            double share = i / (double) samples;
            boolean seen = i <= samples && isAbove(a + share * (b - a), low + share * (high - low));
            if (seen && began < 0) {
                began = i;
            } else if (!seen && began >= 0) {
                if (i - 1 > began) {
                    lines.face(
                            vertex(from, to, began / (double) samples, lines),
                            vertex(from, to, (i - 1.0) / samples, lines));
                }
                began = -1;
            }
        }
    }

    private boolean isAbove(double direction, double elevation) {
        // The lower of the two nearest steps is taken, so that a line which starts on the horizon is not cut short.
        int step = (int) direction;
        return direction >= 0 && step < STEPS && elevation >= Math.min(highest[step], highest[step + 1]) - 0.0005;
    }

    /** Adds the point that is a share of the way along a line's picture, which is not that share of the line itself. */
    private static int vertex(Vector3dc from, Vector3dc to, double share, PolygonTable lines) {
        double along = share * from.z() / (share * from.z() + (1 - share) * to.z());
        Vector3d point = from.lerp(to, along, new Vector3d());
        return lines.vertex(point.x, point.y, point.z);
    }

    /** One end of a line, moved along it as far as is needed to be in front of the eye. */
    private static Vector3dc inFront(Vector3dc end, Vector3dc other) {
        return end.z() >= NEAREST ? end : end.lerp(other, (NEAREST - end.z()) / (other.z() - end.z()), new Vector3d());
    }

    private static double direction(Vector3dc point) {
        return (point.x() / point.z() + WIDEST) / (2 * WIDEST) * STEPS;
    }
}
