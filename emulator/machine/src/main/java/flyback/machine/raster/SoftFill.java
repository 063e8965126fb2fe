package flyback.machine.raster;

import flyback.machine.memory.Rgb;
import org.joml.Vector3d;

/** A pixel as a blend of a foreground with one background or two, and the same blend of another foreground. */
final class SoftFill {
    /** With less of the foreground than this, or further than this many levels from any blend, a pixel is outside. */
    private static final double LEAST_SHARE = 0.01;

    private static final double TOLERANCE = 24;

    private final Vector3d background;
    private final Vector3d toForeground;
    private final Vector3d toSecond;

    /** With one background, give it twice. */
    SoftFill(int foreground, int first, int second) {
        background = vector(first);
        toForeground = vector(foreground).sub(background);
        toSecond = vector(second).sub(background);
        if (first == second
                ? foreground == first
                : toForeground.cross(toSecond, new Vector3d()).lengthSquared() == 0) {
            throw new IllegalArgumentException(
                    first == second
                            ? "F and B are the same colour, so no pixel can say how much it has of each"
                            : "F, B1 and B2 lie on one line of colours, so no pixel can say how much it has of each");
        }
    }

    boolean inside(int rgb) {
        double[] weights = weights(rgb);
        Vector3d blend = new Vector3d(background).fma(weights[0], toForeground).fma(weights[1], toSecond);
        return weights[0] > LEAST_SHARE && weights[0] < 1.1 && blend.distance(vector(rgb)) <= TOLERANCE;
    }

    int repaint(int rgb, int foreground) {
        double[] weights = weights(rgb);
        Vector3d blend = new Vector3d(background)
                .fma(weights[0], vector(foreground).sub(background))
                .fma(weights[1], toSecond);
        return Rgb.of(level(blend.x), level(blend.y), level(blend.z));
    }

    /** Of the foreground and of the second background, from the one or two channels in which they differ most. */
    private double[] weights(int rgb) {
        Vector3d pixel = vector(rgb).sub(background);
        if (toSecond.lengthSquared() == 0) {
            int channel = toForeground.maxComponent();
            return new double[] {pixel.get(channel) / toForeground.get(channel), 0};
        }
        Vector3d normal = toForeground.cross(toSecond, new Vector3d());
        int unused = normal.maxComponent();
        return new double[] {
            pixel.cross(toSecond, new Vector3d()).get(unused) / normal.get(unused),
            toForeground.cross(pixel, new Vector3d()).get(unused) / normal.get(unused)
        };
    }

    private static Vector3d vector(int rgb) {
        return new Vector3d(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb));
    }

    private static int level(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }
}
