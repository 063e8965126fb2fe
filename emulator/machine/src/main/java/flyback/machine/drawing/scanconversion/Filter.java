package flyback.machine.drawing.scanconversion;

import flyback.hardware.Antialias;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;

/** A grid of samples in each pixel, and how much each sample gives to its own pixel and the eight around it. */
final class Filter {
    /** The pixels on a row whose coverage changes where a span begins: those of the sample's reach, and one more. */
    static final int STEP_PIXELS = 4;

    /** Weights are multiples of this, so that their sums are exact and do not depend on where a span is clipped. */
    private static final double GRAIN = 0x1p-22;

    private static final Map<Antialias, Filter> MADE = new ConcurrentHashMap<>();

    private final int across;
    private final int down;

    /**
     * By the sample's row and column, then by the pixel's: how the coverage changes if all from that sample on are in.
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
                                (float) (Math.rint(shares[column][i / 3][i % 3] / GRAIN) * GRAIN);
                    }
                }
            }
        }
    }

    static Filter of(Antialias method) {
        return MADE.computeIfAbsent(method, wanted -> switch (wanted) {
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

    /** A mask's weights are taken as they are. Otherwise each sample gives out exactly its own area. */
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
