package flyback.formats.input;

import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.hardware.Key;
import flyback.machine.input.InputEvent;
import flyback.machine.input.InputReader;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Kind;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads and writes input scripts, in which each line has a time and an input event. Users can write or record them. */
public final class InputScript {
    public static final String HEADING = "flyback-input 1";

    private static final List<String> EVENTS =
            List.of("press", "release", "tap", "pointer", "dial", "joystick", "type");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\{([0-9a-fA-F]{1,5})}|(.))");

    /** How long a tap holds its key, in picoseconds: long enough for a program that polls once a frame. */
    public static final long TAP_PICOS = 40 * Time.MILLISECOND;

    /** An input event, and its time in picoseconds since power-on. */
    public record Entry(long timePicos, InputEvent event) {}

    private InputScript() {}

    /** Returns the events in the order of their lines, not sorted by time. A tap becomes a press and a release. */
    public static List<Entry> read(TextFile file) {
        return Line.of(file, ";#")
                .filter(line -> !line.isHeading("flyback-input", 1))
                .flatMap(InputScript::entries)
                .toList();
    }

    /** Formats an event as a line of a script. The time is rounded down to whole milliseconds. */
    public static String write(long timePicos, InputEvent event) {
        String what;
        if (event instanceof InputEvent.KeyChange change) {
            what = (change.down() ? "press " : "release ")
                    + Kind.KEY.choices().get(change.key().ordinal());
        } else if (event instanceof InputEvent.Pointer pointer) {
            what = "pointer " + pointer.x() + " " + pointer.y();
        } else if (event instanceof InputEvent.Dial dial) {
            what = "dial " + dial.dial() + " " + dial.clicks();
        } else if (event instanceof InputEvent.Joystick stick) {
            what = "joystick " + stick.x() + " " + stick.y();
        } else {
            int c = ((InputEvent.Typed) event).codePoint();
            what = "type \""
                    + (c >= ' ' && c <= '~' && c != '"' && c != '\\'
                            ? Character.toString(c)
                            : "\\u{" + Integer.toHexString(c) + "}")
                    + "\"";
        }
        return timePicos / Time.MILLISECOND + "ms " + what;
    }

    private static Stream<Entry> entries(Line line) {
        long time = line.parse(0, "the time", text -> text.equals("0") ? 0 : Time.parse(text));
        String event = line.parse(1, "the event", text -> Names.find("event", text, EVENTS, name -> name));
        line.endsAfter(Set.of("pointer", "dial", "joystick").contains(event) ? 4 : 3);
        if (event.equals("tap")) {
            return Stream.of(
                    new Entry(time, new InputEvent.KeyChange(key(line), true)),
                    new Entry(time + TAP_PICOS, new InputEvent.KeyChange(key(line), false)));
        }
        if (event.equals("type")) {
            return text(line).codePoints().mapToObj(c -> new Entry(time, new InputEvent.Typed(c)));
        }
        return Stream.of(new Entry(
                time,
                switch (event) {
                    case "pointer" ->
                        new InputEvent.Pointer(
                                line.whole(2, "x", Short.MIN_VALUE, Short.MAX_VALUE),
                                line.whole(3, "y", Short.MIN_VALUE, Short.MAX_VALUE));
                    case "dial" ->
                        new InputEvent.Dial(
                                line.whole(2, "the dial", 0, InputReader.DIALS - 1),
                                line.whole(3, "the clicks", -1_000_000, 1_000_000));
                    case "joystick" ->
                        new InputEvent.Joystick(line.whole(2, "x", -100, 100), line.whole(3, "y", -100, 100));
                    default -> new InputEvent.KeyChange(key(line), event.equals("press"));
                }));
    }

    private static Key key(Line line) {
        List<String> names = Kind.KEY.choices();
        return Choices.KEYS.get(
                names.indexOf(line.parse(2, "the key", text -> Names.find("key", text, names, name -> name))));
    }

    private static String text(Line line) {
        String quoted = line.word(2, "the text");
        if (!quoted.matches("[\"“„].*[\"”“]")) {
            throw line.error(2, "the text goes in double quotes");
        }
        return ESCAPE.matcher(quoted.substring(1, quoted.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) != null
                                ? Character.toString(Integer.parseInt(escape.group(1), 16))
                                : escape.group(2).equals("n") ? "\n" : escape.group(2)));
    }
}
