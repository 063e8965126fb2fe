package flyback.machine.scan;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Flood fill by spans. It marks where it has been instead of looking at the new colour, so it ends whatever the
 * paint is, and its stack is on the heap.
 */
public final class SeedFill {
    /** The picture being filled, which must not change meanwhile. */
    public interface Pixels {
        int at(int x, int y);

        /** Told of each run of pixels that the fill examines, for its cost. */
        default void examined(int x, int y, int length) {}
    }

    private final BitSet filled = new BitSet();
    private int[] seeds = new int[256];
    private int depth;

    /** Emits the 4-connected region that has the seed's value. The clip's left and bottom must not be negative. */
    public void flood(int seedX, int seedY, Pixels pixels, Clip clip, SpanSink sink) {
        if (!clip.contains(seedX, seedY)) {
            return;
        }
        int value = pixels.at(seedX, seedY);
        int stride = clip.right() + 1;
        int lowest = seedY;
        int highest = seedY;
        push(seedY * stride + seedX);
        while (depth > 0) {
            int seed = seeds[--depth];
            if (filled.get(seed)) {
                continue;
            }
            int y = seed / stride;
            int left = seed % stride;
            int right = left;
            while (left > clip.left() && pixels.at(left - 1, y) == value) {
                left--;
            }
            while (right < clip.right() && pixels.at(right + 1, y) == value) {
                right++;
            }
            filled.set(y * stride + left, y * stride + right + 1);
            lowest = Math.min(lowest, y);
            highest = Math.max(highest, y);
            pixels.examined(left, y, right - left + 1);
            sink.span(left, y, right - left + 1);
            if (y > clip.bottom()) {
                seedRow(left, right, y - 1, stride, value, pixels);
            }
            if (y < clip.top()) {
                seedRow(left, right, y + 1, stride, value, pixels);
            }
        }
        filled.clear(lowest * stride, (highest + 1) * stride);
    }

    /** Stacks the left end of each unfilled run that touches a span. */
    private void seedRow(int left, int right, int y, int stride, int value, Pixels pixels) {
        pixels.examined(left, y, right - left + 1);
        boolean inRun = false;
        for (int x = left; x <= right; x++) {
            boolean open = pixels.at(x, y) == value && !filled.get(y * stride + x);
            if (open && !inRun) {
                push(y * stride + x);
            }
            inRun = open;
        }
    }

    private void push(int seed) {
        if (depth == seeds.length) {
            seeds = Arrays.copyOf(seeds, 2 * depth);
        }
        seeds[depth++] = seed;
    }
}
