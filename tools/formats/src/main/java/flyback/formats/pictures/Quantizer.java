package flyback.formats.pictures;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** Reduces a picture to a few colours: by Heckbert's median cut, splitting the box with the most error each time. */
public final class Quantizer {
    /** How the error of each pixel is hidden. */
    public enum Dither {
        NONE,
        /** A faint fixed pattern, which stays still from one frame of an animation to the next. */
        ORDERED,
        /** Floyd and Steinberg's error diffusion. */
        DIFFUSED
    }

    /** Colours are counted, and looked up, in cells of 6 bits a gun. */
    private static final int CELL_MASK = 0xFCFCFC;

    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    /** Some of the picture's colours, each as its count above its 24 bits. */
    private static final class Group {
        final long[] colours;
        final double[] mean = new double[3];
        final double[] error = new double[3];

        Group(long[] colours) {
            this.colours = colours;
            double weight = Arrays.stream(colours).mapToDouble(Group::weight).sum();
            for (int gun = 0; gun < 3; gun++) {
                for (long colour : colours) {
                    mean[gun] += weight(colour) * level((int) colour, gun) / weight;
                }
                for (long colour : colours) {
                    error[gun] += weight(colour) * Math.pow(level((int) colour, gun) - mean[gun], 2);
                }
            }
        }

        /** Less than the count itself, so that a small bright detail is not outvoted by the background. */
        static double weight(long colour) {
            return Math.sqrt((double) (colour >> 24));
        }

        double totalError() {
            return colours.length == 1 ? 0 : error[0] + error[1] + error[2];
        }

        Stream<Group> halves() {
            int gun = error[0] >= error[1] && error[0] >= error[2] ? 0 : error[1] >= error[2] ? 1 : 2;
            return Stream.of(true, false)
                    .map(low -> new Group(Arrays.stream(colours)
                            .filter(c -> level((int) c, gun) <= mean[gun] == low)
                            .toArray()));
        }

        int rgb() {
            return Rgb.of((int) Math.round(mean[0]), (int) Math.round(mean[1]), (int) Math.round(mean[2]));
        }
    }

    private Quantizer() {}

    /** A picture that has few enough colours keeps them exactly. */
    public static IndexedPicture reduce(Picture picture, int colours, Dither dither) {
        return reduce(picture, colours, dither, false);
    }

    /** The same, but if asked it makes black one of the colours, whether or not the picture has any. */
    static IndexedPicture reduce(Picture picture, int colours, Dither dither, boolean withBlack) {
        Map<Integer, Integer> exact = new LinkedHashMap<>();
        Picture indices = new Picture(picture.width(), picture.height());
        for (int i = 0; i < picture.pixels().length && exact.size() <= colours; i++) {
            indices.pixels()[i] = exact.computeIfAbsent(picture.pixels()[i], unseen -> exact.size());
        }
        if (withBlack) {
            exact.putIfAbsent(0, exact.size());
        }
        if (exact.size() <= colours) {
            return new IndexedPicture(indices, List.copyOf(exact.keySet()));
        }
        List<Integer> palette = withBlack
                ? Stream.concat(Stream.of(0), palette(picture, colours - 1).stream())
                        .distinct()
                        .toList()
                : palette(picture, colours);
        return map(picture, palette, dither);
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
            for (int gun = 0; gun < 3; gun++) {
                wanted = wanted << 8
                        | Math.max(
                                0,
                                Math.min(255, level(picture.pixels()[i], gun) + pattern + here[3 * x + 3 + gun] / 16));
                here[3 * x + 3 + gun] = 0;
            }
            if (nearest[cell(wanted)] < 0) {
                nearest[cell(wanted)] =
                        (short) Rgb.nearest(wanted & CELL_MASK | wanted >> 6 & 0x030303, entries, entries.length);
            }
            indices.pixels()[i] = nearest[cell(wanted)];
            for (int gun = 0; dither == Dither.DIFFUSED && gun < 3; gun++) {
                int error = level(wanted, gun) - level(entries[indices.pixels()[i]], gun);
                here[3 * x + 6 + gun] += 7 * error;
                below[3 * x + gun] += 3 * error;
                below[3 * x + 3 + gun] += 5 * error;
                below[3 * x + 6 + gun] += error;
            }
        }
        return new IndexedPicture(indices, palette);
    }

    private static List<Integer> palette(Picture picture, int size) {
        long[] cells = new long[1 << 18];
        for (int rgb : picture.pixels()) {
            // Each cell keeps its count, and the first colour that fell in it.
            cells[cell(rgb)] += cells[cell(rgb)] == 0 ? 1L << 24 | rgb : 1L << 24;
        }
        PriorityQueue<Group> groups = new PriorityQueue<>(
                Comparator.comparingDouble(Group::totalError).reversed());
        groups.add(new Group(Arrays.stream(cells).filter(cell -> cell != 0).toArray()));
        while (groups.size() < size && groups.element().totalError() > 0) {
            groups.remove().halves().forEach(groups::add);
        }
        return groups.stream().map(Group::rgb).sorted().toList();
    }

    private static int cell(int rgb) {
        return (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0xFC0) | (rgb >> 2 & 0x3F);
    }

    private static int level(int rgb, int gun) {
        return rgb >> 8 * (2 - gun) & 0xFF;
    }
}
