package flyback.monitor.panel;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.signal.time.Time;
import java.util.Arrays;

/**
 * A passive LCD, whose values come from a {@link PassiveDriver}. Its three planes are the light of the gaps between the
 * cells, of the cells' clear state, and of their dark state.
 */
final class PassiveCells implements Cells {
    /** The polarisers are not perfect. An estimate. */
    static final float LEAST_PASSED = 0.002f;

    /**
     * The time constants for reaching 90% in 140 ms when selected and 180 ms when let go, as an Optrex DMC16230 does.
     */
    private static final double SELECTING_PICOS = 140 * Time.MILLISECOND / Math.log(10);

    private static final double RELAXING_PICOS = 180 * Time.MILLISECOND / Math.log(10);

    /** The luminance of a panel that is wholly clear, with each kind of light. Estimates. */
    private static final double BACKLIT_WHITE = 1;

    private static final double REFLECTED_WHITE = 0.42;

    private final Crystal crystal;
    private final double cellGain;
    private final double gapGain;
    private final float[] clear;

    PassiveCells(PanelType type, Phosphor phosphor, Illumination illumination, Response response) {
        crystal = new Crystal(type, response, illumination == Illumination.BACKLIGHT ? LEAST_PASSED : 1);
        double gain =
                (illumination == Illumination.BACKLIGHT ? BACKLIT_WHITE : REFLECTED_WHITE) / phosphor.luminance(1);
        cellGain = gain * type.aperture().area();
        gapGain = gain - cellGain;
        clear = new float[type.columns()];
    }

    static Response usualResponse(Illumination illumination) {
        return illumination == Illumination.BACKLIGHT
                ? new Response(SELECTING_PICOS, RELAXING_PICOS)
                : new Response(RELAXING_PICOS, SELECTING_PICOS);
    }

    @Override
    public void write(RowLog.Write write, long timePicos, boolean settled) {
        float[] targets = crystal.targets(write.row);
        for (int x = 0; x < targets.length; x++) {
            targets[x] = Float.intBitsToFloat(write.values[x]);
        }
        crystal.driven(write.row, timePicos, settled);
    }

    @Override
    public void shine(int row, long fromPicos, long toPicos, boolean fused, Exposure exposure) {
        double perPicos = 1.0 / exposure.raster().framePicos();
        Arrays.fill(clear, 0);
        crystal.pass(row, fromPicos, toPicos, cellGain * perPicos, clear);
        add((float) (gapGain * perPicos * (toPicos - fromPicos)), 0, exposure.light(0, row));
        add(0, 1, exposure.light(1, row));
        add((float) (cellGain * perPicos * (toPicos - fromPicos)), -1, exposure.light(2, row));
    }

    @Override
    public String describe(int column, int row) {
        return "following its RMS voltage, and passing " + crystal.describe(column, row);
    }

    private void add(float constant, float perClear, float[] light) {
        float[] passed = clear;
        for (int x = 0; x < light.length; x++) {
            light[x] += constant + perClear * passed[x];
        }
    }
}
