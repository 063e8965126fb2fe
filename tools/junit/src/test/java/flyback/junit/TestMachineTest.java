package flyback.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.graphics.Assets;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/** These run in parallel. */
@ExtendWith(FlybackExtension.class)
class TestMachineTest {
    @TempDir
    Path folder;

    @Test
    void drawsDirectlyAtAnyMomentOfTheScan(TestMachine machine) {
        machine.draw(g -> g.clear(1))
                .runFrames(1)
                .runLines(45 + 100)
                .draw(g -> g.lut(1, 0xFF0000))
                .runFrames(1);
        assertThat(List.of(
                        machine.color(600, 380), machine.color(600, 379), machine.value(0, 0), machine.tableEntry(1)))
                .containsExactly(0x0000FF, 0xFF0000, 1, 0xFF0000);
    }

    @Test
    void directDrawingIsRepeatable() {
        assertThat(IntStream.range(0, 20)
                        .parallel()
                        .mapToObj(run -> {
                            try (TestMachine machine = new TestMachine()) {
                                double[] when = new double[1];
                                machine.draw(g -> g.clear(1))
                                        .runLines(77)
                                        .draw(g -> g.circle(9, 9, 200))
                                        .run(Duration.ofMillis(3))
                                        .draw(g -> when[0] = g.seconds());
                                return when[0];
                            }
                        })
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aTearIsLaidAtTheTestsOwnLine(TestMachine machine) {
        machine.load(g -> {
                    for (int n = 1; n < 7; n++) {
                        g.waitRow(240);
                        g.clear(n);
                    }
                })
                .runFrames(5)
                .assertTableWritesOnlyInBlanking()
                .assertNoFlicker()
                .assertNoMissedRefresh();
        assertThatThrownBy(machine::assertNoTearing)
                .isInstanceOf(AssertionError.class)
                .hasMessageMatching("(?s)TestMachineTest.java:\\d+: tearing in frame.*");
    }

    @Test
    void scriptedInputShowsInTheNextFrames(TestMachine machine) throws IOException {
        machine.load(Files.writeString(folder.resolve("a b é.fba"), "a: wait vblank\nkey r0, space\nclear r0\njump a"))
                .runFrames(2)
                .input("1ms press space");
        machine.assertColor(2, 5, 5, 0).assertColor(4, 5, 5, 0x0000FF).assertRefreshRate(59.94, 0.01);
        assertThatThrownBy(() -> machine.assertColor(4, 5, 5, 0)).hasMessageContaining("#0000ff");
    }

    @Test
    void seesThePanelThatIsSet(TestMachine machine) {
        machine.set("monitor", "el")
                .set("scan-rate", "120")
                .withTube(64, 40)
                .assemble("color 7\nrect 0, 0, 99, 99")
                .runFrames(4);
        // An EL panel is as bright as its frame rate, and red is the strongest channel of its yellow.
        assertThat(machine.light(50, 50).red()
                        + machine.runFrames(1).light(50, 50).red())
                .isBetween(0.99, 1.01);
        assertThat(machine.light(300, 300).luminance()).isZero();
        assertThat(machine.tube().getWidth()).isEqualTo(64);
    }

    @Test
    void seesStrokesAndLight(TestMachine machine) {
        machine.set("display", "vector")
                .withTube(320, 240)
                .assemble("line 0, 100, 639, 100")
                .runFrames(4);
        assertThat(machine.strokes()).extracting(TestMachine.Vector::x1).containsExactly(639.0);
        assertThat(machine.light(300, 100).luminance()).isPositive();
        assertThat(machine.light(300, 300).luminance()).isZero();
        assertThat(machine.tube().getWidth()).isEqualTo(320);
    }

    @Test
    void aProgramsFailureFailsTheTest(TestMachine machine) {
        assertThatThrownBy(() -> machine.draw(g -> g.circle(0, 0, -1)))
                .isInstanceOf(AssertionError.class)
                .hasCauseInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void presentsImagesAndBytes(TestMachine machine) {
        BufferedImage image = new BufferedImage(320, 240, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 0x123456);
        machine.set("pages", "2").draw(g -> g.present(image)).runFrames(1);
        assertThat(List.of(machine.color(1, 478), machine.color(2, 478))).containsExactly(0x123456, 0);
        byte[] values = new byte[640 * 480];
        values[640] = (byte) 200;
        machine.draw(g -> g.present(values)).runFrames(1).assertNoTearing().assertTableWritesOnlyInBlanking();
        assertThat(machine.value(0, 478)).isEqualTo(200);
    }

    @Test
    @ResourceLock(Resources.GLOBAL)
    void aGoldenImageIsMadeMatchedAndMissed(TestMachine machine) {
        Path golden = folder.resolve("new/golden.png");
        BufferedImage first = machine.draw(g -> g.point(3, 4)).runFrames(2).signal();
        assertThatThrownBy(() -> Golden.assertMatches(golden, first)).hasMessageContaining(Golden.UPDATE);
        System.setProperty(Golden.UPDATE, "true");
        Golden.assertMatches(golden, first);
        System.clearProperty(Golden.UPDATE);
        Golden.assertMatches(golden, first);
        BufferedImage second = machine.draw(g -> g.point(9, 8)).runFrames(2).signal();
        assertThatThrownBy(() -> Golden.assertMatches(golden, second))
                .hasMessageContaining("1 pixels differ, the first at 9,8")
                .satisfies(failure -> {
                    Path pictures = Path.of(failure.getMessage().replaceAll(".* are in ", ""));
                    assertThat(pictures.toFile().list()).containsOnly("expected.png", "actual.png", "difference.png");
                    assertThat(Assets.picture(pictures.resolve("difference.png"))
                                    .getRGB(9, 471))
                            .isEqualTo(0xFFFF00FF);
                });
    }
}
