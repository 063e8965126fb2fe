package flyback.machine.video;

import flyback.machine.naming.Names;
import flyback.machine.refusal.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads an X11 modeline in the forms in which people paste it. */
final class Modeline {
    /** In pixels, each way. */
    private static final int LARGEST_VISIBLE = 4096;

    /** In dots or lines; leaves three times as much blanking as the largest picture. */
    private static final int LARGEST_TOTAL = 16_384;

    private static final long SLOWEST_HERTZ = 1_000;
    private static final long FASTEST_HERTZ = 4_000_000_000L;

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|'[^']*'|[^\\s\"']+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)");
    private static final List<String> FIELDS = List.of(
            "dot clock",
            "horizontal visible",
            "horizontal sync start",
            "horizontal sync end",
            "horizontal total",
            "vertical visible",
            "vertical sync start",
            "vertical sync end",
            "vertical total");

    /** The flags for composite sync are taken and have no effect: the two syncs are always separate here. */
    private static final List<String> FLAGS =
            List.of("+hsync", "-hsync", "+vsync", "-vsync", "interlace", "doublescan", "composite", "+csync", "-csync");

    private Modeline() {}

    /** The same picture at about the same field rate, with interlace if it had none and without if it had. */
    static String withOtherScan(VideoMode mode) {
        int wide = mode.dotsPerPixel();
        int tall = mode.scansPerRow();
        Sweep across = mode.across();
        Sweep down = mode.down();
        return String.format(
                Locale.ROOT,
                "%.6f %d %d %d %d %d %d %d %d%s%s",
                mode.dotHertz() / 1e6 / wide * (mode.interlaced() ? 2 : 0.5),
                across.visible() / wide,
                across.syncStart() / wide,
                across.syncEnd() / wide,
                across.total() / wide,
                down.visible() / tall,
                down.syncStart() / tall,
                down.syncEnd() / tall,
                down.total() / tall | 1,
                tall == 2 ? " doublescan" : "",
                mode.interlaced() ? "" : " interlace");
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    static VideoMode parse(String text, String unnamed) {
        Deque<String> tokens = tokens(text);
        String name = unnamed;
        if (!tokens.isEmpty() && !NUMBER.matcher(tokens.getFirst()).matches()) {
            name = tokens.removeFirst().replaceAll("^[\"']|[\"']$", "");
        }
        long hertz = clock(number(tokens, 0));
        int[] counts = new int[FIELDS.size()];
        for (int field = 1; field < counts.length; field++) {
            counts[field] = count(number(tokens, field), field, counts[field - 1]);
        }
        Set<String> flags = new HashSet<>();
        for (String token : tokens) {
            flags.add(Names.find("modeline flag", token, FLAGS, flag -> flag));
        }
        Sweep across = sweep(counts, 1, flags, "hsync");
        Sweep down = sweep(counts, 5, flags, "vsync");
        boolean interlaced = flags.contains("interlace");
        if (interlaced && (down.visible() < 2 || down.blanking() < 2)) {
            throw refusal("with interlace, vertical visible and the blanking after it each need 2 lines or more");
        }
        boolean doubled = flags.contains("doublescan");
        return new VideoMode(name, hertz, across, doubled ? down.doubled() : down, interlaced, 1, doubled ? 2 : 1, 8);
    }

    /** The words that follow any comment and any lead-in, such as {@code Modeline} or {@code xrandr --newmode}. */
    private static Deque<String> tokens(String text) {
        String plain = text.replaceAll("\\h", " ")
                .replaceAll("[“”„]", "\"")
                .replaceAll("[‘’]", "'")
                .replaceAll("[−–]", "-")
                // A shell may have joined cvt's comment and its modeline into one line.
                .replaceFirst("(?i)^\\s*#.*(?=\\bmodeline\\b.*\\s*$)", "")
                .replaceAll("(\"[^\"]*\")|#.*", "$1")
                .replaceFirst("(?i)^\\s*(modeline:?|xrandr\\s+--newmode)(?=[\\s\"])", "");
        return TOKEN.matcher(plain)
                .results()
                .map(match -> match.group())
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    private static String number(Deque<String> tokens, int field) {
        if (tokens.isEmpty()) {
            throw refusal(FIELDS.get(field) + " is missing; a modeline has a clock in MHz and then eight numbers");
        }
        String token = tokens.removeFirst();
        if (!NUMBER.matcher(token).matches()) {
            throw refusal(FIELDS.get(field) + " should be a number, not '" + token + "'");
        }
        return token;
    }

    private static long clock(String megahertz) {
        double hertz = Double.parseDouble(megahertz.replace(',', '.')) * 1e6;
        if (hertz < SLOWEST_HERTZ || hertz > FASTEST_HERTZ) {
            throw refusal("dot clock is " + megahertz + " MHz, and must be from 0.001 to 4000");
        }
        return Math.round(hertz);
    }

    private static int count(String token, int field, int before) {
        String name = FIELDS.get(field);
        boolean visible = field % 4 == 1;
        int largest = visible ? LARGEST_VISIBLE : LARGEST_TOTAL;
        int value = token.matches("\\d{1,9}") ? Integer.parseInt(token) : 0;
        if (value < 1 || value > largest) {
            throw refusal(name + " is " + token + ", and must be a whole number from 1 to " + largest);
        }
        // A porch may be empty; a sync pulse may not.
        boolean syncEnd = field % 4 == 3;
        if (!visible && value < before + (syncEnd ? 1 : 0)) {
            throw refusal(name + " (" + value + ") must be " + (syncEnd ? "more than " : "at least ")
                    + FIELDS.get(field - 1) + " (" + before + ")");
        }
        return value;
    }

    private static Sweep sweep(int[] counts, int first, Set<String> flags, String sync) {
        if (flags.contains("+" + sync) && flags.contains("-" + sync)) {
            throw refusal(sync + " cannot be both + and -");
        }
        return new Sweep(
                counts[first], counts[first + 1], counts[first + 2], counts[first + 3], flags.contains("+" + sync));
    }

    private static Refusal refusal(String cause) {
        return new Refusal("modeline: " + cause);
    }
}
