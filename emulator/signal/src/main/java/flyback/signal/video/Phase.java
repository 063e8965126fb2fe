package flyback.signal.video;

/** A shift of the beam for one dot, in quarters of a dot or a line. It rides in the top byte of a value or a drive. */
public final class Phase {
    public static final int SHIFT = 24;

    private Phase() {}

    /** Each is from -3 to 3, and one of them is 0. */
    public static int of(int quartersRight, int quartersUp) {
        return ((quartersRight & 15) << 4 | quartersUp & 15) << SHIFT;
    }

    public static float right(int drive) {
        return (drive >> 28) / 4f;
    }

    public static float up(int drive) {
        return (drive << 4 >> 28) / 4f;
    }
}
