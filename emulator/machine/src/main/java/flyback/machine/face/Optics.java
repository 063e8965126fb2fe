package flyback.machine.face;

import flyback.machine.beam.Raster;
import java.util.Map;
import org.joml.Vector2f;

/**
 * Where the face lies in an image of some size, and how finely that image can show it. The Java face and the OpenGL
 * face both take every number from here.
 *
 * <p>Face coordinates run from -1 to 1 across the glass and up it. Picture coordinates do the same for the picture.
 */
public record Optics(Monitor monitor, Raster raster, int width, int height) {
    /** Width over height of the glass. */
    public static final float ASPECT = 4f / 3;

    /** The share of the image that the glass takes; the rest is bezel. */
    public static final float GLASS = 0.955f;

    /** The share of the glass that the picture takes. It leaves room for the border and the round corners. */
    public static final float PICTURE = 0.945f;

    /** In half-heights of the glass, as is the next. */
    public static final float CORNER_RADIUS = 0.085f;

    public static final float LIP_WIDTH = 0.030f;

    /** The linear light of the bezel in a dim room, and the share of the glow that its lip reflects. */
    public static final float BEZEL_LIGHT = 0.016f;

    public static final float LIP_REFLECTION = 0.30f;

    /** How much dimmer the middle of each edge is than the centre. */
    public static final float VIGNETTE = 0.06f;

    /** Light above this is compressed, so that the crests of scan lines do not clip. */
    public static final float SHOULDER = 0.75f;

    /** The share of any light beyond white that spills into the other channels, as in an overexposed photograph. */
    public static final float SPILL = 0.05f;

    /** The share of a colour's excess beyond sRGB that is mended with white rather than cut off. */
    public static final float GAMUT_WHITE = 0.3f;

    /** The standard deviation of the filter that stands for an image pixel, in pixels. */
    private static final float PIXEL_BLUR = 0.36f;

    /** The constants above, by name, for a shader. */
    public static Map<String, Float> constants() {
        return Map.of(
                "ASPECT",
                ASPECT,
                "PICTURE",
                PICTURE,
                "CORNER_RADIUS",
                CORNER_RADIUS,
                "LIP_WIDTH",
                LIP_WIDTH,
                "BEZEL_LIGHT",
                BEZEL_LIGHT,
                "LIP_REFLECTION",
                LIP_REFLECTION,
                "VIGNETTE",
                VIGNETTE,
                "SHOULDER",
                SHOULDER,
                "SPILL",
                SPILL,
                "GAMUT_WHITE",
                GAMUT_WHITE);
    }

    /** The face coordinates of a place in the image, measured from its lower left. */
    public Vector2f faceAt(float x, float y, Vector2f face) {
        float flatX = (x - width / 2f) / (halfHeight() * ASPECT);
        float flatY = (y - height / 2f) / halfHeight();
        return face.set(
                flatX * (1 + monitor.curvature() * flatY * flatY),
                flatY * (1 + monitor.curvature() * ASPECT * flatX * flatX));
    }

    public Vector2f pictureAt(float x, float y) {
        return faceAt(x, y, new Vector2f()).div(PICTURE);
    }

    /** Half the height of the glass, in image pixels. */
    public float halfHeight() {
        return GLASS * Math.min(height, width / ASPECT) / 2;
    }

    public float linesPerPixel() {
        return raster.pictureLines() / (2 * PICTURE * halfHeight());
    }

    /** The variance, in lines squared, of the dimmest spot as an image pixel sees it. */
    public float dimVariance() {
        return square(monitor.dimSpot() * raster.pictureLines()) + square(PIXEL_BLUR * linesPerPixel());
    }

    /** What full current adds to it. */
    public float addedVariance() {
        return (square(monitor.brightSpot()) - square(monitor.dimSpot())) * square(raster.pictureLines());
    }

    /** How many lines on each side of the nearest can light a pixel. */
    public int reach() {
        return Math.max(1, (int) Math.ceil(3 * Math.sqrt(dimVariance() + addedVariance()) - 0.5));
    }

    /** From 0 to 1: how far the scan lines are evened out, because the image is too coarse for them and would beat. */
    public float evening() {
        return smoothStep(0.38f, 0.47f, linesPerPixel());
    }

    /** The variance of the spot along a line, in dots squared, as an image pixel sees it. */
    public float dotVariance() {
        float dotsPerHeight = raster.pictureDots() / ASPECT;
        float spot = (monitor.dimSpot() + monitor.brightSpot()) / 2 * dotsPerHeight;
        return square(spot) + square(PIXEL_BLUR * dotsPerHeight / (2 * PICTURE * halfHeight()));
    }

    /** The slope of the step from one dot to the next. At 1 it is plain interpolation, which has a variance of 1/12. */
    public float dotSharpness() {
        return (float) Math.max(1, 1 / Math.sqrt(12 * dotVariance()));
    }

    static float smoothStep(float from, float to, float value) {
        float t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    private static float square(float value) {
        return value * value;
    }
}
