package flyback.machine.drawing.scanconversion;

import flyback.hardware.Antialias;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;

/**
 * An antialiasing filter: a grid of samples in each pixel, and each sample's weight in that pixel and its eight
 * neighbours.
 */
final class Filter {
    /**
     * How many pixels of a row change in coverage at the end of a span: the three that a sample reaches, and one more.
     */
    static final int STEP_PIXELS = 4;

    /** Weights are multiples of this, so that their sums are exact and do not depend on where a span is clipped. */
    private static final double WEIGHT_QUANTUM = 0x1p-22;

    private static final Map<Antialias, Filter> CACHE = new ConcurrentHashMap<>();

    private final int across;
    private final int down;

    /**
     * The filter's step response, indexed by sample row, sample column, pixel row and pixel column: the difference in
     * coverage from each pixel's left neighbour, for a span that starts at that sample and runs rightwards.
     */
    private final float[][][][] steps;

    private Filter(int across, int down, boolean mask, DoubleBinaryOperator weight) {
        this.across = across;
        this.down = down;
        steps = new float[down][across][3][STEP_PIXELS];
        for (int row = 0; row < down; row++) {
            double[][][] shares = new double[across][][];
            for (int column = 0; column < across; column++) {
                shares[column] = shares((column + 0.5) / across - 0.5, (row + 0.5) / down - 0.5, mask, weight);
            }
            for (int first = 0; first < across; first++) {
                for (int column = 0; column < across; column++) {
                    // From one pixel to the next, a span gains a pixel's worth of samples: these, or the next pixel's.
                    for (int i = 0; i < 9; i++) {
                        steps[row][first][i / 3][i % 3 + (column < first ? 1 : 0)] +=
                                (float) (Math.rint(shares[column][i / 3][i % 3] / WEIGHT_QUANTUM) * WEIGHT_QUANTUM);
                    }
                }
            }
        }
    }

    static Filter of(Antialias method) {
        return CACHE.computeIfAbsent(method, wanted -> switch (wanted) {
            case SUPERSAMPLE -> new Filter(3, 3, false, (x, y) -> box(x, y, 0.5));
            case WEIGHTED ->
                new Filter(
                        3,
                        3,
                        true,
                        (x, y) -> box(x, y, 0.5) * (Math.abs(x) < 0.1 ? 2 : 1) * (Math.abs(y) < 0.1 ? 2 : 1) / 16);
            case BOX -> new Filter(8, 8, true, (x, y) -> box(x, y, 0.75) / 144);
            case CONE -> new Filter(8, 8, false, (x, y) -> Math.max(0, 1 - Math.sqrt(x * x + y * y)));
            case GAUSSIAN -> new Filter(8, 8, false, (x, y) -> StrictMath.exp(-2 * (x * x + y * y)));
            default -> new Filter(64, 32, false, (x, y) -> box(x, y, 0.5));
        });
    }

    int across() {
        return across;
    }

    int down() {
        return down;
    }

    float[][] step(int row, int column) {
        return steps[row][column];
    }

    /**
     * One sample's weights in the 3 by 3 pixels around it. Unless {@code mask} is set, they are normalised to add up to
     * the sample's area.
     */
    private double[][] shares(double x, double y, boolean mask, DoubleBinaryOperator weight) {
        double[][] shares = new double[3][3];
        double total = 0;
        for (int i = 0; i < 9; i++) {
            shares[i / 3][i % 3] = weight.applyAsDouble(x - (i % 3 - 1), y - (i / 3 - 1));
            total += shares[i / 3][i % 3];
        }
        for (int i = 0; !mask && i < 9; i++) {
            shares[i / 3][i % 3] /= total * across * down;
        }
        return shares;
    }

    private static double box(double x, double y, double half) {
        return Math.abs(x) < half && Math.abs(y) < half ? 1 : 0;
    }
}
