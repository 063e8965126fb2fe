package flyback.machine.face;

import flyback.machine.beam.Raster;
import flyback.machine.memory.Rgb;
import flyback.machine.tube.Exposure;
import flyback.machine.tube.Phosphor;
import flyback.machine.video.Picture;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector2f;
import org.joml.Vector3f;

/**
 * Draws the face of the tube in plain Java: curvature, the spot across the scan lines, glow, bezel and tone mapping.
 * The window's {@code face.frag} does the same steps under the same names, and a test holds the two together.
 */
public final class JavaFace {
    private static final int SRGB_STEPS = 8192;
    private static final int[] SRGB =
            IntStream.rangeClosed(0, SRGB_STEPS).map(JavaFace::encode).toArray();

    private final FaceLight light;
    private final Optics optics;
    private final Matrix3f toRgb;
    private final float halfHeight;
    private final float dimVariance;
    private final float addedVariance;
    private final float evening;
    private final float sharpness;
    private final int reach;

    private JavaFace(FaceLight light, Phosphor phosphor, Optics optics) {
        this.light = light;
        this.optics = optics;
        toRgb = new Matrix3f().set(phosphor.toRgb().get(new float[9]));
        halfHeight = optics.halfHeight();
        dimVariance = optics.dimVariance();
        addedVariance = optics.addedVariance();
        evening = optics.evening();
        sharpness = optics.dotSharpness();
        reach = optics.reach();
    }

    /** A photograph of an exposure, in sRGB. */
    public static Picture photograph(Exposure exposure, Phosphor phosphor, Monitor monitor, int width, int height) {
        Optics optics = new Optics(monitor, exposure.raster(), width, height);
        FaceLight light = new FaceLight();
        light.load(exposure, optics);
        JavaFace face = new JavaFace(light, phosphor, optics);
        Picture picture = new Picture(width, height);
        IntStream.range(0, height).parallel().forEach(y -> face.drawRow(y, picture));
        return picture;
    }

    private void drawRow(int y, Picture picture) {
        float[] sum = new float[Texels.CHANNELS];
        float[] cell = new float[Texels.CHANNELS];
        Vector3f rgb = new Vector3f();
        Vector2f face = new Vector2f();
        for (int x = 0; x < optics.width(); x++) {
            optics.faceAt(x + 0.5f, y + 0.5f, face);
            float faceX = face.x;
            float faceY = face.y;
            float outside = distanceOutsideGlass(faceX, faceY);
            float glass = Math.max(0, Math.min(1, 0.5f - outside * halfHeight));
            float lip = 1 - Optics.smoothStep(0.85f, 1, outside / Optics.LIP_WIDTH);

            Arrays.fill(sum, 0);
            float vignette = 1 - Optics.VIGNETTE * (faceX * faceX + faceY * faceY);
            if (glass > 0) {
                scanLines(faceX, faceY, glass * vignette * (1 - optics.monitor().glow()), sum, cell);
            }
            // The lip of the bezel mirrors the edge of the picture.
            float mirror = glass > 0 ? 1 : 1 / (1 + 4 * outside);
            glow(
                    faceX * mirror,
                    faceY * mirror,
                    glass * optics.monitor().glow()
                            + (1 - glass) * lip * Optics.LIP_REFLECTION * Math.max(0, outside) / Optics.LIP_WIDTH,
                    sum);

            toRgb.transform(rgb.set(sum[0], sum[1], sum[2]));
            float bezel = (1 - glass) * bezel(faceY, outside, lip);
            picture.pixels()[(optics.height() - 1 - y) * optics.width() + x] = toneMap(rgb.add(bezel, bezel, bezel));
        }
    }

    /** In half-heights of the glass; negative inside it. */
    private static float distanceOutsideGlass(float faceX, float faceY) {
        float x = (Math.abs(faceX) - 1) * Optics.ASPECT + Optics.CORNER_RADIUS;
        float y = Math.abs(faceY) - 1 + Optics.CORNER_RADIUS;
        return (x > 0 && y > 0 ? (float) Math.sqrt(x * x + y * y) : Math.max(x, y)) - Optics.CORNER_RADIUS;
    }

    /** The room's light falls from above, so the lip is dark at the top and bright at the bottom. */
    private static float bezel(float faceY, float outside, float lip) {
        float up = Math.max(-1, Math.min(1, faceY));
        float onLip = (0.55f - 0.4f * up) * Math.min(1, 0.2f + outside / Optics.LIP_WIDTH);
        return Optics.BEZEL_LIGHT * (lip * onLip + (1 - lip) * (1 + 0.25f * up));
    }

    /** Each nearby line adds its light through a Gaussian as wide as its spot. */
    private void scanLines(float faceX, float faceY, float gain, float[] sum, float[] cell) {
        Raster raster = optics.raster();
        float dot = (faceX / Optics.PICTURE * raster.pictureDots() + raster.dots()) / 2 - 0.5f;
        float line = (faceY / Optics.PICTURE * raster.pictureLines() + raster.lines()) / 2 - 0.5f;
        int left = (int) Math.floor(dot);
        float right = Math.max(0, Math.min(1, (dot - left - 0.5f) * sharpness + 0.5f));
        int nearest = (int) Math.floor(line + 0.5f);
        float total = 0;
        for (int y = nearest - reach; y <= nearest + reach; y++) {
            Arrays.fill(cell, 0);
            light.dots().add(left, y, 1 - right, cell);
            light.dots().add(left + 1, y, right, cell);
            float variance = dimVariance + addedVariance * cell[3];
            float weight =
                    (float) (Math.exp(-(line - y) * (line - y) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance));
            total += weight;
            for (int plane = 0; plane < Exposure.PLANES; plane++) {
                sum[plane] += weight * cell[plane];
            }
        }
        float scale = gain / (1 - evening + evening * total);
        for (int plane = 0; plane < Exposure.PLANES; plane++) {
            sum[plane] *= scale;
        }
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

    private static int toneMap(Vector3f rgb) {
        float white = Optics.GAMUT_WHITE * Math.max(0, -Math.min(rgb.x, Math.min(rgb.y, rgb.z)));
        float spill = Optics.SPILL * Math.max(0, Math.max(rgb.x, Math.max(rgb.y, rgb.z)) - 1.5f);
        return Rgb.of(level(rgb.x + white, spill), level(rgb.y + white, spill), level(rgb.z + white, spill));
    }

    private static int level(float channel, float spill) {
        float linear = Math.max(0, channel) + spill;
        float over = Math.max(0, linear - Optics.SHOULDER) / (1 - Optics.SHOULDER);
        float shown = Math.min(linear, Optics.SHOULDER) + (1 - Optics.SHOULDER) * over / (1 + over);
        return SRGB[(int) (shown * SRGB_STEPS + 0.5f)];
    }

    /** The transfer curve of IEC 61966-2-1. */
    private static int encode(int step) {
        double linear = step / (double) SRGB_STEPS;
        return (int) Math.round(
                255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055));
    }
}
