package flyback.machine.drawing.geometry;

import java.math.BigDecimal;
import org.joml.Vector2dc;

/**
 * A directed line between two points. Its tests of sign are exact for any finite coordinates, so that a point on a line
 * is always found to be on it, and no two tests contradict each other.
 */
record Edge(Vector2dc from, Vector2dc to) {
    /** More than the rounding error of a cross product of differences, as a share of its two terms. */
    private static final double ERROR = 0x1p-50;

    Edge reversed() {
        return new Edge(to, from);
    }

    /** 1 if another edge's direction is anticlockwise from this one's, -1 if clockwise, and 0 if they are parallel. */
    int turn(Edge other) {
        double first = (to.x() - from.x()) * (other.to.y() - other.from.y());
        double second = (to.y() - from.y()) * (other.to.x() - other.from.x());
        boolean certain = Math.abs(first - second) > ERROR * (Math.abs(first) + Math.abs(second)) + Double.MIN_NORMAL;
        return certain ? (int) Math.signum(first - second) : cross(other).signum();
    }

    /** 1 if a point is to the left of this edge's line, -1 if it is to the right, and 0 if it is on the line. */
    int side(Vector2dc point) {
        boolean end = from.equals(point.x(), point.y()) || to.equals(point.x(), point.y());
        return end ? 0 : turn(new Edge(from, point));
    }

    /** Whether another edge points exactly the same way. */
    boolean sameWay(Edge other) {
        return sense(0) == other.sense(0) && sense(1) == other.sense(1) && turn(other) == 0;
    }

    /** Whether a point is on this edge, which has its start but not its end. */
    boolean holds(Vector2dc point) {
        return boxMeets(new Edge(point, point)) && !to.equals(point.x(), point.y()) && side(point) == 0;
    }

    /** Whether the two edges cross at a point that is an end of neither. */
    boolean crosses(Edge other) {
        return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
    }

    /** Whether the two edges' bounding boxes have a point in common. */
    boolean boxMeets(Edge other) {
        return Math.max(from.x(), to.x()) >= Math.min(other.from.x(), other.to.x())
                && Math.min(from.x(), to.x()) <= Math.max(other.from.x(), other.to.x())
                && Math.max(from.y(), to.y()) >= Math.min(other.from.y(), other.to.y())
                && Math.min(from.y(), to.y()) <= Math.max(other.from.y(), other.to.y());
    }

    BigDecimal cross(Edge other) {
        return dx().multiply(other.dy()).subtract(dy().multiply(other.dx()));
    }

    BigDecimal dx() {
        return new BigDecimal(to.x()).subtract(new BigDecimal(from.x()));
    }

    BigDecimal dy() {
        return new BigDecimal(to.y()).subtract(new BigDecimal(from.y()));
    }

    private int sense(int axis) {
        return (int) Math.signum(to.get(axis) - from.get(axis));
    }
}
