package flyback.monitor.optics;

import flyback.monitor.light.Exposure;
import flyback.monitor.panel.Aperture;
import java.util.Arrays;

/**
 * One cell of a panel as the image's pixels see it: for each place and emitter, the light as a multiple of its mean.
 *
 * <p>The pattern must stay on the panel's cells, so its pitch is not rounded to pixels as a mask's is. It is blurred
 * instead, enough that it cannot beat against them. Each emitter's mean is 1, so it moves light about and adds none.
 */
public final class CellTile {
    /** Texels across a cell. The tile has one more each way, a copy of the first, so that it can be interpolated. */
    public static final int STEPS = 96;

    /** The standard deviation of the blur: in pixels, and at the least in cells. Estimates. */
    private static final double BLUR_PIXELS = 0.55;

    private static final double LEAST_BLUR = 0.014;

    /** The brightest place of a white cell is exposed to no more than this, which the tone map compresses. */
    private static final float OVEREXPOSURE = 1.5f;

    private final Texels texels = new Texels(STEPS + 1, STEPS + 1, Texels.CHANNELS);
    private final float exposure;

    CellTile(Optics optics, Aperture aperture) {
        float depth = optics.cellDepth();
        float[] blur = blur(Math.max(LEAST_BLUR, BLUR_PIXELS * optics.linesPerPixel()));
        float[][][] patterns = new float[Exposure.MAX_PLANES][][];
        for (int emitter = 0; emitter < patterns.length; emitter++) {
            patterns[emitter] = blurAndTranspose(blurAndTranspose(sharp(aperture, emitter, depth), blur), blur);
        }
        float peak = 1;
        for (int y = 0; y <= STEPS; y++) {
            float[][] row = new float[patterns.length][];
            for (int emitter = 0; emitter < row.length; emitter++) {
                row[emitter] = Arrays.copyOf(patterns[emitter][y % STEPS], STEPS + 1);
                row[emitter][STEPS] = row[emitter][0];
            }
            texels.setRow(y, row[0], row[1], row[2], row[2]);
            // The second emitter is in the middle of the cell in every layout.
            peak = Math.max(peak, row[1][STEPS / 2]);
        }
        exposure = Math.min(1, OVEREXPOSURE / peak);
    }

    /** The first three channels are the emitters. The first texel is on the cell's lower left corner. */
    public Texels texels() {
        return texels;
    }

    /** The factor from light to the tone map. It is 1 where the image is too coarse to show the cells. */
    float exposure() {
        return exposure;
    }

    private static float[][] sharp(Aperture aperture, int emitter, float depth) {
        float[][] pattern = new float[STEPS][STEPS];
        int covered = 0;
        for (int y = 0; y < STEPS; y++) {
            for (int x = 0; x < STEPS; x++) {
                if (aperture.covers(emitter, x / (float) STEPS - 0.5f, y / (float) STEPS - 0.5f)) {
                    pattern[y][x] = 1;
                    covered++;
                }
            }
        }
        for (float[] row : pattern) {
            for (int x = 0; x < STEPS; x++) {
                row[x] = 1 + depth * (row[x] * STEPS * STEPS / covered - 1);
            }
        }
        return pattern;
    }

    /** A Gaussian with a standard deviation in cells, wrapped round one cell. Its weights add up to 1. */
    private static float[] blur(double deviation) {
        float[] weights = new float[STEPS];
        int reach = (int) Math.ceil(4 * deviation * STEPS);
        double total = 0;
        for (int step = -reach; step <= reach; step++) {
            double away = step / (deviation * STEPS);
            double weight = Math.exp(-away * away / 2);
            weights[Math.floorMod(step, STEPS)] += (float) weight;
            total += weight;
        }
        for (int step = 0; step < STEPS; step++) {
            weights[step] /= (float) total;
        }
        return weights;
    }

    private static float[][] blurAndTranspose(float[][] pattern, float[] weights) {
        float[][] result = new float[STEPS][STEPS];
        float[] sum = new float[STEPS];
        for (int y = 0; y < STEPS; y++) {
            Arrays.fill(sum, 0);
            for (int step = 0; step < STEPS; step++) {
                Rows.add(pattern[(y + step) % STEPS], weights[step], sum);
            }
            for (int x = 0; x < STEPS; x++) {
                result[x][y] = sum[x];
            }
        }
        return result;
    }
}
