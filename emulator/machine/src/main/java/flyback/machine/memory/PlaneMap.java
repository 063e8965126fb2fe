package flyback.machine.memory;

import java.util.stream.IntStream;

/**
 * Video memory as a VGA has it: four planes of 64 KB. The four bytes at one <em>offset</em> are one word of memory,
 * which is four pixels of 8 bits or eight of 4. They travel as one {@code int}, with plane n in byte n.
 *
 * <p>Words are kept in the order in which the CRTC scans them, so that neighbours on the screen are neighbours in
 * memory. In word and doubleword mode the CRTC doubles or quadruples its counter, so there the order is the offset
 * rotated right. That leaves a place for every offset, and {@link #copyFrom} loses nothing.
 */
public final class PlaneMap {
    /** The bytes in a plane. */
    public static final int OFFSETS = 1 << 16;

    /** From {@link #addressOf}: the memory that is fitted ends before this offset. */
    public static final int ABSENT = -1;

    /** The low bit of each of a word's eight pixels, at 4 bits. */
    private static final int LOW_BITS = 0x11111111;

    /** For each byte of plane 0, the word that it makes at 4 bits. Bit 7 is the leftmost pixel, which is the lowest. */
    private static final int[] AS_PIXELS = IntStream.range(0, 256)
            .map(bits -> IntStream.range(0, 8)
                    .map(pixel -> (bits >> 7 - pixel & 1) << 4 * pixel)
                    .sum())
            .toArray();

    private final VideoMemory memory;
    private final int addressShift;
    private final boolean planar;
    private final int[] addresses = new int[OFFSETS];

    /**
     * Maps a memory that {@linkplain #suits suits} planes.
     *
     * @param addressShift 0, 1 or 2, for the CRTC's byte, word and doubleword modes
     */
    public PlaneMap(VideoMemory memory, int addressShift) {
        this.memory = memory;
        this.addressShift = addressShift;
        PageLayout layout = memory.layout();
        planar = layout.depth() == Depth.FOUR;
        for (int offset = 0; offset < OFFSETS; offset++) {
            int linear = rotateLeft(offset, Short.SIZE - addressShift) * wordPixels();
            addresses[offset] = linear < layout.totalPixels() ? layout.topDown(linear) : ABSENT;
        }
    }

    /** Whether the pixels are of 4 or 8 bits, and each row is whole words. */
    public static boolean suits(PageLayout layout) {
        return (layout.depth() == Depth.FOUR || layout.depth() == Depth.EIGHT)
                && layout.width() * layout.depth().bits() % VideoMemory.WORD_BITS == 0;
    }

    /** How many pixels the four planes hold at a depth. */
    public static int pixelsAt(Depth depth) {
        return OFFSETS * VideoMemory.WORD_BITS / depth.bits();
    }

    /** Sets every bit of the planes whose bits are set in a mask of four. */
    public static int bytesOf(int planeMask) {
        return ((planeMask & 15) * 0x00204081 & 0x01010101) * 0xFF;
    }

    public VideoMemory memory() {
        return memory;
    }

    /** Whether each plane holds one bit of eight pixels, and not one whole pixel. */
    public boolean planar() {
        return planar;
    }

    public int wordPixels() {
        return planar ? 8 : 4;
    }

    /** The pixel address of the word at an offset, or {@link #ABSENT}. */
    public int addressOf(int offset) {
        return addresses[offset];
    }

    /** The offset of the word that holds a pixel address, or {@link #ABSENT} if that lies beyond the planes. */
    public int offsetOf(int address) {
        int word = memory.layout().topDown(address) / wordPixels();
        return word < OFFSETS ? rotateLeft(word, addressShift) : ABSENT;
    }

    /** The four bytes at an offset. Absent memory reads as 0. */
    public int read(int offset) {
        int word = addresses[offset] == ABSENT ? 0 : memory.word(addresses[offset]);
        return planar
                ? gather(word) | gather(word >>> 1) << 8 | gather(word >>> 2) << 16 | gather(word >>> 3) << 24
                : word;
    }

    /** The word of memory that four bytes make. */
    public int wordOf(int bytes) {
        return planar
                ? AS_PIXELS[bytes & 0xFF]
                        | AS_PIXELS[bytes >> 8 & 0xFF] << 1
                        | AS_PIXELS[bytes >> 16 & 0xFF] << 2
                        | AS_PIXELS[bytes >>> 24] << 3
                : bytes;
    }

    /** The bits of a word that belong to the planes in a mask of four. */
    public int bitsOf(int planeMask) {
        return planar ? planeMask * LOW_BITS : bytesOf(planeMask);
    }

    /** Gives the planes the contents that they had in another mode. It takes no emulated time. */
    public void copyFrom(PlaneMap old) {
        for (int offset = 0; offset < OFFSETS; offset++) {
            if (addresses[offset] != ABSENT) {
                memory.storeWord(addresses[offset], wordOf(old.read(offset)));
            }
        }
    }

    /** The address that a pixel's bits, or some of them, had before {@link #copyFrom}; or {@link #ABSENT}. */
    public int addressIn(PlaneMap old, int address) {
        int offset = offsetOf(address);
        int word = offset == ABSENT ? ABSENT : old.addressOf(offset);
        return word == ABSENT ? ABSENT : word + address % wordPixels() * old.wordPixels() / wordPixels();
    }

    /** The byte of plane 0 in a word of 4-bit pixels. */
    private static int gather(int word) {
        int bits = word & LOW_BITS;
        bits = (bits | bits >>> 3) & 0x03030303;
        bits = (bits | bits >>> 6) & 0x000F000F;
        return Integer.reverse(bits | bits >>> 12) >>> 24;
    }

    private static int rotateLeft(int offset, int places) {
        return (offset << places | offset >>> Short.SIZE - places) & OFFSETS - 1;
    }
}
