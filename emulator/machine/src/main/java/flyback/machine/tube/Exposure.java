package flyback.machine.tube;

import flyback.machine.beam.Raster;
import java.util.Arrays;

/**
 * The light that the phosphor gave off during a stretch of time, for each dot of each scan line, before the spot has
 * spread it. The tube fills the same one again and again.
 */
public final class Exposure {
    /** As many as a phosphor has emitters, at most. */
    public static final int PLANES = 3;

    private final Raster raster;
    private final float[][][] energy;
    private final float[][] current;
    private long picos;

    public Exposure(Raster raster) {
        this.raster = raster;
        energy = new float[PLANES][raster.lines()][raster.dots()];
        current = new float[raster.lines()][raster.dots()];
    }

    public Raster raster() {
        return raster;
    }

    /** How long the shutter was open. */
    public long picos() {
        return picos;
    }

    /** One emitter's energy along a line, in hits at full drive. */
    public float[] energy(int plane, int line) {
        return energy[plane][line];
    }

    /** The beam current, 0 to 1, that last lit each dot of a line. It sets the size of the spot there. */
    public float[] current(int line) {
        return current[line];
    }

    /** What turns energy into mean light, on a scale where a steady picture at full drive is 1. */
    public float gain() {
        return picos == 0 ? 0 : (float) ((double) raster.framePicos() / picos);
    }

    /** Becomes a weighted mean of two exposures on the same raster. */
    public void blend(Exposure newer, Exposure older, float newerWeight) {
        picos = raster.framePicos();
        float a = newer.gain() * newerWeight;
        float b = older.gain() * (1 - newerWeight);
        for (int line = 0; line < raster.lines(); line++) {
            System.arraycopy(newer.current[line], 0, current[line], 0, raster.dots());
            for (int plane = 0; plane < PLANES; plane++) {
                float[] out = energy[plane][line];
                float[] first = newer.energy[plane][line];
                float[] second = older.energy[plane][line];
                for (int x = 0; x < out.length; x++) {
                    out[x] = a * first[x] + b * second[x];
                }
            }
        }
    }

    float[][] plane(int plane) {
        return energy[plane];
    }

    void open(long length) {
        picos = length;
        for (float[][] plane : energy) {
            for (float[] line : plane) {
                Arrays.fill(line, 0);
            }
        }
    }
}
