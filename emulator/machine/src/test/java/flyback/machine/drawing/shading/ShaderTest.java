package flyback.machine.drawing.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import flyback.hardware.Shading;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each method of shading to its formula, evaluated afresh at every pixel. */
class ShaderTest {
    /** In levels of 255. Rounding to a level accounts for 0.5. */
    private static final double TOLERANCE = 0.51;

    private static final int WIDTH = TestFacets.WIDTH;

    /** The textbook's lighting model, with random lights and a random material. */
    private static final class Scene {
        final int ambient;
        final int[] material;
        final List<int[]> lights = new ArrayList<>();

        Scene(Random random, TestFacets screen) {
            ambient = random.nextInt(1 << 24) & 0x3F3F3F;
            material = new int[] {
                random.nextInt(1 << 24),
                random.nextInt(1 << 24),
                random.nextInt(1 << 24),
                random.nextInt(1, random.nextBoolean() ? 20 : 1001)
            };
            screen.set(Opcode.AMBIENT, ambient).set(Opcode.MATERIAL, material);
            for (Opcode light : Lighting.LIGHTS) {
                int rgb = random.nextBoolean() ? 0 : random.nextInt(1 << 24);
                lights.add(
                        new int[] {random.nextInt(-99, 99), random.nextInt(-99, 99), random.nextInt(-40, 150) | 1, rgb
                        });
                screen.set(light, lights.get(lights.size() - 1));
            }
        }

        /** A gun's level from 0 to 255, given the cosine between the normal and any direction. */
        double level(int shift, ToDoubleFunction<Vector3d> cosine) {
            double level = share(ambient, shift) * share(material[0], shift);
            for (int[] light : lights) {
                Vector3d towards = new Vector3d(light[0], light[1], light[2]).normalize();
                double incidence = Math.min(1, cosine.applyAsDouble(towards));
                double alignment = Math.min(
                        1,
                        cosine.applyAsDouble(new Vector3d(towards).add(0, 0, 1).normalize()));
                if (incidence > 0) {
                    level += share(light[3], shift)
                            * (share(material[1], shift) * incidence
                                    + share(material[2], shift) * Math.pow(Math.max(0, alignment), material[3]));
                }
            }
            return 255 * Math.min(1, level);
        }

        double level(int shift, Vector3d normal) {
            return level(shift, direction -> normal.dot(direction) / normal.length());
        }

        private static double share(int rgb, int shift) {
            return (rgb >> shift & 255) / 255.0;
        }
    }

    @ParameterizedTest
    @EnumSource(Shading.class)
    void everyPixelIsWithinHalfALevelOfTheFormula(Shading method) {
        Random random = new Random(19);
        int compared = 0;
        for (int trial = 0; trial < 120; trial++) {
            TestFacets screen = new TestFacets(Depth.TWENTY_FOUR);
            Scene scene = new Scene(random, screen);
            int[] triangle = triangle(random, trial % 8 == 0 ? 1 << (29 - trial / 8) : 20);
            screen.draw(method, triangle);
            for (int at = 0; at < screen.pixels.length; at++) {
                if (screen.pixels[at] != TestFacets.UNDRAWN) {
                    double[] weights = TestFacets.weights(triangle, at % WIDTH + 0.5, Math.floorDiv(at, WIDTH) + 0.5);
                    for (int shift = 0; shift < 24; shift += 8) {
                        double expected = formula(method, scene, triangle, weights, shift);
                        if (!(Math.abs((screen.pixels[at] >> shift & 255) - expected) <= TOLERANCE)) {
                            fail("trial %d, pixel %d: %06x has no gun at %f", trial, at, screen.pixels[at], expected);
                        }
                    }
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(50_000);
    }

    @ParameterizedTest
    @EnumSource(Shading.class)
    void aClipChangesNoPixelThatIsLeft(Shading method) {
        Random random = new Random(20);
        for (int trial = 0; trial < 60; trial++) {
            int[] triangle = triangle(random, trial % 4 == 0 ? 32_000 : 20);
            TestFacets screen = new TestFacets(Depth.TWENTY_FOUR).set(Opcode.DEPTH_CUE, 900, -900, 10);
            int[] expected = screen.draw(method, triangle).pixels.clone();
            screen.clip.set(random.nextInt(30), random.nextInt(20), random.nextInt(30, 64), random.nextInt(20, 48));
            Arrays.setAll(
                    expected, at -> screen.clip.contains(at % WIDTH, at / WIDTH) ? expected[at] : TestFacets.UNDRAWN);
            assertThat(screen.wipe().draw(method, triangle).pixels).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(Shading.class)
    void aMeshCoversEachPixelOnce(Shading method) {
        Random random = new Random(21);
        for (int trial = 0; trial < 20; trial++) {
            // A grid in sixteenths, 8 pixels apart. Half of the trials put vertices on the centres of pixels.
            int grain = trial % 2 == 0 ? 8 : 1;
            int[][] grid = new int[11 * 9][];
            Arrays.setAll(grid, i -> new int[] {
                128 * (i % 11 - 1) + random.nextInt(-31, 32) / grain * grain,
                128 * (i / 11 - 1) + random.nextInt(-31, 32) / grain * grain,
                random.nextInt(999),
                random.nextInt(-9, 9),
                random.nextInt(-9, 9),
                1
            });
            TestFacets screen = new TestFacets(Depth.EIGHT).set(Opcode.SUBPIXEL, 4);
            for (int i = 0; i < 11 * 8; i++) {
                if (i % 11 < 10) {
                    IntStream corners = random.nextBoolean()
                            ? IntStream.of(i, i + 1, i + 12, i + 11)
                            : IntStream.of(i + 1, i, i + 11, i + 12);
                    screen.draw(
                            method,
                            corners.flatMap(corner -> Arrays.stream(grid[corner]))
                                    .toArray());
                }
            }
            assertThat(screen.writes).containsOnly(1);
        }
    }

    @Test
    void gouraudMissesAHighlightBetweenTheVertices() {
        int[] triangle = {2, 2, 0, -4, -2, 10, 62, 2, 0, 4, -2, 10, 32, 46, 0, 0, 4, 10};
        Map<Shading, Integer> brightest = new EnumMap<>(Shading.class);
        for (Shading method : Shading.values()) {
            TestFacets screen = new TestFacets(Depth.TWENTY_FOUR)
                    .set(Opcode.LIGHT1, 0, 0, 1, Rgb.WHITE)
                    .set(Opcode.MATERIAL, 0, 0, 0xFF, 100);
            brightest.put(
                    method,
                    Arrays.stream(screen.draw(method, triangle).pixels).max().orElseThrow());
        }
        assertThat(brightest.get(Shading.GOURAUD)).isZero();
        assertThat(brightest.get(Shading.PHONG)).isGreaterThan(250);
        assertThat(brightest.get(Shading.FAST_PHONG)).isGreaterThan(250);
    }

    /** The manual gives these figures. The normals are on a cone, with so many degrees between each two. */
    @ParameterizedTest
    @CsvSource({"10, 1", "20, 2", "30, 7", "60, 86"})
    void fastPhongStraysFromPhongAsAFacetBendsMore(int degrees, int levels) {
        double lean = Math.asin(Math.sin(Math.toRadians(degrees / 2.0)) * 2 / Math.sqrt(3));
        Random random = new Random(22);
        int worst = 0;
        for (int trial = 0; trial < 100; trial++) {
            Matrix3d turn = new Matrix3d()
                    .rotationXYZ(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(7));
            int[] triangle = TestFacets.flat(0, 0, 0, 64, 0, 32, 48);
            for (int i = 0; i < 3; i++) {
                Vector3d normal = new Vector3d(0, 0, 30_000)
                        .rotateX(lean)
                        .rotateZ(i * 2 * Math.PI / 3)
                        .mul(turn);
                for (int part = 0; part < 3; part++) {
                    triangle[6 * i + 3 + part] = (int) normal.get(part);
                }
            }
            int[] exact = new TestFacets(Depth.TWENTY_FOUR).draw(Shading.PHONG, triangle).pixels;
            int[] fast = new TestFacets(Depth.TWENTY_FOUR).draw(Shading.FAST_PHONG, triangle).pixels;
            for (int at = 0; at < exact.length; at++) {
                worst = Math.max(worst, Math.abs(Rgb.blue(exact[at]) - Rgb.blue(fast[at])));
            }
        }
        assertThat(worst).isBetween(levels / 2, levels);
    }

    @Test
    void fastPhongGivesWayToPhongWhereTheNormalsCancel() {
        int[] triangle = {2, 2, 0, -87, -50, 1, 62, 2, 0, 87, -50, 1, 32, 46, 0, 0, 100, 1};
        assertThat(new TestFacets(Depth.TWENTY_FOUR).draw(Shading.FAST_PHONG, triangle).pixels)
                .isEqualTo(new TestFacets(Depth.TWENTY_FOUR).draw(Shading.PHONG, triangle).pixels);
    }

    @ParameterizedTest
    @EnumSource(Shading.class)
    void aFacetWithNoAreaDrawsNothing(Shading method) {
        TestFacets screen = new TestFacets(Depth.EIGHT);
        screen.draw(method, TestFacets.flat(0, 1, 1, 9, 9, 30, 30)).draw(method, TestFacets.flat(0, 5, 5, 5, 5, 5, 5));
        assertThat(screen.writes).containsOnly(0);
    }

    /** A triangle that may reach so far beyond the screen, with normals that lean up to about 60 degrees. */
    private static int[] triangle(Random random, int beyond) {
        return IntStream.range(0, 3)
                .flatMap(i -> IntStream.of(
                        random.nextInt(-beyond, WIDTH + beyond),
                        random.nextInt(-beyond, TestFacets.HEIGHT + beyond),
                        random.nextInt(-999, 999),
                        random.nextInt(-600, 600),
                        random.nextInt(-600, 600),
                        random.nextInt(400, 999)))
                .toArray();
    }

    private static double formula(Shading method, Scene scene, int[] triangle, double[] weights, int shift) {
        Vector3d centre = normal(triangle, 1 / 3.0, 1 / 3.0, 1 / 3.0);
        Vector3d here = normal(triangle, weights);
        return switch (method) {
            case CONSTANT -> scene.level(shift, centre);
            case GOURAUD ->
                weights[0] * scene.level(shift, normal(triangle, 1, 0, 0))
                        + weights[1] * scene.level(shift, normal(triangle, 0, 1, 0))
                        + weights[2] * scene.level(shift, normal(triangle, 0, 0, 1));
            case PHONG -> scene.level(shift, here);
            case FAST_PHONG -> scene.level(shift, direction -> taylor(centre, here, direction));
        };
    }

    /** The series along the line from the centroid to the pixel, with derivatives taken numerically. */
    private static double taylor(Vector3d centre, Vector3d here, Vector3d direction) {
        DoubleUnaryOperator cosine =
                t -> new Vector3d(centre).lerp(here, t).normalize().dot(direction);
        double h = 2e-4;
        double before = cosine.applyAsDouble(-h);
        double at = cosine.applyAsDouble(0);
        double after = cosine.applyAsDouble(h);
        return at + (after - before) / (2 * h) + (after - 2 * at + before) / (2 * h * h);
    }

    private static Vector3d normal(int[] triangle, double... weights) {
        Vector3d sum = new Vector3d();
        for (int i = 0; i < 3; i++) {
            sum.fma(
                    weights[i],
                    new Vector3d(triangle[6 * i + 3], triangle[6 * i + 4], triangle[6 * i + 5]).normalize());
        }
        return sum;
    }
}
