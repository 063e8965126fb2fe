package flyback.toolchain.export;

import flyback.formats.pictures.IndexedPicture;
import flyback.formats.pictures.MedianCut;
import flyback.formats.pictures.NearestColours;
import flyback.formats.pictures.Quantizer;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * What a GIF's viewer has on its screen, and the patch that turns that into the next frame.
 *
 * <p>A frame that fits a palette is reproduced exactly. Any other cannot be, so each of its pixels may be a little off.
 * That freedom is spent on leaving pixels as they are and on long runs of one entry, which both compress well.
 */
final class GifCanvas {
    /** How many entries a GIF's palette can have. */
    private static final int ENTRIES = 256;

    /** How far from its true colour a pixel may be left, in levels of 255 in each channel. An estimate. */
    private static final int TOLERANCE = 5;

    /** The colours of an inexact patch. With its transparent entry they take 7 bits, which compress better than 8. */
    private static final int PATCH_COLOURS = 127;

    /**
     * The rows that a frame replaces, from one that is counted from the top. Their pixels are in {@link #entries}.
     *
     * @param transparent the entry that leaves a pixel as it was, if the patch has one
     */
    record Patch(int top, int rows, List<Integer> palette, OptionalInt transparent) {}

    private final MedianCut cut = new MedianCut();
    private final NearestColours nearest = new NearestColours();

    /** The colour of each pixel on the screen. It is empty before the first frame. */
    private int[] shown = {};

    private byte[] entries = {};

    /** The latest patch's palette entry for each pixel of the whole screen. The next patch overwrites the array. */
    byte[] entries() {
        return entries;
    }

    /** Brings the screen up to a frame, and returns the patch that does so. */
    Patch advanceTo(Picture frame) {
        int[] wanted = frame.pixels();
        Optional<IndexedPicture> exact = Quantizer.exact(frame, ENTRIES);
        if (shown.length == 0 || (exact.isPresent() && exact.get().palette().size() == ENTRIES)) {
            return replaceAll(exact.orElseGet(() -> Quantizer.reduce(frame, ENTRIES, Quantizer.Dither.ORDERED)));
        }
        List<Integer> palette = exact.isPresent() ? exact.get().palette() : paletteOfChanges(wanted);
        int[] colours = palette.stream().mapToInt(Integer::intValue).toArray();
        if (exact.isPresent()) {
            int[] indices = exact.get().indices().pixels();
            patch(wanted, colours, pixel -> indices[pixel], 0);
        } else {
            nearest.use(colours);
            patch(wanted, colours, pixel -> nearest.entryOf(wanted[pixel]), TOLERANCE);
        }
        return cropped(frame.width(), palette);
    }

    private Patch replaceAll(IndexedPicture whole) {
        int[] indices = whole.indices().pixels();
        shown = new int[indices.length];
        entries = new byte[indices.length];
        for (int i = 0; i < indices.length; i++) {
            shown[i] = whole.palette().get(indices[i]);
            entries[i] = (byte) indices[i];
        }
        return new Patch(0, whole.indices().height(), whole.palette(), OptionalInt.empty());
    }

    /** Chooses a palette for the pixels that have changed. */
    private List<Integer> paletteOfChanges(int[] wanted) {
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i] != shown[i] && distance(wanted[i], shown[i]) > TOLERANCE) {
                cut.count(wanted[i]);
            }
        }
        return cut.takePalette(PATCH_COLOURS);
    }

    /** The function gives the entry that is nearest to the pixel at an index. The one after the last is transparent. */
    private void patch(int[] wanted, int[] palette, IntUnaryOperator nearestEntry, int tolerance) {
        int transparent = palette.length;
        int entry = transparent;
        for (int i = 0; i < wanted.length; i++) {
            int standing = distance(wanted[i], shown[i]);
            int inRun = entry == transparent ? Integer.MAX_VALUE : distance(wanted[i], palette[entry]);
            if (standing <= tolerance) {
                // A run must not spread over pixels that are right as they stand, or it would streak what is still.
                entry = inRun <= standing ? entry : transparent;
            } else if (inRun > tolerance) {
                int best = nearestEntry.applyAsInt(i);
                int least = distance(wanted[i], palette[best]);
                entry = inRun <= least ? entry : standing <= least ? transparent : best;
            }
            entries[i] = (byte) entry;
            shown[i] = entry == transparent ? shown[i] : palette[entry];
        }
    }

    /** Leaves out the transparent rows at the top and the bottom. One row is kept, since a frame cannot be empty. */
    private Patch cropped(int width, List<Integer> palette) {
        byte[] transparent = new byte[width];
        Arrays.fill(transparent, (byte) palette.size());
        int top = 0;
        int bottom = entries.length / width - 1;
        while (top < bottom && rowIs(top, transparent)) {
            top++;
        }
        while (bottom > top && rowIs(bottom, transparent)) {
            bottom--;
        }
        List<Integer> withTransparent = new ArrayList<>(palette);
        withTransparent.add(0);
        return new Patch(top, bottom - top + 1, withTransparent, OptionalInt.of(palette.size()));
    }

    private boolean rowIs(int row, byte[] pattern) {
        return Arrays.equals(entries, row * pattern.length, (row + 1) * pattern.length, pattern, 0, pattern.length);
    }

    /** The greatest difference in any channel. */
    private static int distance(int one, int other) {
        return Math.max(
                Math.abs(Rgb.red(one) - Rgb.red(other)),
                Math.max(Math.abs(Rgb.green(one) - Rgb.green(other)), Math.abs(Rgb.blue(one) - Rgb.blue(other))));
    }
}
