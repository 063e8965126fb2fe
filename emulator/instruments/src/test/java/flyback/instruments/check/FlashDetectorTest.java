package flyback.instruments.check;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.time.Time;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The thresholds are WCAG 2.3.1's. Its field of view is 20 x 15 cells here, so a quarter of it is 75. */
class FlashDetectorTest {
    /** Whether a block of cells is warned of, when it changes between two colours at a rate for three seconds. */
    private static boolean warns(int dark, int light, double flashHertz, int columns, int rows) {
        FlashDetector detector = new FlashDetector();
        float[] luminances = new float[FlashDetector.CELLS];
        float[] rednesses = new float[FlashDetector.CELLS];
        boolean warned = false;
        for (int change = 0; change < 6 * flashHertz; change++) {
            int rgb = change % 2 == 0 ? dark : light;
            for (int row = 0; row < rows; row++) {
                int first = row * FlashDetector.COLUMNS;
                Arrays.fill(luminances, first, first + columns, FlashDetector.luminance(rgb));
                Arrays.fill(rednesses, first, first + columns, FlashDetector.redness(rgb));
            }
            warned |= detector.sample((long) Math.ceil(change / flashHertz / 2 * Time.SECOND), luminances, rednesses);
        }
        return warned;
    }

    @ParameterizedTest
    @CsvSource({"2.9, false", "3.1, true"})
    void threeFlashesASecondAreAllowed(double hertz, boolean warned) {
        assertThat(warns(0x000000, 0xFFFFFF, hertz, 60, 45)).isEqualTo(warned);
    }

    @ParameterizedTest
    @CsvSource({"15, 5, false", "19, 4, true", "60, 3, false", "5, 45, false", "6, 45, true"})
    void overAQuarterOfOneFieldOfViewMustFlash(int columns, int rows, boolean warned) {
        assertThat(warns(0x000000, 0xFFFFFF, 5, columns, rows)).isEqualTo(warned);
    }

    @ParameterizedTest // By the sRGB curve, levels 0x59 and 0x5A are either side of 0.1, and 0xE7 and 0xE8 of 0.8.
    @CsvSource({
        "0x000000, 0x595959, false",
        "0x000000, 0x5A5A5A, true",
        "0xE7E7E7, 0xFFFFFF, true",
        "0xE8E8E8, 0xFFFFFF, false",
        // Red and blue that both change the luminance by less than 0.1.
        "0x000000, 0x800000, true",
        "0x000000, 0x0000FF, false"
    })
    void aFlashIsALargeEnoughChangeOfLuminanceOrOfSaturatedRed(int dark, int light, boolean warned) {
        assertThat(warns(dark, light, 5, 60, 45)).isEqualTo(warned);
    }
}
