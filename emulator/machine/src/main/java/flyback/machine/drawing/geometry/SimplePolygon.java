package flyback.machine.drawing.geometry;

import flyback.signal.refusal.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2dc;

/** A polygon that neither crosses nor touches itself, as its edges. One that has no area has no edges. */
record SimplePolygon(List<Edge> edges) {
    /**
     * Drops repeated vertices.
     *
     * @param name what the polygon is called in a refusal
     * @throws Refusal if it crosses or touches itself
     */
    static SimplePolygon of(String name, List<? extends Vector2dc> points) {
        List<Edge> edges = IntStream.range(0, points.size())
                .mapToObj(i -> new Edge(points.get(i), points.get((i + 1) % points.size())))
                .filter(edge -> !edge.from().equals(edge.to().x(), edge.to().y()))
                .toList();
        if (edges.stream().allMatch(edge -> edges.get(0).turn(edge) == 0)) {
            return new SimplePolygon(List.of());
        }
        for (int i = 0; i < edges.size(); i++) {
            for (int j = 0; j < i; j++) {
                Edge a = edges.get(j);
                Edge b = edges.get(i);
                if (a.boxMeets(b) && (a.holds(b.from()) || b.holds(a.from()) || a.crosses(b))) {
                    throw new Refusal(name + " crosses or touches itself: the edge from " + text(a.from()) + " to "
                            + text(a.to()) + " meets the one from " + text(b.from()) + " to " + text(b.to()));
                }
            }
        }
        return new SimplePolygon(edges);
    }

    /** A point as a message shows it, to six figures. */
    static String text(Vector2dc point) {
        return "(" + text(point.x()) + ", " + text(point.y()) + ")";
    }

    static String text(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** 1 if it goes anticlockwise, -1 if clockwise, and 0 if it has no area. The leftmost vertex is never concave. */
    int sense() {
        return IntStream.range(0, edges.size())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(i -> edge(i).from().x() + 0.0)
                        .thenComparingDouble(i -> edge(i).from().y()))
                .map(i -> edge(i - 1).turn(edge(i)))
                .orElse(0);
    }

    /** The same polygon from the same first vertex, going the way that a {@link #sense} says. */
    SimplePolygon going(int sense) {
        return sense() == sense
                ? this
                : new SimplePolygon(IntStream.range(0, edges.size())
                        .mapToObj(i -> edge(-1 - i).reversed())
                        .toList());
    }

    /** The edges are numbered cyclically. */
    Edge edge(int number) {
        return edges.get(Math.floorMod(number, edges.size()));
    }

    List<Vector2dc> vertices() {
        return edges.stream().map(Edge::from).toList();
    }
}
