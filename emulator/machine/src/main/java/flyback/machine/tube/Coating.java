package flyback.machine.tube;

import flyback.machine.beam.Raster;
import flyback.machine.memory.Rgb;
import org.jspecify.annotations.Nullable;

/** The phosphor on the face, divided into a cell for each dot of one raster, and the guns that excite it. */
final class Coating {
    /** The guns' response, from ITU-R BT.1886. */
    private static final double GAMMA = 2.4;

    /** Beam current for each sum of two 8-bit levels, so that one gun can be driven by the mean of two. */
    private static final float[] CURRENT = new float[511];

    static {
        for (int sum = 0; sum < CURRENT.length; sum++) {
            CURRENT[sum] = (float) StrictMath.pow(sum / 510.0, GAMMA);
        }
    }

    private final Phosphor phosphor;
    private final Raster raster;
    private final EnergyStore[][] stores;
    private final Exposure exposure;
    private final float[][] hits;
    private final float[] strongest = new float[Exposure.PLANES];

    Coating(Phosphor phosphor, Raster raster, @Nullable Coating before) {
        this.phosphor = phosphor;
        this.raster = raster;
        exposure = new Exposure(raster);
        hits = new float[Exposure.PLANES][raster.dots()];
        stores = new EnergyStore[phosphor.emitters().size()][];
        for (int plane = 0; plane < stores.length; plane++) {
            stores[plane] = phosphor.emitters().get(plane).decay().terms().stream()
                    .map(term -> new EnergyStore(term, raster))
                    .toArray(EnergyStore[]::new);
            for (int term = 0; before != null && term < stores[plane].length; term++) {
                stores[plane][term].inherit(before.stores[plane][term]);
            }
        }
    }

    Exposure exposure() {
        return exposure;
    }

    /** Begins an exposure with the light of the energy that is stored already. */
    void open(long picos) {
        exposure.open(picos);
        for (int plane = 0; plane < stores.length; plane++) {
            for (EnergyStore store : stores[plane]) {
                store.release(picos, exposure.plane(plane));
            }
        }
    }

    /** Adds the dots of a sweep that begin before the exposure closes, and says whether that was all of them. */
    boolean excite(BeamLog.Entry sweep, long close) {
        // Times are rounded down to the picosecond, so a dot that begins at the close may seem a little earlier.
        int end = (int) Math.min(sweep.count, Math.ceil((close - 1 - sweep.time) / raster.dotPicos()));
        int from = sweep.firstDot + sweep.done;
        int to = sweep.firstDot + end;
        if (from < to) {
            fire(sweep, from, to);
            double picosLeft = Math.max(0, close - sweep.time - end * raster.dotPicos());
            for (int plane = 0; plane < stores.length; plane++) {
                int gun = phosphor.colour() ? plane : 0;
                if (strongest[gun] > 0) {
                    deposit(plane, sweep.line, from, to, gun, picosLeft);
                }
            }
            sweep.done = end;
        }
        return sweep.done == sweep.count;
    }

    private void deposit(int plane, int line, int from, int to, int gun, double picosLeft) {
        float[] light = exposure.energy(plane, line);
        float[] energy = hits[gun];
        for (int x = from; x < to; x++) {
            light[x] += energy[x];
        }
        for (EnergyStore store : stores[plane]) {
            store.absorb(line, from, to, energy, strongest[gun], picosLeft, light);
        }
    }

    /** Turns drives into beam currents. One gun alone is driven by the mean of the highest and lowest of the three. */
    private void fire(BeamLog.Entry sweep, int from, int to) {
        float[] current = exposure.current(sweep.line);
        boolean colour = phosphor.colour();
        int seen = 0;
        for (int x = from; x < to; x++) {
            int drive = sweep.drive[x - sweep.firstDot];
            int red = Rgb.red(drive);
            int green = Rgb.green(drive);
            int blue = Rgb.blue(drive);
            int highest = Math.max(red, Math.max(green, blue));
            int sum = highest + (colour ? highest : Math.min(red, Math.min(green, blue)));
            hits[0][x] = CURRENT[colour ? 2 * red : sum];
            hits[1][x] = CURRENT[2 * green];
            hits[2][x] = CURRENT[2 * blue];
            if (drive != 0) {
                current[x] = CURRENT[sum];
            }
            seen |= drive;
        }
        strongest[0] = (colour ? Rgb.red(seen) : seen) == 0 ? 0 : 1;
        strongest[1] = Rgb.green(seen) == 0 ? 0 : 1;
        strongest[2] = Rgb.blue(seen) == 0 ? 0 : 1;
    }
}
