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
                new InputEvent.Typed(0x1F600));
        String script = events.stream()
                .map(event -> InputScript.write(7 * Time.MILLISECOND, event))
                .collect(Collectors.joining("\n"));
        assertThat(script)
                .startsWith("7ms press 3\n7ms release button2\n7ms pointer 3 4\n7ms dial 3 -2\n7ms"
                        + " joystick -100 7\n7ms type \"\\u{a}\"");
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
                "flyback-input 2 ! format version 2"
            })
    void aBadScriptNamesItsPlace(String line, String message) {
        assertThatThrownBy(() -> InputScript.read(TextFile.of("s", line))).hasMessageContaining(message);
    }
}
