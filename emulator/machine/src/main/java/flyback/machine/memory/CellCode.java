package flyback.machine.memory;

import flyback.signal.refusal.Refusal;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * The cell encoding, which stores a page as cells of 8 by 8 pixels. It begins with a map of 16-bit pattern numbers, row
 * by row from the bottom. The distinct patterns follow, 64 pixels each, also from the bottom.
 */
final class CellCode {
    private static final int SIDE = 8;
    private static final int NUMBER_BITS = 16;

    private CellCode() {}

    static BitString encode(VideoMemory memory, int page) {
        PageLayout layout = memory.layout();
        BitString code = new BitString();
        code.skip(mapBits(layout));
        Map<IntBuffer, Integer> numbers = new HashMap<>();
        int across = cellsIn(layout.width());
        for (int cell = 0; cell < across * cellsIn(layout.height()); cell++) {
            int[] pattern = new int[SIDE * SIDE];
            for (int i = 0; i < pattern.length; i++) {
                pattern[i] = memory.pixel(page, cell % across * SIDE + i % SIDE, cell / across * SIDE + i / SIDE);
            }
            int known = numbers.size();
            int number = numbers.computeIfAbsent(IntBuffer.wrap(pattern), unseen -> known);
            if (number >= 1 << NUMBER_BITS) {
                throw new Refusal("the picture has more than " + (1 << NUMBER_BITS) + " different cells");
            }
            if (number == known) {
                for (int value : pattern) {
                    code.append(value, layout.depth().bits());
                }
            }
            code.put(cell * NUMBER_BITS, number, NUMBER_BITS);
        }
        return code;
    }

    static void decode(VideoMemory memory, long baseBit, int x, int y, int[] values, int offset, int count) {
        PageLayout layout = memory.layout();
        int bits = layout.depth().bits();
        long mapRow = baseBit + (long) (y / SIDE) * cellsIn(layout.width()) * NUMBER_BITS;
        long patterns = baseBit + mapBits(layout);
        for (int i = 0; i < count; i++) {
            long number = memory.field(mapRow + (long) ((x + i) / SIDE) * NUMBER_BITS, NUMBER_BITS);
            long pixel = (number * SIDE + y % SIDE) * SIDE + (x + i) % SIDE;
            values[offset + i] = memory.field(patterns + pixel * bits, bits);
        }
    }

    private static int mapBits(PageLayout layout) {
        return cellsIn(layout.width()) * cellsIn(layout.height()) * NUMBER_BITS;
    }

    private static int cellsIn(int pixels) {
        return (pixels + SIDE - 1) / SIDE;
    }
}
