package flyback.formats.frames;

import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.ImageFiles;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first line of a YUV4MPEG2 stream, with the extensions that ffmpeg writes.
 *
 * @param bits in a sample; more than 8 take two bytes, the low one first
 * @param fullRange whether luma runs from 0 to the top, and not from 16 to 235
 */
record Y4mHeader(
        int width,
        int height,
        OptionalDouble hertz,
        OptionalDouble pixelAspect,
        boolean interlaced,
        Layout layout,
        int bits,
        boolean fullRange) {
    /** In characters. */
    static final int LONGEST_LINE = 1024;

    /** In frames a second. Both are estimates. */
    private static final double SLOWEST = 0.001;

    private static final double FASTEST = 100_000;

    private static final Pattern COLOUR_SPACE =
            Pattern.compile("(420jpeg|420mpeg2|420paldv|444alpha$|4[124][0124]|mono)(?:p?(9|1[0-6]))?");

    /** How chroma is sampled. Its place is that of its first sample, in luma samples from the first of those. */
    enum Layout {
        C420JPEG(2, 2, 0.5, 0.5, 3),
        C420MPEG2(2, 2, 0, 0.5, 3),
        C420PALDV(2, 2, 0, 0, 3),
        C420(2, 2, 0.5, 0.5, 3),
        C411(4, 1, 0, 0, 3),
        C422(2, 1, 0, 0, 3),
        C444(1, 1, 0, 0, 3),
        C444ALPHA(1, 1, 0, 0, 4),
        CMONO(1, 1, 0, 0, 1);

        final int columnStep;
        final int rowStep;
        final double left;
        final double top;
        final int planes;

        Layout(int columnStep, int rowStep, double left, double top, int planes) {
            this.columnStep = columnStep;
            this.rowStep = rowStep;
            this.left = left;
            this.top = top;
            this.planes = planes;
        }
    }

    /** Throws a {@link Refusal} if the line will not do. */
    static Y4mHeader parse(String line) {
        if (!line.startsWith("YUV4MPEG2 ")) {
            throw new Refusal("this is not a Y4M video: it does not begin with YUV4MPEG2");
        }
        List<String> words = List.of(line.strip().split(" +"));
        Map<Character, String> tags = new HashMap<>();
        words.subList(1, words.size()).forEach(word -> tags.put(word.charAt(0), word.substring(1)));
        String space = tags.getOrDefault('C', "420jpeg");
        Matcher colour = COLOUR_SPACE.matcher(space);
        Layout layout =
                Names.parse("Y4M colour space", "c" + (colour.matches() ? colour.group(1) : space), Layout.values());
        OptionalDouble hertz = ratio("frame rate", tags.getOrDefault('F', "0:0"));
        if (hertz.isPresent() && (hertz.getAsDouble() < SLOWEST || hertz.getAsDouble() > FASTEST)) {
            throw new Refusal("the Y4M's frame rate is " + tags.get('F') + ", and must be from 1:1000 to 100000:1");
        }
        OptionalDouble aspect = ratio("pixel aspect", tags.getOrDefault('A', "0:0"));
        return new Y4mHeader(
                side("width", tags.getOrDefault('W', "missing")),
                side("height", tags.getOrDefault('H', "missing")),
                hertz,
                aspect.isPresent() ? Artwork.aspect(aspect.getAsDouble(), 1) : aspect,
                Set.of("t", "b").contains(tags.getOrDefault('I', "p")),
                layout,
                !colour.matches() || colour.group(2) == null ? 8 : Integer.parseInt(colour.group(2)),
                words.contains("XCOLORRANGE=FULL"));
    }

    int chromaWidth() {
        return (width + layout.columnStep - 1) / layout.columnStep;
    }

    int chromaHeight() {
        return (height + layout.rowStep - 1) / layout.rowStep;
    }

    /** Of all the planes of a frame. */
    int frameBytes() {
        return (width * height + (layout.planes - 1) * chromaWidth() * chromaHeight()) * (bits > 8 ? 2 : 1);
    }

    private static int side(String what, String text) {
        int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (value < 1 || value > ImageFiles.LARGEST_SIDE) {
            throw new Refusal(
                    "the Y4M's " + what + " is " + text + ", and must be from 1 to " + ImageFiles.LARGEST_SIDE);
        }
        return value;
    }

    /** A ratio with a 0 in it means that the value is unknown. */
    private static OptionalDouble ratio(String what, String text) {
        if (!text.matches("\\d{1,10}:\\d{1,10}")) {
            throw new Refusal(
                    "the Y4M's " + what + " is '" + text + "', and must be two whole numbers with a colon between");
        }
        double value = Double.parseDouble(text.substring(0, text.indexOf(':')))
                / Double.parseDouble(text.substring(text.indexOf(':') + 1));
        return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
