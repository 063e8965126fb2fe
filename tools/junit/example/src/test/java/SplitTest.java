import flyback.junit.FlybackExtension;
import flyback.junit.TestMachine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FlybackExtension.class)
class SplitTest {
    @Test
    void theColourChangesBetweenTwoRows(TestMachine machine) {
        machine.load(Path.of("split.fba"));
        machine.assertColor(2, 320, 240, 0xff8000); // frame, x, y, colour
        machine.assertColor(3, 320, 239, 0x0040ff);
        machine.assertNoTearing().assertTableWritesOnlyInBlanking();
    }
}
