package flyback.machine.memory;

import java.util.Arrays;

/**
 * The run-length encoding of a page. It begins with one 32-bit entry for each row, from the bottom, that gives the bit
 * at which the row's runs start. A run is 8 bits of length minus one, then a pixel value.
 */
final class RunLengthCode {
    static final int ROW_ENTRY_BITS = 32;
    static final int LENGTH_BITS = 8;
    private static final int HALF_ENTRY_BITS = 16;

    private RunLengthCode() {}

    static BitString encode(VideoMemory memory, int page) {
        PageLayout layout = memory.layout();
        BitString code = new BitString();
        code.skip(layout.height() * ROW_ENTRY_BITS);
        int[] row = new int[layout.width()];
        for (int y = 0; y < layout.height(); y++) {
            code.put(y * ROW_ENTRY_BITS, code.length(), ROW_ENTRY_BITS);
            memory.read(layout.address(page, 0, y), row, 0, row.length);
            int x = 0;
            while (x < row.length) {
                int length = 1;
                while (length < 1 << LENGTH_BITS && x + length < row.length && row[x + length] == row[x]) {
                    length++;
                }
                code.append(length - 1, LENGTH_BITS);
                code.append(row[x], layout.depth().bits());
                x += length;
            }
        }
        return code;
    }

    static void decode(VideoMemory memory, long baseBit, int x, int y, int[] values, int offset, int count) {
        int bits = memory.layout().depth().bits();
        long run = firstRun(memory, baseBit, y);
        int start = 0;
        while (start < x + count) {
            int end = start + memory.field(run, LENGTH_BITS) + 1;
            if (end > x) {
                int value = memory.field(run + LENGTH_BITS, bits);
                Arrays.fill(values, offset + Math.max(0, start - x), offset + Math.min(count, end - x), value);
            }
            start = end;
            run += LENGTH_BITS + bits;
        }
    }

    /** The bit address of a row's first run, from the row's entry. */
    static long firstRun(VideoMemory memory, long baseBit, int y) {
        long entry = baseBit + (long) y * ROW_ENTRY_BITS;
        return baseBit
                + memory.field(entry, HALF_ENTRY_BITS)
                + ((long) memory.field(entry + HALF_ENTRY_BITS, HALF_ENTRY_BITS) << HALF_ENTRY_BITS);
    }
}
