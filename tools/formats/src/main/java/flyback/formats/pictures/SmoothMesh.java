package flyback.formats.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A model with a normal at each vertex, for shading. A vertex at which the normals differ, as on a crease, is there
 * once for each.
 *
 * @param faces indices into the vertices, from 0. A face of two is a piece of one of the model's lines
 */
public record SmoothMesh(List<Vertex> vertices, List<List<Integer>> faces) {
    /** Faces that meet at more than about 65 degrees make a crease. It is an estimate that suits prisms and boxes. */
    private static final double CREASE_COSINE = 0.42;

    /** Where more faces than this meet, as at the tip of a cone, each keeps its own normal, which bounds the work. */
    private static final int MOST_AVERAGED = 256;

    private static final Vector3dc ANY_NORMAL = new Vector3d(0, 0, 1);

    /** A place, and the unit normal there. */
    public record Vertex(Vector3dc position, Vector3dc normal) {}

    /**
     * Takes each corner's normal from the file. Where that has none, it is the average of those of the faces that meet
     * at the same place, leaving out any that lie across a crease.
     */
    public static SmoothMesh of(ObjFile model) {
        List<Vector3dc> planes = model.faces().stream()
                .map(face -> normalOf(face, model.vertices()))
                .toList();
        Map<Vector3dc, List<Vector3dc>> meeting = new HashMap<>();
        for (int face = 0; face < planes.size(); face++) {
            for (int corner : model.faces().get(face)) {
                meeting.computeIfAbsent(place(model, corner), unused -> new ArrayList<>())
                        .add(planes.get(face));
            }
        }
        Map<Vertex, Integer> numbers = new LinkedHashMap<>();
        Function<Vertex, Integer> numbered = vertex -> numbers.computeIfAbsent(vertex, unused -> numbers.size());
        List<List<Integer>> faces = new ArrayList<>();
        for (int face = 0; face < planes.size(); face++) {
            List<Integer> corners = new ArrayList<>();
            for (int i = 0; i < model.faces().get(face).size(); i++) {
                Vector3dc place = place(model, model.faces().get(face).get(i));
                int given = model.faceNormals().get(face).get(i);
                Vector3dc normal = unit(
                        given == ObjFile.NO_NORMAL
                                ? new Vector3d()
                                : model.normals().get(given));
                corners.add(numbered.apply(new Vertex(
                        place,
                        normal.lengthSquared() > 0
                                ? normal
                                : average(planes.get(face), meeting.getOrDefault(place, List.of())))));
            }
            faces.add(corners);
        }
        for (List<Integer> line : model.lines()) {
            List<Integer> points = line.stream()
                    .map(point -> new Vertex(place(model, point), ANY_NORMAL))
                    .map(numbered)
                    .toList();
            IntStream.range(1, points.size()).forEach(i -> faces.add(points.subList(i - 1, i + 1)));
        }
        return new SmoothMesh(List.copyOf(numbers.keySet()), faces);
    }

    /** Hands over each vertex's position and normal, and then each face, in order. */
    public void copyTo(BiConsumer<Vector3dc, Vector3dc> vertex, Consumer<int[]> face) {
        vertices.forEach(each -> vertex.accept(each.position(), each.normal()));
        faces.forEach(
                each -> face.accept(each.stream().mapToInt(Integer::intValue).toArray()));
    }

    /** Adding 0 turns -0 into 0, so that equal places are equal keys. */
    private static Vector3dc place(ObjFile model, int vertex) {
        return model.vertices().get(vertex).add(0, 0, 0, new Vector3d());
    }

    private static Vector3dc average(Vector3dc own, List<Vector3dc> meeting) {
        Vector3d sum = new Vector3d();
        for (Vector3dc other : meeting.size() > MOST_AVERAGED ? List.of(own) : meeting) {
            if (other.dot(own) > CREASE_COSINE) {
                sum.add(other);
            }
        }
        return sum.lengthSquared() > 0 ? unit(sum) : ANY_NORMAL;
    }

    /** The unit normal on the side from which a face is anticlockwise; or 0 if it has no area. */
    private static Vector3dc normalOf(List<Integer> face, List<Vector3dc> vertices) {
        Vector3dc first = vertices.get(face.get(0));
        Vector3d sum = new Vector3d();
        for (int i = 2; i < face.size(); i++) {
            sum.add(vertices.get(face.get(i - 1))
                    .sub(first, new Vector3d())
                    .cross(vertices.get(face.get(i)).sub(first, new Vector3d())));
        }
        return unit(sum);
    }

    private static Vector3dc unit(Vector3dc vector) {
        return vector.lengthSquared() > 0 ? vector.normalize(new Vector3d()) : new Vector3d();
    }
}
