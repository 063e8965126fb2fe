package flyback.machine.display.vector.vt11;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * One instruction or item of a display file, as the VT11 reads it.
 *
 * @param address that of its first word, in bytes
 * @param mode the mode in which that word is read
 * @param second the next word, which only an item of two words uses
 */
public record Vt11Item(int address, Vt11Decoder.Mode mode, int first, int second) {
    private static final List<Vt11Decoder.Mode> MODES = List.of(Vt11Decoder.Mode.values());
    private static final List<String> LINE_TYPES = List.of("solid", "long dash", "short dash", "dot-dash");

    /** How many words it has: 1 or 2. */
    public int length() {
        return (isControl() ? operation() == 014 : mode.takesTwoWords()) ? 2 : 1;
    }

    /** The mode in which the item after it is read. */
    public Vt11Decoder.Mode nextMode() {
        return isControl() && operation() < MODES.size() ? MODES.get(operation()) : mode;
    }

    /** Whether the VT11 does not simply go on to the next word. */
    public boolean endsRun() {
        return isControl() && (operation() == 014 || (operation() == 016 && has(10)));
    }

    /** In words, with coordinates in decimal and addresses in octal. */
    public String text() {
        if (isControl()) {
            return control();
        }
        String dark = has(14) ? "" : " dark";
        return switch (mode) {
            case CHARACTER -> "text \"" + character(first) + character(first >> 8) + "\"";
            case SHORT_VECTOR -> "vector " + shortDeltas() + dark;
            case LONG_VECTOR ->
                "vector " + Vt11Decoder.signed(first, 13, 01777) + "," + Vt11Decoder.signed(second, 13, 01777) + dark;
            case POINT -> "point " + (first & 01777) + "," + (second & 01777) + dark;
            case GRAPH_X -> "graph x " + (first & 01777);
            case GRAPH_Y -> "graph y " + (first & 01777);
            case RELATIVE_POINT -> "relative point " + shortDeltas() + dark;
        };
    }

    private String control() {
        StringJoiner parts = new StringJoiner(", ");
        if (operation() == 014) {
            parts.add("jump " + Integer.toOctalString(second & ~1));
        } else if (operation() == 016) {
            addIf(parts, 10, "stop");
            addIf(parts, 9, has(8) ? "interrupt on" : "interrupt off");
            addIf(parts, 7, has(6) ? "brighten off" : "brighten on");
            addIf(parts, 5, has(4) ? "italics on" : "italics off");
            addIf(parts, 2, "sync");
        } else if (operation() == 017) {
            addIf(parts, 6, "graph step " + (first & 077));
        } else if (operation() < MODES.size()) {
            parts.add(nextMode().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " mode");
            addIf(parts, 10, "intensity " + (first >> 7 & 7));
            addIf(parts, 6, has(5) ? "pen on" : "pen off");
            addIf(parts, 4, has(3) ? "blink on" : "blink off");
            addIf(parts, 2, LINE_TYPES.get(first & 3));
        } else if (operation() != 015) {
            parts.add("undefined");
        }
        return parts.setEmptyValue("no operation").toString();
    }

    private void addIf(StringJoiner parts, int bit, String text) {
        if (has(bit)) {
            parts.add(text);
        }
    }

    private String shortDeltas() {
        return Vt11Decoder.signed(first >> 7, 6, 077) + "," + Vt11Decoder.signed(first, 6, 077);
    }

    private static String character(int low) {
        int code = low & 0177;
        return code >= 040 && code < 0177 ? Character.toString(code) : "<" + Integer.toOctalString(code) + ">";
    }

    private boolean isControl() {
        return has(15);
    }

    private int operation() {
        return first >> 11 & 017;
    }

    private boolean has(int bit) {
        return (first >> bit & 1) != 0;
    }
}
