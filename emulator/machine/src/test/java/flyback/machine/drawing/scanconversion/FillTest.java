package flyback.machine.drawing.scanconversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.Antialias;
import flyback.hardware.FillRule;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.scanconversion.Plot.Pixel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FillTest {
    private final AreaFill areas = new AreaFill();

    @Test
    void aFourByThreePolygonIsTwelvePixels() {
        assertThat(Plot.of(
                        sink -> areas.fill(figure(0, 0, 4, 0, 4, 3, 0, 3), FillRule.EVEN_ODD, Plot.EVERYWHERE, sink)))
                .hasSize(12)
                .containsExactlyInAnyOrderElementsOf(
                        Plot.of(sink -> AreaFill.rectangle(0, 0, 4, 3, Plot.EVERYWHERE, sink)));
    }

    @ParameterizedTest
    @EnumSource(FillRule.class)
    void aPolygonIsThePixelsWhoseCentresAreInside(FillRule rule) {
        Random random = new Random(3);
        Clip clip = new Clip(-9, -7, 11, 12);
        for (int i = 0; i < 1500; i++) {
            int reach = i % 50 == 0 ? 32_767 : 15;
            int[] points =
                    random.ints(2L * random.nextInt(1, 9), -reach, reach + 1).toArray();
            List<Pixel> inside = new ArrayList<>();
            for (int y = clip.bottom(); y <= clip.top(); y++) {
                for (int x = clip.left(); x <= clip.right(); x++) {
                    int winding = winding(points, x, y);
                    if (Map.of(
                                    FillRule.NONZERO,
                                    winding != 0,
                                    FillRule.EVEN_ODD,
                                    winding % 2 != 0,
                                    FillRule.INTERSECTION,
                                    winding > 1)
                            .getOrDefault(rule, winding > 0)) {
                        inside.add(new Pixel(x, y));
                    }
                }
            }
            assertThat(Plot.crop(Plot.of(sink -> areas.fill(figure(points), rule, clip, sink)), clip))
                    .isEqualTo(inside);
        }
    }

    /** Edges are followed in fixed point, whose error grows with their height. Some here are too tall for it. */
    @Test
    void aTallTriangleHasExactEndsOnEveryRow() {
        Random random = new Random(4);
        Clip clip = new Clip(-20_000, -1500, 20_000, 1500);
        for (int i = 0; i < 100; i++) {
            int[] points = random.ints(6, -9000, 9001).toArray();
            points[1] = -random.nextInt(1501, 10_000);
            points[3] = random.nextInt(1501, 10_000);
            List<Integer> wrongRows = new ArrayList<>();
            int[] pixels = {0};
            areas.fill(figure(points), FillRule.NONZERO, clip, SpanSink.untimed((x, y, length) -> {
                pixels[0] += length;
                boolean endsInside = winding(points, x, y) != 0 && winding(points, x + length - 1, y) != 0;
                if (!endsInside || winding(points, x - 1, y) != 0 || winding(points, x + length, y) != 0) {
                    wrongRows.add(y);
                }
            }));
            assertThat(pixels[0]).isPositive();
            assertThat(wrongRows).as("the wrong rows of triangle %d", i).isEmpty();
        }
    }

    private static Figure figure(int... xy) {
        Figure figure = new Figure();
        IntStream.range(0, xy.length / 2).forEach(i -> figure.to(i == 0, xy[2 * i], xy[2 * i + 1]));
        return figure;
    }

    @Test
    void aMeshCoversEachPixelExactlyOnce() {
        Random random = new Random(9);
        for (int round = 0; round < 60; round++) {
            // A grid of 6 by 6 cells whose inner corners are moved at random, by half pixels or by any fraction.
            double[][][] corners = new double[7][7][];
            for (int i = 0; i < 49; i++) {
                boolean border = i / 7 % 6 == 0 || i % 7 % 6 == 0;
                double[] jitter = random.doubles(2, -1.2, 1.2)
                        .map(border ? d -> 0 : round % 2 == 0 ? d -> Math.rint(2 * d) / 2 : d -> d)
                        .toArray();
                corners[i / 7][i % 7] = new double[] {8 * (i / 7) + jitter[0], 8 * (i % 7) + jitter[1]};
            }
            Plot plot = new Plot();
            for (int i = 0; i < 72; i++) {
                double[] a = corners[i / 12][i / 2 % 6];
                double[] b = corners[i / 12 + i % 2][i / 2 % 6 + 1 - i % 2];
                double[] c = corners[i / 12 + 1][i / 2 % 6 + 1];
                areas.fill(
                        new Figure().moveTo(a[0], a[1]).lineTo(b[0], b[1]).lineTo(c[0], c[1]),
                        FillRule.NONZERO,
                        Plot.EVERYWHERE,
                        plot);
            }
            assertThat(plot.pixels).hasSize(48 * 48);
            assertThat(new HashSet<>(Plot.crop(plot.pixels, Clip.of(48, 48)))).hasSize(48 * 48);
        }
    }

    private static Map<Pixel, Float> coverage(Figure area, Antialias method, Clip clip) {
        Map<Pixel, Float> shares = new HashMap<>();
        new Coverage()
                .fill(
                        area,
                        FillRule.NONZERO,
                        method,
                        clip,
                        (x, y, length, share) -> IntStream.range(x, x + length)
                                .filter(column -> clip.contains(column, y))
                                .forEach(column -> shares.merge(new Pixel(column, y), share, Float::sum)));
        return shares;
    }

    @ParameterizedTest // In pixels. A sample grid misplaces an edge by up to half its pitch, along 100 pixels of it.
    @CsvSource({"SUPERSAMPLE,4", "WEIGHTED,4", "AREA,0.1", "BOX,2", "CONE,2", "GAUSSIAN,2"})
    void coverageAddsUpToTheArea(Antialias method, double tolerance) {
        Random random = new Random(10);
        for (int i = 0; i < 100; i++) {
            double[] p = random.doubles(6, 3, 37).toArray();
            Figure triangle = new Figure().moveTo(p[0], p[1]).lineTo(p[2], p[3]).lineTo(p[4], p[5]);
            double area = Math.abs((p[2] - p[0]) * (p[5] - p[1]) - (p[4] - p[0]) * (p[3] - p[1])) / 2;
            assertThat(coverage(triangle, method, Clip.of(40, 40)).values().stream()
                            .mapToDouble(share -> share)
                            .sum())
                    .isCloseTo(area, within(tolerance));
        }
    }

    @Test
    void theWeightMaskIsOneTwoOne() {
        Function<Figure, Float> share =
                figure -> coverage(figure, Antialias.WEIGHTED, Clip.of(3, 3)).get(new Pixel(1, 1));
        assertThat(share.apply(new Figure().rectangle(1.4, 1.4, 1.6, 1.6))).isEqualTo(4 / 16f);
        assertThat(share.apply(new Figure().rectangle(1.1, 1.4, 1.2, 1.6))).isEqualTo(2 / 16f);
        assertThat(share.apply(new Figure().rectangle(1.7, 1.7, 2, 2))).isEqualTo(1 / 16f);
    }

    /** The winding number at a pixel's centre, from the edges at or left of it. Doubling keeps coordinates whole. */
    static int winding(int[] points, int x, int y) {
        int winding = 0;
        for (int i = 0; i < points.length; i += 2) {
            long ax = 2L * points[i] - (2 * x + 1);
            long ay = 2L * points[i + 1] - (2 * y + 1);
            long bx = 2L * points[(i + 2) % points.length] - (2 * x + 1);
            long by = 2L * points[(i + 3) % points.length] - (2 * y + 1);
            if (ay * by < 0 && (ax * by - bx * ay) * Long.signum(by) <= 0) {
                winding -= Long.signum(by);
            }
        }
        return winding;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFloodFillEmitsEachConnectedPixelOnce(boolean diagonals) {
        Random random = new Random(4);
        SeedFill fill = new SeedFill();
        Clip clip = Clip.of(23, 17);
        for (int i = 0; i < 300; i++) {
            int[] maze = random.ints(23 * 17, 0, 3).map(value -> value / 2).toArray();
            Pixel seed = new Pixel(random.nextInt(23), random.nextInt(17));
            Set<Pixel> region = new HashSet<>();
            Deque<Pixel> edge = new ArrayDeque<>(List.of(seed));
            while (!edge.isEmpty()) {
                Pixel p = edge.pop();
                if (clip.contains(p.x(), p.y())
                        && maze[p.y() * 23 + p.x()] == maze[seed.y() * 23 + seed.x()]
                        && region.add(p)) {
                    edge.addAll(Plot.list(p.x() - 1, p.y(), p.x() + 1, p.y(), p.x(), p.y() - 1, p.x(), p.y() + 1));
                    IntStream.range(0, diagonals ? 4 : 0)
                            .forEach(c -> edge.add(new Pixel(p.x() - 1 + c % 2 * 2, p.y() - 1 + c / 2 * 2)));
                }
            }
            List<Pixel> filled = Plot.of(sink -> {
                fill.start(
                        seed.x(),
                        seed.y(),
                        SeedFill.Region.untimed((x, y) -> maze[y * 23 + x] == maze[seed.y() * 23 + seed.x()]),
                        diagonals,
                        clip);
                fill.fill(Integer.MAX_VALUE, sink);
            });
            assertThat(filled).hasSize(region.size());
            assertThat(new HashSet<>(filled)).isEqualTo(region);
        }
    }
}
