package flyback.machine.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which shape wrote each pixel of memory, and tells animation from painting. Painting adds layers to one
 * picture, and cannot tear however slow it is. A shape <em>redraws</em> if it takes an earlier shape back, or if it is
 * the same shape again in the same place. Its pixels are <em>animated</em> from then on.
 */
final class ShapeHistory {
    /** A painter may cover a shape with its like once, as with a shadow or an undercoat. A second time is animation. */
    private static final int REPEATS_OF_A_SHAPE = 2;

    /** Every point is like every other, so a picture that is painted point by point is allowed more layers. */
    private static final int REPEATS_OF_A_POINT = 4;

    /** By address: the last shape to write it, and the value that this shape found there. */
    private final @Nullable Shape[] owners;

    private final int[] underneath;

    /** The addresses that were animated before their present owner wrote them. */
    private final BitSet animated = new BitSet();

    private final List<Shape> overwritten = new ArrayList<>();
    private final long pausePicos;
    private @Nullable Shape open;
    private long serials;
    private long pauses;
    private long lastWrite;

    /** Drawing that stops for so many picoseconds has paused. */
    ShapeHistory(int addresses, long pausePicos) {
        this.pausePicos = pausePicos;
        owners = new Shape[addresses];
        underneath = new int[addresses];
    }

    /** The shape that a run of writes between two times belongs to: the one in hand, or else a new one. */
    Shape shapeFor(long firstTime, long lastTime, int source, int field) {
        pauses += firstTime - lastWrite >= pausePicos ? 1 : 0;
        lastWrite = lastTime;
        open = open != null ? open : new Shape(source, serials++, field, pauses);
        return open;
    }

    /** The shape in hand has written a pixel. */
    void written(Shape shape, int address, int before, int after) {
        Shape owner = owners[address];
        if (shape.equals(owner)) {
            return;
        }
        if (owner != null) {
            if (owner.redraws) {
                animated.set(address);
            }
            if (owner.covered++ == 0) {
                overwritten.add(owner);
            }
            if (after != before) {
                owner.restored += after == underneath[address] ? 1 : 0;
                shape.latestChanged = Math.max(shape.latestChanged, owner.serial);
            }
        }
        owners[address] = shape;
        underneath[address] = before;
        shape.size++;
        shape.changed += after != before ? 1 : 0;
    }

    boolean inProgress() {
        return open != null;
    }

    /** The instruction is done. Returns its shape, or null if it wrote nothing. */
    @Nullable
    Shape finish() {
        Shape shape = open;
        if (shape == null) {
            return null;
        }
        for (Shape earlier : overwritten) {
            earlier.remaining -= earlier.covered;
            compare(shape, earlier);
            earlier.covered = 0;
            earlier.restored = 0;
        }
        overwritten.clear();
        shape.remaining = shape.size;
        shape.finished = true;
        open = null;
        return shape;
    }

    /** The last shape to write an address, or null if none has. */
    @Nullable
    Shape ownerOf(int address) {
        return owners[address];
    }

    /** Whether an address is known to be animated. If its owner is not finished, it may yet turn out to be. */
    boolean animated(int address) {
        Shape owner = owners[address];
        return animated.get(address) || (owner != null && owner.redraws);
    }

    private static void compare(Shape shape, Shape earlier) {
        boolean laterField = shape.field > earlier.field;
        boolean point = earlier.size == 1;
        boolean takenBack = earlier.remaining == 0 && 2 * earlier.restored > earlier.changed;
        shape.redraws |= takenBack && !point && (laterField || earlier.shown);
        if (shape.size == earlier.size && 2 * earlier.covered > earlier.size) {
            boolean changes = shape.latestChanged >= earlier.serial;
            shape.repeats = earlier.repeats + (changes && laterField ? 1 : 0);
            boolean afterPause = shape.pauses > earlier.pauses && earlier.remaining == 0;
            shape.redraws |= shape.repeats >= (point ? REPEATS_OF_A_POINT : REPEATS_OF_A_SHAPE)
                    || (changes && afterPause && earlier.shown && !point);
        }
    }
}
