package flyback.machine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.FillRule;
import flyback.machine.scan.Plot.Pixel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FillTest {
    private final AreaFill areas = new AreaFill();

    @Test
    void aFourByThreePolygonIsTwelvePixels() {
        assertThat(Plot.of(sink ->
                        areas.polygon(new int[] {0, 0, 4, 0, 4, 3, 0, 3}, 4, FillRule.EVEN_ODD, Plot.EVERYWHERE, sink)))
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
                    if (rule == FillRule.NONZERO ? winding != 0 : winding % 2 != 0) {
                        inside.add(new Pixel(x, y));
                    }
                }
            }
            assertThat(Plot.crop(Plot.of(sink -> areas.polygon(points, points.length / 2, rule, clip, sink)), clip))
                    .isEqualTo(inside);
        }
    }

    /** Counts the edges that are at the pixel's centre or to its left, in doubled coordinates. */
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

    @Test
    void aFloodIsTheConnectedRegionOnceEach() {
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
                }
            }
            List<Pixel> filled =
                    Plot.of(sink -> fill.flood(seed.x(), seed.y(), (x, y) -> maze[y * 23 + x], clip, sink));
            assertThat(filled).hasSize(region.size());
            assertThat(new HashSet<>(filled)).isEqualTo(region);
        }
    }
}
