package flyback.machine.drawing.scanconversion;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.CircleMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dashing relies on the distances that a ring reports, so they must count the pixels in order around the curve. */
class RingTest {
    private record Placed(int x, int y, int steps, int diagonals) {
        /** Anticlockwise from the right, from 0 to a whole turn. */
        double angle() {
            return Math.atan2(y, x) + (y < 0 ? 2 * Math.PI : 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, 5", "10, 10", "23, 23", "8, 6", "6, 8", "30, 11"})
    void stepsAndDiagonalsAreCountedFromTheRightmostPixel(int rx, int ry) {
        List<Placed> pixels = new ArrayList<>();
        Circles circles = new Circles();
        Ring ring = new Ring(circles.quadrant(), new CurveSink() {
            @Override
            public void pixel(int x, int y, boolean steep, int steps, int diagonals) {
                pixels.add(new Placed(x - 40, y - 30, steps, diagonals));
            }

            @Override
            public void steps(int count) {}
        });
        if (rx == ry) {
            circles.draw(CircleMethod.MIDPOINT, 1, 40, 30, rx, Plot.EVERYWHERE, ring);
        } else {
            circles.ellipse(40, 30, rx, ry, Plot.EVERYWHERE, ring);
        }
        pixels.sort(Comparator.comparingDouble(Placed::angle));

        assertThat(pixels.get(0)).isEqualTo(new Placed(rx, 0, 0, 0));
        assertThat(pixels.get(pixels.size() - 1).y()).isEqualTo(-1);
        int diagonals = 0;
        for (int i = 1; i < pixels.size(); i++) {
            Placed pixel = pixels.get(i);
            int across = Math.abs(pixel.x() - pixels.get(i - 1).x());
            int up = Math.abs(pixel.y() - pixels.get(i - 1).y());
            assertThat(Math.max(across, up)).as("the step to %s", pixel).isOne();
            diagonals += across * up;
            assertThat(pixel).isEqualTo(new Placed(pixel.x(), pixel.y(), i, diagonals));
        }
    }
}
