package flyback.formats.pictures;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Reduces a picture's colours by a variant of Heckbert's median cut: it repeatedly splits the box with the most error,
 * at its mean.
 */
public final class Quantizer {
    /** How the error of each pixel is hidden. */
    public enum Dither {
        NONE,
        /** A faint fixed pattern, which stays still from one frame of an animation to the next. */
        ORDERED,
        /** Floyd and Steinberg's error diffusion. */
        DIFFUSED
    }

    /** Colours are counted, and looked up, in histogram cells of 6 bits per channel. */
    private static final int CELL_MASK = 0xFCFCFC;

    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    /** A box of the median cut. Each element of {@code colours} is a pixel count shifted above a 24-bit colour. */
    private static final class ColourBox {
        final long[] colours;
        final double[] mean = new double[3];
        final double[] error = new double[3];

        ColourBox(long[] colours) {
            this.colours = colours;
            double weight =
                    Arrays.stream(colours).mapToDouble(ColourBox::weight).sum();
            for (int channel = 0; channel < 3; channel++) {
                for (long colour : colours) {
                    mean[channel] += weight(colour) * level((int) colour, channel) / weight;
                }
                for (long colour : colours) {
                    error[channel] += weight(colour) * Math.pow(level((int) colour, channel) - mean[channel], 2);
                }
            }
        }

        /** The square root of the count, so that a large background does not outweigh a small bright detail. */
        static double weight(long colour) {
            return Math.sqrt((double) (colour >> 24));
        }

        double totalError() {
            return colours.length == 1 ? 0 : error[0] + error[1] + error[2];
        }

        Stream<ColourBox> halves() {
            int channel = error[0] >= error[1] && error[0] >= error[2] ? 0 : error[1] >= error[2] ? 1 : 2;
            return Stream.of(true, false)
                    .map(low -> new ColourBox(Arrays.stream(colours)
                            .filter(c -> level((int) c, channel) <= mean[channel] == low)
                            .toArray()));
        }

        int rgb() {
            return Rgb.of((int) Math.round(mean[0]), (int) Math.round(mean[1]), (int) Math.round(mean[2]));
        }
    }

    private Quantizer() {}

    /** Chooses a palette of at most {@code colours} and maps to it. A picture with few enough keeps them exactly. */
    public static IndexedPicture reduce(Picture picture, int colours, Dither dither) {
        return reduce(picture, colours, dither, false);
    }

    /** Reduces a picture, and with {@code withBlack} puts black in the palette even if the picture has none. */
    static IndexedPicture reduce(Picture picture, int colours, Dither dither, boolean withBlack) {
        Optional<IndexedPicture> exact = exact(picture, colours);
        if (exact.isPresent()) {
            List<Integer> own = withBlack
                    ? Stream.concat(exact.get().palette().stream(), Stream.of(0))
                            .distinct()
                            .toList()
                    : exact.get().palette();
            if (own.size() <= colours) {
                return new IndexedPicture(exact.get().indices(), own);
            }
        }
        List<Integer> palette = withBlack
                ? Stream.concat(Stream.of(0), palette(picture.pixels(), colours - 1).stream())
                        .distinct()
                        .toList()
                : palette(picture.pixels(), colours);
        return map(picture, palette, dither);
    }

    /**
     * The picture with its own colours for a palette, in the order that they occur; empty if it has more than so many.
     */
    public static Optional<IndexedPicture> exact(Picture picture, int colours) {
        Map<Integer, Integer> found = new LinkedHashMap<>();
        Picture indices = new Picture(picture.width(), picture.height());
        for (int i = 0; i < picture.pixels().length && found.size() <= colours; i++) {
            indices.pixels()[i] = found.computeIfAbsent(picture.pixels()[i], unseen -> found.size());
        }
        return found.size() <= colours
                ? Optional.of(new IndexedPicture(indices, List.copyOf(found.keySet())))
                : Optional.empty();
    }

    /** Gives each pixel the nearest colour of a palette. */
    public static IndexedPicture map(Picture picture, List<Integer> palette, Dither dither) {
        int[] entries = palette.stream().mapToInt(Integer::intValue).toArray();
        short[] nearest = new short[1 << 18];
        Arrays.fill(nearest, (short) -1);
        int width = picture.width();
        Picture indices = new Picture(width, picture.height());
        int[][] carried = new int[2][3 * (width + 2)];
        for (int i = 0; i < picture.pixels().length; i++) {
            int x = i % width;
            int[] here = carried[i / width % 2];
            int[] below = carried[1 - i / width % 2];
            int pattern = dither == Dither.ORDERED && picture.pixels()[i] != 0
                    ? (BAYER[i / width % 4 * 4 + x % 4] - 7) / 2
                    : 0;
            int wanted = 0;
            for (int channel = 0; channel < 3; channel++) {
                wanted = wanted << 8
                        | Math.max(
                                0,
                                Math.min(
                                        255,
                                        level(picture.pixels()[i], channel)
                                                + pattern
                                                + here[3 * x + 3 + channel] / 16));
                here[3 * x + 3 + channel] = 0;
            }
            if (nearest[cell(wanted)] < 0) {
                nearest[cell(wanted)] =
                        (short) Rgb.nearest(wanted & CELL_MASK | wanted >> 6 & 0x030303, entries, entries.length);
            }
            indices.pixels()[i] = nearest[cell(wanted)];
            for (int channel = 0; dither == Dither.DIFFUSED && channel < 3; channel++) {
                int error = level(wanted, channel) - level(entries[indices.pixels()[i]], channel);
                here[3 * x + 6 + channel] += 7 * error;
                below[3 * x + channel] += 3 * error;
                below[3 * x + 3 + channel] += 5 * error;
                below[3 * x + 6 + channel] += error;
            }
        }
        return new IndexedPicture(indices, palette);
    }

    /** Chooses at most so many colours to stand for some pixels, of which there must be at least one. */
    public static List<Integer> palette(int[] pixels, int size) {
        long[] cells = new long[1 << 18];
        for (int rgb : pixels) {
            // Each cell keeps its count, and the first colour that fell in it.
            cells[cell(rgb)] += cells[cell(rgb)] == 0 ? 1L << 24 | rgb : 1L << 24;
        }
        PriorityQueue<ColourBox> boxes = new PriorityQueue<>(
                Comparator.comparingDouble(ColourBox::totalError).reversed());
        boxes.add(new ColourBox(Arrays.stream(cells).filter(cell -> cell != 0).toArray()));
        while (boxes.size() < size && boxes.element().totalError() > 0) {
            boxes.remove().halves().forEach(boxes::add);
        }
        return boxes.stream().map(ColourBox::rgb).sorted().toList();
    }

    private static int cell(int rgb) {
        return (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0xFC0) | (rgb >> 2 & 0x3F);
    }

    private static int level(int rgb, int channel) {
        return rgb >> 8 * (2 - channel) & 0xFF;
    }
}
