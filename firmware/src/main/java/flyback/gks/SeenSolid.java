package flyback.gks;

import flyback.machine.processor.isa.Vertices;
import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A solid under one transform and one view, cut into the facets and the lines that the display processor takes. */
final class SeenSolid {
    /** The operands of one {@code facet}, and the mean of its Zs. */
    static final class Facet {
        final int[] words;
        final double nearness;

        Facet(int[] words) {
            this.words = words;
            double sum = 0;
            for (int at = Vertices.Z; at < words.length; at += Vertices.WORDS) {
                sum += words[at];
            }
            nearness = sum * Vertices.WORDS / words.length;
        }
    }

    private final PolygonTable solid;
    private final Projection view;
    private final ScreenSpace screen;
    private final Matrix4dc toView;
    private final boolean culls;
    private final List<Vector3dc> seen;

    /** 1, or -1 if the transform is a mirror, which turns each face's order around. */
    private final int outward;

    /** With {@code culls}, the faces whose outsides are turned from the viewer are left out. */
    SeenSolid(PolygonTable solid, Matrix4dc modelToWorld, Projection view, ScreenSpace screen, boolean culls) {
        this.solid = solid;
        this.view = view;
        this.screen = screen;
        this.culls = culls;
        toView = view.from(modelToWorld);
        outward = toView.determinant3x3() < 0 ? -1 : 1;
        seen = Checks.points3(
                "the transformed vertices",
                solid.vertices().stream()
                        .map(vertex -> toView.transformPosition(vertex, new Vector3d()))
                        .toList());
    }

    /** The facets, with the solid's normals at their vertices; or if {@code flat}, with those of their faces. */
    List<Facet> facets(boolean flat) {
        List<Vector3dc> normals = flat ? List.of() : seenNormals();
        List<Facet> facets = new ArrayList<>();
        for (List<Integer> face : solid.faces()) {
            if (face.size() == 2) {
                continue;
            }
            Vector3dc plane = normalOf(face);
            for (List<Integer> piece : convexPieces(face, plane)) {
                List<ScreenSpace.Vertex> polygon = new ArrayList<>();
                for (int number : piece) {
                    boolean has = !flat && normals.get(number).lengthSquared() > 0;
                    polygon.add(new ScreenSpace.Vertex(seen.get(number), has ? normals.get(number) : plane));
                }
                add(polygon, plane, facets);
            }
        }
        return facets;
    }

    /**
     * The operands of a {@code line3} for each face of two vertices, and with {@code edges} for each edge of the
     * others. Edges that join the same two places are one. The Zs are those of {@link ScreenSpace#forLines}.
     */
    List<int[]> lines(boolean edges) {
        Set<List<Vector3dc>> drawn = new HashSet<>();
        List<int[]> lines = new ArrayList<>();
        ScreenSpace forward = screen.forLines();
        for (List<Integer> face : solid.faces()) {
            if (face.size() > 2 && (!edges || (culls && !facesViewer(face)))) {
                continue;
            }
            for (int i = 0; i < face.size(); i++) {
                Vector3dc from = seen.get(face.get(i));
                Vector3dc to = seen.get(face.get((i + 1) % face.size()));
                if (!drawn.contains(List.of(to, from)) && drawn.add(List.of(from, to))) {
                    // The grid's lines run between pixels, while the processor's lines run through their centres.
                    lines.add(screen.clip(from, to).stream()
                            .flatMapToInt(end -> Arrays.stream(forward.place(end, -0.5)))
                            .toArray());
                }
            }
        }
        lines.removeIf(line -> line.length == 0);
        return lines;
    }

    private boolean facesViewer(List<Integer> face) {
        Vector3d centre = new Vector3d();
        face.forEach(number -> centre.add(seen.get(number)));
        return outward * normalOf(face).dot(view.towardViewer(centre.div(face.size()))) > 0;
    }

    /** A polygon goes whole if it can, and otherwise as the triangles that the processor would have made of it. */
    private void add(List<ScreenSpace.Vertex> polygon, Vector3dc plane, List<Facet> facets) {
        if (polygon.size() <= Vertices.MOST && polygon.stream().allMatch(vertex -> screen.contains(vertex.seen()))) {
            addClipped(polygon, plane, facets);
            return;
        }
        for (int i = 1; i < polygon.size() - 1; i++) {
            addClipped(screen.clip(fanTriangle(polygon, i)), plane, facets);
        }
    }

    /**
     * Which side of a triangle is seen is judged from its places as they are sent, so that rounding can open no gap. A
     * polygon that is not flat may show both sides, and then goes as triangles.
     */
    private void addClipped(List<ScreenSpace.Vertex> polygon, Vector3dc plane, List<Facet> facets) {
        List<int[]> places =
                polygon.stream().map(vertex -> screen.place(vertex.seen(), 0)).toList();
        boolean anticlockwise = false;
        boolean clockwise = false;
        for (int i = 1; i < places.size() - 1; i++) {
            long area = screen.handedness() * twiceArea(fanTriangle(places, i));
            anticlockwise |= area > 0;
            clockwise |= area < 0;
        }
        int side = anticlockwise ? 1 : -1;
        if ((anticlockwise && clockwise) || polygon.size() > Vertices.MOST) {
            for (int i = 1; i < polygon.size() - 1; i++) {
                addClipped(fanTriangle(polygon, i), plane, facets);
            }
        } else if ((anticlockwise || clockwise) && (!culls || side == outward)) {
            facets.add(facet(polygon, places, plane.mul(side, new Vector3d())));
        }
    }

    /** The normals are turned to the side that is seen, so that the inside of a solid is lit as the outside is. */
    private static Facet facet(List<ScreenSpace.Vertex> polygon, List<int[]> places, Vector3dc seenSide) {
        double agreement = polygon.stream()
                .mapToDouble(vertex -> vertex.normal().dot(seenSide))
                .sum();
        int[] words = new int[polygon.size() * Vertices.WORDS];
        for (int i = 0; i < polygon.size(); i++) {
            Vector3dc normal = polygon.get(i).normal().mul(agreement < 0 ? -1 : 1, new Vector3d());
            int[] direction = ScreenSpace.direction(normal.lengthSquared() > 0 ? normal : seenSide);
            System.arraycopy(places.get(i), 0, words, i * Vertices.WORDS, 3);
            System.arraycopy(direction, 0, words, i * Vertices.WORDS + Vertices.NORMAL, 3);
        }
        return new Facet(words);
    }

    /**
     * Normals go through the matrix of cofactors, which unlike the inverse exists even if the solid is squashed flat.
     */
    private List<Vector3dc> seenNormals() {
        Vector3d x = toView.getColumn(0, new Vector3d());
        Vector3d y = toView.getColumn(1, new Vector3d());
        Vector3d z = toView.getColumn(2, new Vector3d());
        Matrix3d cofactors =
                new Matrix3d(y.cross(z, new Vector3d()), z.cross(x, new Vector3d()), x.cross(y, new Vector3d()));
        return solid.normals().stream()
                .<Vector3dc>map(normal -> ScreenSpace.unit(cofactors.transform(normal, new Vector3d())))
                .toList();
    }

    /** The unit normal on the side from which a face is anticlockwise; or +z if its area is 0. */
    private Vector3dc normalOf(List<Integer> face) {
        Vector3dc first = seen.get(face.get(0));
        Vector3d sum = new Vector3d();
        for (int i = 1; i < face.size() - 1; i++) {
            sum.add(turn(first, seen.get(face.get(i)), seen.get(face.get(i + 1))));
        }
        Vector3d unit = ScreenSpace.unit(sum);
        return unit.lengthSquared() > 0 ? unit : unit.set(0, 0, 1);
    }

    /**
     * Pieces that a fan about the first vertex covers exactly. A face that crosses itself has none, and stays whole.
     */
    private List<List<Integer>> convexPieces(List<Integer> face, Vector3dc plane) {
        Vector3dc first = seen.get(face.get(0));
        if (IntStream.range(1, face.size() - 1)
                .allMatch(i -> turn(first, seen.get(face.get(i)), seen.get(face.get(i + 1)))
                                .dot(plane)
                        >= 0)) {
            return List.of(face);
        }
        // Dropping the normal's largest part, with the other two in this order, leaves the face anticlockwise.
        int dropped = plane.maxComponent();
        int across = (dropped + (plane.get(dropped) > 0 ? 1 : 2)) % 3;
        int up = 3 - dropped - across;
        List<Vector2dc> outline = face.stream()
                .map(seen::get)
                .<Vector2dc>map(point -> new Vector2d(point.get(across), point.get(up)))
                .toList();
        try {
            return Polygons.split(outline).stream()
                    .map(piece -> piece.stream()
                            .map(point -> face.get(outline.indexOf(point)))
                            .toList())
                    .toList();
        } catch (Refusal crossesItself) {
            return List.of(face);
        }
    }

    private static Vector3d turn(Vector3dc a, Vector3dc b, Vector3dc c) {
        return b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d()));
    }

    private static <T> List<T> fanTriangle(List<T> polygon, int second) {
        return List.of(polygon.get(0), polygon.get(second), polygon.get(second + 1));
    }

    private static long twiceArea(List<int[]> triangle) {
        int[] a = triangle.get(0);
        int[] b = triangle.get(1);
        int[] c = triangle.get(2);
        return ((long) b[0] - a[0]) * ((long) c[1] - a[1]) - ((long) b[1] - a[1]) * ((long) c[0] - a[0]);
    }
}
