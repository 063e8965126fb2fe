package flyback.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoystickTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 15})
    void aGamepadIsFoundInAnySlot(int slot) {
        assertThat(Joystick.ofAll(Map.of(slot, Joystick.ofGamepad(0.5f, -1, true, false))::get))
                .isEqualTo(new Joystick(50, 100, true, false));
    }

    @Test
    void withTheLastGamepadUnpluggedNothingIsHeld() {
        assertThat(Joystick.ofAll(slot -> null)).isEqualTo(new Joystick(0, 0, false, false));
    }

    @Test
    void anIdleGamepadDoesNotHideOneThatIsInUse() {
        Map<Integer, Joystick> pads = Map.of(
                0, Joystick.ofGamepad(0.05f, 0.05f, false, true),
                1, Joystick.ofGamepad(-0.8f, 0.1f, true, false),
                2, Joystick.ofGamepad(0.2f, 0, false, false));
        assertThat(Joystick.ofAll(pads::get)).isEqualTo(new Joystick(-80, 0, true, true));
    }
}
