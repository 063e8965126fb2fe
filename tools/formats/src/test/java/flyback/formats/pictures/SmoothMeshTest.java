package flyback.formats.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.formats.files.TextFile;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmoothMeshTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

    private static SmoothMesh mesh(String text) {
        return SmoothMesh.of(ObjFile.read(TextFile.of("m.obj", text)));
    }

    private static List<String> normals(SmoothMesh mesh, int face) {
        return mesh.faces().get(face).stream()
                .map(corner -> mesh.vertices().get(corner).normal())
                .map(n -> String.format(Locale.ROOT, "%.2f %.2f %.2f", n.x() + 0.0, n.y() + 0.0, n.z() + 0.0))
                .toList();
    }

    @Test
    void theFilesNormalsAreUsedHoweverTheyAreNamed() {
        SmoothMesh mesh = mesh(TRIANGLE + "vn 0 3 4\nvn 2 0 0\nf 1//1 2/7/2 3//-2");
        assertThat(normals(mesh, 0)).containsExactly("0.00 0.60 0.80", "1.00 0.00 0.00", "0.00 0.60 0.80");
    }

    @ParameterizedTest
    @ValueSource(strings = {"f 1 2/1 3/1/", "f 1//9 2//0 3//x", "vn nan nan nan\nvn 0 0 0\nvn 1\nf 1//1 2//2 3//3"})
    void aNormalThatIsMissingOrUnusableIsWorkedOut(String rest) {
        assertThat(normals(mesh(TRIANGLE + rest), 0)).containsOnly("0.00 0.00 1.00");
    }

    @Test
    void aGentleFoldIsSmoothedEvenIfItsVerticesAreRepeatedAndASharpOneIsNot() {
        // The second face leans 53 degrees from the first, and the third 90.
        SmoothMesh mesh = mesh(TRIANGLE + "v -0 0 0\nv 0 1 0\nv -3 0 -4\nv 0 0 -1\nf 1 2 3\nf 4 5 6\nf 2 1 7");
        assertThat(normals(mesh, 0)).containsExactly("-0.45 0.00 0.89", "0.00 0.00 1.00", "-0.45 0.00 0.89");
        assertThat(normals(mesh, 2)).containsOnly("0.00 -1.00 0.00");
        assertThat(mesh.faces().get(1).get(0)).isEqualTo(mesh.faces().get(0).get(0));
    }

    @Test
    void linesBecomeFacesOfTwoVertices() {
        assertThat(mesh(TRIANGLE + "l 1 2 3").faces()).containsExactly(List.of(0, 1), List.of(1, 2));
    }
}
