package flyback.gks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;

/** A convex region, bounded by planes. A point is inside, or on the boundary, where ax + by + cz + d is at least 0. */
final class ViewVolume {
    private final List<Vector4dc> planes;

    ViewVolume(List<? extends Vector4dc> planes) {
        this.planes = List.copyOf(planes);
    }

    boolean contains(Vector3dc point) {
        return planes.stream().allMatch(plane -> height(plane, point) >= 0);
    }

    /** Liang-Barsky: the parameters at which a line enters and leaves, from 0 to 1; or none if it misses. */
    double[] range(Vector3dc from, Vector3dc to) {
        double enter = 0;
        double leave = 1;
        for (Vector4dc plane : planes) {
            double start = height(plane, from);
            double end = height(plane, to);
            if (start < 0 && end < 0) {
                return new double[0];
            } else if (start < 0) {
                enter = Math.max(enter, start / (start - end));
            } else if (end < 0) {
                leave = Math.min(leave, start / (start - end));
            }
        }
        return enter <= leave ? new double[] {enter, leave} : new double[0];
    }

    /**
     * Sutherland-Hodgman, one plane after another. An edge is always cut from its inner end, so two faces that share it
     * get exactly the same new vertex, and no crack opens between them.
     */
    <V> List<V> clip(
            List<? extends V> polygon,
            Function<? super V, ? extends Vector3dc> position,
            Clipper.Interpolator<V> between) {
        List<V> in = List.copyOf(polygon);
        for (Vector4dc plane : planes) {
            List<V> out = new ArrayList<>();
            for (int i = 0; i < in.size(); i++) {
                V before = in.get((i + in.size() - 1) % in.size());
                V vertex = in.get(i);
                double start = height(plane, position.apply(before));
                double end = height(plane, position.apply(vertex));
                if (start > 0 && end < 0) {
                    out.add(between.at(before, vertex, start / (start - end)));
                } else if (start < 0 && end > 0) {
                    out.add(between.at(vertex, before, end / (end - start)));
                }
                if (end >= 0) {
                    out.add(vertex);
                }
            }
            in = out;
        }
        return in;
    }

    /** The point a share of the way along a line. The ends come back exactly. */
    static Vector3dc between(Vector3dc from, Vector3dc to, double share) {
        return share == 1 ? new Vector3d(to) : from.lerp(to, share, new Vector3d());
    }

    private static double height(Vector4dc plane, Vector3dc point) {
        return plane.x() * point.x() + plane.y() * point.y() + plane.z() * point.z() + plane.w();
    }
}
