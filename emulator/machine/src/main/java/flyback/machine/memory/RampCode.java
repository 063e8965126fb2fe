package flyback.machine.memory;

import static flyback.machine.memory.RunLengthCode.LENGTH_BITS;
import static flyback.machine.memory.RunLengthCode.ROW_ENTRY_BITS;

import java.util.Arrays;

/**
 * The run-length encoding in which a run may be a linear ramp. It has the row entries of {@link RunLengthCode}. A run
 * is 8 bits of length minus one, the first pixel's value, and a bit that is set for a ramp.
 *
 * <p>A ramp goes on with three fields for each channel, from the lowest: a signed rise, one bit wider than the channel;
 * 8 bits of run minus one; and 8 bits of remainder. At pixel i the channel has gained floor((rise * i + remainder) /
 * run), which a counter like Bresenham's can follow. An index into the lookup table is one channel.
 */
final class RampCode {
    private static final int LONGEST = 1 << LENGTH_BITS;

    private final Depth depth;
    private final int[] row;
    private final RampFit fit = new RampFit();
    private final BitString code = new BitString();

    private RampCode(PageLayout layout) {
        depth = layout.depth();
        row = new int[layout.width()];
    }

    /** Loses nothing. A ramp is used wherever it is shorter than the runs of equal pixels that it stands for. */
    static BitString encode(VideoMemory memory, int page) {
        PageLayout layout = memory.layout();
        RampCode encoder = new RampCode(layout);
        encoder.code.skip(layout.height() * ROW_ENTRY_BITS);
        for (int y = 0; y < layout.height(); y++) {
            encoder.code.put(y * ROW_ENTRY_BITS, encoder.code.length(), ROW_ENTRY_BITS);
            memory.read(layout.address(page, 0, y), encoder.row, 0, layout.width());
            int x = 0;
            while (x < layout.width()) {
                x += encoder.appendRun(x);
            }
        }
        return encoder.code;
    }

    static void decode(VideoMemory memory, long baseBit, int x, int y, int[] values, int offset, int count) {
        Depth depth = memory.layout().depth();
        long run = RunLengthCode.firstRun(memory, baseBit, y);
        int start = 0;
        while (start < x + count) {
            int end = start + memory.field(run, LENGTH_BITS) + 1;
            boolean ramp = memory.field(run + flatBits(depth) - 1, 1) != 0;
            if (end > x) {
                int from = offset + Math.max(0, start - x);
                int to = offset + Math.min(count, end - x);
                Arrays.fill(values, from, to, memory.field(run + LENGTH_BITS, depth.bits()));
                if (ramp) {
                    addRamp(memory, run + flatBits(depth), Math.max(0, x - start), values, from, to);
                }
            }
            start = end;
            run += flatBits(depth) + (ramp ? slopeBits(depth) : 0);
        }
    }

    /** Adds a ramp's gains to pixels that hold its first value, from its pixel {@code skipped}. A channel wraps. */
    private static void addRamp(VideoMemory memory, long slopeBit, int skipped, int[] values, int from, int to) {
        Depth depth = memory.layout().depth();
        long field = slopeBit;
        int shift = 0;
        for (int channel = 0; channel < channels(depth); channel++) {
            int bits = width(depth, channel);
            int rise = memory.field(field, bits) - (memory.field(field + bits, 1) << bits);
            int run = memory.field(field + bits + 1, LENGTH_BITS) + 1;
            int sum = rise * skipped + memory.field(field + bits + 1 + LENGTH_BITS, LENGTH_BITS);
            int mask = ((1 << bits) - 1) << shift;
            for (int i = from; i < to; i++, sum += rise) {
                values[i] = (values[i] & ~mask) | ((values[i] + (Math.floorDiv(sum, run) << shift)) & mask);
            }
            field += bits + 1 + 2L * LENGTH_BITS;
            shift += bits;
        }
    }

    /** Appends the run that starts at a column, and returns its length. */
    private int appendRun(int x) {
        int most = Math.min(LONGEST, row.length - x);
        int flat = 1;
        while (flat < most && row[x + flat] == row[x]) {
            flat++;
        }
        int length = most;
        for (int channel = 0; channel < channels(depth) && length > flat; channel++) {
            length = fit(channel, x, length);
        }
        int changes = 0;
        for (int i = flat; i < length; i++) {
            changes += row[x + i] == row[x + i - 1] ? 0 : 1;
        }
        // The last of the equal runs may go on past the ramp, so it is not counted as saved.
        boolean ramp = (changes - 1) * flatBits(depth) >= slopeBits(depth);
        code.append((ramp ? length : flat) - 1, LENGTH_BITS);
        code.append(row[x], depth.bits());
        code.append(ramp ? 1 : 0, 1);
        for (int channel = 0; ramp && channel < channels(depth); channel++) {
            fit(channel, x, length);
            code.append(fit.rise(), width(depth, channel) + 1);
            code.append(fit.run() - 1, LENGTH_BITS);
            code.append(fit.remainder(), LENGTH_BITS);
        }
        return ramp ? length : flat;
    }

    /** Fits a line to one channel of at most so many pixels, two or more, and returns how many it fits. */
    private int fit(int channel, int x, int most) {
        int shift = 0;
        for (int lower = 0; lower < channel; lower++) {
            shift += width(depth, lower);
        }
        int mask = (1 << width(depth, channel)) - 1;
        fit.start((row[x] >> shift) & mask, (row[x + 1] >> shift) & mask);
        int length = 2;
        while (length < most && fit.add((row[x + length] >> shift) & mask)) {
            length++;
        }
        return length;
    }

    private static int channels(Depth depth) {
        return depth.direct() ? 3 : 1;
    }

    /** In bits. Green takes the odd one of sixteen. */
    private static int width(Depth depth, int channel) {
        return depth.bits() / channels(depth) + (depth == Depth.SIXTEEN && channel == 1 ? 1 : 0);
    }

    private static int flatBits(Depth depth) {
        return LENGTH_BITS + depth.bits() + 1;
    }

    private static int slopeBits(Depth depth) {
        return depth.bits() + channels(depth) * (1 + 2 * LENGTH_BITS);
    }
}
