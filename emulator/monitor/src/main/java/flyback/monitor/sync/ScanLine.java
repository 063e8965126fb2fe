package flyback.monitor.sync;

/**
 * Where one line of a {@link Timebase} lies in the signal. Positions and lengths are in ticks of the signal's clock.
 */
public final class ScanLine {
    double start;
    double period;
    double firstDot;
    double dotTicks;
    int inField;
    int scan;
    boolean visible;
    boolean locked;

    /** Where the oscillator has the line's sync pulse. */
    public double start() {
        return start;
    }

    public double period() {
        return period;
    }

    /** The middle of the first dot that is lit, which is a dot of the border. */
    public double firstDot() {
        return firstDot;
    }

    public double dotTicks() {
        return dotTicks;
    }

    /** How many lines have begun since the field oscillator flew back, before this one. */
    public int inField() {
        return inField;
    }

    /** Counted from the top of the picture with the fields woven. It is negative above the picture. */
    public int scan() {
        return scan;
    }

    /** Whether the line falls on the screen. */
    public boolean visible() {
        return visible;
    }

    /** Whether the line oscillator is locked to sync. */
    public boolean locked() {
        return locked;
    }
}
