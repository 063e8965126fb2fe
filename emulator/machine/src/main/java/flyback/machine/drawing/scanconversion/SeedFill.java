package flyback.machine.drawing.scanconversion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * Flood, boundary and soft fill, by spans. It records the pixels that it has filled instead of testing for the new
 * colour, so it terminates whatever is painted. Its stack is on the heap. Call {@link #start}, then {@link #fill} until
 * {@link #finished}.
 */
public final class SeedFill {
    /** The pixels that may be filled. During a fill, the answer may change only for pixels already emitted. */
    public interface Region {
        boolean has(int x, int y);

        /** Reports a run of pixels that the fill has examined, so that the time to read them can be charged. */
        void examined(int x, int y, int length);

        /** The region in which {@code has} is true of (x, y), for a fill that takes no emulated time. */
        static Region untimed(BiPredicate<Integer, Integer> has) {
            return new Region() {
                @Override
                public boolean has(int x, int y) {
                    return has.test(x, y);
                }

                @Override
                public void examined(int x, int y, int length) {}
            };
        }
    }

    private final BitSet filled = new BitSet();
    private int[] seeds = new int[256];
    private int depth;

    private Region region = Region.untimed((x, y) -> false);
    private Clip bounds = Clip.of(0, 0);
    private boolean diagonals;
    private int lowest;
    private int highest;

    /**
     * Begins to fill the part of a region that is connected to the seed. The bounds' left and bottom must not be
     * negative. The region and the bounds are kept, not copied.
     */
    public void start(int seedX, int seedY, Region newRegion, boolean eightConnected, Clip newBounds) {
        filled.clear(lowest * (bounds.right() + 1), (highest + 1) * (bounds.right() + 1));
        region = newRegion;
        bounds = newBounds;
        diagonals = eightConnected;
        depth = 0;
        if (bounds.contains(seedX, seedY) && region.has(seedX, seedY)) {
            lowest = seedY;
            highest = seedY;
            push(seedY * (bounds.right() + 1) + seedX);
        }
    }

    public boolean finished() {
        return depth == 0;
    }

    /** Continues for at most {@code maxSeeds} seeds, so that a caller need not buffer all the spans of a large fill. */
    public void fill(int maxSeeds, SpanSink sink) {
        int stride = bounds.right() + 1;
        for (int taken = 0; taken < maxSeeds && depth > 0; taken++) {
            int seed = seeds[--depth];
            if (filled.get(seed)) {
                continue;
            }
            int y = seed / stride;
            int left = seed % stride;
            int right = left;
            while (left > bounds.left() && region.has(left - 1, y)) {
                left--;
            }
            while (right < bounds.right() && region.has(right + 1, y)) {
                right++;
            }
            filled.set(y * stride + left, y * stride + right + 1);
            lowest = Math.min(lowest, y);
            highest = Math.max(highest, y);
            int from = Math.max(bounds.left(), diagonals ? left - 1 : left);
            int to = Math.min(bounds.right(), diagonals ? right + 1 : right);
            for (int row = Math.max(bounds.bottom(), y - 1); row <= Math.min(bounds.top(), y + 1); row++) {
                region.examined(from, row, to - from + 1);
                seedRow(from, to, row, stride);
            }
            if (sink.trace().recording()) {
                sink.trace()
                        .note(Arrays.stream(seeds, 0, depth)
                                .mapToObj(at -> " (" + at % stride + "," + at / stride + ")")
                                .collect(Collectors.joining("", "stack:", "")));
            }
            sink.trace().decided(right - left + 1, left, y);
            sink.span(left, y, right - left + 1);
        }
    }

    /** Pushes a seed at the left end of each unfilled run of the region on row y, within the given columns. */
    private void seedRow(int left, int right, int y, int stride) {
        boolean inRun = false;
        for (int x = left; x <= right; x++) {
            boolean open = !filled.get(y * stride + x) && region.has(x, y);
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
