package flyback.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.TextFile;
import flyback.hardware.Key;
import flyback.machine.input.InputEvent;
import flyback.signal.time.Time;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputScriptTest {

    @Test
    void whatIsRecordedReadsBack() {
        List<InputEvent> events = List.of(
                new InputEvent.KeyChange(Key.DIGIT_3, true),
                new InputEvent.KeyChange(Key.BUTTON_2, false),
                new InputEvent.Pointer(3, 4),
                new InputEvent.Dial(3, -2),
                new InputEvent.Joystick(-100, 7),
                new InputEvent.Typed('\n'),
                new InputEvent.Typed('"'),
                new InputEvent.Typed(' '),
                new InputEvent.Typed(0x1F600),
                new InputEvent.Stylus(5121, -8, 255),
                new InputEvent.Stylus(1600, 0, 0),
                InputEvent.Stylus.AWAY,
                new InputEvent.Finger(5, 6, true),
                InputEvent.Finger.AWAY,
                new InputEvent.Trackball(-3, 9),
                new InputEvent.Spaceball(1, 2, 3, -4, -5, -100),
                new InputEvent.KeyChange(Key.BOX_12, true));
        String script = events.stream()
                .map(event -> InputScript.write(7 * Time.MILLISECOND, event))
                .collect(Collectors.joining("\n"));
        assertThat(script)
                .startsWith("7ms press 3\n7ms release button2\n7ms pointer 3 4\n7ms dial 3 -2\n7ms"
                        + " joystick -100 7\n7ms type \"\\u{a}\"")
                .endsWith("7ms tablet 320.0625 -0.5 255\n7ms tablet 100 0 0\n7ms tablet off\n7ms touch 5 6\n"
                        + "7ms touch off\n7ms trackball -3 9\n7ms spaceball 1 2 3 -4 -5 -100\n"
                        + "7ms press box12");
        assertThat(InputScript.read(TextFile.of("s", script)))
                .isEqualTo(events.stream()
                        .map(event -> new InputScript.Entry(7 * Time.MILLISECOND, event))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "5 press a ! s:1:1: '5' is not a time",
                "5ms pres a ! s:1:5: unknown event 'pres'; did you mean 'press'?",
                "5ms tap lfet ! did you mean 'left'?",
                "5ms pointer 1 ! s:1:14: y is missing",
                "5ms dial 4 1 ! from 0 to 3",
                "5ms tap a b ! unexpected 'b'",
                "5ms tablet 1 2 ! s:1:15: the pressure, from 0 to 255, is missing",
                "5ms tablet 1 2 0.5 ! the pressure, from 0 to 255, must be a whole number",
                "5ms tablet 320,5 240,5 9 ! unexpected '5'",
                "5ms tablet off 3 ! unexpected '3'",
                "5ms touch up ! s:1:11: 'up' is not a number; to let go of this device, write 'off'",
                "5ms spaceball 1 2 3 ! the pitch is missing",
                "5ms spaceball 0 0 0 0 0 101 ! the roll is '101', and must be a number from -100 to 100",
                "5ms tap box17 ! unknown key 'box17'",
                "flyback-input 3 ! format version 3"
            })
    void aBadScriptNamesItsPlace(String line, String message) {
        assertThatThrownBy(() -> InputScript.read(TextFile.of("s", line))).hasMessageContaining(message);
    }
}
