package flyback.machine.face;

import flyback.machine.beam.Raster;
import flyback.machine.memory.Rgb;
import flyback.machine.tube.Exposure;
import flyback.machine.tube.Phosphor;
import flyback.machine.video.Picture;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector3f;

/**
 * Draws the face of the tube in plain Java: curvature, the spot across the scan lines, mask, glow, bezel and tone
 * mapping. The window's {@code face.frag} does the same steps under the same names, and a test holds the two together.
 */
public final class JavaFace {
    private static final int SRGB_STEPS = 8192;
    private static final int[] SRGB =
            IntStream.rangeClosed(0, SRGB_STEPS).map(JavaFace::encode).toArray();

    private final FaceLight light;
    private final Optics optics;
    private final MaskPattern mask;
    private final Matrix3f toRgb;
    private final float halfHeight;
    private final float fill;
    private final float dimVariance;
    private final float addedVariance;
    private final float evening;
    private final float sharpness;
    private final float shoulder;
    private final int reach;
    private final boolean phased;

    private JavaFace(FaceLight light, Phosphor phosphor, Optics optics) {
        this.light = light;
        this.optics = optics;
        mask = new MaskPattern(optics);
        toRgb = new Matrix3f().set(phosphor.toRgb().get(new float[9]));
        halfHeight = optics.halfHeight();
        fill = optics.fill();
        dimVariance = optics.dimVariance();
        addedVariance = optics.addedVariance();
        evening = optics.evening();
        sharpness = optics.dotSharpness();
        shoulder = optics.shoulder();
        phased = light.lifts().width() > 0;
        reach = optics.reach(phased);
    }

    /** Fills a picture with a photograph of a scene, in sRGB. The light is working space, to be used again. */
    public static void photograph(Scene scene, Framing framing, FaceLight light, Picture picture) {
        Optics optics = new Optics(
                scene.monitor(), scene.exposure().raster(), new Size(picture.width(), picture.height()), framing);
        light.load(scene.exposure(), optics, scene.gain());
        JavaFace face = new JavaFace(light, scene.phosphor(), optics);
        IntStream.range(0, picture.height()).parallel().forEach(y -> face.drawRow(y, picture));
    }

    private void drawRow(int y, Picture picture) {
        float[] sum = new float[Texels.CHANNELS];
        float[] cell = new float[Texels.CHANNELS];
        Vector3f rgb = new Vector3f();
        Monitor monitor = optics.monitor();
        boolean masked = optics.maskDepth() > 0;
        float maskGain = optics.maskGain();
        float direct = (1 - monitor.glow()) * maskGain;
        float triads = optics.triadsPerUnit();
        float centreX = optics.centreX();
        float flatY = (y + 0.5f - optics.centreY()) / halfHeight;
        for (int x = 0; x < picture.width(); x++) {
            float flatX = (x + 0.5f - centreX) / (halfHeight * Optics.ASPECT);
            float faceX = Optics.bend(flatX, flatY, monitor.curvature());
            float faceY = Optics.bend(flatY, flatX, monitor.curvature() * Optics.ASPECT);
            float outside = distanceOutsideGlass(faceX, faceY);
            float glass = Math.max(0, Math.min(1, 0.5f - outside * halfHeight));
            float lip = 1 - Optics.smoothStep(0.85f, 1, outside / Optics.LIP_WIDTH);

            Arrays.fill(sum, 0);
            if (glass > 0) {
                scanLines(
                        faceX,
                        faceY,
                        glass * direct * (1 - optics.vignette() * (faceX * faceX + faceY * faceY)),
                        sum,
                        cell);
                for (int gun = 0; masked && gun < Exposure.MOST_PLANES; gun++) {
                    sum[gun] *= mask.at(flatX * Optics.ASPECT * triads, flatY * triads, gun);
                }
                if (monitor.cabinet() == Monitor.Cabinet.GRATICULE) {
                    sum[0] += glass * graticule(faceX / fill, faceY / fill);
                }
            }
            // The lip of the bezel mirrors the edge of the picture.
            float mirror = glass > 0 ? 1 : 1 / (1 + 4 * outside);
            float reflection = (1 - glass) * lip * Optics.LIP_REFLECTION * Math.max(0, outside) / Optics.LIP_WIDTH;
            glow(faceX * mirror, faceY * mirror, glass * monitor.glow() * maskGain * maskGain + reflection, sum);

            toRgb.transform(rgb.set(sum[0], sum[1], sum[2]));
            float bezel = (1 - glass) * optics.bezel() * bezel(faceY, outside, lip);
            picture.pixels()[(picture.height() - 1 - y) * picture.width() + x] = toneMap(rgb.add(bezel, bezel, bezel));
        }
    }

    /** In half-heights of the glass; negative inside it. */
    private float distanceOutsideGlass(float faceX, float faceY) {
        float radius = optics.cornerRadius();
        float x = Math.abs(faceX) * Optics.ASPECT - optics.halfWidth() + radius;
        float y = Math.abs(faceY) - 1 + radius;
        return (x > 0 && y > 0 ? (float) Math.sqrt(x * x + y * y) : Math.max(x, y)) - radius;
    }

    /** The room's light falls from above, so the lip is dark at the top and bright at the bottom. */
    private static float bezel(float faceY, float outside, float lip) {
        float up = Math.max(-1, Math.min(1, faceY));
        float onLip = (0.55f - 0.4f * up) * Math.min(1, 0.2f + outside / Optics.LIP_WIDTH);
        return Optics.BEZEL_LIGHT * (lip * onLip + (1 - lip) * (1 + 0.25f * up));
    }

    /** Ten divisions by eight. */
    private float graticule(float pictureX, float pictureY) {
        float distance = Math.min(MaskPattern.off(5 * pictureX) * Optics.ASPECT / 5, MaskPattern.off(4 * pictureY) / 4);
        boolean within = Math.max(Math.abs(pictureX), Math.abs(pictureY)) < 1 + 2 * Optics.GRATICULE_WIDTH;
        return within
                ? Optics.GRATICULE_LIGHT
                        * Math.max(0, Math.min(1, 0.5f + (Optics.GRATICULE_WIDTH - distance) * halfHeight))
                : 0;
    }

    /** Each nearby line adds its light through a Gaussian as wide as its spot. */
    private void scanLines(float faceX, float faceY, float gain, float[] sum, float[] cell) {
        Raster raster = optics.raster();
        float dot = (faceX / fill * raster.pictureDots() + raster.dots()) / 2 - 0.5f;
        float line = (faceY / fill * raster.pictureLines() + raster.lines()) / 2 - 0.5f;
        int left = (int) Math.floor(dot);
        float right = Math.max(0, Math.min(1, (dot - left - 0.5f) * sharpness + 0.5f));
        int nearest = (int) Math.floor(line + 0.5f);
        float total = 0;
        for (int y = nearest - reach; y <= nearest + reach; y++) {
            float lift = phased ? light.lifts().between(left, y, right, cell)[0] : 0;
            float variance = dimVariance + addedVariance * light.dots().between(left, y, right, cell)[3];
            float weight = gaussian(line - y - lift, variance);
            total += lift == 0 ? weight : gaussian(line - y, variance);
            for (int plane = 0; plane < Exposure.MOST_PLANES; plane++) {
                sum[plane] += weight * cell[plane];
            }
        }
        float scale = gain / (1 - evening + evening * total);
        for (int plane = 0; plane < Exposure.MOST_PLANES; plane++) {
            sum[plane] *= scale;
        }
    }

    private static float gaussian(float away, float variance) {
        return (float) (Math.exp(-away * away / (2 * variance)) / Math.sqrt(2 * Math.PI * variance));
    }

    private void glow(float faceX, float faceY, float gain, float[] sum) {
        Texels glow = light.glow();
        float x = (faceX + 1) / 2 * glow.width() - 0.5f;
        float y = (faceY + 1) / 2 * glow.height() - 0.5f;
        int left = (int) Math.floor(x);
        int bottom = (int) Math.floor(y);
        float right = x - left;
        float top = y - bottom;
        glow.add(left, bottom, gain * (1 - right) * (1 - top), sum);
        glow.add(left + 1, bottom, gain * right * (1 - top), sum);
        glow.add(left, bottom + 1, gain * (1 - right) * top, sum);
        glow.add(left + 1, bottom + 1, gain * right * top, sum);
    }

    private int toneMap(Vector3f rgb) {
        float white = Optics.GAMUT_WHITE * Math.max(0, -Math.min(rgb.x, Math.min(rgb.y, rgb.z)));
        float over = Math.max(rgb.x, Math.max(rgb.y, rgb.z)) / Optics.SPILL_FROM;
        float spill = over > 1 ? Optics.SPILL * (float) (Math.log(over) / Math.log(2)) : 0;
        return Rgb.of(level(rgb.x + white, spill), level(rgb.y + white, spill), level(rgb.z + white, spill));
    }

    private int level(float channel, float spill) {
        float linear = Math.max(0, channel) + spill;
        float over = Math.max(0, linear - shoulder) / (1 - shoulder);
        float shown = Math.min(linear, shoulder) + (1 - shoulder) * over / (1 + over);
        return SRGB[(int) (shown * SRGB_STEPS + 0.5f)];
    }

    /** The transfer curve of IEC 61966-2-1. */
    private static int encode(int step) {
        double linear = step / (double) SRGB_STEPS;
        return (int) Math.round(
                255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055));
    }
}
