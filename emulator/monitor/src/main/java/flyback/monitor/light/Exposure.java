package flyback.monitor.light;

import flyback.monitor.sync.Raster;
import java.util.Arrays;

/**
 * The light that the phosphor gave off during a stretch of time, for each cell of the face and each emitter, before the
 * spot has spread it. The tube fills the same one again and again.
 */
public final class Exposure {
    /** As many as a phosphor has emitters, at most. */
    public static final int MOST_PLANES = 3;

    private final Raster raster;
    private final float[][][] energy;
    private final float[][] current;
    private final boolean[] lit;
    private float[][] lift = {};
    private long picos;
    private long openings;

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

    /** It changes whenever the light does. */
    public long serial() {
        return openings;
    }

    /** Whether a line may have any light. */
    public boolean lit(int line) {
        return lit[line];
    }

    /** One emitter's energy along a line, in hits of a raster at full drive. */
    public float[] energy(int plane, int line) {
        return energy[plane][line];
    }

    /** The beam current that last lit each cell of a line, up to 1 for full. It sets the size of the spot there. */
    public float[] current(int line) {
        return current[line];
    }

    /** Whether the beam has ever been shifted off a scan line. */
    public boolean phased() {
        return lift.length > 0;
    }

    /** How far above a line, in lines, the beam was when it last lit each cell. */
    public float[] lift(int line) {
        return lift[line];
    }

    /** What turns energy into mean light, on a scale where a steady raster at full drive is 1. */
    public float gain() {
        return picos == 0 ? 0 : (float) ((double) raster.framePicos() / picos);
    }

    /** Becomes a weighted mean of two exposures on the same raster. */
    public void blend(Exposure newer, Exposure older, float newerWeight) {
        float a = newer.gain() * newerWeight;
        float b = older.gain() * (1 - newerWeight);
        picos = raster.framePicos();
        openings++;
        if (newer.phased()) {
            phase();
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

    /** The same as {@link #energy}, for adding to. */
    public float[] light(int plane, int line) {
        lit[line] = true;
        return energy[plane][line];
    }

    /** Each line must then be cleared. */
    public void open(long length) {
        picos = length;
        openings++;
    }

    public void clear(int line) {
        for (int plane = 0; lit[line] && plane < planes(); plane++) {
            Arrays.fill(energy[plane][line], 0);
        }
        lit[line] = false;
    }

    /** Makes room for lifts. */
    public void phase() {
        lift = phased() ? lift : new float[raster.lines()][raster.dots()];
    }
}
