package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.firmware.TestCpu;
import flyback.graphics.Graphics;
import flyback.hardware.DisplayKind;
import flyback.hardware.Shading;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RendererTest {
    private static final Vector3dc UP = new Vector3d(0, 1, 0);
    private static final Matrix4dc SAME = new Matrix4d();
    private static final Projection FRONT = Projection.parallel(new Vector3d(0, 0, 9), new Vector3d(), UP, 2);

    /** The picture is drawn in a square of this many pixels, at the lower left of the screen. */
    private static final int SIDE = 96;

    /** The entries of a ramp of greys, in which a pixel's value is its level. */
    private static final int LEVELS = 256;

    private static Picture render(Consumer<Renderer> scene) {
        return TestCpu.draw(g -> scene.accept(renderer(g)));
    }

    private static Renderer renderer(Graphics g) {
        g.dither(false);
        Gks gks = Gks.open(g)
                .window(new Rectangle(-1, -1, 1, 1))
                .viewport(new Rectangle(0, 0, SIDE / 640.0, SIDE / 640.0));
        return new Renderer(gks).ambient(0x202020).material(Material.matte(Rgb.WHITE), 0, LEVELS);
    }

    private static double across(int pixel) {
        return (pixel + 0.5) * 2 / SIDE - 1;
    }

    private static PolygonTable polygon(double... xyz) {
        PolygonTable table = new PolygonTable();
        return table.face(IntStream.range(0, xyz.length / 3)
                .map(i -> table.vertex(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                .toArray());
    }

    private static IntStream square(Picture page) {
        return IntStream.range(0, SIDE * SIDE).map(i -> page.at(i % SIDE, i / SIDE));
    }

    /** The mirror makes no difference to the shape, and the stretch must not lean the normals the wrong way. */
    @ParameterizedTest
    @CsvSource({"GOURAUD, 1", "PHONG, 1", "FAST_PHONG, 1", "PHONG, -1"})
    void aStretchedSphereIsLitAsTheTrueEllipsoidWouldBe(Shading method, int mirror) {
        // From +x, the world's -z is to the right. So the viewer has this light at (1, 2, 2).
        Projection side = Projection.parallel(new Vector3d(9, 0, 0), new Vector3d(), UP, 2);
        Picture page = render(renderer -> renderer.shading(method)
                .ambient(0)
                .cull(true)
                .light(1, new Vector3d(2, 2, -1), Rgb.WHITE)
                .draw(Surface.sphere(1).table(96, 48), new Matrix4d().scale(mirror, 0.5, 1), side));
        for (int i = 0; i < SIDE * SIDE; i++) {
            double x = across(i % SIDE);
            double y = across(i / SIDE);
            double rest = 1 - x * x - 4 * y * y;
            double cosine = rest < 0
                    ? 0
                    : new Vector3d(x, 4 * y, Math.sqrt(rest)).normalize().dot(1, 2, 2) / 3;
            if (rest < 0 || (rest > 0.1 && cosine > 0.1)) {
                assertThat((double) page.at(i % SIDE, i / SIDE))
                        .as("at %f, %f", x, y)
                        .isCloseTo(255 * cosine, within(2.0));
            }
        }
    }

    @Test
    void crossingFacesMeetWhereARayFromTheEyeSays() {
        Projection view = Projection.perspective(new Vector3d(), new Vector3d(0, 0, -1), UP, 90);
        // A floor that runs from behind the eye to far away, and a wall that stands across it at a depth of 4.
        Picture page = render(renderer -> {
            renderer.viewLight(1, UP, Rgb.WHITE);
            renderer.draw(polygon(-1e4, -1, 50, 1e4, -1, 50, 1e4, -1, -1e4, -1e4, -1, -1e4), SAME, view);
            renderer.draw(polygon(-9, -9, -4, 9, -9, -4, 9, 9, -4, -9, 9, -4), SAME, view);
        });
        assertThat(square(page).toArray())
                .isEqualTo(IntStream.range(0, SIDE * SIDE)
                        .map(i -> across(i / SIDE) < -0.25 ? 255 : 0x20)
                        .toArray());
    }

    @Test
    void aCameraInsideASolidSeesItsWallsWithNoGapUnlessTheyAreCulled() {
        PolygonTable ring = Surface.torus(2, 1).table(14, 7);
        Random random = new Random(31);
        TestCpu.run(DisplayKind.RASTER, 1, g -> {
            for (int trial = 0; trial < 12; trial++) {
                Vector3d eye = new Vector3d(2 + random.nextDouble(-0.7, 0.7), 0, random.nextDouble(-0.3, 0.3));
                Vector3d target =
                        new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).add(eye);
                Projection view = Projection.perspective(eye, target, UP, 30 + 12 * trial);
                g.clear();
                renderer(g).cull(trial == 0).draw(ring, SAME, view);
                g.finish();
                int lit = 0;
                for (int i = 0; i < SIDE * SIDE; i++) {
                    lit += g.frameBuffer().get(i % SIDE, i / SIDE) == 0 ? 0 : 1;
                }
                assertThat(lit)
                        .as("trial %d", trial)
                        .matches(trial == 0 ? count -> count < SIDE * SIDE : count -> count == SIDE * SIDE);
            }
        });
    }

    @Test
    void theViewVolumeCutsOnAllSixSides() {
        // A slope whose depth is 9 - x, and a wall at a depth of 9.
        Projection view = FRONT.volume(new Rectangle(-0.75, -0.5, 0.75, 0.25), 8.5, 9.25);
        Picture slope =
                render(renderer -> renderer.draw(polygon(-1, -1, -1, 1, -1, 1, 1, 1, 1, -1, 1, -1), SAME, view));
        Picture wall = render(renderer -> renderer.draw(polygon(-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0), SAME, view));
        for (int i = 0; i < SIDE * SIDE; i++) {
            double x = across(i % SIDE);
            boolean row = across(i / SIDE) > -0.5 && across(i / SIDE) < 0.25;
            assertThat(slope.at(i % SIDE, i / SIDE) > 0).isEqualTo(row && x > -0.25 && x < 0.5);
            assertThat(wall.at(i % SIDE, i / SIDE) > 0).isEqualTo(row && Math.abs(x) < 0.75);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aConcaveFaceOfManyVerticesCoversItsOwnAreaFromEitherSide(int side) {
        double[] star = new double[3 * 40];
        Path2D outline = new Path2D.Double();
        outline.moveTo(0.93, 0);
        for (int i = 0; i < 40; i++) {
            star[3 * i] = (i % 2 == 0 ? 0.93 : 0.41) * Math.cos(side * i * Math.PI / 20);
            star[3 * i + 1] = (i % 2 == 0 ? 0.93 : 0.41) * Math.sin(side * i * Math.PI / 20);
            outline.lineTo(star[3 * i], star[3 * i + 1]);
        }
        Picture page = render(renderer ->
                renderer.viewLight(1, new Vector3d(0, 0, 1), Rgb.WHITE).draw(polygon(star), SAME, FRONT));
        long wrong = IntStream.range(0, SIDE * SIDE)
                .filter(i ->
                        page.at(i % SIDE, i / SIDE) != (outline.contains(across(i % SIDE), across(i / SIDE)) ? 255 : 0))
                .count();
        assertThat(wrong).as("centres within rounding of an edge").isLessThan(9);
        assertThat(square(render(renderer -> renderer.cull(true).draw(polygon(star), SAME, FRONT)))
                        .anyMatch(value -> value > 0))
                .isEqualTo(side > 0);
    }

    @Test
    void withoutADepthBufferASolidIsPaintedFromTheBack() {
        PolygonTable ring = Surface.torus(0.6, 0.3).table(24, 12);
        Matrix4d turn = new Matrix4d().rotateX(1.2);
        int[] tested =
                square(render(renderer -> renderer.draw(ring, turn, FRONT))).toArray();
        int[] painted = square(render(renderer -> renderer.depthBuffer(false).draw(ring, turn, FRONT)))
                .toArray();
        assertThat(IntStream.range(0, tested.length)
                        .filter(i -> tested[i] != painted[i])
                        .count())
                .isLessThan(40);
        assertThat(Arrays.stream(tested).filter(value -> value > 0).count()).isGreaterThan(3000);
    }

    @Test
    void aWireframeFadesWithDepth() {
        Picture page = render(
                renderer -> renderer.depthCue(8.5, 9.5, 0.2).wireframe(polygon(-1, 0.01, -1, 1, 0.01, 1), SAME, FRONT));
        for (int x = 0; x < SIDE; x++) {
            double share = Math.max(0.2, Math.min(1, 0.6 + 0.8 * across(x)));
            assertThat((double) page.at(x, SIDE / 2)).isCloseTo(255 * share, within(3.0));
        }
    }

    @Test
    void aRampRisesEvenlyThroughTheMaterialsColourToWhite() {
        for (Material material : List.of(
                Material.plastic(0xCC3300), Material.matte(0x0000FF), Material.metal(0xFFD040), Material.matte(0))) {
            for (int level = 0; level < 256; level++) {
                int rgb = material.shade(level / 255.0);
                assertThat((Rgb.red(rgb) + Rgb.green(rgb) + Rgb.blue(rgb)) / 3.0)
                        .isCloseTo(level, within(1.0));
            }
            assertThat(List.of(material.shade(0), material.shade(1))).containsExactly(0, Rgb.WHITE);
        }
        assertThat(Material.plastic(0xCC3300).shade(1 / 9.0)).isEqualTo(0x441100);
    }

    @Test
    void degenerateSolidsDrawNothingAndOneThatIsSquashedFlatIsStillLit() {
        assertThat(square(render(renderer -> {
                    renderer.draw(new PolygonTable(), SAME, FRONT);
                    renderer.draw(polygon(0, 0, 0, 1, 1, 1, 0.5, 0.5, 0.5), SAME, FRONT);
                    renderer.draw(Surface.sphere(1).table(8, 4), new Matrix4d().scale(0), FRONT);
                })))
                .containsOnly(0);
        assertThat(square(render(renderer -> renderer.viewLight(1, new Vector3d(0, 0, 1), Rgb.WHITE)
                        .draw(Surface.sphere(1).table(8, 5), new Matrix4d().scale(1, 1, 0), FRONT))))
                .containsOnly(0, 255);
    }

    @Test
    void aMaterialIgnoresAlpha() {
        assertThat(Material.metal(0xFF804020)).usingRecursiveComparison().isEqualTo(Material.metal(0x804020));
    }

    @Test
    void badArgumentsAreRefusedByName() {
        PolygonTable face = polygon(0, 0, 0, 1, 0, 0, 0, 1, 0);
        render(renderer -> Map.<String, ThrowingCallable>of(
                        "towards",
                        () -> renderer.light(1, new Vector3d(), 0),
                        "towards.y is NaN",
                        () -> renderer.viewLight(1, new Vector3d(0, Double.NaN, 1), 0),
                        "number is 0, and must be from 1 to 4",
                        () -> renderer.light(0, UP, 0),
                        "exponent is 0",
                        () -> new Material(0, 0, 0, 0),
                        "which ends at entry 255",
                        () -> renderer.material(Material.matte(0), 100, 200),
                        "front is 5.0 and back is 2.0",
                        () -> renderer.depthCue(5, 2, 0.5),
                        "behind the eye",
                        () -> renderer.depthCue(-1, 5, 0)
                                .draw(face, SAME, Projection.threePoint(new Vector3d(1), UP, 40)),
                        "share is 20.0",
                        () -> renderer.depthCue(2, 5, 20),
                        "modelToWorld",
                        () -> renderer.draw(face, new Matrix4d().scale(Double.NaN), FRONT),
                        "the depth buffer reaches only",
                        () -> renderer.draw(face, new Matrix4d().translate(0, 0, -1e6), FRONT))
                .forEach((message, call) ->
                        assertThatThrownBy(call).isInstanceOf(Refusal.class).hasMessageContaining(message)));
    }

    @Test
    void aSolidInASegmentIsDrawnAsItIsOutsideOne() {
        PolygonTable ring = Surface.torus(0.6, 0.3).table(12, 6);
        Matrix4d turn = new Matrix4d().rotateX(1.2);
        List<int[]> pages = Stream.of(false, true)
                .map(kept -> TestCpu.draw(g -> {
                            Gks gks = Gks.open(g).window(new Rectangle(-1, -1, 7, 5));
                            Runnable draw = () -> new Renderer(gks).draw(ring, turn, FRONT);
                            if (kept) {
                                gks.segment("ring", draw);
                            } else {
                                draw.run();
                            }
                            g.waitVblank();
                        })
                        .pixels())
                .toList();
        assertThat(Arrays.stream(pages.get(0)).distinct().count()).isGreaterThan(4);
        assertThat(Arrays.mismatch(pages.get(0), pages.get(1))).isNegative();
    }

    /** The textbook's share is (back - d) / (back - front). A volume's front plane must make no difference. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inPerspectiveTheCueIsLinearInDistance(boolean clipped) {
        Projection open = Projection.perspective(new Vector3d(), new Vector3d(0, 0, -1), UP, 90);
        Projection view = clipped ? open.volume(new Rectangle(-1, -1, 1, 1), 3, 99) : open;
        Picture page = render(renderer -> renderer.ambient(Rgb.WHITE)
                .depthCue(2, 20, 0)
                .draw(polygon(-40, -4, -3, 40, -4, -3, 40, -4, -40, -40, -4, -40), SAME, view));
        for (int y = 0; across(y) < -0.11; y++) {
            double distance = -4 / across(y);
            assertThat((double) page.at(SIDE / 2, y)).isCloseTo(255 * Math.max(0, (20 - distance) / 18), within(0.6));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSolidHidesItsFarEdgesAndNotItsNearOnes(boolean perspective) {
        Projection view = perspective ? Projection.threePoint(new Vector3d(0, 0, 5), new Vector3d(), 25) : FRONT;
        PolygonTable solid = Surface.sphere(1).table(4, 2);
        Matrix4d turn = new Matrix4d().rotateXYZ(0.2, 0.15, 0.3);
        Picture front = render(renderer -> renderer.cull(true).wireframe(solid, turn, view));
        Picture both = render(renderer -> {
            renderer.ambient(0).viewLight(1, UP, 0).draw(solid, turn, view);
            renderer.wireframe(solid, turn, view);
        });
        assertThat(TestCpu.litPixels(both))
                .hasSizeGreaterThan(300)
                .containsAll(TestCpu.litPixels(front))
                .hasSizeLessThan(TestCpu.litPixels(front).size() + 20);
    }
}
