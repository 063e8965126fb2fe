package flyback.machine.raster;

import flyback.hardware.Encoding;
import flyback.machine.memory.BitString;
import flyback.machine.memory.PageCodes;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.machine.naming.Names;
import flyback.machine.scan.Clip;

/**
 * Moves blocks of pixels to the drawing page. The source is read whole before anything is written, so they may overlap.
 */
final class Blitter {
    /** A rectangle of a page. */
    record Block(int page, int x, int y, int width, int height) {}

    private final VideoMemory memory;
    private final PageLayout layout;
    private final AccessQueue queue;
    private final int[] row = new int[AccessQueue.LONGEST_RUN];

    Blitter(VideoMemory memory, AccessQueue queue) {
        this.memory = memory;
        this.queue = queue;
        layout = memory.layout();
    }

    /** Copies the part of a block that lies on both pages, from the top row down. */
    void copy(Block from, int toX, int toY, int transparent, Clip clip) {
        int left = Math.max(0, Math.max(-from.x(), clip.left() - toX));
        int right = Math.min(from.width(), Math.min(layout.width() - from.x(), clip.right() + 1 - toX));
        int bottom = Math.max(0, Math.max(-from.y(), clip.bottom() - toY));
        int top = Math.min(from.height(), Math.min(layout.height() - from.y(), clip.top() + 1 - toY));
        int count = right - left;
        for (int y = top - 1; y >= bottom && count > 0; y--) {
            int source = layout.address(from.page(), from.x() + left, from.y() + y);
            memory.read(source, row, 0, count);
            for (int i = 0; i < count; i++) {
                row[i] = row[i] == transparent ? AccessQueue.SKIP : row[i];
            }
            queue.read(source, count);
            queue.block((toY + y) * layout.width() + toX + left, count, row);
        }
    }

    /** Writes a page's encoded form from the start of the drawing page, and returns its size in bytes. */
    int encode(Encoding encoding, int page) {
        BitString code = PageCodes.encode(encoding, memory, page);
        int bits = layout.depth().bits();
        int pixels = (code.length() + bits - 1) / bits;
        if (pixels > layout.pagePixels()) {
            throw new IllegalArgumentException("encoded as " + Names.of(encoding) + ", the picture takes "
                    + code.bytes() + " bytes, and a page holds " + layout.pageBytes()
                    + "; it is too detailed for this encoding");
        }
        for (int y = 0; y < layout.height(); y++) {
            queue.read(layout.address(page, 0, y), layout.width());
        }
        for (int start = 0; start < pixels; start += row.length) {
            int count = Math.min(row.length, pixels - start);
            for (int i = 0; i < count; i++) {
                row[i] = code.get((start + i) * bits, bits);
            }
            queue.block(start, count, row);
        }
        return code.bytes();
    }
}
