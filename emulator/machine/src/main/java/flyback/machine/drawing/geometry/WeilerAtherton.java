package flyback.machine.drawing.geometry;

import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * The Weiler-Atherton polygon clipper. The polygon and the window may both be concave, and each piece comes out by
 * itself.
 *
 * <p>Each point that the two outlines share is put into both, in order. A piece is found by following one outline, and
 * changing to the other at each shared point from which the other goes inside. The textbook's entering and leaving
 * points are the cases in which just one of the two does. Where they only touch, both may, or neither. Where they run
 * together the same way, the polygon counts as inside the window. All of this is decided exactly, from the given
 * vertices, and only the pieces' coordinates are rounded.
 */
public final class WeilerAtherton {
    /** A place on one outline: a vertex, a point shared with the other outline, or both. */
    private static final class Node {
        private final boolean onWindow;
        private final Vector2dc point;
        private boolean vertex;
        private Node next = this;

        /** The same place on the other outline; null if it is not shared. */
        private @Nullable Node twin;

        /** Whether this outline goes on from this shared point inside the other. */
        private boolean goesInside;

        private boolean followed;

        Node(boolean onWindow, Vector2dc point) {
            this.onWindow = onWindow;
            this.point = point;
        }
    }

    /** One of the two outlines, with the nodes of each edge in order of their distance along it. */
    private static final class Outline {
        private final SimplePolygon shape;
        private final boolean window;
        private final List<NavigableMap<ExactPoint, Node>> nodes = new ArrayList<>();

        Outline(SimplePolygon shape, boolean window) {
            this.shape = shape;
            this.window = window;
            for (int edge = 0; edge < shape.edges().size(); edge++) {
                nodes.add(new TreeMap<>(ExactPoint::compareX));
                Vector2dc start = shape.edge(edge).from();
                node(edge, ExactPoint.of(start), start).vertex = true;
            }
        }

        /** The node at a point of an edge, which is added unless it is the edge's start. */
        Node node(int edge, ExactPoint exact, Vector2dc rounded) {
            ExactPoint along = ExactPoint.of(shape.edge(edge).from())
                    .frame(shape.edge(edge))
                    .apply(exact);
            return nodes.get(edge).computeIfAbsent(along, unused -> new Node(window, rounded));
        }

        /** The direction back along the outline from a node of an edge. */
        Edge back(int edge, Node node) {
            return shape.edge(node.vertex ? edge - 1 : edge).reversed();
        }

        /** Links the nodes into a ring, and returns them in order. */
        List<Node> link() {
            List<Node> ring =
                    nodes.stream().flatMap(edge -> edge.values().stream()).toList();
            IntStream.range(0, ring.size()).forEach(i -> ring.get(i).next = ring.get((i + 1) % ring.size()));
            return ring;
        }
    }

    private final Outline polygon;
    private final Outline window;
    private final int sense;
    private final ClipTrace trace;
    private final List<List<Vector2dc>> pieces = new ArrayList<>();

    private WeilerAtherton(SimplePolygon polygon, SimplePolygon window, ClipTrace trace) {
        sense = polygon.sense();
        this.polygon = new Outline(polygon, false);
        this.window = new Outline(window.going(sense), true);
        this.trace = trace;
    }

    /**
     * Returns the pieces of a polygon that are inside a window. They go round the same way as the polygon. A part that
     * has no area is left out, and pieces that meet at a point are separate.
     *
     * @throws Refusal if either outline crosses or touches itself, or the window has no area
     */
    public static List<List<Vector2dc>> clip(
            List<? extends Vector2dc> polygon, List<? extends Vector2dc> window, ClipTrace trace) {
        SimplePolygon subject = SimplePolygon.of("polygon", polygon);
        SimplePolygon bounds = SimplePolygon.of("window", window);
        if (bounds.edges().isEmpty()) {
            throw new Refusal("window has no area: it needs three points that are not on one line");
        }
        return subject.edges().isEmpty() ? List.of() : new WeilerAtherton(subject, bounds, trace).clip();
    }

    private List<List<Vector2dc>> clip() {
        for (int i = 0; i < polygon.shape.edges().size(); i++) {
            for (int j = 0; j < window.shape.edges().size(); j++) {
                share(i, j);
            }
        }
        List<Node> shared =
                polygon.link().stream().filter(node -> node.twin != null).toList();
        List<Node> sharedOnWindow =
                window.link().stream().filter(node -> node.twin != null).toList();
        if (shared.isEmpty()) {
            return nested();
        }
        shared.forEach(node -> report(0, node.point, "shared: " + kind(node)));
        for (List<Node> starts : List.of(shared, sharedOnWindow)) {
            for (Node start : starts) {
                if (start.goesInside && !start.followed) {
                    follow(start);
                }
            }
        }
        return List.copyOf(pieces);
    }

    /** Puts the point that an edge of the polygon shares with an edge of the window, if any, into both outlines. */
    private void share(int i, int j) {
        Edge a = polygon.shape.edge(i);
        Edge b = window.shape.edge(j);
        if (!a.boxMeets(b)) {
            return;
        }
        // Edges that overlap head to head hold each other's starts, which are two different points.
        if (b.holds(a.from())) {
            share(i, j, ExactPoint.of(a.from()));
        }
        if (a.holds(b.from())) {
            share(i, j, ExactPoint.of(b.from()));
        }
        if (a.crosses(b)) {
            share(i, j, ExactPoint.crossing(a, b));
        }
    }

    private void share(int i, int j, ExactPoint point) {
        Vector2dc rounded = point.rounded();
        Node onPolygon = polygon.node(i, point, rounded);
        Node onWindow = window.node(j, point, rounded);
        onPolygon.twin = onWindow;
        onWindow.twin = onPolygon;
        Edge a = polygon.shape.edge(i);
        Edge b = window.shape.edge(j);
        onPolygon.goesInside = a.sameWay(b) || between(b, a, window.back(j, onWindow));
        onWindow.goesInside = between(a, b, polygon.back(i, onPolygon));
    }

    /**
     * Whether a direction points strictly inside an outline, at a point that it leaves by one edge and came from by
     * another.
     */
    private boolean between(Edge onward, Edge direction, Edge back) {
        boolean pastOnward = sense * onward.turn(direction) > 0;
        boolean shortOfBack = sense * direction.turn(back) > 0;
        return sense * onward.turn(back) > 0 ? pastOnward && shortOfBack : pastOnward || shortOfBack;
    }

    private void follow(Node start) {
        int number = pieces.size() + 1;
        List<Vector2dc> piece = new ArrayList<>(List.of(start.point));
        report(number, start.point, "a piece starts along the " + name(start));
        for (Node node = start; !node.followed; ) {
            node.followed = true;
            Node reached = node.next;
            node = reached.twin != null && reached.twin.goesInside ? reached.twin : reached;
            if (node.followed) {
                report(number, node.point, "the piece is closed");
            } else if (node.onWindow != reached.onWindow) {
                report(number, node.point, "turns on to the " + name(node));
                piece.add(node.point);
            } else if (node.vertex) {
                report(number, node.point, "a vertex of the " + name(node));
                piece.add(node.point);
            }
        }
        // A piece may be too small for doubles to tell its corners apart.
        List<Vector2dc> corners = IntStream.range(0, piece.size())
                .filter(i -> piece.get(i).distanceSquared(piece.get((i + 1) % piece.size())) > 0)
                .mapToObj(piece::get)
                .toList();
        if (corners.size() >= 3) {
            pieces.add(corners);
        }
    }

    /** Outlines that never meet are one inside the other, or apart. */
    private List<List<Vector2dc>> nested() {
        List<Vector2dc> subject = polygon.shape.vertices();
        List<Vector2dc> bounds = window.shape.vertices();
        if (Winding.number(bounds, subject.get(0)) != 0) {
            report(1, subject.get(0), "no point is shared: the polygon is inside the window");
            return List.of(subject);
        }
        if (Winding.number(subject, bounds.get(0)) != 0) {
            report(1, bounds.get(0), "no point is shared: the window is inside the polygon");
            return List.of(bounds);
        }
        report(0, subject.get(0), "no point is shared: the polygon is outside the window");
        return List.of();
    }

    private static String kind(Node onPolygon) {
        boolean windowGoesInside = onPolygon.twin != null && onPolygon.twin.goesInside;
        if (onPolygon.goesInside) {
            return windowGoesInside ? "two pieces meet" : "the polygon goes inside";
        }
        return windowGoesInside ? "the polygon goes outside" : "the outlines only touch";
    }

    private static String name(Node node) {
        return node.onWindow ? "window" : "polygon";
    }

    private void report(int piece, Vector2dc point, String note) {
        trace.step(piece, point.x(), point.y(), note);
    }
}
