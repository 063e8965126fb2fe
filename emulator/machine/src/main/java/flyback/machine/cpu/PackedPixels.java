package flyback.machine.cpu;

import flyback.machine.memory.Depth;

/** The pixels that begin in one word of video memory, in a long with the first in its low bits. */
final class PackedPixels {
    private PackedPixels() {}

    static long pack(int[] values, int offset, int count, Depth depth) {
        long packed = 0;
        for (int i = 0; i < count; i++) {
            packed |= (long) (values[offset + i] & depth.maxValue()) << i * depth.bits();
        }
        return packed;
    }

    static void unpack(long packed, int[] values, int count, Depth depth) {
        for (int i = 0; i < count; i++) {
            values[i] = (int) (packed >>> i * depth.bits()) & depth.maxValue();
        }
    }
}
