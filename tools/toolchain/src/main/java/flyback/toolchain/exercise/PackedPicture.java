package flyback.toolchain.exercise;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An immutable picture, kept as runs of equal pixels so that every frame of a run fits in memory. */
public final class PackedPicture {
    private final int width;
    private final int height;

    /** In pairs: a pixel, and the index just past its run. */
    private final int[] runs;

    PackedPicture(Picture picture) {
        width = picture.width();
        height = picture.height();
        int[] pixels = picture.pixels();
        IntStream.Builder found = IntStream.builder();
        for (int i = 1; i <= pixels.length; i++) {
            if (i == pixels.length || pixels[i] != pixels[i - 1]) {
                found.add(pixels[i - 1] & Rgb.WHITE).add(i);
            }
        }
        runs = found.build().toArray();
    }

    Picture unpack() {
        Picture picture = new Picture(width, height);
        for (int i = 0; i < runs.length; i += 2) {
            Arrays.fill(picture.pixels(), i == 0 ? 0 : runs[i - 1], runs[i + 1], runs[i]);
        }
        return picture;
    }

    boolean sameAs(PackedPicture other) {
        return width == other.width && Arrays.equals(runs, other.runs);
    }

    boolean isBlack() {
        return runs.length == 2 && runs[0] == 0;
    }
}
