package flyback.junit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each of the checker's verdicts has an assertion, which passes and fails when it should. */
@ExtendWith(FlybackExtension.class)
class AssertionsTest {
    @Test
    void workThatOverrunsHalvesThePictureRate(TestMachine machine) {
        machine.set("pages", "2").load(g -> {
            for (int x = 0; ; x++) {
                g.clear();
                g.rect(x, 0, 9, 9);
                g.work(Duration.ofMillis(20));
                g.swap();
            }
        });
        // Each picture has 20 ms of work and 1.5 ms of drawing in 33.4 ms.
        machine.runFrames(20)
                .assertPictureRate(30, 2)
                .assertCpuBusyAtMost(0.61)
                .assertProcessorBusyAtMost(0.05)
                .assertNoFlashing()
                .assertAllDrawingShown()
                .assertNoTearing();
        assertThatThrownBy(machine::assertNoMissedRefresh).hasMessageContaining("fewer sums");
        assertThatThrownBy(() -> machine.assertPictureRate(60, 2)).hasMessageContaining("new pictures a second");
        assertThatThrownBy(() -> machine.assertCpuBusyAtMost(0.59)).hasMessageContaining("CPU was busy for 0.599");
        assertThatThrownBy(() -> machine.assertProcessorBusyAtMost(0.04)).hasMessageContaining("busy for 0.046");
        assertThatThrownBy(() -> machine.assertCpuBusyAtMost(50)).hasMessageContaining("from 0 to 1");
    }

    @Test
    void aStrobeFlashes(TestMachine machine) {
        machine.assemble("a: wait vblank\nxor r0, #ffffff\nlut 0, r0\njump a").runFrames(12);
        assertThatThrownBy(machine::assertNoFlashing).hasMessageContaining("source:3: warning: flashing");
    }

    @Test
    void aPageThatIsNeverSwappedIsNeverShown(TestMachine machine) {
        machine.assemble(".pages 2\na: clear\ndisc 99, 99, 9\nwait vblank\njump a")
                .runFrames(12);
        assertThatThrownBy(machine::assertAllDrawingShown).hasMessageContaining("swap");
    }

    @Test
    void aTableWriteOutsideBlankingFailsEvenIfNothingShowsIt(TestMachine machine) {
        machine.assemble("a: wait y 240\nline 0, 0, 639, 0\nlut 3, #ff0000\njump a")
                .runFrames(3);
        assertThatThrownBy(machine::assertTableWritesOnlyInBlanking).hasMessageContaining("entry 3");
    }

    @Test
    void nothingIsAssertedOfNoFrames(TestMachine machine) {
        machine.assemble("clear");
        assertThatThrownBy(() -> machine.assertCpuBusyAtMost(1)).isInstanceOf(IllegalStateException.class);
        machine.runFrames(1);
        assertThatThrownBy(() -> machine.assertPictureRate(0, 1)).isInstanceOf(IllegalStateException.class);
    }
}
