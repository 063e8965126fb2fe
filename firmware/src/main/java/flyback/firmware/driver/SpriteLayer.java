package flyback.firmware.driver;

import flyback.graphics.Sprite;
import flyback.hardware.Flip;
import flyback.machine.drawing.Flips;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sprite's pixel values, with one value standing for its transparent pixels, as the blitter needs them. */
final class SpriteLayer {
    private static final int NO_KEY = -1;

    final int width;
    final int height;

    /** From the top row down. */
    private final int[] values;

    private final int key;

    /** Where it is, or is to be, in the off-screen page. It is null for one that is too large to be kept there. */
    Skyline.@Nullable Place place;

    /** Whether its values have been sent to that place. */
    boolean stored;

    private SpriteLayer(int width, int[] values, int key) {
        this.width = width;
        this.values = values;
        this.key = key;
        height = values.length / width;
    }

    /**
     * The layers for values that may be {@link Sprite#TRANSPARENT}. There is one, unless no value is spare to stand for
     * transparency, as in a black and white sprite at 1 bit a pixel. The pixels of value 0 then make a second.
     */
    static List<SpriteLayer> of(int width, int[] values, int maxValue) {
        if (Arrays.stream(values).noneMatch(value -> value == Sprite.TRANSPARENT)) {
            return List.of(new SpriteLayer(width, values, NO_KEY));
        }
        BitSet used = new BitSet();
        Arrays.stream(values)
                .filter(value -> value != Sprite.TRANSPARENT && value <= values.length)
                .forEach(used::set);
        int spare = used.nextClearBit(0);
        int key = spare <= maxValue ? spare : 0;
        SpriteLayer first = new SpriteLayer(
                width,
                Arrays.stream(values)
                        .map(value -> value == Sprite.TRANSPARENT ? key : value)
                        .toArray(),
                key);
        return spare <= maxValue
                ? List.of(first)
                : List.of(
                        first,
                        new SpriteLayer(
                                width,
                                Arrays.stream(values)
                                        .map(value -> value == 0 ? 0 : 1)
                                        .toArray(),
                                1));
    }

    /** Sets the transparent value, unless it is known to be in force from the layer drawn before. */
    void sendKey(CommandSink out, @Nullable SpriteLayer before) {
        if (before != null && before.key == key) {
            return;
        }
        if (key == NO_KEY) {
            out.send(Opcode.OPAQUE);
        } else {
            out.send(Opcode.TRANSPARENT, key);
        }
    }

    /** Sends the part that falls on a page as cell arrays, from the top down. Some of it must. */
    void sendCells(CommandSink out, int x, int y, Flip flip, DrawingLimits page) {
        int left = Math.max(0, -x);
        int columns = Math.min(width, page.width() - x) - left;
        int bottom = Math.max(0, -y);
        int band = Words.LONGEST_TAIL / columns;
        for (int top = Math.min(height, page.height() - y); top > bottom; top -= band) {
            int rows = Math.min(band, top - bottom);
            int[] cells = new int[rows * columns];
            for (int row = 0; row < rows; row++) {
                int up = top - 1 - row;
                int start = (Flips.vertical(flip) ? up : height - 1 - up) * width;
                for (int column = 0; column < columns; column++) {
                    cells[row * columns + column] =
                            values[start + (Flips.horizontal(flip) ? width - 1 - left - column : left + column)];
                }
            }
            out.send(Opcode.CELLS, new int[] {x + left, y + top - rows, columns, rows, columns}, cells);
        }
    }
}
