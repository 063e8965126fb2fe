package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.machine.controller.LookupTable;
import flyback.signal.picture.Rgb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the palettes that are text: GIMP's, JASC's, Paint.NET's, and lists of colours in hexadecimal. */
final class TextPalette {
    /** A number sign starts a comment, unless six or eight hex digits follow it, or three that end the line. */
    private static final Pattern COMMENT = Pattern.compile(";|//|#(?!(\\p{XDigit}{2}){3,4}\\b|\\p{XDigit}{3}\\s*$)");

    private static final Pattern HEX =
            Pattern.compile("(?:#|0x|\\$)?(?<digits>(?:\\p{XDigit}{2}){3,4})|#(?<short>\\p{XDigit}{3})");

    /** The limit on non-blank lines read. A file that reaches it has too many colours in any case. */
    private static final int MAX_LINES = 4 * LookupTable.ENTRIES;

    private static final int JASC_HEADER_LINES = 3;

    private TextPalette() {}

    static List<Integer> read(TextFile file) {
        List<Line> lines = Line.spaced(file, COMMENT).limit(MAX_LINES).toList();
        return switch (lines.isEmpty() ? "" : lines.get(0).keyword()) {
            case "gimp" ->
                Line.spaced(file, COMMENT)
                        .skip(1)
                        .filter(line -> !line.keyword().matches("(name|columns|channels):.*|#.*"))
                        .limit(MAX_LINES)
                        .map(TextPalette::triple)
                        .toList();
            case "jasc-pal" -> jasc(file, lines);
            default -> hex(file, lines);
        };
    }

    private static List<Integer> jasc(TextFile file, List<Line> lines) {
        int found = Math.max(0, lines.size() - JASC_HEADER_LINES);
        int count = lines.size() < JASC_HEADER_LINES
                ? 1
                : lines.get(JASC_HEADER_LINES - 1).whole(0, "the number of colours", 1, LookupTable.ENTRIES);
        if (found < count) {
            throw new BadInput(file.name() + ": the palette is cut off after " + found + " colours");
        }
        if (found > count) {
            throw lines.get(JASC_HEADER_LINES + count)
                    .error(0, "the heading says that there are " + count + " colours, and this is one more");
        }
        return lines.stream().skip(JASC_HEADER_LINES).map(TextPalette::triple).toList();
    }

    private static int triple(Line line) {
        return Rgb.of(line.whole(0, "red", 0, 255), line.whole(1, "green", 0, 255), line.whole(2, "blue", 0, 255));
    }

    /** A line has one or more colours, and perhaps a name after them. */
    private static List<Integer> hex(TextFile file, List<Line> lines) {
        boolean paintNet = file.lines().stream()
                .anyMatch(line -> line.toLowerCase(Locale.ROOT).contains("paint.net"));
        List<Integer> colours = new ArrayList<>();
        for (Line line : lines) {
            String[] words = line.rest(0).toLowerCase(Locale.ROOT).split("[\\s,]+", -1);
            if (!HEX.matcher(words[0]).matches()) {
                throw line.error(0, "this is not a colour as RRGGBB; " + PaletteFile.FORMATS);
            }
            for (String word : words) {
                Matcher colour = HEX.matcher(word);
                if (colour.matches()) {
                    colours.add(Integer.parseInt(sixDigits(line, colour, paintNet), 16));
                } else if (!word.isEmpty()) {
                    break;
                }
            }
        }
        return colours;
    }

    /** Eight digits are AARRGGBB to Paint.NET, and RRGGBBAA on the web, where a number sign comes first. */
    private static String sixDigits(Line line, Matcher colour, boolean paintNet) {
        if (colour.group("short") != null) {
            return colour.group("short").replaceAll("\\p{XDigit}", "$0$0");
        }
        String digits = colour.group("digits");
        boolean web = colour.group().startsWith("#") && !paintNet;
        if (digits.length() == 6 || (web && digits.endsWith("ff"))) {
            return digits.substring(0, 6);
        }
        if (paintNet || (!web && digits.startsWith("ff"))) {
            return digits.substring(2);
        }
        throw line.error(0, "'" + colour.group() + "' could be AARRGGBB or RRGGBBAA; write it as RRGGBB");
    }
}
