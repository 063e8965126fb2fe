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

    /** The tone map is linear up to this light: as a rule, and where it must keep scan lines or a mask whole. */
    private static final float SOFT_SHOULDER = 0.75f;

    private static final float HARD_SHOULDER = 0.97f;

    /** What is left below that shoulder for the glow. */
    private static final float GLOW_ROOM = 0.02f;

    /** How far the mask may raise the crest of a white scan line, as a share of it. An estimate. */
    private static final float MASK_ROOM = 0.15f;

    /** In a close-up of the mask, the mean light along such a crest. Its dots are then overexposed. An estimate. */
    private static final float CLOSE_CREST = 0.45f;

    /**
     * The least standard deviation of a scan line, in pixels. A wave of one cycle to a pixel, which would alias to a
     * broad band, is then cut to exp(-2 pi^2 0.62^2), or 0.05%.
     */
    private static final float THINNEST_LINE = 0.62f;

    /** In cells squared: the variance of an even spread over one cell, which is what interpolation adds. */
    static final float STEP_VARIANCE = 1f / 12;

    /** The standard deviation of the filter that stands for an image pixel, in pixels. */
    private static final float PIXEL_BLUR = 0.36f;

    /** In cells squared: what the tube's grid has added to the spot already, and the least that hides its cells. */
    private static final float GRID_VARIANCE = 0.25f;

    /** The radius of the corners of a panel's window, in half-heights of the glass. An estimate, as is the next. */
    private static final float PANEL_CORNER = 0.012f;

    /** The light of the room that a cell reflects, which shows the unlit cells of a panel that makes its own light. */
    private static final float UNLIT_CELL = 0.003f;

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
        constants.putAll(Map.of("SPILL", SPILL, "SPILL_FROM", SPILL_FROM, "GAMUT_WHITE", GAMUT_WHITE));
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

    /** Where the middle of the glass is in the image, from its left, given the {@link Exposure#swell}. */
    public float centreX(float swell) {
        return size.width() / 2f - framing.x() * (framing.tracking() ? swell : 1) * aspect() * halfHeight();
    }

    /** The same, from its bottom. */
    public float centreY(float swell) {
        return size.height() / 2f - framing.y() * (framing.tracking() ? swell : 1) * halfHeight();
    }

    /** Of the glass, in its half-heights, as is the next. */
    public float halfWidth() {
        return monitor.cabinet() == MonitorModel.Cabinet.ROUND ? Math.min(1, aspect()) : aspect();
    }

    public float cornerRadius() {
        if (isPanel()) {
            return PANEL_CORNER;
        }
        return bare()
                ? 0
                : monitor.cabinet() == MonitorModel.Cabinet.ROUND ? halfWidth() : 0.04f + 2.2f * monitor.curvature();
    }

    /** How far a place on the face is outside the glass, in its half-heights; negative inside it. */
    static float outside(float faceX, float faceY, float aspect, float halfWidth, float radius) {
        float across = Math.abs(faceX) * aspect - halfWidth + radius;
        float up = Math.abs(faceY) - 1 + radius;
        return beyondCorner(across, up) - radius;
    }

    /** The signed distance from the quarter of the plane in which both coordinates are negative. */
    static float beyondCorner(float across, float up) {
        float right = Rows.positive(across);
        float above = Rows.positive(up);
        return (float) Math.sqrt(right * right + above * above) - Rows.positive(-Math.max(across, up));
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

    /**
     * The factor from light to the tone map. The crests of scan lines and the dots of a mask are brighter than their
     * mean, so the image is exposed for those of a white field. If they were clipped they would fade, and beat against
     * the pixels. It is 1 where the image shows neither.
     */
    public float exposure() {
        float whole = (HARD_SHOULDER - GLOW_ROOM) / (1 + MASK_ROOM * maskDepth());
        return mix(1, mix(whole, CLOSE_CREST, closeness()) / crest(), structure());
    }

    /** Exposed light above this is compressed. */
    public float shoulder() {
        if (isPanel()) {
            return mix(HARD_SHOULDER, SOFT_SHOULDER, cellDepth());
        }
        return bare() ? 0.999f : mix(SOFT_SHOULDER, HARD_SHOULDER, structure() * (1 - closeness()));
    }

    /** The picture coordinates of a place in the image, measured from its lower left, when the picture has swollen. */
    public Vector2f pictureAt(float x, float y, float swell) {
        float flatX = (x - centreX(swell)) / (halfHeight() * aspect());
        float flatY = (y - centreY(swell)) / halfHeight();
        return new Vector2f(bend(flatX, flatY, monitor.curvature()), bend(flatY, flatX, monitor.curvature() * aspect()))
                .div(fill() * swell);
    }

    public float linesPerPixel() {
        return raster.pictureLines() / (2 * fill() * halfHeight());
    }

    /**
     * The variance, in lines squared, of the dimmest spot as an image pixel sees it in the middle of the picture. A
     * line that is too thin for the pixels is widened, since its harmonics would alias.
     */
    public float dimVariance() {
        return lineVariance(monitor.spot().dim());
    }

    /** What full current adds to it. */
    public float addedVariance() {
        return lineVariance(monitor.spot().bright()) - dimVariance();
    }

    /** What deflection to a corner of the picture adds to it. Elsewhere it adds a share, by {@link #cornerShares}. */
    public float cornerVariance() {
        return square(monitor.spot().corner() * raster.pictureLines() / 480);
    }

    /**
     * The weights of the squares of the two picture coordinates, whose sum is then the square of the deflection, with a
     * corner as 1.
     */
    public Vector2f cornerShares() {
        return new Vector2f(square(aspect()), 1).div(square(aspect()) + 1);
    }

    /** How many lines on each side of the nearest can light a pixel. */
    public int reach() {
        double widest = Math.sqrt(dimVariance() + addedVariance() + cornerVariance());
        return Math.max(1, (int) Math.ceil(3 * widest - 0.5)) + (phased ? 1 : 0);
    }

    /** From 0 to 1: how far the scan lines are evened out, because the image is too coarse for them and would beat. */
    public float evening() {
        return bare() || isPanel() || raster.isGrid() ? 1 : smoothStep(0.39f, 0.47f, linesPerPixel());
    }

    /** Whether no scan line can be seen, and none is shifted. The spot can then be spread on the tube's own grid. */
    public boolean smooth() {
        // Interpolating between lines that alternate in strength makes a wave of 1.5 cycles to a line, which can alias.
        boolean beats = showsFields() && Math.abs(1.5f * linesPerPixel() - 1) < 0.09f;
        return evening() == 1 && !phased && !beats;
    }

    /** Where it is smooth, the slope of the step from one line to the next. */
    public float lineSharpness() {
        if (isPanel()) {
            return dotSharpness();
        }
        double variance = Math.max(0.004, dimVariance() + addedVariance() / 2 - STEP_VARIANCE);
        return (float) Math.max(1, Math.sqrt(STEP_VARIANCE / variance));
    }

    /** The variance along a line, in dots squared, of the spot at a current from 0 to 1, as an image pixel sees it. */
    public float dotVariance(float current) {
        float dots = raster.pictureDots() / aspect();
        return (1 - current) * variance(monitor.spot().dim(), dots)
                + current * variance(monitor.spot().bright(), dots);
    }

    /** What deflection to a corner of the picture adds to it. */
    float cornerDotVariance() {
        return square(monitor.spot().corner() * raster.pictureDots() / aspect() / 480);
    }

    /** The slope of the step from one dot to the next. At 1 it is plain interpolation. */
    public float dotSharpness() {
        return (float) Math.max(1, Math.sqrt(STEP_VARIANCE / dotVariance(0.5f)));
    }

    /** The width of a triad in the image: the nearest whole number of pixels to its true width. */
    public int maskPitch() {
        return Math.round(pixelsPerTriad());
    }

    /** From 0 to 1: how much of the mask's pattern is drawn. It needs two pixels to a triad. */
    public float maskDepth() {
        return monitor.triads().mask() == Mask.NONE ? 0 : smoothStep(1.85f, 2.15f, pixelsPerTriad());
    }

    /**
     * The exposed light that the mask may raise a pixel to; a close-up has no limit. See {@link
     * MaskTile#depthPerHeadroom}.
     */
    public float maskCeiling() {
        return (HARD_SHOULDER - GLOW_ROOM) / Math.max(1e-6f, 1 - closeness());
    }

    /** From 0 to 1: how much of the pattern of a panel's cells is drawn. It needs over two pixels to a cell. */
    public float cellDepth() {
        return isPanel() ? smoothStep(2.1f, 3f, 1 / linesPerPixel()) : 0;
    }

    /** The light of an unlit cell, in each emitter's colour. A liquid crystal's is part of its exposure. */
    float unlitLight() {
        return monitor.panel().filter(type -> !type.liquidCrystal()).isPresent() ? UNLIT_CELL : 0;
    }

    /** The distance to the nearest whole number. */
    static float off(float value) {
        return Math.abs(value - (float) Math.floor(value + 0.5f));
    }

    static float bend(float along, float across, float curvature) {
        return along * (1 + curvature * across * across);
    }

    static float smoothStep(float from, float to, float value) {
        float t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    private float pixelsPerTriad() {
        return 2 * aspect() * halfHeight() / monitor.triads().across();
    }

    /** The light along the middle of a scan line of a white field, as a multiple of the field's mean. */
    private float crest() {
        double variance = dimVariance() + addedVariance();
        double sum = 0;
        for (int line = -reach(); line <= reach(); line++) {
            sum += Math.exp(-line * line / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
        }
        return mix((float) Math.max(1, sum), 1, evening());
    }

    /** From 0 to 1: whether scan lines or a mask are strong enough to expose for. */
    private float structure() {
        return smoothStep(1.02f, 1.12f, crest() * (1 + MASK_ROOM * maskDepth()));
    }

    /** From 0 to 1: whether the dots of the mask are so large that they may be overexposed without moire. */
    private float closeness() {
        return maskDepth() * smoothStep(7.5f, 12, pixelsPerTriad());
    }

    private float lineVariance(float spot) {
        float least = evening() == 1 && !showsFields() ? 0 : square(THINNEST_LINE * linesPerPixel());
        return Math.max(least, variance(spot, raster.pictureLines()));
    }

    /** Whether the lines of a flat picture may alternate in strength, as the two fields of an interlaced one do. */
    private boolean showsFields() {
        return raster.fields() > 1 && !bare();
    }

    private static float mix(float from, float to, float share) {
        return from + share * (to - from);
    }

    private float variance(float spot, float cellsPerHeight) {
        float own = square(spot * cellsPerHeight / 480);
        float pixel = square((bare() ? 0.6f : 1) * PIXEL_BLUR * cellsPerHeight / (2 * fill() * halfHeight()));
        if (isPanel()) {
            return pixel;
        }
        // Below this, the light between two lines would be too small for a float.
        return raster.isGrid()
                ? Math.max(0.6f * GRID_VARIANCE, own - GRID_VARIANCE + pixel)
                : Math.max(0.004f, own + pixel);
    }

    private boolean isPanel() {
        return monitor.panel().isPresent();
    }

    private boolean bare() {
        return monitor.cabinet() == MonitorModel.Cabinet.NONE;
    }

    private static float square(float value) {
        return value * value;
    }
}
