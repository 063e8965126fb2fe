package flyback.instruments.check;

import java.util.Arrays;

/**
 * The pixels that have changed behind the beam in one field. Of the changes to a pixel, it keeps the first that gives
 * it a new value for a quarter of a field, or else the last. Times are in picoseconds.
 */
final class ChangesBehind {
    private final PixelStates pixels;
    private final long closePicos;

    /** By address: whether it has changed, whether the change that is kept has lasted, and that change. */
    private final boolean[] changed;

    private final boolean[] lasted;
    private final long[] times;
    private final int[] values;

    /** All the addresses that have changed lie from the first of these up to the second. */
    private int from = Integer.MAX_VALUE;

    private int to;

    ChangesBehind(PixelStates pixels, long closePicos) {
        this.pixels = pixels;
        this.closePicos = closePicos;
        changed = new boolean[pixels.shown.length];
        lasted = new boolean[changed.length];
        times = new long[changed.length];
        values = new int[changed.length];
    }

    void add(int address, int value, long time) {
        if (!changed[address]) {
            changed[address] = true;
            lasted[address] = false;
            from = Math.min(from, address);
            to = Math.max(to, address + 1);
        } else if (lasted[address]
                || (time - times[address] >= closePicos && values[address] != pixels.shown[address])) {
            lasted[address] = true;
            return;
        }
        times[address] = time;
        values[address] = value;
    }

    void clear() {
        Arrays.fill(changed, Math.min(from, to), to, false);
        from = Integer.MAX_VALUE;
        to = 0;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    /** Whether an address, which may be outside memory, has changed to a value that the field did not show. */
    boolean has(int address) {
        return address >= from && address < to && changed[address] && values[address] != pixels.shown[address];
    }

    boolean lasted(int address) {
        return lasted[address];
    }

    long time(int address) {
        return times[address];
    }

    int value(int address) {
        return values[address];
    }
}
