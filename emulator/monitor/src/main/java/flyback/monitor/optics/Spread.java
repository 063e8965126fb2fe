package flyback.monitor.optics;

import flyback.monitor.sync.Raster;
import org.joml.Vector2f;

/**
 * The spot in one direction, as a filter on the tube's cells. Each cell's light is shared between the narrowest spot
 * and the widest, so that it is spread with the variance that its beam current and its deflection call for.
 */
final class Spread {
    /** In cells squared: how much the spot's variance must vary to be seen. An estimate. */
    private static final double VISIBLE_GROWTH = 0.08;

    private final Blur narrow;
    private final Blur wide;
    private final boolean varies;

    /** The wide spot's share is the sum of a term for the dot, one for the line, and this times the current. */
    private final float perCurrent;

    private final float[] ofDot;
    private final float[] ofLine;

    /**
     * Takes variances in cells squared.
     *
     * @param dim at no current in the middle, less what the face's interpolation will give; so it may be negative
     * @param added by full current
     * @param corner added by deflection to a corner
     */
    Spread(Optics optics, double dim, double added, double corner) {
        double least = Math.max(0, dim);
        double range = dim + added + corner - least;
        varies = range > VISIBLE_GROWTH;
        narrow = new Blur(varies ? least : dim + added / 2);
        wide = varies ? new Blur(least + range) : narrow;
        double scale = varies ? 1 / range : 0;
        perCurrent = (float) (added * scale);
        Raster raster = optics.raster();
        Vector2f shares = optics.cornerShares();
        ofDot = parabola(raster.dots(), raster.pictureDots(), 0, corner * shares.x * scale);
        ofLine = parabola(raster.lines(), raster.pictureLines(), (dim - least) * scale, corner * shares.y * scale);
    }

    /** How many cells on each side it takes in. */
    int reach() {
        return wide.reach();
    }

    /** Fills a row with the wide spot's share, from 0 to 1, of each cell of a line. */
    void share(int line, float[] current, float[] shares) {
        float base = ofLine[line];
        for (int x = 0; varies && x < shares.length; x++) {
            float share = base + ofDot[x] + perCurrent * current[x];
            // Absolute values hold it to its range in a way that the compiler can vectorize.
            shares[x] = (Math.abs(share) - Math.abs(share - 1) + 1) * 0.5f;
        }
    }

    /** Adds to a sum the part of each cell's light, times a gain, that lands so many cells away on one side. */
    void add(float[] in, float[] shares, int distance, float gain, float[] sum) {
        float weight = narrow.weight(distance) * gain;
        if (varies) {
            Rows.add(in, weight, wide.weight(distance) * gain - weight, shares, sum);
        } else {
            Rows.add(in, weight, sum);
        }
    }

    private static float[] parabola(int cells, int pictureCells, double atMiddle, double moreAtEdge) {
        float[] values = new float[cells];
        for (int cell = 0; cell < cells; cell++) {
            double out = (2.0 * cell + 1 - cells) / pictureCells;
            values[cell] = (float) (atMiddle + moreAtEdge * out * out);
        }
        return values;
    }
}
