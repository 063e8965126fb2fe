package flyback.monitor.light;

/**
 * Where a viewer's head is, in millimetres from the axis of a varifocal mirror.
 *
 * @param x to the right
 * @param y upwards
 */
public record Head(double x, double y) {
    public static final Head CENTRED = new Head(0, 0);

    /** How far it can go along either axis. Much beyond this, the picture is lost past the mirror's rim. */
    public static final double REACH = 300;

    /** This head after a move, which stops at its reach. */
    public Head movedBy(double right, double up) {
        return new Head(Math.max(-REACH, Math.min(REACH, x + right)), Math.max(-REACH, Math.min(REACH, y + up)));
    }
}
