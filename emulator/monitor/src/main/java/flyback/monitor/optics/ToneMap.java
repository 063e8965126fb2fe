package flyback.monitor.optics;

import flyback.signal.picture.Rgb;
import java.util.Arrays;

/**
 * The last step of the face: from rows of linear light of any strength to sRGB pixels. It is one thread's working
 * space.
 */
final class ToneMap {
    private static final int SRGB_STEPS = 8192;
    private static final byte[] SRGB = transferCurve();

    private final float shoulder;

    /**
     * For each pixel, the white that brings its colour towards the gamut, its strongest channel, and what that spills.
     */
    private final float[] white;

    private final float[] strongest;
    private final float[] spill;

    /** How far one channel is above the shoulder. */
    private final float[] over;

    ToneMap(float shoulder, int width) {
        this.shoulder = shoulder;
        white = new float[width];
        strongest = new float[width];
        spill = new float[width];
        over = new float[width];
    }

    /** Writes a row of pixels from an index on. It overwrites the rows of light. */
    void write(float[] red, float[] green, float[] blue, int[] pixels, int start) {
        findWhite(red, green, blue);
        findSpill(red, green, blue);
        compress(red);
        compress(green);
        compress(blue);
        pack(red, green, blue, pixels, start);
    }

    private void findWhite(float[] red, float[] green, float[] blue) {
        for (int x = 0; x < white.length; x++) {
            white[x] = Optics.GAMUT_WHITE * Rows.positive(-Math.min(red[x], Math.min(green[x], blue[x])));
        }
    }

    private void findSpill(float[] red, float[] green, float[] blue) {
        for (int x = 0; x < strongest.length; x++) {
            strongest[x] = Math.max(red[x], Math.max(green[x], blue[x]));
        }
        Arrays.fill(spill, 0);
        for (int x = 0; x < spill.length; x++) {
            if (strongest[x] > Optics.SPILL_FROM) {
                spill[x] = Optics.SPILL * (float) (Math.log(strongest[x] / Optics.SPILL_FROM) / Math.log(2));
            }
        }
    }

    /** Brings one channel below white, and leaves it as places in {@link #SRGB}. */
    private void compress(float[] channel) {
        for (int x = 0; x < channel.length; x++) {
            channel[x] = Rows.positive(channel[x] + white[x]) + spill[x];
        }
        float knee = shoulder;
        for (int x = 0; x < channel.length; x++) {
            over[x] = Rows.positive(channel[x] - knee);
            channel[x] = Math.min(channel[x], knee);
        }
        float room = 1 - knee;
        for (int x = 0; x < channel.length; x++) {
            channel[x] = (channel[x] + room * over[x] / (over[x] + 1 - knee)) * SRGB_STEPS + 0.5f;
        }
    }

    private static void pack(float[] red, float[] green, float[] blue, int[] pixels, int start) {
        for (int x = 0; x < red.length; x++) {
            pixels[start + x] = Rgb.of(level(red[x]), level(green[x]), level(blue[x]));
        }
    }

    private static int level(float step) {
        return SRGB[(int) step] & 0xFF;
    }

    /** The transfer curve of IEC 61966-2-1. */
    private static byte[] transferCurve() {
        byte[] levels = new byte[SRGB_STEPS + 1];
        for (int step = 0; step <= SRGB_STEPS; step++) {
            double linear = step / (double) SRGB_STEPS;
            levels[step] = (byte) Math.round(
                    255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055));
        }
        return levels;
    }
}
