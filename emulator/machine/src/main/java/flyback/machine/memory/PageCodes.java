package flyback.machine.memory;

import flyback.hardware.Encoding;

/** Writes and reads a page in any {@link Encoding}. */
public final class PageCodes {
    private PageCodes() {}

    /**
     * Encodes a page's pixels, without changing memory.
     *
     * @throws Refusal if the page has too many different cells for the cell encoding
     */
    public static BitString encode(Encoding encoding, VideoMemory memory, int page) {
        return switch (encoding) {
            case RUNS -> RunLengthCode.encode(memory, page);
            case CELLS -> CellCode.encode(memory, page);
            case RAMPS -> RampCode.encode(memory, page);
            case PLAIN -> plain(memory, page);
        };
    }

    /**
     * Decodes {@code count} pixels of row y, from column x rightwards, into {@code values} from {@code offset}.
     *
     * @param base the pixel address at which the encoded picture starts; a plain one wraps around the end of memory
     */
    public static void decode(
            Encoding encoding, VideoMemory memory, int base, int x, int y, int[] values, int offset, int count) {
        PageLayout layout = memory.layout();
        long baseBit = (long) base * layout.depth().bits();
        switch (encoding) {
            case RUNS -> RunLengthCode.decode(memory, baseBit, x, y, values, offset, count);
            case CELLS -> CellCode.decode(memory, baseBit, x, y, values, offset, count);
            case RAMPS -> RampCode.decode(memory, baseBit, x, y, values, offset, count);
            case PLAIN -> {
                int address = (base + y * layout.width() + x) % layout.totalPixels();
                int beforeEnd = Math.min(count, layout.totalPixels() - address);
                memory.read(address, values, offset, beforeEnd);
                memory.read(0, values, offset + beforeEnd, count - beforeEnd);
            }
        }
    }

    private static BitString plain(VideoMemory memory, int page) {
        PageLayout layout = memory.layout();
        BitString code = new BitString();
        for (int i = 0; i < layout.pagePixels(); i++) {
            code.append(memory.read(layout.base(page) + i), layout.depth().bits());
        }
        return code;
    }
}
