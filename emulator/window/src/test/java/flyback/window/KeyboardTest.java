package flyback.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_7;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;

import flyback.hardware.Key;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest {
    /** The three rows of letters on a US keyboard. Each character is also GLFW's code for its key. */
    private static final String PLACES = "QWERTYUIOPASDFGHJKL;ZXCVBNM,./";

    private static final String FRENCH = "azertyuiopqsdfghjklmwxcvbn,;:!";

    private String labels = PLACES;
    private final Keyboard keyboard =
            new Keyboard(code -> PLACES.indexOf(code) < 0 ? null : String.valueOf(labels.charAt(PLACES.indexOf(code))));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "US      | qwertyuiopasdfghjkl;zxcvbnm,./ | QWERTYUIOPASDFGHJKL-ZXCVBNM---",
                "French  | " + FRENCH + " | AZERTYUIOPQSDFGHJKLMWXCVBN----",
                "German  | qwertzuiopasdfghjklöyxcvbnm,.- | QWERTZUIOPASDFGHJKL-YXCVBNM---",
                "Dvorak  | ',.pyfgcrlaoeuidhtns;qjkxbmwvz | ---PYFGCRLAOEUIDHTNS-QJKXBMWVZ",
                "Russian | йцукенгшщзфывапролджячсмитьбю. | QWERTYUIOPASDFGHJKL-ZXCVBNM---",
                "Greek   | ;ςερτυθιοπασδφγηξκλ´ζχψωβνμ,./ | QWERTYUIOPASDFGHJKL-ZXCVBNM---"
            })
    void lettersFollowTheLayout(String name, String layout, String expected) {
        labels = layout;
        assertThat(PLACES.chars()
                        .mapToObj(code -> keyboard.press(code).map(Key::name).orElse("-"))
                        .collect(Collectors.joining()))
                .as(name)
                .isEqualTo(expected);
    }

    @Test
    void aKeyComesUpAsWhatItWentDownAsEvenIfTheLayoutHasChanged() {
        assertThat(keyboard.press('Q')).contains(Key.Q);
        labels = FRENCH;
        assertThat(keyboard.press('Q')).as("a repeat").contains(Key.Q);
        assertThat(keyboard.release('Q')).contains(Key.Q);
        assertThat(keyboard.press('Q')).contains(Key.A);
    }

    @ParameterizedTest
    @CsvSource({
        GLFW_KEY_LEFT_SHIFT + "," + GLFW_KEY_RIGHT_SHIFT + ", SHIFT",
        GLFW_KEY_RIGHT_CONTROL + "," + GLFW_KEY_LEFT_CONTROL + ", CONTROL",
        GLFW_KEY_ENTER + "," + GLFW_KEY_KP_ENTER + ", ENTER",
        (int) '7' + "," + GLFW_KEY_KP_7 + ", DIGIT_7"
    })
    void aKeyThatTheHostHasTwiceIsDownUntilBothAreUp(int first, int second, Key key) {
        assertThat(keyboard.press(first)).contains(key);
        assertThat(keyboard.press(second)).contains(key);
        assertThat(keyboard.release(first)).isEmpty();
        assertThat(keyboard.release(second)).contains(key);
    }

    @Test
    void otherKeysAreNotThePrograms() {
        assertThat(keyboard.press(GLFW_KEY_F1)).isEmpty();
        assertThat(keyboard.press(GLFW_KEY_UNKNOWN)).isEmpty();
        assertThat(keyboard.release(GLFW_KEY_F1)).isEmpty();
    }

    @Test
    void theButtonBoxGoesByPlaceAndAButtonComesUpWithItsKey() {
        labels = FRENCH;
        assertThat(keyboard.pressOnBox('Q')).contains(Key.BOX_5);
        assertThat(keyboard.pressOnBox('V')).contains(Key.BOX_16);
        assertThat(keyboard.pressOnBox('T')).isEmpty();
        assertThat(keyboard.release('Q')).contains(Key.BOX_5);
        assertThat(keyboard.press('Q')).contains(Key.A);
    }
}
