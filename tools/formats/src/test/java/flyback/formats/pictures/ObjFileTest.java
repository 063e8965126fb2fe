package flyback.formats.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.TextFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjFileTest {
    private static ObjFile square(String rest) {
        return ObjFile.read(TextFile.of("m.obj", "v 0 0 0\nv 1 0 0\nv 1 \\\n1 0\nv 0 1 0\n" + rest));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f 1 2 \\\n 3 4\n",
                "f 1\\\r\n2\\  \r\n3 4",
                "f 1 2 3 4 \\",
                "# from C:\\models\\\nf 1 2 3 4",
                "g a \\\nf\nf 1 2 3 4"
            })
    void aBackslashContinuesALineButNotAComment(String face) {
        assertThat(square(face).faces()).containsExactly(List.of(0, 1, 2, 3));
        assertThat(square(face).vertices().get(2).y()).isEqualTo(1);
    }

    @Test
    void errorsAfterAContinuedLineKeepTheirLineNumbers() {
        assertThatThrownBy(() -> square("f 1 2 9")).hasMessageContaining("m.obj:6:7: there is no vertex 9");
    }

    @Test
    void geometryThatIsNotDrawnIsNoted() {
        assertThat(square("f 1 2 3\nvn 0 0 1\nusemtl a").notices()).isEmpty();
        assertThat(square("f 1 2 3\ncurv 0 1 1 2 3 4").notices()).hasSize(1);
    }
}
