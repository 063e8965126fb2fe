package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.firmware.TestCpu;
import flyback.hardware.DisplayKind;
import flyback.machine.diagnostics.Notices;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The notes that say why a scene is blank, or in the wrong colours. */
class SceneNoticesTest {
    private static final Projection VIEW = Projection.threePoint(new Vector3d(0, 0, 5), new Vector3d(), 40);
    private static final Matrix4dc SAME = new Matrix4d();
    private static final Matrix4dc BEHIND = new Matrix4d().translate(0, 0, 20);
    private static final Matrix4dc TURNED = new Matrix4d().rotateY(3);
    private static final Matrix4dc ASIDE = new Matrix4d().translate(9, 0, 0);

    private static PolygonTable sail() {
        PolygonTable sail = new PolygonTable();
        return sail.face(sail.vertex(-0.1, -0.1, 0), sail.vertex(0.1, -0.1, 0), sail.vertex(0, 0.1, 0));
    }

    private static String notes(Consumer<Gks> scene) {
        Notices notices = TestCpu.run(
                        DisplayKind.RASTER, 1, g -> scene.accept(Gks.open(g).window(new Rectangle(-1, -1, 1, 1))))
                .notices();
        return Stream.generate(notices::take)
                .takeWhile(Objects::nonNull)
                .map(Notices.Notice::text)
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aSceneWithNothingInSightSaysWhy() {
        Surface patch = Surface.bezier(List.of(
                List.of(new Vector3d(), new Vector3d(1, 0, 0)), List.of(new Vector3d(0, 1, 0), new Vector3d(1, 1, 0))));
        assertThat(notes(gks -> new Renderer(gks).cull(true).draw(sail(), TURNED, VIEW)))
                .contains("anticlockwise");
        assertThat(notes(gks -> gks.wireframe(sail(), TURNED, VIEW))).contains("anticlockwise");
        assertThat(notes(gks -> gks.frontCurves(patch, 3, 3, TURNED, VIEW))).contains("the surface is turned away");
        assertThat(notes(gks -> new Renderer(gks).draw(sail(), BEHIND, VIEW))).contains("behind the eye");
        assertThat(notes(gks -> gks.curves(patch, 3, 3, BEHIND, VIEW))).contains("behind the eye");
        assertThat(notes(gks -> new Renderer(gks).wireframe(sail(), ASIDE, VIEW)))
                .contains("off the screen");
        assertThat(notes(gks -> new Renderer(gks).draw(sail(), new Matrix4d().scale(1, 0, 1), VIEW)))
                .contains("no face has any area");
    }

    @Test
    void aSceneWithAnythingInSightSaysNothing() {
        assertThat(notes(gks -> {
                    new Renderer(gks).draw(sail(), BEHIND, VIEW);
                    gks.wireframe(sail(), SAME, VIEW);
                    gks.wireframe(sail(), TURNED, VIEW);
                }))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 16, false", "0, 17, true", "231, 25, true", "232, 24, false"})
    void aRampOverTheColourCubeIsNotedIfTheCubeIsUsed(int first, int entries, boolean noted) {
        Material gold = Material.metal(0xFFC040);
        assertThat(notes(gks -> new Renderer(gks).material(gold, first, entries).draw(sail(), SAME, VIEW)))
                .isEmpty();
        assertThat(notes(gks -> new Renderer(gks)
                                .material(gold, first, entries)
                                .material(gold)
                                .draw(sail(), SAME, VIEW))
                        .contains("replaces colours"))
                .isEqualTo(noted);
        assertThat(notes(gks -> {
                            new Renderer(gks).draw(sail(), SAME, VIEW);
                            new Renderer(gks).material(gold, first, entries);
                        })
                        .contains("replaces colours"))
                .isEqualTo(noted);
    }
}
