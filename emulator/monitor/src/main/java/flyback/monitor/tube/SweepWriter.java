package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.signal.picture.Rgb;
import flyback.signal.video.Phase;

/** The guns on a raster: turns the drive of each dot into beam current, and gives its energy to the coating. */
final class SweepWriter {
    private final Coating coating;
    private final boolean colour;

    /** Beam current for each sum of two 8-bit levels, so that one gun can be driven by the mean of two. */
    private final float[] currents = new float[511];

    /** The same, held to 1. */
    private final float[] spotCurrents = new float[currents.length];

    private final float[][] hits;
    private final float[] unshifted;
    private final float[] discarded;
    private final boolean[] gunLit = new boolean[Exposure.MAX_PLANES];

    SweepWriter(TubeSpec spec, Coating coating) {
        this.coating = coating;
        colour = spec.phosphor().colour();
        hits = new float[Exposure.MAX_PLANES][coating.raster().dots()];
        unshifted = new float[coating.raster().dots()];
        discarded = new float[coating.raster().dots()];
        for (int sum = 0; sum < currents.length; sum++) {
            currents[sum] = (float) spec.current(sum / 510.0);
            spotCurrents[sum] = Math.min(1, currents[sum]);
        }
    }

    /**
     * Adds the dots of a sweep that begin before the exposure closes.
     *
     * @param age how many picoseconds old they all count as at the close, or {@link EnergyStore#OWN_AGE}
     */
    void write(BeamLog.Entry sweep, long close, long age) {
        double dotPicos = coating.raster().dotPicos();
        // Times are rounded down to the picosecond, so a dot that begins at the close may seem a little earlier.
        int end = (int) Math.min(sweep.count, Math.ceil((close - 1 - sweep.time) / dotPicos));
        int from = sweep.firstDot + sweep.done;
        int to = sweep.firstDot + end;
        if (from < to) {
            driveGuns(sweep, from, to);
            double picosLeft = Math.max(0, close - sweep.time - end * dotPicos);
            for (int plane = 0; plane < coating.exposure().planes(); plane++) {
                if (gunLit[colour ? plane : 0]) {
                    deposit(plane, sweep.line, from, to, hits[colour ? plane : 0], picosLeft, age);
                }
            }
            sweep.done = end;
        }
    }

    private void deposit(int plane, int line, int from, int to, float[] energy, double picosLeft, long age) {
        float[] light = coating.exposure().light(plane, line);
        add(energy, from, to, light);
        WarmStart warmStart = coating.warmStart();
        if (warmStart != null) {
            add(energy, from, to, warmStart.hits(plane, line));
        }
        float strongest = currents[currents.length - 1];
        for (EnergyStore store : coating.stores(plane)) {
            if (age == EnergyStore.OWN_AGE) {
                store.absorb(line, from, to, energy, strongest, picosLeft, light);
            } else {
                store.absorbAtAge(line, from, to, energy, strongest, age, light);
            }
        }
    }

    private static void add(float[] energy, int from, int to, float[] sum) {
        for (int x = from; x < to; x++) {
            sum[x] += energy[x];
        }
    }

    /**
     * A dot that is shifted along its line gives part of its energy to the next. The face lifts one that is shifted up.
     */
    private void shift(BeamLog.Entry sweep, int from, int to) {
        float[] lift = coating.exposure().lift(sweep.line);
        for (float[] gun : hits) {
            System.arraycopy(gun, from, unshifted, from, to - from);
            for (int x = from; x < to; x++) {
                float along = Phase.right(sweep.drive[x - sweep.firstDot]);
                int neighbour = Math.max(from, Math.min(to - 1, x + (int) Math.signum(along)));
                gun[x] -= Math.abs(along) * unshifted[x];
                gun[neighbour] += Math.abs(along) * unshifted[x];
            }
        }
        for (int x = from; x < to; x++) {
            int drive = sweep.drive[x - sweep.firstDot];
            lift[x] = (drive & Rgb.WHITE) != 0 ? Phase.up(drive) : lift[x];
        }
    }

    /** One gun alone is driven by the mean of the highest and the lowest of the three levels. */
    private void driveGuns(BeamLog.Entry sweep, int from, int to) {
        float[] current = coating.exposure().current(sweep.line);
        float[] table = currents;
        float[] reds = hits[0];
        float[] greens = hits[1];
        float[] blues = hits[2];
        int seen = table[0] > 0 ? Rgb.WHITE : 0;
        int[] drives = sweep.drive;
        float charge = 0;
        // Most dots are like the one before, so they are taken in runs.
        for (int x = from; x < to; ) {
            int drive = drives[x - sweep.firstDot];
            int red = Rgb.red(drive);
            int green = Rgb.green(drive);
            int blue = Rgb.blue(drive);
            int highest = Math.max(red, Math.max(green, blue));
            int sum = highest + (colour ? highest : Math.min(red, Math.min(green, blue)));
            float first = table[colour ? 2 * red : sum];
            float second = table[2 * green];
            float third = table[2 * blue];
            float spotCurrent = spotCurrents[sum];
            // A dark dot leaves the spot as it was.
            float[] spotRow = drive != 0 ? current : discarded;
            int start = x;
            do {
                reds[x] = first;
                greens[x] = second;
                blues[x] = third;
                spotRow[x] = spotCurrent;
            } while (++x < to && drives[x - sweep.firstDot] == drive);
            seen |= drive;
            charge += (x - start) * (colour ? first + second + third : 3 * first);
        }
        sweep.charge = charge / 3;
        if (coating.exposure().phased()) {
            shift(sweep, from, to);
        }
        gunLit[0] = (colour ? Rgb.red(seen) : seen) != 0;
        gunLit[1] = Rgb.green(seen) != 0;
        gunLit[2] = Rgb.blue(seen) != 0;
    }
}
