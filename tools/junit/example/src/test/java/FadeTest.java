import static org.junit.jupiter.api.Assertions.assertThrows;

import flyback.junit.FlybackExtension;
import flyback.junit.TestMachine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FlybackExtension.class)
class FadeTest {
    @Test
    void theFadeKeepsToBlanking(TestMachine machine) {
        machine.load(g -> {
            g.clear(1);
            for (int level = 1; level <= 16; level++) {
                g.waitVblank();
                g.lut(1, 0x0f0f0f * level);
            }
        });
        machine.assertColor(8, 320, 240, 0x787878).runFrames(10);
        machine.assertTableWritesOnlyInBlanking().assertRefreshRate(59.94, 0.01);
    }

    @Test
    void thereIsNoNativeCode() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.lwjgl.Version"));
    }
}
