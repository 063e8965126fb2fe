package flyback.machine.display.raster;

import java.util.Arrays;

/** A mark for each pixel of a page. Clearing them costs only as much as the stretch that was marked. */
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

    /** The first pixel from one up to another that is marked, or that is not; or else the end. */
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
