package flyback.firmware.viewers;

import flyback.formats.pictures.ObjFile;
import flyback.gks.Polygons;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.signal.picture.AspectRatio;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;

/** Shows a model as a turning wireframe. Edges on its far side are dim. */
public record Turntable(ObjFile model) implements DisplayProgram {
    private static final double RADIANS_A_SECOND = 0.6;

    /** The model's first angle, and then its tilt towards the eye, in radians. */
    private static final double START = 2.3;

    private static final double TIP = 0.35;

    /** The distance to the eye, in radii of the model. */
    static final double DISTANCE = 4;

    private record Edge(int from, int to) {}

    /** The transform that puts a model's middle at the origin, and its furthest vertex at a distance of 1. */
    static Matrix4d fit(ObjFile model) {
        Vector3d least = new Vector3d(Double.MAX_VALUE);
        Vector3d most = new Vector3d(-Double.MAX_VALUE);
        model.vertices().forEach(vertex -> {
            least.min(vertex);
            most.max(vertex);
        });
        Vector3d centre = least.add(most).mul(0.5);
        double radius = Math.max(
                1e-30,
                model.vertices().stream().mapToDouble(centre::distance).max().orElseThrow());
        return new Matrix4d().scale(1 / radius).translate(centre.negate());
    }

    /** The model's attitude at a time. It uses strict sines, which are the same on any host. */
    static Matrix4d turn(double seconds) {
        double angle = START + RADIANS_A_SECOND * seconds;
        return new Matrix4d()
                .rotate(new Quaterniond(StrictMath.sin(TIP / 2), 0, 0, StrictMath.cos(TIP / 2)))
                .rotate(new Quaterniond(0, StrictMath.sin(angle / 2), 0, StrictMath.cos(angle / 2)));
    }

    @Override
    public void run(Graphics g) {
        Matrix4dc fit = fit(model);
        while (true) {
            Matrix4d turn = turn(g.seconds()).mul(fit);
            draw(
                    g,
                    model.vertices().stream()
                            .map(vertex -> project(g, turn.transformPosition(vertex, new Vector3d())))
                            .toList());
            g.swap();
        }
    }

    private static Vector2dc project(Graphics g, Vector3d point) {
        double scale = 0.47 * DISTANCE / (DISTANCE - point.z);
        return new Vector2d(
                g.width() * (0.5 + 1 / AspectRatio.STANDARD.ratio() * scale * point.x),
                g.height() * (0.5 + scale * point.y));
    }

    private void draw(Graphics g, List<Vector2dc> points) {
        Map<Edge, Boolean> edges = new LinkedHashMap<>();
        for (List<Integer> face : model.faces()) {
            boolean near = Polygons.area(face.stream().map(points::get).toList()) > 0;
            add(edges, face, face.size(), near);
        }
        model.lines().forEach(line -> add(edges, line, line.size() - 1, true));
        g.clear();
        for (boolean near : List.of(false, true)) {
            g.colorRgb(near ? 0xFFFFFF : 0x404040);
            edges.forEach((edge, itsSide) -> {
                if (itsSide == near) {
                    Vector2dc from = points.get(edge.from());
                    Vector2dc to = points.get(edge.to());
                    g.line((int) from.x(), (int) from.y(), (int) to.x(), (int) to.y());
                }
            });
        }
    }

    private static void add(Map<Edge, Boolean> edges, List<Integer> corners, int count, boolean near) {
        for (int i = 0; i < count; i++) {
            int a = corners.get(i);
            int b = corners.get((i + 1) % corners.size());
            edges.merge(new Edge(Math.min(a, b), Math.max(a, b)), near, Boolean::logicalOr);
        }
    }
}
