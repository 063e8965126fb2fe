package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.signal.xy.Stroke;
import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each curve is turned back about its centre, and must then satisfy its equation. */
class TiltedCurveTest {
    private static List<Vector2d> turnedBack(int degrees, String curve) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        List<Stroke> chords = strokes(start(".display vector\ntilt " + degrees + "\n" + curve));
        assertThat(chords).hasSizeGreaterThan(10);
        return chords.stream()
                .map(chord -> new Vector2d(chord.x1() - 300, chord.y1() - 200))
                .map(end -> new Vector2d(end.x * cos + end.y * sin, end.y * cos - end.x * sin))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 90, -110})
    void aTiltTurnsAConicAnticlockwise(int degrees) {
        assertThat(turnedBack(degrees, "ellipse 300, 200, 100, 40"))
                .allSatisfy(point ->
                        assertThat(Math.hypot(point.x / 100, point.y / 40)).isCloseTo(1, within(0.005)));
        assertThat(turnedBack(degrees, "parabola 300, 200, 50, 80"))
                .allSatisfy(point -> assertThat(point.y).isCloseTo(80 * Math.pow(point.x / 50, 2), within(0.1)));
        assertThat(turnedBack(degrees, "hyperbola 300, 200, 30, 20, 60"))
                .allSatisfy(point ->
                        assertThat(Math.abs(point.x)).isCloseTo(30 * Math.hypot(1, point.y / 20), within(0.1)));
    }
}
