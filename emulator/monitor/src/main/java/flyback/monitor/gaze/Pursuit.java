package flyback.monitor.gaze;

/**
 * A steady motion that the eye or the camera follows, in the program's pixels a second.
 *
 * @param dx to the right
 * @param dy upwards
 */
public record Pursuit(double dx, double dy) {
    public static final Pursuit NONE = new Pursuit(0, 0);

    /** The greatest speed along either axis. The work of an exposure grows with the distance that it covers. */
    public static final double FASTEST = 10_000;

    public boolean moves() {
        return dx != 0 || dy != 0;
    }
}
