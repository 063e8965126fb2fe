package flyback.gks;

import flyback.formats.files.AssetPath;
import flyback.formats.files.TextFile;
import flyback.formats.pictures.ObjFile;
import flyback.formats.pictures.SmoothMesh;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A solid as tables of vertices and faces. A face lists its vertices anticlockwise, as seen from outside. */
public final class PolygonTable {
    /** The plane ax + by + cz + d = 0, in which (a, b, c) is the outward unit normal, or all are 0 if there is none. */
    public record Plane(double a, double b, double c, double d) {}

    /** An edge, given by the numbers of its two vertices. The lower number comes first. */
    public record Edge(int from, int to) {}

    /**
     * A face as a view sees it.
     *
     * @param face its number in the table
     * @param plane in the viewer's coordinates, where z points at the viewer
     */
    public record Seen(int face, List<Vector2dc> outline, Plane plane) {}

    /** A sum of unit normals that is shorter than this is only rounding error, and has no direction. */
    static final double CANCELLED = 1e-9;

    private final List<Vector3dc> vertices = new ArrayList<>();
    private final List<List<Integer>> faces = new ArrayList<>();

    /** The unit normals that were given, by the number of their vertex. */
    private final Map<Integer, Vector3dc> givenNormals = new HashMap<>();

    /** Creates a table with no vertices and no faces. */
    public PolygonTable() {}

    /** Reads the vertices and faces of a Wavefront {@code .obj} file. */
    public static PolygonTable read(Path file) {
        ObjFile model = ObjFile.read(AssetPath.read(file, TextFile::decode));
        PolygonTable table = new PolygonTable();
        model.vertices().forEach(vertex -> table.vertex(vertex.x(), vertex.y(), vertex.z()));
        model.faces()
                .forEach(face ->
                        table.face(face.stream().mapToInt(Integer::intValue).toArray()));
        return table;
    }

    /**
     * Reads a Wavefront {@code .obj} file for shading, with its lines and its normals. Where the file has no normal,
     * the normals of the faces that meet there are averaged, but not across a crease. A vertex on a crease appears in
     * the table once for each side.
     */
    public static PolygonTable readSmooth(Path file) {
        PolygonTable table = new PolygonTable();
        SmoothMesh.of(ObjFile.read(AssetPath.read(file, TextFile::decode))).copyTo(table::vertex, table::face);
        return table;
    }

    /** Adds a vertex, and returns its number, from 0. */
    public int vertex(double x, double y, double z) {
        vertices.add(Checks.finite("the vertex", new Vector3d(x, y, z)));
        return vertices.size() - 1;
    }

    /** Adds a vertex with the outward normal that the surface has there, of any length, and returns its number. */
    public int vertex(Vector3dc position, Vector3dc normal) {
        Vector3dc unit = Checks.direction("normal", normal);
        int number = vertex(position.x(), position.y(), position.z());
        givenNormals.put(number, unit);
        return number;
    }

    /**
     * Adds a face, given the numbers of its vertices in anticlockwise order as seen from outside. A face with two
     * vertices is a line, which is never hidden.
     */
    public PolygonTable face(int... numbers) {
        Checks.count("the number of vertices", numbers.length, 2, Integer.MAX_VALUE);
        faces.add(Arrays.stream(numbers)
                .map(number -> Checks.count("a vertex's number", number, 0, vertices.size() - 1))
                .boxed()
                .toList());
        return this;
    }

    /** An unmodifiable list of the vertices, indexed by their numbers. */
    public List<Vector3dc> vertices() {
        return Collections.unmodifiableList(vertices);
    }

    /**
     * The outward unit normal at each vertex. Where none was given, it is the average of the normals of the faces that
     * share the vertex; or (0, 0, 0) if there are no such faces, or they cancel. Each call works them all out afresh.
     */
    public List<Vector3dc> normals() {
        List<Vector3d> sums =
                Stream.generate(Vector3d::new).limit(vertices.size()).toList();
        for (int face = 0; face < faces.size() && givenNormals.size() < vertices.size(); face++) {
            Plane plane = plane(face);
            faces.get(face).stream()
                    .distinct()
                    .forEach(corner -> sums.get(corner).add(plane.a(), plane.b(), plane.c()));
        }
        sums.forEach(sum -> sum.mul(sum.length() < CANCELLED ? 0 : 1 / sum.length()));
        return IntStream.range(0, vertices.size())
                .mapToObj(number -> givenNormals.getOrDefault(number, sums.get(number)))
                .toList();
    }

    /** An unmodifiable list of the faces, each of which is a list of vertex numbers. */
    public List<List<Integer>> faces() {
        return Collections.unmodifiableList(faces);
    }

    /** The edge table: each edge once, however many faces share it. */
    public List<Edge> edges() {
        return edgesOf(faces.stream());
    }

    /** The plane equation of a face. Faces are numbered from 0, in the order in which they were added. */
    public Plane plane(int face) {
        return planeThrough(corners(faces.get(Checks.count("face", face, 0, faces.size() - 1)), vertices));
    }

    /** The faces whose planes are turned towards the viewer, from the furthest to the nearest. */
    public List<Seen> visibleFaces(Matrix4dc modelToWorld, Projection view) {
        Matrix4d toView = view.from(modelToWorld);
        List<Vector3dc> seen = moved(toView);
        return IntStream.range(0, faces.size())
                .boxed()
                .sorted(Comparator.comparingDouble(face -> corners(faces.get(face), seen).stream()
                        .mapToDouble(Vector3dc::z)
                        .average()
                        .orElse(0)))
                .map(face -> new Seen(
                        face, view.outline(corners(faces.get(face), seen)), outward(faces.get(face), seen, toView)))
                .filter(face -> view.faces(face.plane()) && !face.outline().isEmpty())
                .toList();
    }

    List<List<Vector2dc>> visibleEdges(Matrix4dc modelToWorld, Projection view) {
        Matrix4d toView = view.from(modelToWorld);
        List<Vector3dc> seen = moved(toView);
        return edgesOf(faces.stream().filter(face -> face.size() == 2 || view.faces(outward(face, seen, toView))))
                .stream()
                .map(edge -> view.line(seen.get(edge.from()), seen.get(edge.to())))
                .filter(ends -> !ends.isEmpty())
                .toList();
    }

    private List<Vector3dc> moved(Matrix4d matrix) {
        return vertices.stream()
                .<Vector3dc>map(vertex -> matrix.transformPosition(vertex, new Vector3d()))
                .toList();
    }

    /** A mirror turns a face's order around. */
    private static Plane outward(List<Integer> face, List<Vector3dc> seen, Matrix4d toView) {
        Plane plane = planeThrough(corners(face, seen));
        return toView.determinant3x3() >= 0 ? plane : new Plane(-plane.a(), -plane.b(), -plane.c(), -plane.d());
    }

    private static List<Vector3dc> corners(List<Integer> face, List<Vector3dc> table) {
        return face.stream().map(table::get).toList();
    }

    /** Newell's sum of cross products, which also suits a face that is concave or not quite flat. */
    private static Plane planeThrough(List<Vector3dc> corners) {
        Vector3d normal = new Vector3d();
        for (int i = 0; i < corners.size(); i++) {
            normal.add(corners.get(i).cross(corners.get((i + 1) % corners.size()), new Vector3d()));
        }
        normal.mul(normal.length() == 0 ? 0 : 1 / normal.length());
        return new Plane(
                normal.x,
                normal.y,
                normal.z,
                -corners.stream().mapToDouble(normal::dot).average().orElse(0));
    }

    private static List<Edge> edgesOf(Stream<List<Integer>> some) {
        return some.flatMap(face -> IntStream.range(0, face.size()).mapToObj(i -> {
                    int next = face.get((i + 1) % face.size());
                    return new Edge(Math.min(face.get(i), next), Math.max(face.get(i), next));
                }))
                .distinct()
                .toList();
    }
}
