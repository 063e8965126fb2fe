package flyback.monitor.tube;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import flyback.signal.time.Time;
import java.util.Arrays;

/**
 * The energy that one term of one emitter holds in each cell of the face. The unit is one hit at full drive. Lines
 * that hold nothing cost nothing, which for a fast term is nearly all of them.
 */
final class EnergyStore {
    /** In place of one age for all the hits of a sweep or a stroke: each is as old as the beam made it. */
    static final long OWN_AGE = -1;

    /** A share of a hit that is too small to keep; it is given out at once instead. */
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    /** In time constants: the same limit, as an age. */
    private static final double NEGLIGIBLE_AGE = -Math.log(NEGLIGIBLE_SHARE);

    /** Light, with full white as 1, below which a line is emptied. It is 300 times below the first step of sRGB. */
    private static final double NEGLIGIBLE_LIGHT = 1e-6;

    /** In time constants: a line that lasts longer would take its ramp beyond the range of a float. */
    private static final double LONGEST_RAMP = 20;

    private final double share;
    private final double tauPicos;
    private final Raster raster;
    private final float[][] stored;

    /** No cell on the line holds more than this. */
    private final double[] peak;

    /** What is left of a hit on each dot when the beam reaches the end of the line. */
    private final float[] ramp;

    /** What is left of a hit at the end of its own dot, as the energy comes in evenly over the dot. */
    private final double afterDwell;

    private final double dotDecay;

    EnergyStore(Decay.Term term, Raster raster) {
        this.raster = raster;
        share = term.energy();
        tauPicos = term.tauSeconds() * Time.SECOND;
        stored = new float[raster.lines()][0];
        peak = new double[raster.lines()];
        dotDecay = raster.dotPicos() / tauPicos;
        afterDwell = afterDwell(dotDecay);
        ramp = new float[raster.dots()];
        for (int x = 0; x < ramp.length; x++) {
            ramp[x] = (float) Math.exp(-(ramp.length - 1 - x) * dotDecay);
        }
    }

    /** Lets the stored energy decay for a time, and adds what it gives off to the light. */
    void release(Band band, long picos, Exposure exposure, int plane) {
        float given = (float) -Math.expm1(-picos / tauPicos);
        float kept = (float) Math.exp(-picos / tauPicos);
        for (int line = band.from(); line < band.to(); line++) {
            if (peak[line] > 0) {
                peak[line] *= kept;
                boolean spent = peak[line] * raster.framePicos() / tauPicos < NEGLIGIBLE_LIGHT;
                release(stored[line], exposure.light(plane, line), given, spent ? 0 : kept);
                peak[line] = spent ? 0 : peak[line];
            }
        }
    }

    /**
     * Takes from the light, and stores, this term's part of some hits that will not have been given off when the
     * exposure closes.
     *
     * @param picosLeft from the end of the last of the dots to the close of the exposure
     */
    void absorb(int line, int from, int to, float[] hits, float strongest, double picosLeft, float[] light) {
        double left = picosLeft > NEGLIGIBLE_AGE * tauPicos ? 0 : share * afterDwell * kept(picosLeft);
        if (left < NEGLIGIBLE_SHARE * share) {
            return;
        }
        float[] cells = cellsOf(line);
        peak[line] += strongest * left;
        if (dotDecay * ramp.length < LONGEST_RAMP) {
            absorb(cells, light, hits, from, to, (float) (left / ramp[to - 1]));
            return;
        }
        double perDot = Math.exp(-dotDecay);
        for (int x = to - 1; x >= from && left >= NEGLIGIBLE_SHARE * share; x--, left *= perDot) {
            float kept = (float) (hits[x] * left);
            cells[x] += kept;
            light[x] -= kept;
        }
    }

    /** The same for hits that are all taken to be so many picoseconds old at the close. */
    void absorbAtAge(int line, int from, int to, float[] hits, float strongest, long age, float[] light) {
        float left = (float) left(0, (double) age);
        if (left > 0) {
            float[] cells = cellsOf(line);
            peak[line] += strongest * left;
            for (int x = from; x < to; x++) {
                float kept = hits[x] * left;
                cells[x] += kept;
                light[x] -= kept;
            }
        }
    }

    /** The fraction of a hit that this term still holds some time after the hit ended, or 0 if that is negligible. */
    double left(double hitPicos, double picosSince) {
        return picosSince > NEGLIGIBLE_AGE * tauPicos ? 0 : share * afterDwell(hitPicos / tauPicos) * kept(picosSince);
    }

    /** The share of what it holds that is still there some time later. */
    double kept(double picos) {
        return Math.exp(-picos / tauPicos);
    }

    /**
     * Allocates a range of lines, notes that each of their cells may gain up to {@code most}, and returns all lines.
     */
    float[][] cells(int fromLine, int toLine, double most) {
        for (int line = fromLine; line < toLine; line++) {
            cellsOf(line);
            peak[line] += most;
        }
        return stored;
    }

    /** Takes over the afterglow of another raster. */
    void inherit(EnergyStore old) {
        float scale = (float) old.raster.framePicos() / raster.framePicos();
        double highest = scale * Arrays.stream(old.peak).max().orElse(0);
        Regrid.copy(old.stored, old.raster, scale, raster, line -> {
            peak[line] = highest;
            return cellsOf(line);
        });
    }

    /** The fraction that remains at the end, of energy that came in evenly over the given number of time constants. */
    private static double afterDwell(double constants) {
        return constants < 1e-4 ? 1 - constants / 2 : -Math.expm1(-constants) / constants;
    }

    private float[] cellsOf(int line) {
        if (stored[line].length == 0) {
            stored[line] = new float[raster.dots()];
        }
        return stored[line];
    }

    private static void release(float[] cells, float[] light, float given, float kept) {
        for (int x = 0; x < cells.length; x++) {
            light[x] += cells[x] * given;
            cells[x] *= kept;
        }
    }

    private void absorb(float[] cells, float[] light, float[] hits, int from, int to, float scale) {
        float[] leftAtEnd = ramp;
        for (int x = from; x < to; x++) {
            float kept = hits[x] * leftAtEnd[x] * scale;
            cells[x] += kept;
            light[x] -= kept;
        }
    }
}
