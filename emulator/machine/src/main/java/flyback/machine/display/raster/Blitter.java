package flyback.machine.display.raster;

import flyback.hardware.Encoding;
import flyback.hardware.Flip;
import flyback.machine.drawing.Flips;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.memory.BitString;
import flyback.machine.memory.PageCodes;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import flyback.machine.processor.isa.Instruction;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;

/**
 * Moves blocks of pixels to the drawing page. The source is read whole before anything is written, so they may overlap.
 */
final class Blitter {
    private final VideoMemory memory;
    private final PageLayout layout;
    private final WritePort port;
    private final int[] row = new int[AccessQueue.LONGEST_RUN];

    Blitter(VideoMemory memory, WritePort port) {
        this.memory = memory;
        this.port = port;
        layout = memory.layout();
    }

    /** Copies the part of a block that lies on both pages, from the top row down. A flip costs no time. */
    void copy(Instruction copy, int transparent, Flip flip, Clip clip) {
        int fromX = copy.operand(1);
        int fromY = copy.operand(2);
        int width = copy.operand(3);
        int height = copy.operand(4);
        int toX = Clip.limited(copy.operand(5));
        int toY = Clip.limited(copy.operand(6));
        // The first column and row of the block, as it is drawn, that the source page has.
        int firstColumn = Flips.horizontal(flip) ? fromX + width - layout.width() : -fromX;
        int firstRow = Flips.vertical(flip) ? fromY + height - layout.height() : -fromY;
        int left = Math.max(0, Math.max(firstColumn, clip.left() - toX));
        int right = Math.min(width, Math.min(firstColumn + layout.width(), clip.right() + 1 - toX));
        int bottom = Math.max(0, Math.max(firstRow, clip.bottom() - toY));
        int top = Math.min(height, Math.min(firstRow + layout.height(), clip.top() + 1 - toY));
        int count = right - left;
        int sourceX = fromX + (Flips.horizontal(flip) ? width - right : left);
        for (int y = top - 1; y >= bottom && count > 0; y--) {
            int source = layout.address(copy.operand(0), sourceX, fromY + (Flips.vertical(flip) ? height - 1 - y : y));
            memory.read(source, row, 0, count);
            for (int i = 0; i < count; i++) {
                row[i] = row[i] == transparent ? AccessQueue.SKIP : row[i];
            }
            if (Flips.horizontal(flip)) {
                reverseRow(count);
            }
            port.read(source, count);
            port.block((toY + y) * layout.width() + toX + left, count, row);
        }
    }

    private void reverseRow(int count) {
        for (int low = 0, high = count - 1; low < high; low++, high--) {
            int kept = row[low];
            row[low] = row[high];
            row[high] = kept;
        }
    }

    /** Writes a page's encoded form from the start of the drawing page, and returns its size in bytes. */
    int encode(Encoding encoding, int page) {
        BitString code = PageCodes.encode(encoding, memory, page);
        int bits = layout.depth().bits();
        int pixels = (code.length() + bits - 1) / bits;
        if (pixels > layout.pagePixels()) {
            throw new Refusal("encoded as " + Names.of(encoding) + ", the picture takes "
                    + code.bytes() + " bytes, and a page holds " + layout.pageBytes()
                    + "; it is too detailed for this encoding");
        }
        for (int y = 0; y < layout.height(); y++) {
            port.read(layout.address(page, 0, y), layout.width());
        }
        for (int start = 0; start < pixels; start += row.length) {
            int count = Math.min(row.length, pixels - start);
            for (int i = 0; i < count; i++) {
                row[i] = code.get((start + i) * bits, bits);
            }
            port.block(start, count, row);
        }
        return code.bytes();
    }
}
