package flyback.gks;

import flyback.machine.drawing.geometry.ClipTrace;
import flyback.machine.drawing.geometry.Clipping;
import flyback.machine.drawing.geometry.LiangBarsky;
import flyback.machine.drawing.geometry.NichollLeeNicholl;
import flyback.machine.drawing.geometry.WeilerAtherton;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector2dc;
import org.joml.Vector3dc;

/** The classic clipping algorithms. A rectangle's sides count as inside it. */
public final class Clipper {
    static final ClipTrace UNWATCHED = (value, x, y, note) -> {};

    /**
     * Makes the vertex at which an edge is cut, with its attributes interpolated.
     *
     * @param <V> the caller's own type of vertex
     */
    @FunctionalInterface
    public interface Interpolator<V> {
        /** The vertex that is a share, from 0 to 1, of the way from one vertex to another. */
        V at(V from, V to, double share);
    }

    private Clipper() {}

    /** Clips a line to a rectangle, using region codes. Returns the visible part's two ends, or an empty list. */
    public static List<Vector2dc> cohenSutherland(Vector2dc from, Vector2dc to, Rectangle within) {
        return Clipping.cohenSutherland(Checks.finite("from", from), Checks.finite("to", to), within.box(), UNWATCHED);
    }

    /** Clips a line to a rectangle, using its parametric form. Returns the visible part's ends, or an empty list. */
    public static List<Vector2dc> liangBarsky(Vector2dc from, Vector2dc to, Rectangle within) {
        return new LiangBarsky().clip(Checks.finite("from", from), Checks.finite("to", to), within.box());
    }

    /**
     * Clips a line to a rectangle, by comparing it with the rays from its start to the corners. Returns the two ends of
     * the visible part, or an empty list.
     */
    public static List<Vector2dc> nichollLeeNicholl(Vector2dc from, Vector2dc to, Rectangle within) {
        return NichollLeeNicholl.clip(Checks.finite("from", from), Checks.finite("to", to), within.box(), UNWATCHED);
    }

    /**
     * The separate pieces of a polygon that are inside a window. Both may be concave, and may share vertices and edges,
     * but one that crosses or touches itself is refused. The pieces go round the same way as the polygon.
     */
    public static List<List<Vector2dc>> weilerAtherton(
            List<? extends Vector2dc> polygon, List<? extends Vector2dc> window) {
        return WeilerAtherton.clip(Checks.points("polygon", polygon), Checks.points("window", window), UNWATCHED);
    }

    /**
     * Returns the separate pieces of a polygon that are inside a rectangle. The polygon may be concave, but must not
     * cross or touch itself.
     */
    public static List<List<Vector2dc>> weilerAtherton(List<? extends Vector2dc> polygon, Rectangle within) {
        return weilerAtherton(polygon, within.corners());
    }

    /** Clips a polygon to a rectangle. If several pieces are left, they are joined along the rectangle's sides. */
    public static List<Vector2dc> sutherlandHodgman(List<? extends Vector2dc> polygon, Rectangle within) {
        return Clipping.sutherlandHodgman(Checks.points("polygon", polygon), within.box(), UNWATCHED);
    }

    /** The two ends of a line's part inside a view's {@linkplain Projection#volume volume}, or an empty list. */
    public static List<Vector3dc> liangBarsky(Vector3dc from, Vector3dc to, Projection within) {
        Vector3dc start = within.seen(Checks.finite("from", from));
        Vector3dc end = within.seen(Checks.finite("to", to));
        return Arrays.stream(within.bounds().range(start, end))
                .mapToObj(share -> ViewVolume.between(from, to, share))
                .toList();
    }

    /** A polygon's part inside a view's {@linkplain Projection#volume volume}. Both are in the world's coordinates. */
    public static List<Vector3dc> sutherlandHodgman(List<? extends Vector3dc> polygon, Projection within) {
        return Clipper.<Vector3dc>sutherlandHodgman(polygon, point -> point, ViewVolume::between, within);
    }

    /**
     * Clips a polygon to a view's {@linkplain Projection#volume volume}, for vertices that carry attributes such as a
     * normal or a colour. Vertices that are inside are returned unchanged.
     *
     * @param position returns a vertex's position in world coordinates
     * @param between makes the new vertex where an edge is cut
     */
    public static <V> List<V> sutherlandHodgman(
            List<? extends V> polygon,
            Function<? super V, ? extends Vector3dc> position,
            Interpolator<V> between,
            Projection within) {
        IntStream.range(0, polygon.size())
                .forEach(i -> Checks.finite("polygon[" + i + "]", position.apply(polygon.get(i))));
        return within.bounds().clip(polygon, vertex -> within.seen(position.apply(vertex)), between);
    }
}
