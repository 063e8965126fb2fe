package flyback.machine.drawing.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import flyback.hardware.Shading;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Vertices;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DepthBufferTest {
    private static final int WIDTH = TestFacets.WIDTH;
    private static final int[] SQUARE = {10, 10, 30, 10, 30, 20, 10, 20};

    @Test
    void eachPixelShowsTheNearestOfAllTheTrianglesOverIt() {
        Random random = new Random(23);
        int contested = 0;
        for (int trial = 0; trial < 25; trial++) {
            TestFacets screen = new TestFacets(Depth.TWENTY_FOUR).set(Opcode.DEPTH_BUFFER, 1);
            int reach = trial % 2 == 0 ? Vertices.FURTHEST_Z : 1000;
            int beyond = trial % 5 == 0 ? 1_000_000 : 20;
            double[][] depths = new double[12][];
            for (int number = 0; number < depths.length; number++) {
                int[] triangle = IntStream.range(0, 3)
                        .flatMap(i -> IntStream.of(
                                random.nextInt(-beyond, 64 + beyond),
                                random.nextInt(-beyond, 48 + beyond),
                                random.nextInt(-reach, reach),
                                0,
                                0,
                                1))
                        .toArray();
                screen.plain(number).draw(Shading.values()[number % 4], triangle);
                depths[number] = depthsOf(triangle);
            }
            for (int at = 0; at < screen.pixels.length; at++) {
                int pixel = at;
                double[] over = Arrays.stream(depths)
                        .mapToDouble(depth -> depth[pixel])
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray();
                int shown = screen.pixels[at];
                // Depths are rounded to whole numbers, so two that are within 1 may be taken as equal.
                boolean right = over.length == 0
                        ? shown == TestFacets.UNDRAWN
                        : shown >= 0 && depths[shown][at] > over[over.length - 1] - 1.01;
                if (!right) {
                    fail("trial %d: pixel %d shows triangle %d", trial, at, shown);
                }
                contested += over.length > 1 ? 1 : 0;
            }
        }
        assertThat(contested).isGreaterThan(20_000);
    }

    @ParameterizedTest
    @EnumSource(Shading.class)
    void whatIsSeenBetweenHiddenPixelsIsShadedAsIfNoneWere(Shading method) {
        int[] triangle = {2, 2, 0, -4, -2, 10, 62, 2, 0, 4, -2, 10, 32, 46, 0, 0, 4, 10};
        int[] expected = new TestFacets(Depth.TWENTY_FOUR).draw(method, triangle).pixels;
        TestFacets screen = new TestFacets(Depth.TWENTY_FOUR).set(Opcode.DEPTH_BUFFER, 1);
        int[] hidden = screen.draw(method, TestFacets.flat(1, 20, 0, 29, 0, 29, 48, 20, 48))
                .writes
                .clone();
        Arrays.setAll(expected, at -> hidden[at] > 0 ? TestFacets.UNDRAWN : expected[at]);
        assertThat(screen.wipe().draw(method, triangle).pixels).isEqualTo(expected);
    }

    @Test
    void aHiddenPixelCostsAReadAndAVisibleOneAWriteToo() {
        TestFacets screen = new TestFacets(Depth.EIGHT);
        assertThat(screen.draw(Shading.PHONG, TestFacets.flat(9, SQUARE)).accesses)
                .isZero();
        screen.set(Opcode.DEPTH_BUFFER, 1);
        assertThat(screen.wipe().draw(Shading.PHONG, TestFacets.flat(5, SQUARE)).accesses)
                .isEqualTo(400);
        long shaded = screen.cycles;
        assertThat(screen.wipe().draw(Shading.PHONG, TestFacets.flat(4, SQUARE)).accesses)
                .isEqualTo(200);
        assertThat(shaded - screen.cycles).isEqualTo(200 * 23);
        assertThat(screen.wipe().draw(Shading.PHONG, TestFacets.flat(5, SQUARE)).accesses)
                .as("a tie")
                .isEqualTo(400);
    }

    @Test
    void aClearVisitsOnlyWhatWasWrittenInsideTheClip() {
        TestFacets screen = new TestFacets(Depth.EIGHT).set(Opcode.DEPTH_BUFFER, 1);
        screen.draw(Shading.CONSTANT, TestFacets.flat(5, SQUARE)).wipe().clip.set(25, 0, 63, 47);
        screen.unit.clearDepth();
        assertThat(screen.accesses).isEqualTo(50);
        screen.clip.set(0, 0, 63, 47);
        assertThat(Arrays.stream(screen.draw(Shading.CONSTANT, TestFacets.flat(4, SQUARE)).writes)
                        .sum())
                .isEqualTo(50);
        screen.wipe().clip.set(0, 0, 0, 0);
        screen.unit.clearAllDepth();
        screen.unit.clearAllDepth();
        assertThat(screen.accesses).isEqualTo(200);
    }

    @Test
    void aLineGoesBehindAFacetWhereItsDepthSays() {
        TestFacets screen =
                new TestFacets(Depth.TWENTY_FOUR).set(Opcode.DEPTH_BUFFER, 1).set(Opcode.COLOR, 9);
        screen.draw(Shading.CONSTANT, TestFacets.flat(200, SQUARE)).wipe();
        screen.unit.line(new int[] {40, 15, 400, 0, 15, 0}, 9);
        assertThat(IntStream.range(0, WIDTH).filter(x -> screen.pixels[15 * WIDTH + x] == 9))
                .containsExactlyElementsOf(IntStream.rangeClosed(0, 40)
                        .filter(x -> x < 10 || x >= 20)
                        .boxed()
                        .toList());
    }

    @Test
    void theDepthCueFallsInAStraightLineBetweenItsPlanes() {
        TestFacets screen = new TestFacets(Depth.TWENTY_FOUR).set(Opcode.DEPTH_CUE, 300, 100, 20);
        screen.unit.line(new int[] {3, 0, 0, 3, 40, 400}, 0xC86400);
        assertThat(IntStream.of(0, 10, 20, 30, 40).map(y -> screen.pixels[y * WIDTH + 3]))
                .containsExactly(0x281400, 0x281400, 0x783C00, 0xC86400, 0xC86400);
        assertThat(screen.wipe().plain(0xC86400).draw(Shading.GOURAUD, TestFacets.flat(200, SQUARE)).pixels)
                .containsOnly(TestFacets.UNDRAWN, 0x783C00);
    }

    /** By brute force. A centre on an edge goes to the area on its right. */
    private static double[] depthsOf(int[] triangle) {
        return IntStream.range(0, WIDTH * TestFacets.HEIGHT)
                .mapToDouble(at -> {
                    double x = at % WIDTH + 0.5;
                    double y = Math.floorDiv(at, WIDTH) + 0.5;
                    double[] weights = TestFacets.weights(triangle, x, y);
                    boolean inside = Arrays.stream(TestFacets.weights(triangle, x + 1e-6, y))
                            .allMatch(weight -> weight > 0);
                    return inside
                            ? weights[0] * triangle[2] + weights[1] * triangle[8] + weights[2] * triangle[14]
                            : Double.NaN;
                })
                .toArray();
    }
}
