package flyback.machine.display.raster;

import java.util.Arrays;

/**
 * A bit for each pixel of a page, by its offset. Clearing costs time only for the range that was marked. Call {@link
 * #clear} before the first use.
 */
final class PixelMarks {
    private final int pixels;
    private long[] words = {};
    private int lowest;
    private int beyond;

    PixelMarks(int pixels) {
        this.pixels = pixels;
    }

    void clear() {
        words = words.length > 0 ? words : new long[pixels / Long.SIZE + 1];
        Arrays.fill(words, Math.min(lowest, beyond), beyond, 0);
        lowest = words.length;
        beyond = 0;
    }

    /**
     * The first offset from {@code from} to {@code to - 1} whose mark equals {@code marked}; {@code to} if none does.
     */
    int next(boolean marked, int from, int to) {
        for (int at = from; at < to; at = (at | Long.SIZE - 1) + 1) {
            long found = (marked ? words[at / Long.SIZE] : ~words[at / Long.SIZE]) >>> at;
            if (found != 0) {
                return Math.min(to, at + Long.numberOfTrailingZeros(found));
            }
        }
        return to;
    }

    void mark(int from, int to) {
        int first = from / Long.SIZE;
        int last = (to - 1) / Long.SIZE;
        for (int word = first; word <= last; word++) {
            words[word] |= (word == first ? -1L << from : -1L) & (word == last ? -1L >>> -to : -1L);
        }
        lowest = Math.min(lowest, first);
        beyond = Math.max(beyond, last + 1);
    }
}
