package flyback.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FlybackExtension.class)
class PatienceTest {
    @Test
    void anEndlessLoopIsStoppedWithTheKitsOwnWayToAllowMore(TestMachine machine) {
        machine.set("patience", "50ms").load(g -> {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
        });
        assertThatThrownBy(() -> machine.runFrames(1))
                .hasMessageContainingAll("waiting for 50 ms", "set(\"patience\", \"2min\")")
                .hasMessageNotContaining("--patience");
    }

    @Test
    void aPatienceOfZeroAllowsAnyTime(TestMachine machine) {
        machine.set("patience", "0").draw(g -> {
            Thread.sleep(400);
            g.point(1, 1);
        });
        assertThat(machine.value(1, 1)).isEqualTo(7);
    }

    @Test
    void aMisspeltPatienceIsRecognised(TestMachine machine) {
        assertThatThrownBy(() -> machine.set("patiense", "1s")).hasMessageContaining("did you mean 'patience'?");
    }
}
