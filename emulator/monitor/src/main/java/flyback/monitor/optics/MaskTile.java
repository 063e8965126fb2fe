package flyback.monitor.optics;

import flyback.monitor.light.Exposure;

/**
 * One repeat of the mask as the image's pixels see it: for each pixel and gun, the light as a multiple of its mean.
 *
 * <p>A triad is a whole number of pixels wide, so the pattern cannot beat against the pixels. Each gun's mean is
 * exactly 1, so the mask moves light about and adds none.
 */
public final class MaskTile {
    /** The width of a phosphor stripe and the radius of a dot, in triads. Estimates, as are the next two. */
    private static final float STRIPE = 0.27f;

    private static final float DOT_RADIUS = 0.15f;

    /** From one slot of the in-line mask to the next above it, in triads, and the share of that which is lit. */
    private static final float SLOT_PITCH = 0.7f;

    private static final float SLOT = 0.84f;

    /** From one dot of the delta mask to the next of its colour straight above, in triads. */
    private static final float DELTA_PITCH = (float) (1 / Math.sqrt(3));

    /** Half the width of the edge of a dot or stripe, in triads. An estimate. */
    private static final float SOFTNESS = 0.03f;

    /**
     * The standard deviations of the filter that stands for a pixel, in pixels. It is wider across, so that the stripes
     * of a small mask do not hide the scan lines. Estimates.
     */
    private static final double BLUR_ACROSS = 0.55;

    private static final double BLUR_UP = 0.36;

    /** That filter has so many taps to a pixel, and so many on each side of its middle. */
    private static final int TAPS_A_PIXEL = 8;

    private static final int TAPS_A_SIDE = 14;

    /** From so many pixels to a triad, the edges are softer than that filter, and it is left out. */
    private static final int UNFILTERED_PITCH = 24;

    private final Mask mask;
    private final int pitch;
    private final Texels texels;
    private final float peak;

    MaskTile(Optics optics) {
        float depth = optics.maskDepth();
        mask = depth > 0 ? optics.monitor().triads().mask() : Mask.NONE;
        pitch = mask == Mask.NONE ? 1 : optics.maskPitch();
        // Staggered rows and columns lie half a repeat apart, which must be a whole number of pixels too.
        int height =
                switch (mask) {
                    case NONE, GRILLE -> 1;
                    case DELTA -> 2 * Math.max(1, Math.round(pitch * DELTA_PITCH / 2));
                    case IN_LINE -> 2 * Math.max(1, Math.round(pitch * SLOT_PITCH / 2));
                };
        texels = new Texels(mask == Mask.IN_LINE ? 2 * pitch : pitch, height, Texels.CHANNELS);
        float highest = 1;
        for (int gun = 0; gun < Exposure.MAX_PLANES; gun++) {
            highest = Math.max(highest, fill(gun, depth));
        }
        peak = highest;
    }

    /** The first three channels are the guns. Green's phosphor is centred on the first column. */
    public Texels texels() {
        return texels;
    }

    /**
     * How much of the pattern fits into each unit of headroom. Where a gun's light is so strong that the brightest
     * pixel of a triad would pass the ceiling, the pattern is made shallower, and the other pixels take what does not
     * fit.
     */
    public float depthPerHeadroom() {
        return peak > 1 ? 1 / (peak - 1) : 0;
    }

    /** Returns the greatest value that it wrote. */
    private float fill(int gun, float depth) {
        float[] values = texels.values();
        int pixels = texels.width() * texels.height();
        double total = 0;
        for (int pixel = 0; pixel < pixels; pixel++) {
            float seen = filtered(pixel % texels.width(), pixel / texels.width(), gun);
            values[pixel * Texels.CHANNELS + gun] = seen;
            total += seen;
        }
        float highest = 0;
        for (int at = gun; at < values.length; at += Texels.CHANNELS) {
            values[at] = (float) (1 + depth * (values[at] * pixels / total - 1));
            highest = Math.max(highest, values[at]);
        }
        return highest;
    }

    private float filtered(int x, int y, int gun) {
        int side = pitch < UNFILTERED_PITCH ? TAPS_A_SIDE : 0;
        double sum = 0;
        for (int row = -side; row <= side; row++) {
            for (int column = -side; column <= side; column++) {
                float right = column / (float) TAPS_A_PIXEL;
                float up = row / (float) TAPS_A_PIXEL;
                sum += Math.exp(-(right * right / (BLUR_ACROSS * BLUR_ACROSS) + up * up / (BLUR_UP * BLUR_UP)) / 2)
                        * phosphor((x + right) / pitch, (y + up) / texels.height(), gun);
            }
        }
        return (float) sum;
    }

    /** From 0 to 1: whether a gun's beam reaches a place, given in triads across and in repeats of the pattern up. */
    private float phosphor(float across, float up, int gun) {
        float along = across - (gun - 1) / 3f;
        return switch (mask) {
            case NONE -> 1;
            case GRILLE -> edge(STRIPE / 2, Optics.off(along));
            case IN_LINE ->
                edge(STRIPE / 2, Optics.off(along))
                        * edge(SLOT * SLOT_PITCH / 2, Optics.off(up + Math.round(along) / 2f) * SLOT_PITCH);
            case DELTA -> edge(DOT_RADIUS, Math.min(fromDot(along, up), fromDot(along + 0.5f, up + 0.5f)));
        };
    }

    private static float fromDot(float along, float up) {
        float right = Optics.off(along);
        float above = Optics.off(up) * DELTA_PITCH;
        return (float) Math.sqrt(right * right + above * above);
    }

    private static float edge(float radius, float distance) {
        return 1 - Optics.smoothStep(radius - SOFTNESS, radius + SOFTNESS, distance);
    }
}
