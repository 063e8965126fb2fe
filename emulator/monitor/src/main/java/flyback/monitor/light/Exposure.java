package flyback.monitor.light;

import flyback.monitor.sync.Raster;
import java.util.Arrays;

/**
 * The light that a screen gave off during a stretch of time, before the spot has spread it. It has one plane for each
 * emitter, and in each plane one value for each cell of a raster. Lines count from the bottom, border included.
 *
 * <p>A source reuses one exposure, and the arrays that its methods return are its own. Different threads may write
 * different lines at the same time.
 */
public final class Exposure {
    /** The most emitters that a phosphor can have. */
    public static final int MAX_PLANES = 3;

    private final Raster raster;
    private final float[][][] energy;
    private final float[][] current;
    private final boolean[] lit;
    private float[][] lift = {};
    private long picos;
    private long serial;
    private float swell = 1;

    public Exposure(Raster raster, int planes) {
        this.raster = raster;
        energy = new float[planes][raster.lines()][raster.dots()];
        current = new float[raster.lines()][raster.dots()];
        lit = new boolean[raster.lines()];
    }

    public Raster raster() {
        return raster;
    }

    public int planes() {
        return energy.length;
    }

    /** A number that changes whenever the light does. */
    public long serial() {
        return serial;
    }

    /** Whether a line may have any light. If not, all its cells are 0. */
    public boolean lit(int line) {
        return lit[line];
    }

    /** One emitter's energy along a line, for reading. A cell that shines steady white for one frame has 1. */
    public float[] energy(int plane, int line) {
        return energy[plane][line];
    }

    /** The beam current that last lit each cell of a line, up to 1 for full. It sets the size of the spot there. */
    public float[] current(int line) {
        return current[line];
    }

    /** Whether pixel phasing has ever moved the beam off a scan line. */
    public boolean phased() {
        return lift.length > 0;
    }

    /** How far above a line, in lines, the beam was when it last lit each cell. It needs {@link #phased}. */
    public float[] lift(int line) {
        return lift[line];
    }

    /** The factor from energy to mean light, where a steady raster at full drive is 1. It is 0 if no time passed. */
    public float gain() {
        return picos == 0 ? 0 : (float) ((double) raster.framePicos() / picos);
    }

    /** How many times as wide and as high the raster was on the face as it is when dark. */
    public float swell() {
        return swell;
    }

    public void setSwell(float factor) {
        swell = factor;
    }

    /** Makes this a weighted mean of two exposures on the same raster. Either may be this one. */
    public void blend(Exposure newer, Exposure older, float newerWeight) {
        float a = newer.gain() * newerWeight;
        float b = older.gain() * (1 - newerWeight);
        swell = older.swell + newerWeight * (newer.swell - older.swell);
        picos = raster.framePicos();
        serial++;
        if (newer.phased()) {
            allocateLifts();
        }
        for (int line = 0; line < raster.lines(); line++) {
            System.arraycopy(newer.current[line], 0, current[line], 0, raster.dots());
            if (newer.phased()) {
                System.arraycopy(newer.lift[line], 0, lift(line), 0, raster.dots());
            }
            for (int plane = 0; plane < planes(); plane++) {
                float[] out = light(plane, line);
                float[] first = newer.energy[plane][line];
                float[] second = older.energy[plane][line];
                for (int x = 0; x < out.length; x++) {
                    out[x] = a * first[x] + b * second[x];
                }
            }
        }
    }

    /** The same array as {@link #energy}, for writing. It marks the line as lit. */
    public float[] light(int plane, int line) {
        lit[line] = true;
        return energy[plane][line];
    }

    /** Begins an exposure of the given length. The caller must then {@link #clear} each line. */
    public void open(long durationPicos) {
        picos = durationPicos;
        serial++;
    }

    public void clear(int line) {
        for (int plane = 0; lit[line] && plane < planes(); plane++) {
            Arrays.fill(energy[plane][line], 0);
        }
        lit[line] = false;
    }

    /** Makes {@link #phased} true, if it is not already. */
    public void allocateLifts() {
        lift = phased() ? lift : new float[raster.lines()][raster.dots()];
    }
}
