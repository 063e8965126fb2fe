package flyback.toolchain.run;

import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.script;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.xy.Stroke;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On random scan the pen reports the foot of the perpendicular from it to the stroke, or else the stroke's end. */
class LightPenPlaceTest {
    @ParameterizedTest
    @CsvSource({"198, 202, 200, 200", "252, 248, 250, 250", "302, 301, 300, 300", "99, 98, 100, 100"})
    void thePenReportsTheNearestPointOfASlopingStroke(int penX, int penY, int x, int y) {
        String source = ".display vector\nsegment 5\nline 100, 100, 300, 300\npen r0, r1, r2\npoint r1, r2";
        List<Stroke> pass = strokes(script(start(source), "0 pointer " + penX + " " + penY), new RunLength.Frames(1));
        assertThat(ends(pass)).last().isEqualTo(x + " " + y + " " + x + " " + y);
    }
}
