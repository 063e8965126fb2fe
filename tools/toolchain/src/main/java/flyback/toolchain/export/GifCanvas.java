package flyback.toolchain.export;

import flyback.formats.pictures.IndexedPicture;
import flyback.formats.pictures.Quantizer;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
     * The rows that a frame replaces, from one that is counted from the top.
     *
     * @param transparent the entry that leaves a pixel as it was, if the patch has one
     */
    record Patch(int top, IndexedPicture picture, OptionalInt transparent) {}

    private @Nullable Picture screen;

    /** Brings the screen up to a frame, and returns the patch that does so. */
    Patch advanceTo(Picture frame) {
        Optional<IndexedPicture> exact = Quantizer.exact(frame, ENTRIES);
        if (screen == null || (exact.isPresent() && exact.get().palette().size() == ENTRIES)) {
            IndexedPicture whole = exact.orElseGet(() -> Quantizer.reduce(frame, ENTRIES, Quantizer.Dither.ORDERED));
            screen = new Picture(frame.width(), frame.height());
            Arrays.setAll(
                    screen.pixels(), i -> whole.palette().get(whole.indices().pixels()[i]));
            return new Patch(0, whole, OptionalInt.empty());
        }
        return exact.isPresent()
                ? patch(screen, frame, exact.get(), 0)
                : patch(screen, frame, reduceChanges(screen, frame), TOLERANCE);
    }

    /** Reduces a frame to a palette that is chosen for the pixels that have changed. */
    private static IndexedPicture reduceChanges(Picture screen, Picture frame) {
        int[] wanted = frame.pixels();
        int[] changed = IntStream.range(0, wanted.length)
                .filter(i -> distance(wanted[i], screen.pixels()[i]) > TOLERANCE)
                .map(i -> wanted[i])
                .toArray();
        List<Integer> palette = changed.length == 0 ? List.of(0) : Quantizer.palette(changed, PATCH_COLOURS);
        return Quantizer.map(frame, palette, Quantizer.Dither.NONE);
    }

    private static Patch patch(Picture screen, Picture frame, IndexedPicture nearest, int tolerance) {
        int[] palette = nearest.palette().stream().mapToInt(Integer::intValue).toArray();
        int transparent = palette.length;
        int[] entries = nearest.indices().pixels();
        int[] shown = screen.pixels();
        int entry = transparent;
        for (int i = 0; i < entries.length; i++) {
            int wanted = frame.pixels()[i];
            int standing = distance(wanted, shown[i]);
            int allowed = Math.max(tolerance, distance(wanted, palette[entries[i]]));
            // A run must not spread over pixels that are right as they stand, or it would streak what is still.
            int allowedInRun = standing <= tolerance ? standing : allowed;
            if (entry == transparent || distance(wanted, palette[entry]) > allowedInRun) {
                entry = standing <= allowed ? transparent : entries[i];
            }
            entries[i] = entry;
            shown[i] = entry == transparent ? shown[i] : palette[entry];
        }
        List<Integer> withTransparent = new ArrayList<>(nearest.palette());
        withTransparent.add(0);
        return cropped(new IndexedPicture(nearest.indices(), withTransparent), transparent);
    }

    /** Leaves out the transparent rows at the top and the bottom. One row is kept, since a frame cannot be empty. */
    private static Patch cropped(IndexedPicture whole, int transparent) {
        int[] entries = whole.indices().pixels();
        int width = whole.indices().width();
        int first = 0;
        int last = entries.length - 1;
        while (first < last && entries[first] == transparent) {
            first++;
        }
        while (last > first && entries[last] == transparent) {
            last--;
        }
        int top = first / width;
        Picture rows = new Picture(width, last / width - top + 1);
        System.arraycopy(entries, top * width, rows.pixels(), 0, rows.pixels().length);
        return new Patch(top, new IndexedPicture(rows, whole.palette()), OptionalInt.of(transparent));
    }

    /** The greatest difference in any channel. */
    private static int distance(int one, int other) {
        return Math.max(
                Math.abs(Rgb.red(one) - Rgb.red(other)),
                Math.max(Math.abs(Rgb.green(one) - Rgb.green(other)), Math.abs(Rgb.blue(one) - Rgb.blue(other))));
    }
}
