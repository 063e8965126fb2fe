package flyback.formats.input;

import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.hardware.Key;
import flyback.machine.display.Heads;
import flyback.machine.input.InputEvent;
import flyback.machine.input.InputReader;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Kind;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes input scripts, in which each line has a time and an input event. Users can write or record them. */
public final class InputScript {
    /**
     * Version 2 added the tablet, the touch panel, the trackball, the spaceball, the pointer's head and the keys of the
     * button box.
     */
    private static final int VERSION = 2;

    public static final String HEADING = "flyback-input " + VERSION;

    private static final List<String> EVENTS = List.of(
            "press",
            "release",
            "tap",
            "pointer",
            "dial",
            "joystick",
            "type",
            "tablet",
            "touch",
            "trackball",
            "spaceball");

    /** The word that takes the stylus or the finger away. */
    private static final String AWAY = "off";

    private static final List<String> SPACEBALL_AXES = List.of("x", "y", "z", "the pitch", "the yaw", "the roll");

    /** The most clicks of a dial, or counts of the trackball, in one event. */
    private static final int MOST_COUNTS = 1_000_000;

    /** As many as a file can have lines. A tap is two events, and each character that is typed is one. */
    private static final int MOST_EVENTS = 1_000_000;

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\{([0-9a-fA-F]{1,5})}|(.))");

    /** How long a tap holds its key, in picoseconds: long enough for a program that polls once a frame. */
    public static final long TAP_PICOS = 40 * Time.MILLISECOND;

    /** An input event, and its time in picoseconds since power-on. */
    public record Entry(long timePicos, InputEvent event) {}

    private InputScript() {}

    /** Returns the events in the order of their lines, not sorted by time. A tap becomes a press and a release. */
    public static List<Entry> read(TextFile file) {
        List<Entry> events = new ArrayList<>();
        Line.of(file, ";#")
                .filter(line -> !line.isHeading("flyback-input", VERSION))
                .forEach(line -> {
                    entries(line).forEach(events::add);
                    if (events.size() > MOST_EVENTS) {
                        throw line.error(0, "the script has more than the limit of " + MOST_EVENTS + " events");
                    }
                });
        return List.copyOf(events);
    }

    /** Formats an event as a line of a script. The time is rounded down to whole milliseconds. */
    public static String write(long timePicos, InputEvent event) {
        String what;
        if (event instanceof InputEvent.KeyChange change) {
            what = (change.down() ? "press " : "release ")
                    + Kind.KEY.choices().get(change.key().ordinal());
        } else if (event instanceof InputEvent.Pointer pointer) {
            what = "pointer " + pointer.x() + " " + pointer.y() + (pointer.head() == 0 ? "" : " " + pointer.head());
        } else if (event instanceof InputEvent.Dial dial) {
            what = "dial " + dial.dial() + " " + dial.clicks();
        } else if (event instanceof InputEvent.Joystick stick) {
            what = "joystick " + stick.x() + " " + stick.y();
        } else if (event instanceof InputEvent.Stylus stylus) {
            what = "tablet "
                    + (stylus.near() ? pixels(stylus.x()) + " " + pixels(stylus.y()) + " " + stylus.pressure() : AWAY);
        } else if (event instanceof InputEvent.Finger finger) {
            what = "touch " + (finger.down() ? finger.x() + " " + finger.y() : AWAY);
        } else if (event instanceof InputEvent.Trackball rolled) {
            what = "trackball " + rolled.dx() + " " + rolled.dy();
        } else if (event instanceof InputEvent.Spaceball force) {
            what = IntStream.range(0, InputEvent.Spaceball.AXES)
                    .mapToObj(axis -> " " + force.axis(axis))
                    .collect(Collectors.joining("", "spaceball", ""));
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

    /** The events of one line of a script. Throws {@code BadInput} if it is faulty. */
    public static Stream<Entry> entries(Line line) {
        long time = line.parse(0, "the time", text -> text.equals("0") ? 0 : Time.parse(text));
        String event = line.parse(1, "the event", text -> Names.find("event", text, EVENTS, name -> name));
        line.endsAfter(2 + operands(event, line));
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
                                coordinate(line, 2, "x"),
                                coordinate(line, 3, "y"),
                                line.size() > 4 ? line.whole(4, "the head", 0, Heads.MOST - 1) : 0);
                    case "tablet" -> away(line) ? InputEvent.Stylus.AWAY : stylus(line);
                    case "touch" ->
                        away(line)
                                ? InputEvent.Finger.AWAY
                                : new InputEvent.Finger(coordinate(line, 2, "x"), coordinate(line, 3, "y"), true);
                    case "trackball" ->
                        new InputEvent.Trackball(
                                line.whole(2, "x", -MOST_COUNTS, MOST_COUNTS),
                                line.whole(3, "y", -MOST_COUNTS, MOST_COUNTS));
                    case "spaceball" -> away(line) ? InputEvent.Spaceball.AT_REST : spaceball(line);
                    case "dial" ->
                        new InputEvent.Dial(
                                line.whole(2, "the dial", 0, InputReader.DIALS - 1),
                                line.whole(3, "the number of clicks", -MOST_COUNTS, MOST_COUNTS));
                    case "joystick" ->
                        new InputEvent.Joystick(line.whole(2, "x", -100, 100), line.whole(3, "y", -100, 100));
                    default -> new InputEvent.KeyChange(key(line), event.equals("press"));
                }));
    }

    /** How many words follow an event's name. */
    private static int operands(String event, Line line) {
        return switch (event) {
            case "pointer" -> line.size() > 4 ? 3 : 2;
            case "dial", "joystick", "trackball" -> 2;
            case "touch" -> away(line) ? 1 : 2;
            case "tablet" -> away(line) ? 1 : 3;
            case "spaceball" -> away(line) ? 1 : InputEvent.Spaceball.AXES;
            default -> 1;
        };
    }

    private static boolean away(Line line) {
        String first = line.word(2, "x, or '" + AWAY + "',");
        if (Character.isLetter(first.charAt(0)) && !first.equalsIgnoreCase(AWAY)) {
            throw line.error(2, "'" + first + "' is not a number; to let go of this device, write '" + AWAY + "'");
        }
        return first.equalsIgnoreCase(AWAY);
    }

    private static int coordinate(Line line, int index, String what) {
        return line.whole(index, what, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    private static InputEvent stylus(Line line) {
        return new InputEvent.Stylus(
                (int) Math.round(line.decimal(2, "x", Short.MIN_VALUE, Short.MAX_VALUE) * InputEvent.Stylus.STEPS),
                (int) Math.round(line.decimal(3, "y", Short.MIN_VALUE, Short.MAX_VALUE) * InputEvent.Stylus.STEPS),
                line.whole(4, "the pressure, from 0 to 255,", 0, InputEvent.Stylus.FULL_PRESSURE));
    }

    /** Writes the tablet's steps as pixels, exactly. */
    private static String pixels(int steps) {
        return BigDecimal.valueOf(steps / (double) InputEvent.Stylus.STEPS)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static InputEvent spaceball(Line line) {
        int most = InputEvent.Spaceball.FULL_FORCE;
        int[] parts = IntStream.range(0, InputEvent.Spaceball.AXES)
                .map(axis -> line.whole(2 + axis, SPACEBALL_AXES.get(axis), -most, most))
                .toArray();
        return new InputEvent.Spaceball(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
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
