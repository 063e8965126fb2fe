package flyback.monitor.optics;

/** How much brighter than their mean the phosphor is at a place, for one gun. Places are measured in triads. */
final class MaskPattern {
    private static final float TURN = (float) (2 * Math.PI);

    /** From one dot of the delta mask to the next of its colour straight above. */
    private static final float DELTA_ROWS = (float) (1 / Math.sqrt(3));

    private final Mask mask;
    private final float depth;
    private final float sharpness;

    private final float soft;

    MaskPattern(Optics optics) {
        mask = optics.monitor().triads().mask();
        depth = optics.maskDepth();
        sharpness = optics.maskSharpness();
        soft = optics.maskSoftness();
    }

    float at(float x, float y, int gun) {
        float along = x - (gun + 0.5f) / 3;
        float wave;
        float shape;
        if (mask == Mask.DELTA) {
            float up = y / DELTA_ROWS;
            wave = 1 + 2f / 3 * (cos(2 * along) + cos(along + up) + cos(along - up));
            float distance = Math.min(
                    length(off(along), off(up) * DELTA_ROWS), length(off(along + 0.5f), off(up + 0.5f) * DELTA_ROWS));
            shape = edge(Optics.DOT_RADIUS, distance) * DELTA_ROWS / (TURN * Optics.DOT_RADIUS * Optics.DOT_RADIUS);
        } else {
            wave = 1 + cos(along);
            shape = edge(Optics.STRIPE / 2, off(along)) / Optics.STRIPE;
            if (mask == Mask.IN_LINE) {
                float up = y + 0.5f * (float) Math.floor(x);
                wave *= 1 + 0.3f * cos(up);
                shape *= edge(Optics.SLOT / 2, off(up)) / Optics.SLOT;
            }
        }
        return 1 + depth * (wave + sharpness * (shape - wave) - 1);
    }

    private float edge(float radius, float distance) {
        return 1 - Optics.smoothStep(radius - soft, radius + soft, distance);
    }

    /** The distance to the nearest whole number. */
    static float off(float value) {
        return Math.abs(value - (float) Math.floor(value + 0.5f));
    }

    private static float cos(float turns) {
        return (float) Math.cos(TURN * off(turns));
    }

    private static float length(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }
}
