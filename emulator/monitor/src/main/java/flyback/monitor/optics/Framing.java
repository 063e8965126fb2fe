package flyback.monitor.optics;

/**
 * How close the viewer is.
 *
 * @param zoom 1 shows the whole monitor
 * @param x the point of the glass that is in the middle of the image, from -1 to 1; y likewise
 * @param tracking whether the viewer keeps to the same point of the picture as that swells, rather than of the glass
 */
public record Framing(float zoom, float x, float y, boolean tracking) {
    public static final Framing WHOLE = new Framing(1, 0, 0);
    /** The greatest zoom. */
    public static final float CLOSEST = 100;

    /** A view of a fixed point of the glass. */
    public Framing(float zoom, float x, float y) {
        this(zoom, x, y, false);
    }

    /** Centres the image on a point in picture coordinates, allowing for the curvature of the glass. */
    public static Framing onPicture(float zoom, double pictureX, double pictureY, MonitorModel monitor) {
        float faceX = (float) pictureX * monitor.fill();
        float faceY = (float) pictureY * monitor.fill();
        float x = faceX;
        float y = faceY;
        for (int round = 0; round < 4; round++) {
            x = faceX / Optics.bend(1, y, monitor.curvature());
            y = faceY
                    / Optics.bend(
                            1, x, monitor.curvature() * (float) monitor.shape().ratio());
        }
        return new Framing(zoom, x, y, true);
    }

    /** A framing of one monitor, moved so that another has the same point of its picture in the middle. */
    public Framing carried(MonitorModel from, MonitorModel to) {
        if (from.equals(to)) {
            return this;
        }
        double pictureX = x * Optics.bend(1, y, from.curvature()) / from.fill();
        double pictureY =
                y * Optics.bend(1, x, from.curvature() * (float) from.shape().ratio()) / from.fill();
        Framing moved = onPicture(zoom, pictureX, pictureY, to);
        return new Framing(zoom, moved.x, moved.y, tracking);
    }
}
