package flyback.formats.pictures;

import flyback.signal.picture.Picture;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reduces a picture to a palette, which a {@link MedianCut} chooses unless one is given. */
public final class Quantizer {
    /** How the error of each pixel is hidden. */
    public enum Dither {
        NONE,
        /** A faint fixed pattern, which stays still from one frame of an animation to the next. */
        ORDERED,
        /** Floyd and Steinberg's error diffusion. */
        DIFFUSED
    }

    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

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
        int[] pixels = picture.pixels();
        for (int i = 0; i < pixels.length; i++) {
            if (i == 0 || pixels[i] != pixels[i - 1]) {
                found.putIfAbsent(pixels[i], found.size());
            }
            if (found.size() > colours) {
                return Optional.empty();
            }
        }
        Picture indices = new Picture(picture.width(), picture.height());
        int[] entries = indices.pixels();
        for (int i = 0; i < pixels.length; i++) {
            entries[i] = i > 0 && pixels[i] == pixels[i - 1] ? entries[i - 1] : found.getOrDefault(pixels[i], 0);
        }
        return Optional.of(new IndexedPicture(indices, List.copyOf(found.keySet())));
    }

    /** Gives each pixel the nearest colour of a palette. */
    public static IndexedPicture map(Picture picture, List<Integer> palette, Dither dither) {
        int[] entries = palette.stream().mapToInt(Integer::intValue).toArray();
        NearestColours nearest = new NearestColours();
        nearest.use(entries);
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
            indices.pixels()[i] = nearest.entryOf(wanted);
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
    private static List<Integer> palette(int[] pixels, int size) {
        MedianCut cut = new MedianCut();
        for (int rgb : pixels) {
            cut.count(rgb);
        }
        return cut.takePalette(size);
    }

    /** Channel 0 is red, and 2 is blue. */
    static int level(int rgb, int channel) {
        return rgb >> 8 * (2 - channel) & 0xFF;
    }
}
