package flyback.machine.display.raster;

import flyback.machine.controller.LookupTable;
import flyback.signal.picture.Rgb;
import java.util.function.IntBinaryOperator;

/** Works out the pixel value for a partly covered pixel: through a ramp of the table, or by mixing colours. */
final class Blender {
    /** The guns' light goes as this power of the stored level, by ITU-R BT.1886. */
    private static final double GAMMA = 2.4;

    private final LookupTable table;
    private final IntBinaryOperator page;
    private int rampFirst;
    private int rampSteps;

    /** Reads the drawing page through a function of x and y. */
    Blender(LookupTable table, IntBinaryOperator page) {
        this.table = table;
        this.page = page;
    }

    /**
     * Blends through {@code count} consecutive pixel values from {@code first}. With fewer than two, it mixes colours.
     */
    void useRamp(int first, int count) {
        rampFirst = first;
        rampSteps = Math.max(0, count - 1);
    }

    /** The value for a pixel that is wholly covered. */
    int full(int value) {
        return rampSteps > 0 ? rampFirst + rampSteps : value;
    }

    /**
     * The share to blend with so that a pixel on black gives a share of its light. A ramp is taken to rise in equal
     * steps of light, while colours are mixed by their stored levels.
     */
    float shareForLight(double light) {
        return (float) (rampSteps > 0 ? light : StrictMath.pow(light, 1 / GAMMA));
    }

    /** The new value for the pixel at (x, y), when a share of it from 0 to 1 is covered with {@code value}. */
    int blend(int x, int y, int value, float share) {
        if (share == 1) {
            return full(value);
        }
        int old = page.applyAsInt(x, y);
        if (rampSteps > 0) {
            int before = old >= rampFirst && old <= rampFirst + rampSteps ? old - rampFirst : 0;
            int step = before + Math.round(share * (rampSteps - before));
            return step == 0 ? old : rampFirst + step;
        }
        return table.nearest(Rgb.mix(table.colourOf(old), table.colourOf(value), share));
    }
}
