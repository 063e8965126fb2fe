package flyback.machine.drawing.scanconversion;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.CircleMethod;
import flyback.hardware.LineMethod;
import flyback.machine.drawing.scanconversion.Plot.Pixel;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The worked examples are those of Hearn and Baker, and of Foley and van Dam. */
class OutlineTest {
    private static List<Pixel> line(int x0, int y0, int x1, int y1, Clip clip) {
        return Plot.of(sink -> Lines.bresenham(x0, y0, x1, y1, clip, sink));
    }

    @Test
    void drawsTheTextbookLines() {
        assertThat(line(20, 10, 30, 18, Plot.EVERYWHERE))
                .isEqualTo(Plot.list(
                        20, 10, 21, 11, 22, 12, 23, 12, 24, 13, 25, 14, 26, 15, 27, 16, 28, 16, 29, 17, 30, 18));
        assertThat(line(5, 8, 9, 11, Plot.EVERYWHERE)).isEqualTo(Plot.list(5, 8, 6, 9, 7, 10, 8, 10, 9, 11));
    }

    @Test
    void aLineIsTheNearestPixelsWhateverTheClip() {
        Random random = new Random(2);
        for (int i = 0; i < 3000; i++) {
            int reach = i % 100 == 0 ? 32_767 : 25;
            int[] end = random.ints(4, -reach, reach + 1).toArray();
            int dx = end[2] - end[0];
            int dy = end[3] - end[1];
            int steps = Math.max(Math.abs(dx), Math.abs(dy));
            List<Pixel> nearest = IntStream.rangeClosed(0, steps)
                    .mapToObj(k -> new Pixel(end[0] + round(dx, k, steps), end[1] + round(dy, k, steps)))
                    .toList();
            Clip clip = new Clip(-reach / 3, -reach / 2, reach / 2, reach / 4);
            assertThat(line(end[0], end[1], end[2], end[3], Plot.EVERYWHERE)).isEqualTo(nearest);
            assertThat(Plot.crop(line(end[0], end[1], end[2], end[3], clip), clip))
                    .isEqualTo(Plot.crop(nearest, clip));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PARALLEL", "DISTANCE"})
    void parallelLinesAreTheSerialOnes(LineMethod method) {
        Random random = new Random(11);
        Clip clip = new Clip(-20, -12, 15, 30);
        for (int i = 0; i < 3000; i++) {
            int[] end = random.ints(4, -(1 + i % 40), 2 + i % 40).toArray();
            int processors = random.nextInt(1, 65);
            assertThat(Plot.crop(
                            Plot.of(sink ->
                                    new Lines().draw(method, processors, end[0], end[1], end[2], end[3], clip, sink)),
                            clip))
                    .containsExactlyInAnyOrderElementsOf(Plot.crop(line(end[0], end[1], end[2], end[3], clip), clip));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BRESENHAM", "MIDPOINT", "SYMMETRICAL"})
    void aLineIsTheSameFromBothEndsAndStaysNearTheTrueLine(LineMethod method) {
        Random random = new Random(12);
        for (int i = 0; i < 2000; i++) {
            int[] e = random.ints(4, -20, 21).toArray();
            List<Pixel> pixels =
                    Plot.of(sink -> new Lines().draw(method, 1, e[0], e[1], e[2], e[3], Plot.EVERYWHERE, sink));
            assertThat(pixels)
                    .doesNotHaveDuplicates()
                    .containsExactlyInAnyOrderElementsOf(Plot.of(
                            sink -> new Lines().draw(method, 1, e[2], e[3], e[0], e[1], Plot.EVERYWHERE, sink)));
            double steps = Math.max(Math.abs(e[2] - e[0]), Math.abs(e[3] - e[1]));
            assertThat(pixels)
                    .allMatch(p -> Math.abs((p.x() - e[0]) * (e[3] - e[1]) - (p.y() - e[1]) * (e[2] - e[0]))
                            <= steps * (method == LineMethod.SYMMETRICAL ? 1 : 0.5));
        }
    }

    @Test
    void theDdaDriftsOnALongLine() {
        assertThat(Plot.of(sink -> new Lines().draw(LineMethod.DDA, 1, 0, 0, 30_000, 10_007, Plot.EVERYWHERE, sink)))
                .last()
                .isNotEqualTo(new Pixel(30_000, 10_007));
    }

    @ParameterizedTest
    @EnumSource(names = {"DIFFERENCES", "BRESENHAM", "PARALLEL"})
    void theOtherIncrementalCirclesAreTheMidpointOne(CircleMethod method) {
        IntStream.range(0, 200)
                .forEach(r -> assertThat(
                                Plot.of(sink -> new Circles().draw(method, 1 + r % 13, 0, 0, r, Plot.EVERYWHERE, sink))
                                        .stream()
                                        .sorted(Plot.ORDER)
                                        .toList())
                        .isEqualTo(Plot.of(sink ->
                                        new Circles().draw(CircleMethod.MIDPOINT, 1, 0, 0, r, Plot.EVERYWHERE, sink))
                                .stream()
                                .sorted(Plot.ORDER)
                                .toList()));
    }

    @Test
    void theSquareRootLeavesGapsAndPolarStepsDoNot() {
        ToIntFunction<CircleMethod> rows =
                method -> (int) Plot.of(sink -> new Circles().draw(method, 1, 0, 0, 50, Plot.EVERYWHERE, sink)).stream()
                        .mapToInt(Pixel::y)
                        .distinct()
                        .count();
        assertThat(rows.applyAsInt(CircleMethod.POLAR)).isEqualTo(101);
        assertThat(rows.applyAsInt(CircleMethod.ROOT)).isLessThan(70);
    }

    /** floor(delta * k / steps + 1/2). */
    private static int round(int delta, int k, int steps) {
        return steps == 0 ? 0 : (int) Math.floorDiv(2L * delta * k + steps, 2L * steps);
    }

    @Test
    void drawsTheTextbookCircleAndEllipse() {
        assertThat(
                        Plot.of(sink -> new Circles().draw(CircleMethod.MIDPOINT, 1, 0, 0, 10, Plot.EVERYWHERE, sink))
                                .stream()
                                .filter(p -> p.x() > 0 && p.x() <= p.y()))
                .containsExactlyElementsOf(Plot.list(1, 10, 2, 10, 3, 10, 4, 9, 5, 9, 6, 8, 7, 7));
        assertThat(Plot.of(sink -> new Circles().ellipse(0, 0, 8, 6, Plot.EVERYWHERE, sink)).stream()
                        .filter(p -> p.x() > 0 && p.y() >= 0))
                .containsExactlyElementsOf(Plot.list(1, 6, 2, 6, 3, 6, 4, 5, 5, 5, 6, 4, 7, 3, 8, 2, 8, 1, 8, 0));
    }

    @Test
    void aCircleEmitsEachNearestPixelOnce() {
        for (int radius = 0; radius < 150; radius++) {
            int r = radius;
            Set<Pixel> nearest = new HashSet<>();
            for (int a = -r; a <= r; a++) {
                int b = (int) Math.round(Math.sqrt(r * r - a * a));
                if (Math.abs(a) <= b) {
                    nearest.addAll(Plot.list(a, b, a, -b, b, a, -b, a));
                }
            }
            List<Pixel> drawn =
                    Plot.of(sink -> new Circles().draw(CircleMethod.MIDPOINT, 1, 0, 0, r, Plot.EVERYWHERE, sink));
            assertThat(drawn).hasSize(nearest.size());
            assertThat(new HashSet<>(drawn)).isEqualTo(nearest);
        }
    }

    @Test
    void everyEllipseReachesItsTipsWithNoGapAndNoPixelTwice() {
        int[] radii = IntStream.concat(IntStream.range(0, 24), IntStream.of(100, 1000))
                .toArray();
        for (int rx : radii) {
            for (int ry : radii) {
                checkEllipse(rx, ry);
            }
        }
        checkEllipse(32_767, 32_767);
        checkEllipse(32_767, 1);
        checkEllipse(2, 32_767);
    }

    @Test
    void theParallelEllipseIsTheSerialOne() {
        Random random = new Random(31);
        for (int i = 0; i < 1000; i++) {
            int rx = i < 900 ? i % 30 : random.nextInt(3000);
            int ry = i < 900 ? i / 30 : random.nextInt(1 << random.nextInt(12));
            int processors = 1 + random.nextInt(i % 2 == 0 ? 5 : 64);
            List<Pixel> serial = Plot.of(sink -> new Circles().ellipse(0, 0, rx, ry, Plot.EVERYWHERE, sink));
            List<Pixel> parallel =
                    Plot.of(sink -> new Circles().parallelEllipse(processors, 0, 0, rx, ry, Plot.EVERYWHERE, sink));
            assertThat(parallel.size() == serial.size() && new HashSet<>(parallel).equals(new HashSet<>(serial)))
                    .as("%d by %d on %d", rx, ry, processors)
                    .isTrue();
        }
    }

    private static void checkEllipse(int rx, int ry) {
        List<Pixel> drawn = Plot.of(sink -> new Circles().ellipse(0, 0, rx, ry, Plot.EVERYWHERE, sink));
        assertThat(new HashSet<>(drawn)).hasSize(drawn.size());
        List<Pixel> quadrant =
                drawn.stream().filter(p -> p.x() >= 0 && p.y() >= 0).toList();
        assertThat(quadrant).as("%d by %d", rx, ry).startsWith(new Pixel(0, ry)).endsWith(new Pixel(rx, 0));
        for (int i = 1; i < quadrant.size(); i++) {
            Pixel p = quadrant.get(i);
            boolean joined =
                    p.x() - quadrant.get(i - 1).x() <= 1 && quadrant.get(i - 1).y() - p.y() <= 1;
            boolean near = implicit(Math.max(0, p.x() - 1), Math.max(0, p.y() - 1), rx, ry) <= 0
                    && implicit(p.x() + 1, p.y() + 1, rx, ry) >= 0;
            assertThat(joined && near).as("%s of %d by %d", p, rx, ry).isTrue();
        }
    }

    private static double implicit(double x, double y, double rx, double ry) {
        return ry * ry * x * x + rx * rx * y * y - rx * rx * ry * ry;
    }
}
