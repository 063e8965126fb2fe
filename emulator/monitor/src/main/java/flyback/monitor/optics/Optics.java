package flyback.monitor.optics;

import flyback.monitor.sync.Raster;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector2f;

/**
 * Where the face lies in an image of some size, and how finely that image can show it. The Java face and the OpenGL
 * face both take every number from here.
 *
 * <p>Face coordinates run from -1 to 1 across the glass and up it. Picture coordinates do the same for the picture.
 */
public record Optics(MonitorModel monitor, Raster raster, boolean phased, Size size, Framing framing) {
    /** The sloping edge of the bezel, in half-heights of the glass. */
    static final float LIP_WIDTH = 0.034f;

    /** The linear light of the bezel in a dim room, and the share of the glow that its lip reflects. */
    static final float BEZEL_LIGHT = 0.016f;

    static final float LIP_REFLECTION = 0.22f;

    /** The light of a graticule's lines, and their half-width in half-heights. */
    static final float GRATICULE_LIGHT = 0.022f;

    static final float GRATICULE_WIDTH = 0.0022f;

    /** Light beyond white spills into the other channels, as in an overexposed photograph: so much a doubling. */
    static final float SPILL = 0.085f;

    static final float SPILL_FROM = 1.6f;

    /** The share of a colour's excess beyond sRGB that is mended with white rather than cut off. */
    static final float GAMUT_WHITE = 0.3f;

    /** The width of a phosphor stripe and the radius of a dot, in triads. */
    static final float STRIPE = 0.27f;

    static final float DOT_RADIUS = 0.15f;

    /** The share of a stripe of the in-line mask that is lit, between the bridges. */
    static final float SLOT = 0.84f;

    /** In cells squared: the variance of an even spread over one cell, which is what interpolation adds. */
    static final float STEP_VARIANCE = 1f / 12;

    /** The standard deviation of the filter that stands for an image pixel, in pixels. */
    private static final float PIXEL_BLUR = 0.36f;

    /** In cells squared: what the tube's grid has added to the spot already, and the least that hides its cells. */
    private static final float GRID_VARIANCE = 0.25f;

    public static Optics of(Scene scene, Size size, Framing framing) {
        return new Optics(
                scene.monitor(), scene.exposure().raster(), scene.exposure().phased(), size, framing);
    }

    public boolean suits(Scene scene) {
        return monitor.equals(scene.monitor())
                && raster.equals(scene.exposure().raster())
                && phased == scene.exposure().phased();
    }

    /** The constants above, by name, for a shader. */
    public static Map<String, Float> constants() {
        Map<String, Float> constants = new TreeMap<>(Map.of(
                "LIP_WIDTH",
                LIP_WIDTH,
                "BEZEL_LIGHT",
                BEZEL_LIGHT,
                "LIP_REFLECTION",
                LIP_REFLECTION,
                "GRATICULE_LIGHT",
                GRATICULE_LIGHT,
                "GRATICULE_WIDTH",
                GRATICULE_WIDTH));
        constants.putAll(Map.of(
                "SPILL",
                SPILL,
                "SPILL_FROM",
                SPILL_FROM,
                "GAMUT_WHITE",
                GAMUT_WHITE,
                "STRIPE",
                STRIPE,
                "DOT_RADIUS",
                DOT_RADIUS,
                "SLOT",
                SLOT));
        return constants;
    }

    /** How many lines a tube should keep strokes on, to be seen in an image of a size. */
    public static int gridLinesFor(Size size, Framing framing, AspectRatio shape) {
        float lines = 0.9f * framing.zoom() * Math.min(size.height(), size.width() / (float) shape.ratio());
        return Math.max(384, Math.min(Raster.FINEST_GRID, Math.round(lines / 96) * 96));
    }

    /** The width of the face divided by its height. */
    public float aspect() {
        return (float) monitor.shape().ratio();
    }

    public float fill() {
        return monitor.fill();
    }

    /** Half the height of the glass, in image pixels. */
    public float halfHeight() {
        return (bare() ? 1 : 0.95f) * framing.zoom() * Math.min(size.height(), size.width() / aspect()) / 2;
    }

    /** Where the middle of the glass is in the image, from its left. */
    public float centreX() {
        return size.width() / 2f - framing.x() * aspect() * halfHeight();
    }

    /** The same, from its bottom. */
    public float centreY() {
        return size.height() / 2f - framing.y() * halfHeight();
    }

    /** Of the glass, in its half-heights, as is the next. */
    public float halfWidth() {
        return monitor.cabinet() == MonitorModel.Cabinet.ROUND ? Math.min(1, aspect()) : aspect();
    }

    public float cornerRadius() {
        return bare()
                ? 0
                : monitor.cabinet() == MonitorModel.Cabinet.ROUND ? halfWidth() : 0.04f + 2.2f * monitor.curvature();
    }

    /** How far a place on the face is outside the glass, in its half-heights; negative inside it. */
    static float outside(float faceX, float faceY, float aspect, float halfWidth, float radius) {
        float across = Math.abs(faceX) * aspect - halfWidth + radius;
        float up = Math.abs(faceY) - 1 + radius;
        float corner = across > 0 && up > 0 ? (float) Math.sqrt(across * across + up * up) : across > up ? across : up;
        return corner - radius;
    }

    /** Half the height, in image pixels, of a rectangle of the glass's shape that is well inside it. */
    public float innerHalfHeight() {
        for (int percent = 99; percent > 0; percent--) {
            float y = percent / 100f;
            float x = y * halfWidth() / aspect();
            float faceX = bend(x, y, monitor.curvature());
            float faceY = bend(y, x, monitor.curvature() * aspect());
            if (outside(faceX, faceY, aspect(), halfWidth(), cornerRadius()) * halfHeight() < -2) {
                return y * halfHeight();
            }
        }
        return 0;
    }

    /** 1 if there is a bezel, or else 0. */
    public float bezel() {
        return bare() ? 0 : 1;
    }

    /** How much dimmer the middle of each edge is than the centre. */
    public float vignette() {
        return 3 * monitor.curvature();
    }

    /** Light above this is compressed, so that the crests of scan lines do not clip. */
    public float shoulder() {
        return bare() ? 0.999f : 0.75f;
    }

    /** The picture coordinates of a place in the image, measured from its lower left. */
    public Vector2f pictureAt(float x, float y) {
        float flatX = (x - centreX()) / (halfHeight() * aspect());
        float flatY = (y - centreY()) / halfHeight();
        return new Vector2f(bend(flatX, flatY, monitor.curvature()), bend(flatY, flatX, monitor.curvature() * aspect()))
                .div(fill());
    }

    public float linesPerPixel() {
        return raster.pictureLines() / (2 * fill() * halfHeight());
    }

    /** The variance, in lines squared, of the dimmest spot as an image pixel sees it. */
    public float dimVariance() {
        return variance(monitor.spot().dim(), raster.pictureLines());
    }

    /** What full current adds to it. */
    public float addedVariance() {
        return variance(monitor.spot().bright(), raster.pictureLines()) - dimVariance();
    }

    /** How many lines on each side of the nearest can light a pixel. */
    public int reach() {
        return Math.max(1, (int) Math.ceil(2.7 * Math.sqrt(dimVariance() + addedVariance()) - 0.5)) + (phased ? 1 : 0);
    }

    /** From 0 to 1: how far the scan lines are evened out, because the image is too coarse for them and would beat. */
    public float evening() {
        return bare() || raster.isGrid() ? 1 : smoothStep(0.39f, 0.47f, linesPerPixel());
    }

    /** Whether no scan line can be seen, and none is shifted. The spot can then be spread on the tube's own grid. */
    public boolean smooth() {
        return evening() == 1 && !phased;
    }

    /** Where it is smooth, the slope of the step from one line to the next. */
    public float lineSharpness() {
        double variance = Math.max(0.004, dimVariance() + addedVariance() / 2 - STEP_VARIANCE);
        return (float) Math.max(1, Math.sqrt(STEP_VARIANCE / variance));
    }

    /** The variance along a line, in dots squared, of the spot at a current from 0 to 1, as an image pixel sees it. */
    public float dotVariance(float current) {
        float dots = raster.pictureDots() / aspect();
        return (1 - current) * variance(monitor.spot().dim(), dots)
                + current * variance(monitor.spot().bright(), dots);
    }

    /** The slope of the step from one dot to the next. At 1 it is plain interpolation. */
    public float dotSharpness() {
        return (float) Math.max(1, Math.sqrt(STEP_VARIANCE / dotVariance(0.5f)));
    }

    /** Triads in a half-height of the glass. */
    public float triadsPerUnit() {
        return monitor.triads().across() / (2 * aspect());
    }

    /** From 0 to 1: how much of the mask's pattern the image can hold without beating against its pixels. */
    public float maskDepth() {
        return monitor.triads().mask() == Mask.NONE ? 0 : smoothStep(2.5f, 7, pixelsPerMaskWave());
    }

    /** From 0 to 1: how far that pattern is drawn with its edges, rather than as its slowest wave alone. */
    public float maskSharpness() {
        return smoothStep(6, 11, pixelsPerMaskWave());
    }

    /**
     * Half the width of those edges, in triads: about an image pixel, and never so little that the dots look cut out.
     */
    public float maskSoftness() {
        return Math.max(0.03f, 0.7f * triadsPerUnit() / halfHeight());
    }

    /** Dots that can be told apart are several times as bright as their mean, so the exposure is cut to hold them. */
    public float maskGain() {
        return 1 - maskDepth() * (0.25f + 0.33f * maskSharpness());
    }

    static float bend(float along, float across, float curvature) {
        return along * (1 + curvature * across * across);
    }

    static float smoothStep(float from, float to, float value) {
        float t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    private float pixelsPerMaskWave() {
        return halfHeight() / triadsPerUnit() / (monitor.triads().mask() == Mask.DELTA ? 2 : 1);
    }

    private float variance(float spot, float cellsPerHeight) {
        float own = square(spot * cellsPerHeight / 480);
        float pixel = square((bare() ? 0.6f : 1) * PIXEL_BLUR * cellsPerHeight / (2 * fill() * halfHeight()));
        // Below this, the light between two lines would be too small for a float.
        return raster.isGrid()
                ? Math.max(0.6f * GRID_VARIANCE, own - GRID_VARIANCE + pixel)
                : Math.max(0.004f, own + pixel);
    }

    private boolean bare() {
        return monitor.cabinet() == MonitorModel.Cabinet.NONE;
    }

    private static float square(float value) {
        return value * value;
    }
}
