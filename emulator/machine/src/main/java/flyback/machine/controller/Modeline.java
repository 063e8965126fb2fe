package flyback.machine.controller;

import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads and writes X11 modelines. */
final class Modeline {
    /** In pixels, each way. */
    private static final int LARGEST_VISIBLE = 4096;

    /** In dots or lines; leaves three times as much blanking as the largest picture. */
    private static final int LARGEST_TOTAL = 16_384;

    private static final long SLOWEST_HERTZ = 1_000;
    private static final long FASTEST_HERTZ = 4_000_000_000L;

    /**
     * The emulator's work grows with the lines and fields in each second, and beyond these rates a short run would take
     * minutes. Both are estimates, several times above what any monitor accepts.
     */
    private static final double MOST_LINE_HERTZ = 3e6;

    private static final double MOST_FIELD_HERTZ = 500e3;

    /** Ten minutes, which is enough for vga at the slowest clock. */
    private static final double LONGEST_FRAME_SECONDS = 600;

    /** Scan lines in the picture: as many as the tallest one has when it is double-scanned. */
    private static final int MOST_SCANS = 2 * LARGEST_VISIBLE;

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

    /**
     * The flags of xorg.conf. Those for composite sync, {@code bcast} and {@code hskew} are taken and have no effect:
     * the two syncs are always separate here, and the monitor centres any picture.
     */
    private static final List<String> FLAGS = List.of(
            "+hsync",
            "-hsync",
            "+vsync",
            "-vsync",
            "interlace",
            "doublescan",
            "composite",
            "csync",
            "+csync",
            "-csync",
            "bcast",
            "hskew",
            "vscan");

    private Modeline() {}

    /** The same picture at about the same field rate, with interlace if it had none and without if it had. */
    static String withOtherScan(VideoMode mode) {
        double megahertz = mode.pixelHertz() / 1e6 * (mode.interlaced() ? 2 : 0.5);
        return write(mode, megahertz, !mode.interlaced(), 1);
    }

    /** The mode with an odd vertical total, which is what the X server makes of an interlaced one. */
    static String withHalfLine(VideoMode mode) {
        return write(mode, mode.pixelHertz() / 1e6, true, 1);
    }

    static String write(VideoMode mode) {
        return write(mode, mode.pixelHertz() / 1e6, mode.interlaced(), 0);
    }

    /** The last argument is 1 to write an even vertical total one higher, and otherwise 0. */
    private static String write(VideoMode mode, double megahertz, boolean interlaced, int odd) {
        int wide = mode.dotsPerPixel();
        int tall = mode.scansPerRow();
        AxisTiming across = mode.across();
        AxisTiming down = mode.down();
        return String.format(
                Locale.ROOT,
                "%s %d %d %d %d %d %d %d %d%s%s %shsync %svsync",
                String.format(Locale.ROOT, "%.6f", megahertz).replaceFirst("\\.?0*$", ""),
                across.visible() / wide,
                across.syncStart() / wide,
                across.syncEnd() / wide,
                across.total() / wide,
                down.visible() / tall,
                down.syncStart() / tall,
                down.syncEnd() / tall,
                down.total() / tall | odd,
                tall == 1 ? "" : tall == 2 ? " doublescan" : " vscan " + tall,
                interlaced ? " interlace" : "",
                across.positiveSync() ? "+" : "-",
                down.positiveSync() ? "+" : "-");
    }

    static boolean isFlag(String word) {
        return FLAGS.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    static VideoMode parse(String text, String unnamed) {
        Deque<String> tokens = new ArrayDeque<>(PastedMode.words(text));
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
        int scans = 1;
        while (!tokens.isEmpty()) {
            // In xorg.conf a flag may be quoted.
            String flag = Names.find("modeline flag", tokens.removeFirst().replace("\"", ""), FLAGS, each -> each);
            flags.add(flag);
            if (flag.equals("vscan")) {
                scans = Math.max(1, valueOf(flag, tokens));
            } else if (flag.equals("hskew")) {
                valueOf(flag, tokens);
            }
        }
        AxisTiming across = sweep(counts, 1, flags, "hsync");
        AxisTiming down = sweep(counts, 5, flags, "vsync");
        boolean interlaced = flags.contains("interlace");
        if (interlaced && (down.visible() < 2 || down.blanking() < 2)) {
            throw refusal("with interlace, vertical visible and the blanking after it each need 2 lines or more");
        }
        scans *= flags.contains("doublescan") ? 2 : 1;
        if (down.visible() * scans > MOST_SCANS) {
            throw refusal(down.visible() + " rows scanned " + scans + " times each are more than the limit of "
                    + MOST_SCANS + " lines");
        }
        VideoMode mode = new VideoMode(name, hertz, across, down.times(scans), interlaced, 1, scans, 8);
        checkRates(mode);
        return mode;
    }

    /** Takes the number that follows a flag. */
    private static int valueOf(String flag, Deque<String> tokens) {
        if (tokens.isEmpty() || !tokens.getFirst().matches("\\d{1,4}")) {
            throw refusal(flag + " must be followed by a whole number from 0 to 9999");
        }
        return Integer.parseInt(tokens.removeFirst());
    }

    private static void checkRates(VideoMode mode) {
        checkLimit("the line rate is", mode.lineHertz() / 1000, MOST_LINE_HERTZ / 1000, "kHz");
        checkLimit("the field rate is", mode.fieldHertz(), MOST_FIELD_HERTZ, "Hz");
        checkLimit("a frame lasts", mode.fields() / mode.fieldHertz(), LONGEST_FRAME_SECONDS, "s");
    }

    private static void checkLimit(String what, double value, double limit, String unit) {
        if (value > limit) {
            throw refusal(String.format(
                    Locale.ROOT,
                    "%s %.0f %s, and the limit is %.0f %s; check the totals, and that the dot clock is in MHz",
                    what,
                    Math.ceil(value),
                    unit,
                    limit,
                    unit));
        }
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

    private static AxisTiming sweep(int[] counts, int first, Set<String> flags, String sync) {
        if (flags.contains("+" + sync) && flags.contains("-" + sync)) {
            throw refusal(sync + " cannot be both + and -");
        }
        return new AxisTiming(
                counts[first], counts[first + 1], counts[first + 2], counts[first + 3], flags.contains("+" + sync));
    }

    private static Refusal refusal(String cause) {
        return new Refusal("modeline: " + cause);
    }
}
