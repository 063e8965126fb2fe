package flyback.instruments.check;

import flyback.machine.diagnostics.SourcePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which shape wrote each pixel of memory, and tells animation from painting. Painting adds layers to one
 * picture, and cannot tear however slow it is. A shape <em>redraws</em> if it erases an earlier shape, or if it is the
 * latest of a succession of similar shapes that replace each other. Its pixels are <em>animated</em> from then on.
 *
 * <p>The thresholds are estimates. They are set so that shapes which are scattered at random do not reach them.
 */
final class ShapeHistory {
    /** A painter may cover a shape with its like once, as with an undercoat. A second time is animation. */
    private static final int REPLACEMENTS_OF_ONE_SIZE = 2;

    /** Shapes of different sizes replace each other by chance more often, and points more often still. */
    private static final int REPLACEMENTS_OF_ANY_SIZE = 3;

    private static final int REPLACEMENTS_OF_A_POINT = 4;

    /** So many points in a row must each have been replaced that often. */
    private static final int POINTS_IN_A_ROW = 4;

    /** How many shapes a line of the program has drawn, and how many of them have been erased. */
    private static final class Tally {
        long drawn;
        long erased;
    }

    /** By address: the last shape to write it, the value that it found, and whether it wrote the foreground. */
    private final @Nullable Shape[] owners;

    private final int[] underneath;
    private final boolean[] foreground;

    /** By address: whether it was animated before its present owner wrote it. */
    private final boolean[] animated;

    /** By address: the line that wrote it. It is kept only once a host's shape has had several lines. */
    private @Nullable SourcePosition @Nullable [] lines;

    private final List<Shape> overwritten = new ArrayList<>();
    private final Map<SourcePosition, Tally> tallies = new HashMap<>();
    private final long pausePicos;
    private @Nullable Shape open;
    private long serials;
    private long pauses;
    private long lastWrite;
    private int replacedPoints;

    /** Drawing that stops for so many picoseconds has paused. */
    ShapeHistory(int addresses, long pausePicos) {
        this.pausePicos = pausePicos;
        owners = new Shape[addresses];
        underneath = new int[addresses];
        foreground = new boolean[addresses];
        animated = new boolean[addresses];
    }

    /** The shape that a run of writes between two times belongs to: the open one, or else a new one. */
    Shape shapeFor(long firstTime, long lastTime, SourcePosition source, int field) {
        pauses += firstTime - lastWrite >= pausePicos ? 1 : 0;
        lastWrite = lastTime;
        open = open != null ? open : new Shape(source, serials++, field, pauses);
        return open;
    }

    /** How many addresses from one on, up to a limit, have the same owner. */
    int withOneOwner(int address, int limit) {
        int count = 1;
        while (count < limit && sameOwner(address, address + count)) {
            count++;
        }
        return count;
    }

    /**
     * The shape being drawn has written a stretch of pixels that had one owner.
     *
     * @param first the index in both arrays of the values at the first address
     */
    void written(
            Shape shape,
            SourcePosition line,
            int address,
            int count,
            int[] before,
            int[] after,
            int first,
            int background) {
        if (lines != null || !line.equals(shape.source)) {
            lines = lines != null ? lines : new SourcePosition[owners.length];
            Arrays.fill(lines, address, address + count, line);
        }
        Shape owner = owners[address];
        if (shape.equals(owner)) {
            return;
        }
        int changed = 0;
        int restored = 0;
        int foregroundLost = 0;
        int foregroundGained = 0;
        for (int i = 0; i < count; i++) {
            int old = before[first + i];
            int value = after[first + i];
            changed += value != old ? 1 : 0;
            restored += value != old && value == underneath[address + i] ? 1 : 0;
            foregroundLost += foreground[address + i] ? 1 : 0;
            foregroundGained += value != background ? 1 : 0;
            underneath[address + i] = old;
            foreground[address + i] = value != background;
        }
        if (owner != null) {
            if (owner.redraws) {
                Arrays.fill(animated, address, address + count, true);
            }
            if (owner.covered == 0) {
                overwritten.add(owner);
            }
            owner.covered += count;
            owner.remaining -= count;
            owner.restored += restored;
            owner.foregroundRemaining -= foregroundLost;
            shape.latestCovered = Math.max(shape.latestCovered, owner.serial);
            shape.latestChanged = changed > 0 ? Math.max(shape.latestChanged, owner.serial) : shape.latestChanged;
        }
        fillOwners(address, count, shape);
        shape.size += count;
        shape.changed += changed;
        shape.foreground += foregroundGained;
    }

    /**
     * Further planes have been written to a stretch of pixels that have one owner. They count as that shape's work,
     * even if it is finished, since its first plane may be the same in every picture.
     *
     * @param first the index in both arrays of the values at the first address
     * @return whether the owner is finished, and this is the first change that it has made
     */
    boolean planesAdded(int address, int count, int[] before, int[] after, int first, int background) {
        Shape owner = Objects.requireNonNull(owners[address]);
        boolean unchanged = owner.changed == 0;
        for (int i = 0; i < count; i++) {
            int value = after[first + i];
            int gained = (value != background ? 1 : 0) - (foreground[address + i] ? 1 : 0);
            int under = underneath[address + i];
            owner.changed += (value != under ? 1 : 0) - (before[first + i] != under ? 1 : 0);
            owner.foreground += gained;
            owner.foregroundRemaining += gained;
            foreground[address + i] = value != background;
        }
        if (!unchanged || owner.changed == 0) {
            return false;
        }
        owner.latestChanged = owner.latestCovered;
        if (owner.succeeds && owner.predecessor != null) {
            countReplacement(owner, owner.predecessor);
        }
        return owner.finished;
    }

    boolean inProgress() {
        return open != null;
    }

    /** Whether the shape being drawn has written any of some consecutive addresses. */
    boolean openShapeHasAny(int address, int count) {
        for (int i = 0; i < count; i++) {
            if (open != null && open.equals(owners[address + i])) {
                return true;
            }
        }
        return false;
    }

    /** The shape being drawn is done. Returns its shape, or null if it wrote nothing. */
    @Nullable
    Shape finish() {
        Shape shape = open;
        if (shape == null) {
            return null;
        }
        boolean erases = false;
        for (Shape earlier : overwritten) {
            erases |= noteIfErased(shape, earlier);
            noteIfReplaced(shape, earlier);
            earlier.covered = 0;
            earlier.restored = 0;
        }
        overwritten.clear();
        if (shape.size == 1) {
            replacedPoints = shape.replacements >= REPLACEMENTS_OF_A_POINT ? replacedPoints + 1 : 0;
            shape.redraws = replacedPoints >= POINTS_IN_A_ROW;
        } else if (shape.changed > 0 && !erases) {
            tally(shape).drawn++;
        }
        shape.remaining = shape.size;
        shape.foregroundRemaining = shape.foreground;
        shape.finished = true;
        open = null;
        return shape;
    }

    /** The last shape to write an address, or null if none has. */
    @Nullable
    Shape ownerOf(int address) {
        return owners[address];
    }

    /** The line that last wrote an address, which must have an owner. */
    SourcePosition lineAt(int address) {
        SourcePosition line = lines == null ? null : lines[address];
        return line != null ? line : Objects.requireNonNull(owners[address]).source;
    }

    /** Whether an address is known to be animated. If its owner is not finished, it may yet turn out to be. */
    boolean animated(int address) {
        Shape owner = owners[address];
        return animated[address] || (owner != null && owner.redraws);
    }

    /** Says whether a shape leaves nothing of an earlier one, and puts back most of what was there before it. */
    private boolean noteIfErased(Shape shape, Shape earlier) {
        if (earlier.size == 1 || earlier.remaining > 0 || 2 * earlier.restored <= earlier.changed) {
            return false;
        }
        Tally line = tally(earlier);
        line.erased++;
        // A painter hides a few shapes by chance, but an animation erases all that it draws.
        shape.redraws |= 2 * line.erased > line.drawn && (shape.field > earlier.field || earlier.shown);
        return true;
    }

    private static void noteIfReplaced(Shape shape, Shape earlier) {
        boolean oneSize = shape.size == earlier.size;
        if (2 * earlier.covered <= Math.max(earlier.size, shape.size) || !(oneSize || earlier.foreground > 0)) {
            return;
        }
        // What is left of a shape may be about to go under its neighbour, as what was left of the one before it did.
        Shape older = earlier.predecessor;
        shape.succeeds = earlier.foregroundRemaining == 0 || (older != null && older.foregroundRemaining == 0);
        earlier.predecessor = null;
        shape.predecessor = earlier;
        if (shape.succeeds) {
            countReplacement(shape, earlier);
        }
    }

    private static void countReplacement(Shape shape, Shape earlier) {
        boolean oneSize = shape.size == earlier.size;
        boolean changes = shape.latestChanged >= earlier.serial;
        shape.replacements = earlier.replacements + (changes && shape.field > earlier.field ? 1 : 0);
        boolean secondPicture =
                oneSize && changes && earlier.remaining == 0 && earlier.shown && shape.pauses > earlier.pauses;
        shape.redraws |=
                secondPicture || shape.replacements >= (oneSize ? REPLACEMENTS_OF_ONE_SIZE : REPLACEMENTS_OF_ANY_SIZE);
    }

    private Tally tally(Shape shape) {
        return tallies.computeIfAbsent(shape.source, unused -> new Tally());
    }

    @SuppressWarnings("ReferenceEquality") // Each shape is a thing of its own.
    private boolean sameOwner(int one, int other) {
        return owners[one] == owners[other];
    }

    /** Storing a reference is slow and copying many is quick, so the stretch is filled by doubling. */
    private void fillOwners(int address, int count, Shape shape) {
        owners[address] = shape;
        for (int filled = 1; filled < count; filled *= 2) {
            System.arraycopy(owners, address, owners, address + filled, Math.min(filled, count - filled));
        }
    }
}
