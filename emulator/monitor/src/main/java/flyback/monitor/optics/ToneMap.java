package flyback.monitor.optics;

import flyback.signal.picture.Rgb;
import java.util.stream.IntStream;

/** The last step of the face: from linear light of any strength to an sRGB pixel. */
final class ToneMap {
    private static final int SRGB_STEPS = 8192;
    private static final int[] SRGB =
            IntStream.rangeClosed(0, SRGB_STEPS).map(ToneMap::encode).toArray();

    private final float shoulder;

    ToneMap(float shoulder) {
        this.shoulder = shoulder;
    }

    int pixel(float red, float green, float blue) {
        float white = Optics.GAMUT_WHITE * Math.max(0, -Math.min(red, Math.min(green, blue)));
        float spill = 0;
        if (red > Optics.SPILL_FROM || green > Optics.SPILL_FROM || blue > Optics.SPILL_FROM) {
            double over = Math.max(red, Math.max(green, blue)) / Optics.SPILL_FROM;
            spill = Optics.SPILL * (float) (Math.log(over) / Math.log(2));
        }
        return Rgb.of(level(red + white, spill), level(green + white, spill), level(blue + white, spill));
    }

    private int level(float channel, float spill) {
        float linear = positive(channel) + spill;
        float over = positive(linear - shoulder);
        float shown = over == 0 ? linear : shoulder + (1 - shoulder) * over / (over + 1 - shoulder);
        return SRGB[Math.min(SRGB_STEPS, (int) (shown * SRGB_STEPS + 0.5f))];
    }

    /** Quicker than {@link Math#max}, which must look out for NaN. */
    private static float positive(float value) {
        return (value + Math.abs(value)) / 2;
    }

    /** The transfer curve of IEC 61966-2-1. */
    private static int encode(int step) {
        double linear = step / (double) SRGB_STEPS;
        return (int) Math.round(
                255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055));
    }
}
