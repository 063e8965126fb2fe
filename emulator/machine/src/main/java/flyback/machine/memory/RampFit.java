package flyback.machine.memory;

import org.joml.Vector2i;

/**
 * Finds the straight line that gives a series of whole numbers, as they arrive: value i is the first one plus
 * floor((rise * i + remainder) / run). It is Debled-Rennesson and Reveilles's recognition of a digital line, which
 * takes constant time for each value and misses no line, however that was rounded.
 */
final class RampFit {
    private int first;
    private int count;
    private int rise;
    private int run;
    private int remainder;

    // The first and last points (i, value - first) that lie on the line itself, and that lie furthest below it.
    private final Vector2i firstOn = new Vector2i();
    private final Vector2i lastOn = new Vector2i();
    private final Vector2i firstBelow = new Vector2i();
    private final Vector2i lastBelow = new Vector2i();

    /** Starts a series with its first two values. */
    void start(int value, int second) {
        first = value;
        count = 2;
        rise = second - value;
        run = 1;
        remainder = 0;
        firstOn.zero();
        firstBelow.zero();
        lastOn.set(1, rise);
        lastBelow.set(1, rise);
    }

    /** Takes the next value if some line gives the whole series. If none does, it changes nothing and returns false. */
    boolean add(int value) {
        int y = value - first;
        int excess = rise * count + remainder - run * y;
        if (excess < -1 || excess > run) {
            return false;
        }
        if (excess <= 0) {
            lastOn.set(count, y);
        }
        if (excess >= run - 1) {
            lastBelow.set(count, y);
        }
        // A point that is just out of reach tilts the line about the first point on the same side.
        if (excess == -1) {
            firstBelow.set(lastBelow);
            tilt(firstOn, y, false);
        } else if (excess == run) {
            firstOn.set(lastOn);
            tilt(firstBelow, y, true);
        }
        count++;
        return true;
    }

    /** The difference between two of the values. */
    int rise() {
        return rise;
    }

    /** From 1 to one less than the number of values. */
    int run() {
        return run;
    }

    /** From 0 to one less than {@link #run}. */
    int remainder() {
        return remainder;
    }

    private void tilt(Vector2i pivot, int y, boolean below) {
        rise = y - pivot.y;
        run = count - pivot.x;
        remainder = run * y - rise * count + (below ? run - 1 : 0);
    }
}
