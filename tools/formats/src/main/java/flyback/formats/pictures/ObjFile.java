package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The geometry of a Wavefront OBJ model. Faces and lines are lists of indices into the vertices, from 0.
 *
 * @param normals those that the file gives, as they are; one that cannot be read is 0
 * @param faceNormals for each corner of each face, its index into the normals, or {@link #NO_NORMAL}
 * @param notices messages for the user about geometry that is left out
 */
public record ObjFile(
        List<Vector3dc> vertices,
        List<List<Integer>> faces,
        List<List<Integer>> lines,
        List<Vector3dc> normals,
        List<List<Integer>> faceNormals,
        List<String> notices) {
    /** Stands for the normal of a corner that names none, or one that the file does not have. */
    public static final int NO_NORMAL = -1;
    /** The limit on the number of vertices, and separately on the total number of corners in faces and lines. */
    private static final int MAX_VERTICES = 400_000;

    private static final double MAX_COORDINATE = 1e15;
    private static final Pattern COMMENT = Pattern.compile("#");
    private static final Pattern NORMAL_REFERENCE = Pattern.compile("[^/]*/[^/]*/([-+]?[0-9]{1,9})");
    private static final Set<String> UNDRAWN = Set.of("p", "curv", "surf");

    public static ObjFile read(TextFile file) {
        ObjFile model = new ObjFile(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        int[] corners = {0};
        int[] normals = {0};
        Line.spaced(joinContinued(file), COMMENT).forEachOrdered(line -> {
            if (line.keyword().equals("v")) {
                model.vertices.add(new Vector3d(
                        line.decimal(1, "x", -MAX_COORDINATE, MAX_COORDINATE),
                        line.decimal(2, "y", -MAX_COORDINATE, MAX_COORDINATE),
                        line.decimal(3, "z", -MAX_COORDINATE, MAX_COORDINATE)));
            } else if (line.keyword().equals("f") || line.keyword().equals("l")) {
                boolean face = line.keyword().equals("f");
                line.word(face ? 3 : 2, face ? "a face's third vertex" : "a line's second vertex");
                corners[0] += line.size() - 1;
                (face ? model.faces : model.lines)
                        .add(IntStream.range(1, line.size())
                                .mapToObj(word -> model.index(line, word))
                                .toList());
                if (face) {
                    model.faceNormals.add(IntStream.range(1, line.size())
                            .mapToObj(word -> model.normalIndex(line.word(word, "a vertex")))
                            .toList());
                }
            } else if (line.keyword().equals("vn") && ++normals[0] <= MAX_VERTICES) {
                model.normals.add(normal(line));
            } else if (UNDRAWN.contains(line.keyword()) && model.notices.isEmpty()) {
                model.notices.add("the model's points, curves and curved surfaces are not drawn");
            }
            if (model.vertices.size() > MAX_VERTICES || corners[0] > MAX_VERTICES) {
                throw line.error(0, "the model is past the limit of " + MAX_VERTICES + " vertices or corners");
            }
        });
        if (model.faces.isEmpty() && model.lines.isEmpty()) {
            throw new BadInput(file.name() + ": the model has no faces and no lines");
        }
        if (normals[0] > MAX_VERTICES) {
            model.faceNormals.replaceAll(face -> Collections.nCopies(face.size(), NO_NORMAL));
            model.notices.add(
                    "the model has more than " + MAX_VERTICES + " normals, so they are worked out from its faces");
        }
        return model;
    }

    /**
     * Joins each line that ends in a backslash to the next. Blank lines replace those that were appended, so that
     * errors keep their line numbers. A comment is never continued, since it may end in a Windows folder's name.
     */
    private static TextFile joinContinued(TextFile file) {
        List<String> lines = new ArrayList<>(file.lines());
        for (int first = 0; first < lines.size(); first++) {
            if (isContinued(lines.get(first))) {
                StringBuilder joined = new StringBuilder();
                boolean more = true;
                for (int next = first; more && next < lines.size(); next++) {
                    String part = lines.set(next, "");
                    more = isContinued(part);
                    joined.append(more ? part.substring(0, part.lastIndexOf('\\')) + " " : part);
                }
                lines.set(first, joined.toString());
            }
        }
        return new TextFile(file.name(), lines);
    }

    private static boolean isContinued(String line) {
        return line.stripTrailing().endsWith("\\") && line.indexOf('#') < 0;
    }

    /** Converts a vertex reference to an index from 0. A negative reference counts back from the latest vertex. */
    private int index(Line line, int word) {
        int number = line.whole(
                word, line.word(word, "a vertex").split("/", -1)[0], "the vertex", -MAX_VERTICES, MAX_VERTICES);
        if (number == 0 || Math.abs(number) > vertices.size()) {
            throw line.error(word, "there is no vertex " + number + "; " + vertices.size() + " come before this line");
        }
        return number > 0 ? number - 1 : vertices.size() + number;
    }

    /** Exporters write "nan" for the normal of a face that has no area, so a bad normal does not spoil the model. */
    private static Vector3dc normal(Line line) {
        try {
            return new Vector3d(
                    line.decimal(1, "x", -MAX_COORDINATE, MAX_COORDINATE),
                    line.decimal(2, "y", -MAX_COORDINATE, MAX_COORDINATE),
                    line.decimal(3, "z", -MAX_COORDINATE, MAX_COORDINATE));
        } catch (BadInput unreadable) {
            return new Vector3d();
        }
    }

    /** The index from 0 of the normal in a corner such as {@code 7/1/4}. */
    private int normalIndex(String corner) {
        Matcher reference = NORMAL_REFERENCE.matcher(corner);
        int number = reference.matches() ? Integer.parseInt(reference.group(1)) : 0;
        if (number == 0 || Math.abs(number) > normals.size()) {
            return NO_NORMAL;
        }
        return number > 0 ? number - 1 : normals.size() + number;
    }
}
