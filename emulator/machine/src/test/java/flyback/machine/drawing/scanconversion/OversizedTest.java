package flyback.machine.drawing.scanconversion;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.CircleMethod;
import flyback.hardware.LineMethod;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.scanconversion.Plot.Pixel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A shape that is mostly outside the clip keeps its pixels, and takes only the steps that might be seen. */
class OversizedTest {
    private static final int SIDE = 40;

    /** Counts the spans and the reports of cycles that an algorithm emits. */
    private static final class CountingSink implements SpanSink {
        final Plot plot = new Plot();
        int calls;

        @Override
        public void span(int x, int y, int length) {
            calls++;
            plot.span(x, y, length);
        }

        @Override
        public void steps(int count) {
            calls++;
        }

        @Override
        public DecisionTrace trace() {
            return DecisionTrace.NONE;
        }
    }

    /** Checks that small clips, near the origin and near the shape's pixels, give the same pixels for little work. */
    private static void check(String what, Random random, BiConsumer<Clip, SpanSink> shape) {
        List<Pixel> whole = Plot.of(sink -> shape.accept(Plot.EVERYWHERE, sink));
        for (int i = 0; i < 5; i++) {
            Pixel near = i == 0 ? new Pixel(0, 0) : whole.get(random.nextInt(whole.size()));
            int left = near.x() - random.nextInt(SIDE);
            int bottom = near.y() - random.nextInt(SIDE);
            Clip clip = new Clip(left, bottom, left + random.nextInt(SIDE), bottom + random.nextInt(SIDE));
            CountingSink work = new CountingSink();
            shape.accept(clip, work);
            assertThat(Plot.crop(work.plot.pixels, clip).stream()
                            .sorted(Plot.ORDER)
                            .toList())
                    .as("%s from %d, %d", what, left, bottom)
                    .isEqualTo(
                            Plot.crop(whole, clip).stream().sorted(Plot.ORDER).toList());
            assertThat(work.calls).as(what).isLessThan(30 * SIDE);
        }
    }

    private static int size(Random random) {
        return random.nextInt(1 << random.nextInt(1, 16));
    }

    @ParameterizedTest
    @EnumSource
    void clippedLinesKeepTheirPixels(LineMethod method) {
        Random random = new Random(21);
        for (int i = 0; i < 150; i++) {
            int[] e = IntStream.generate(() -> size(random) * (random.nextBoolean() ? 1 : -1))
                    .limit(4)
                    .toArray();
            check(
                    Arrays.toString(e),
                    random,
                    (clip, sink) -> new Lines().draw(method, 3, e[0], e[1], e[2], e[3], clip, sink));
        }
    }

    @ParameterizedTest
    @EnumSource
    void clippedCirclesKeepTheirPixels(CircleMethod method) {
        Random random = new Random(22);
        for (int i = 0; i < 80; i++) {
            int radius = i == 0 ? Short.MAX_VALUE : size(random);
            check("radius " + radius, random, (clip, sink) -> new Circles().draw(method, 3, 0, 0, radius, clip, sink));
        }
    }

    @Test
    void clippedEllipsesKeepTheirPixels() {
        Random random = new Random(23);
        for (int i = 0; i < 300; i++) {
            int rx = size(random);
            int ry = size(random);
            boolean parallel = i % 4 == 3;
            check(rx + " by " + ry, random, (clip, sink) -> {
                if (parallel) {
                    new Circles().parallelEllipse(7, 0, 0, rx, ry, clip, sink);
                } else {
                    new Circles().ellipse(0, 0, rx, ry, clip, sink);
                }
            });
        }
    }

    /** The textbook midpoint ellipse in the first quadrant, with each decision computed afresh, and then the tip. */
    private static List<Pixel> walked(int rx, int ry) {
        long a = (long) rx * rx;
        long b = (long) ry * ry;
        long x = 0;
        long y = ry;
        List<Pixel> pixels = new ArrayList<>(List.of(new Pixel(0, ry)));
        while (b * x < a * y) {
            x++;
            y -= 4 * b * x * x - 4 * a * b + a * (2 * y - 1) * (2 * y - 1) >= 0 ? 1 : 0;
            pixels.add(new Pixel((int) x, (int) y));
        }
        while (y > 0 || x < rx) {
            boolean tip = y == 0;
            y -= tip ? 0 : 1;
            x += tip || (x < rx && b * (2 * x + 1) * (2 * x + 1) - 4 * a * b + 4 * a * y * y <= 0) ? 1 : 0;
            pixels.add(new Pixel((int) x, (int) y));
        }
        return pixels;
    }

    @Test
    void theClosedFormsMatchTheTextbookLoop() {
        Random random = new Random(24);
        for (int i = 0; i < 4000; i++) {
            int rx = i < 3600 ? i % 60 : size(random);
            int ry = i < 3600 ? i / 60 : size(random);
            List<Pixel> walked = walked(rx, ry);
            Circles circles = new Circles();
            Map<Pixel, Integer> places = new HashMap<>();
            circles.ellipse(0, 0, rx, ry, Plot.EVERYWHERE, new Ring(circles.quadrant(), new CurveSink() {
                @Override
                public void pixel(int x, int y, boolean steep, int steps, int diagonals) {
                    if (x >= 0 && y >= 0) {
                        places.put(new Pixel(x, y), steps);
                    }
                }

                @Override
                public void steps(int count) {}
            }));
            Map<Integer, Integer> widths = new HashMap<>();
            circles.quadrant()
                    .fill(0, 0, false, Plot.EVERYWHERE, SpanSink.untimed((x, y, length) -> widths.put(y, -x)));
            Map<Integer, Integer> furthest = new HashMap<>();
            walked.forEach(pixel -> List.of(-1, 1).forEach(side -> furthest.put(side * pixel.y(), pixel.x())));

            assertThat(places.size() == walked.size()
                            && IntStream.range(0, walked.size())
                                    .allMatch(k -> Objects.equals(places.get(walked.get(k)), walked.size() - 1 - k))
                            && widths.equals(furthest))
                    .as("%d by %d", rx, ry)
                    .isTrue();
        }
    }

    @Test
    void clippedChordsAreSkippedButStillCountTowardsDistance() {
        Figure figure = new Figure().ellipse(0, 0, 30_000, 9000).place(0.4, 0, 0);
        Function<Clip, List<List<Integer>>> walk = clip -> {
            List<List<Integer>> pixels = new ArrayList<>();
            new GridWalk().curves(figure, clip, new CurveSink() {
                @Override
                public void pixel(int x, int y, boolean steep, int steps, int diagonals) {
                    pixels.add(List.of(x, y, steps, diagonals));
                }

                @Override
                public void steps(int count) {}
            });
            return pixels;
        };
        List<List<Integer>> whole = walk.apply(Plot.EVERYWHERE);
        int diagonals = 0;
        for (int i = 1; i < whole.size(); i++) {
            int dx = Math.abs(whole.get(i).get(0) - whole.get(i - 1).get(0));
            int dy = Math.abs(whole.get(i).get(1) - whole.get(i - 1).get(1));
            diagonals += dx * dy;
            assertThat(Math.max(dx, dy) == 1 && whole.get(i).subList(2, 4).equals(List.of(i, diagonals)))
                    .isTrue();
        }
        for (int i = 0; i < whole.size(); i += 9001) {
            List<Integer> at = whole.get(i);
            Clip clip = new Clip(at.get(0) - 9, at.get(1) - 20, at.get(0) + 30, at.get(1) + 19);
            List<List<Integer>> some = walk.apply(clip);
            assertThat(some).hasSizeLessThan(3 * SIDE);
            assertThat(some.stream()
                            .filter(p -> clip.contains(p.get(0), p.get(1)))
                            .toList())
                    .isEqualTo(whole.stream()
                            .filter(p -> clip.contains(p.get(0), p.get(1)))
                            .toList());
        }
    }
}
