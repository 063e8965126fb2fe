package flyback.machine.drawing.scanconversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.Antialias;
import flyback.hardware.FillRule;
import flyback.machine.drawing.geometry.Figure;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares each pixel's coverage with a count of the samples that Java 2D finds inside the same area. */
class CoverageTest {
    private static final int SIZE = 16;
    private static final Clip CLIP = new Clip(3, 4, 12, 11);

    /** The share of a pixel's 3 by 3 samples that are inside, with a weight for the middle row and column. */
    private static double sampled(Path2D area, int x, int y, int middle) {
        int sum = 0;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                if (area.contains(x + (column + 0.5) / 3, y + (row + 0.5) / 3)) {
                    sum += (row == 1 ? middle : 1) * (column == 1 ? middle : 1);
                }
            }
        }
        return sum / Math.pow(middle + 2, 2);
    }

    private static double[][] covered(Coverage coverage, Figure area, Antialias method, Clip clip) {
        double[][] shares = new double[SIZE][SIZE];
        coverage.fill(area, FillRule.EVEN_ODD, method, clip, (left, y, length, share) -> {
            for (int x = left; x < left + length; x++) {
                if (clip.contains(x, y)) {
                    shares[y][x] += share;
                }
            }
        });
        return shares;
    }

    @ParameterizedTest
    @CsvSource({"SUPERSAMPLE, 1", "WEIGHTED, 2"})
    void eachPixelOfTheClipGetsTheShareOfItsSamples(Antialias method, int middle) {
        Random random = new Random(2);
        Coverage coverage = new Coverage();
        for (int trial = 0; trial < 40; trial++) {
            Figure figure = new Figure();
            Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            // The second triangle is higher, so that there are often empty rows between the two.
            for (int corner = 0; corner < 6; corner++) {
                // The fill rounds vertices to 256ths, so these are whole 256ths already.
                double x = random.nextInt(SIZE * 256) / 256.0;
                double y = (corner < 3 ? random.nextInt(7 * 256) : random.nextInt(6 * 256, SIZE * 256)) / 256.0;
                figure.to(corner % 3 == 0, x, y);
                if (corner % 3 == 0) {
                    path.moveTo(x, y);
                } else {
                    path.lineTo(x, y);
                }
            }
            double[][] expected = new double[SIZE][SIZE];
            double[][] shares = covered(coverage, figure, method, CLIP);
            for (int y = CLIP.bottom(); y <= CLIP.top(); y++) {
                for (int x = CLIP.left(); x <= CLIP.right(); x++) {
                    expected[y][x] = sampled(path, x, y, middle);
                }
                assertThat(shares[y]).as("trial %d, row %d", trial, y).containsExactly(expected[y], within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BOX", "CONE", "GAUSSIAN"})
    void aWideFilterTakesInSamplesFromBeyondEverySideOfTheClip(Antialias method) {
        double[][] shares = covered(new Coverage(), new Figure().rectangle(0, 0, SIZE, SIZE), method, CLIP);
        for (int y = CLIP.bottom(); y <= CLIP.top(); y++) {
            assertThat(Arrays.copyOfRange(shares[y], CLIP.left(), CLIP.right() + 1))
                    .as("row %d", y)
                    .containsOnly(1);
        }
    }
}
