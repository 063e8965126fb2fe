package flyback.machine.display.raster;

import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import org.joml.Vector3d;

/** A pixel as a blend of a foreground with one background or two, and the same blend of another foreground. */
final class SoftFill {
    /** With less of the foreground than this, or further than this many levels from any blend, a pixel is outside. */
    private static final double LEAST_SHARE = 0.01;

    private static final double TOLERANCE = 24;

    private final Vector3d background = new Vector3d();
    private final Vector3d toForeground = new Vector3d();
    private final Vector3d toSecond = new Vector3d();
    private final Vector3d normal = new Vector3d();
    private final Vector3d pixel = new Vector3d();
    private final Vector3d blend = new Vector3d();

    /** The foreground's share, and then the second background's, of the pixel last passed to {@link #weigh}. */
    private double share;

    private double secondShare;

    /** Sets the old foreground and the two backgrounds, as 0xRRGGBB. With one background, pass it twice. */
    void load(int foreground, int first, int second) {
        background.set(Rgb.red(first), Rgb.green(first), Rgb.blue(first));
        fromBackground(foreground, toForeground).cross(fromBackground(second, toSecond), normal);
        if (first == second ? foreground == first : normal.lengthSquared() == 0) {
            throw new Refusal(
                    first == second
                            ? "F and B are the same colour, so no pixel can say how much it has of each"
                            : "F, B1 and B2 lie on one line of colours, so no pixel can say how much it has of each");
        }
    }

    boolean inside(int rgb) {
        weigh(rgb);
        toForeground.mul(share, blend).fma(secondShare, toSecond);
        return share > LEAST_SHARE && share < 1.1 && blend.distance(pixel) <= TOLERANCE;
    }

    int repaint(int rgb, int foreground) {
        weigh(rgb);
        fromBackground(foreground, blend).mul(share).add(background).fma(secondShare, toSecond);
        return Rgb.of(level(blend.x), level(blend.y), level(blend.z));
    }

    /** The shares come from the one or two channels in which the colours differ most. */
    private void weigh(int rgb) {
        fromBackground(rgb, pixel);
        if (toSecond.lengthSquared() == 0) {
            int channel = toForeground.maxComponent();
            share = pixel.get(channel) / toForeground.get(channel);
            secondShare = 0;
        } else {
            int unused = normal.maxComponent();
            share = pixel.cross(toSecond, blend).get(unused) / normal.get(unused);
            secondShare = toForeground.cross(pixel, blend).get(unused) / normal.get(unused);
        }
    }

    private Vector3d fromBackground(int rgb, Vector3d into) {
        return into.set(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb)).sub(background);
    }

    private static int level(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }
}
