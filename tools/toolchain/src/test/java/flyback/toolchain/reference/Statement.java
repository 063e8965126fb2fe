package flyback.toolchain.reference;

import java.util.Arrays;
import java.util.stream.Collectors;

/** One instruction: its assembly, its length in words, its cycles from the manual, and its effect on the model. */
record Statement(String text, int words, int cycles, Runnable effect) {
    static Statement of(String name, int cycles, Runnable effect, Object... operands) {
        String text = name + " " + Arrays.stream(operands).map(Object::toString).collect(Collectors.joining(", "));
        return new Statement(text, 1 + operands.length, cycles, effect);
    }
}
