package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_0;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_9;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_APOSTROPHE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_0;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_9;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_WORLD_2;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Z;

import flyback.hardware.Key;
import flyback.machine.input.InputReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the host's keys into a program's. GLFW's code for a key gives its place on a US keyboard, but a program's
 * letter is the one that the user's layout puts there. Several host keys may stand for one of the program's.
 */
final class Keyboard {
    /** The user's keyboard layout, which may change at any time. */
    interface Layout {
        /** The character on the key with a GLFW code, or null if it has none. */
        @Nullable
        String labelOf(int code);
    }

    private static final Map<Integer, Key> NAMED = Map.ofEntries(
            Map.entry(GLFW_KEY_LEFT, Key.LEFT),
            Map.entry(GLFW_KEY_RIGHT, Key.RIGHT),
            Map.entry(GLFW_KEY_UP, Key.UP),
            Map.entry(GLFW_KEY_DOWN, Key.DOWN),
            Map.entry(GLFW_KEY_SPACE, Key.SPACE),
            Map.entry(GLFW_KEY_ENTER, Key.ENTER),
            Map.entry(GLFW_KEY_KP_ENTER, Key.ENTER),
            Map.entry(GLFW_KEY_TAB, Key.TAB),
            Map.entry(GLFW_KEY_BACKSPACE, Key.BACKSPACE),
            Map.entry(GLFW_KEY_LEFT_SHIFT, Key.SHIFT),
            Map.entry(GLFW_KEY_RIGHT_SHIFT, Key.SHIFT),
            Map.entry(GLFW_KEY_LEFT_CONTROL, Key.CONTROL),
            Map.entry(GLFW_KEY_RIGHT_CONTROL, Key.CONTROL));

    /** The places of the button box's keys, row by row. GLFW's codes for digits and letters are their ASCII. */
    private static final String BOX_PLACES = "1234QWERASDFZXCV";

    private final Layout layout;

    /** What each host key that is down stood for when it was pressed. */
    private final Map<Integer, Key> held = new HashMap<>();

    Keyboard(Layout layout) {
        this.layout = layout;
    }

    /** Handles a press or a repeat of a GLFW key. Returns the program's key that it holds down, if it maps to one. */
    Optional<Key> press(int code) {
        if (!held.containsKey(code)) {
            keyOf(code).ifPresent(key -> held.put(code, key));
        }
        return Optional.ofNullable(held.get(code));
    }

    /** The same while the keyboard stands for the button box. A key that is not one of its 16 does nothing. */
    Optional<Key> pressOnBox(int code) {
        int place = BOX_PLACES.indexOf(code);
        if (place >= 0) {
            held.putIfAbsent(code, InputReader.boxKey(place + 1));
        }
        return Optional.ofNullable(held.get(code));
    }

    /** Handles a release. Returns the program's key that comes up; empty if another host key still holds it down. */
    Optional<Key> release(int code) {
        return Optional.ofNullable(held.remove(code)).filter(key -> !held.containsValue(key));
    }

    private Optional<Key> keyOf(int code) {
        if (code >= GLFW_KEY_KP_0 && code <= GLFW_KEY_KP_9) {
            return Optional.of(digit(code - GLFW_KEY_KP_0));
        }
        // The top row counts as digits even where, as in France, they need Shift.
        if (code >= GLFW_KEY_0 && code <= GLFW_KEY_9) {
            return Optional.of(digit(code - GLFW_KEY_0));
        }
        if (code < GLFW_KEY_APOSTROPHE || code > GLFW_KEY_WORLD_2) {
            return Optional.ofNullable(NAMED.get(code));
        }
        return letterOn(code).or(() -> missingLetterAt(code));
    }

    private Optional<Key> letterOn(int code) {
        return Optional.ofNullable(layout.labelOf(code))
                .filter(label -> label.matches("[a-zA-Z]"))
                .map(label -> Key.valueOf(label.toUpperCase(Locale.ROOT)));
    }

    /** A letter that the layout has on no key, as in Russian or Greek, is at its US place. */
    private Optional<Key> missingLetterAt(int code) {
        if (code < GLFW_KEY_A || code > GLFW_KEY_Z) {
            return Optional.empty();
        }
        // GLFW's codes for letters are their ASCII.
        Optional<Key> letter = Optional.of(Key.valueOf(Character.toString(code)));
        boolean elsewhere = IntStream.rangeClosed(GLFW_KEY_APOSTROPHE, GLFW_KEY_WORLD_2)
                .anyMatch(other -> letterOn(other).equals(letter));
        return elsewhere ? Optional.empty() : letter;
    }

    private static Key digit(int value) {
        return Key.valueOf("DIGIT_" + value);
    }
}
