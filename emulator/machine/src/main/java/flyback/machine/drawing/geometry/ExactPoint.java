package flyback.machine.drawing.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.UnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** The point (x / w, y / w), with w more than 0. It holds the crossing of two lines without rounding. */
record ExactPoint(BigDecimal x, BigDecimal y, BigDecimal w) {
    static ExactPoint of(Vector2dc point) {
        return new ExactPoint(new BigDecimal(point.x()), new BigDecimal(point.y()), BigDecimal.ONE);
    }

    /** Where the lines of two edges cross. They must not be parallel. */
    static ExactPoint crossing(Edge a, Edge b) {
        BigDecimal turn = a.cross(b);
        BigDecimal along = new Edge(a.from(), b.from()).cross(b).multiply(BigDecimal.valueOf(turn.signum()));
        ExactPoint start = of(a.from());
        BigDecimal w = turn.abs();
        return new ExactPoint(
                start.x.multiply(w).add(along.multiply(a.dx())),
                start.y.multiply(w).add(along.multiply(a.dy())),
                w);
    }

    /**
     * The motion that takes this point to the origin, and an edge's direction to +x. Its sine and cosine are not
     * divided by the edge's length, which keeps the result exact and enlarges it by that length.
     */
    UnaryOperator<ExactPoint> frame(Edge edge) {
        BigDecimal cos = edge.dx();
        BigDecimal sin = edge.dy();
        return point -> {
            BigDecimal dx = point.x.multiply(w).subtract(x.multiply(point.w));
            BigDecimal dy = point.y.multiply(w).subtract(y.multiply(point.w));
            return new ExactPoint(
                    dx.multiply(cos).add(dy.multiply(sin)),
                    dy.multiply(cos).subtract(dx.multiply(sin)),
                    w.multiply(point.w));
        };
    }

    /** Compares the two points' x. */
    int compareX(ExactPoint other) {
        return x.multiply(other.w).compareTo(other.x.multiply(w));
    }

    /** The nearest point that doubles can hold. */
    Vector2dc rounded() {
        return new Vector2d(
                x.divide(w, MathContext.DECIMAL128).doubleValue(),
                y.divide(w, MathContext.DECIMAL128).doubleValue());
    }
}
