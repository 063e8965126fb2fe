package flyback.machine.drawing.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * Splits a concave polygon into convex ones, by extending the edge that comes before a concave vertex until it meets
 * the outline. The two methods find that vertex differently, and make the same cuts. The new vertices are kept exact
 * until a piece is finished, so that a later cut never sees a corner that only rounding made.
 */
public final class Splitter {
    /** How a concave vertex is found. */
    public enum Method {
        /** The cross product of its two edges is negative. */
        VECTOR,
        /** With the edge before it turned on to the x axis, the vertex after it is below that axis. */
        ROTATIONAL
    }

    /** A side of a piece: where it starts, and the edge of the whole polygon whose line and direction it has. */
    private record Side(ExactPoint start, Vector2dc rounded, Edge line) {
        Side(ExactPoint start, Edge line) {
            this(start, start.rounded(), line);
        }
    }

    private static final int CONVEX = -1;

    private Splitter() {}

    /**
     * Returns convex, anticlockwise pieces; none if the polygon has no area. Vertices at which it goes straight on are
     * dropped.
     *
     * @throws Refusal if the polygon crosses or touches itself
     */
    public static List<List<Vector2dc>> split(List<? extends Vector2dc> polygon, Method method, ClipTrace trace) {
        List<Side> whole = SimplePolygon.of("polygon", polygon).going(1).edges().stream()
                .map(edge -> new Side(ExactPoint.of(edge.from()), edge.from(), edge))
                .toList();
        List<List<Vector2dc>> convex = new ArrayList<>();
        Deque<List<Side>> waiting = new ArrayDeque<>(whole.isEmpty() ? List.of() : List.of(whole));
        while (!waiting.isEmpty()) {
            List<Side> piece = corners(waiting.removeFirst());
            int before = method == Method.VECTOR ? byCrossProducts(piece, trace) : byRotation(piece, trace);
            if (before == CONVEX) {
                convex.add(piece.stream().map(Side::rounded).toList());
                Vector2dc first = piece.get(0).rounded();
                trace.step(0, first.x(), first.y(), "piece " + convex.size() + " is convex");
            } else {
                Collections.rotate(piece, -1 - before);
                waiting.addAll(cut(piece, trace));
            }
        }
        return List.copyOf(convex);
    }

    /** Returns the number of the side before the first concave vertex. Every product is taken, as the textbook does. */
    private static int byCrossProducts(List<Side> piece, ClipTrace trace) {
        int found = CONVEX;
        for (int k = 0; k < piece.size(); k++) {
            int next = (k + 1) % piece.size();
            Vector2dc at = piece.get(next).rounded();
            boolean concave = piece.get(k).line().turn(piece.get(next).line()) < 0;
            Vector2d in = at.sub(piece.get(k).rounded(), new Vector2d());
            Vector2d out = piece.get((k + 2) % piece.size()).rounded().sub(at, new Vector2d());
            trace.step(
                    in.x * out.y - in.y * out.x,
                    at.x(),
                    at.y(),
                    "E" + (k + 1) + " x E" + (next + 1) + (concave ? ": concave" : ""));
            found = concave && found == CONVEX ? k : found;
        }
        return found;
    }

    /** Returns the number of the side before the first concave vertex. */
    private static int byRotation(List<Side> piece, ClipTrace trace) {
        for (int k = 0; k < piece.size(); k++) {
            Side side = piece.get(k);
            int after = (k + 2) % piece.size();
            ExactPoint turned =
                    side.start().frame(side.line()).apply(piece.get(after).start());
            boolean below = turned.y().signum() < 0;
            Vector2d along = side.line().to().sub(side.line().from(), new Vector2d());
            Vector2dc at = piece.get(after).rounded();
            trace.step(
                    turned.rounded().y() / Math.hypot(along.x, along.y),
                    at.x(),
                    at.y(),
                    "turned " + SimplePolygon.text(-StrictMath.toDegrees(StrictMath.atan2(along.y, along.x)))
                            + " degrees about V" + (k + 1) + ": V" + (after + 1) + " is "
                            + (below ? "below" : "above") + " the axis");
            if (below) {
                return k;
            }
        }
        return CONVEX;
    }

    /** Extends the last side of a piece, whose first vertex is concave, to the nearest place where it meets another. */
    private static List<List<Side>> cut(List<Side> piece, ClipTrace trace) {
        Edge line = piece.get(piece.size() - 1).line();
        UnaryOperator<ExactPoint> frame = piece.get(0).start().frame(line);
        int[] heights = piece.stream()
                .mapToInt(side -> frame.apply(side.start()).y().signum())
                .toArray();
        IntFunction<ExactPoint> meeting = i -> heights[i] == 0
                ? piece.get(i).start()
                : ExactPoint.crossing(line, piece.get(i).line());
        int met = IntStream.range(1, piece.size() - 1)
                .filter(i -> heights[i] == 0 || heights[i] * heights[i + 1] < 0)
                .mapToObj(i -> Map.entry(i, frame.apply(meeting.apply(i))))
                .filter(place -> place.getValue().x().signum() > 0)
                .min(Map.Entry.comparingByValue(ExactPoint::compareX))
                .orElseThrow()
                .getKey();
        Side rest = new Side(meeting.apply(met), piece.get(met).line());
        trace.step(
                0,
                rest.rounded().x(),
                rest.rounded().y(),
                "cut from " + SimplePolygon.text(piece.get(0).rounded()) + " to here");
        List<Side> left = new ArrayList<>(piece.subList(met, piece.size()));
        left.set(0, rest);
        List<Side> right = new ArrayList<>(piece.subList(0, heights[met] == 0 ? met : met + 1));
        right.add(new Side(rest.start(), rest.rounded(), line.reversed()));
        return List.of(left, right);
    }

    /** A copy without the sides that only continue the one before. */
    private static List<Side> corners(List<Side> piece) {
        return IntStream.range(0, piece.size())
                .filter(i -> piece.get((i + piece.size() - 1) % piece.size())
                                .line()
                                .turn(piece.get(i).line())
                        != 0)
                .mapToObj(piece::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
