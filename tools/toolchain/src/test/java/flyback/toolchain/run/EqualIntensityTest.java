package flyback.toolchain.run;

import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.row;
import static flyback.toolchain.Programs.signal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines whose intensity is corrected for their slope. */
class EqualIntensityTest {
    /** The light of a line from (10, 10) for each pixel of its length, where a white pixel gives 1. */
    private static double lightPerLength(String setting, int dx, int dy) {
        Picture picture = signal(
                finish(".depth 24\nequalintensity " + setting + "\nline 10, 10, " + (10 + dx) + ", " + (10 + dy)));
        return Arrays.stream(picture.pixels())
                        .mapToDouble(rgb -> Math.pow(Rgb.green(rgb) / 255.0, 2.4))
                        .sum()
                / Math.hypot(dx, dy);
    }

    @ParameterizedTest
    @CsvSource({"400, 0", "400, 150", "400, 400", "250, 400", "0, 400"})
    void everyLineIsAsBrightAsADiagonal(int dx, int dy) {
        assertThat(lightPerLength("on", dx, dy)).isCloseTo(Math.sqrt(0.5), withinPercentage(1));
    }

    @Test
    void withoutItALevelLineIsBrighter() {
        assertThat(lightPerLength("off", 400, 0)).isCloseTo(1, withinPercentage(1));
    }

    @Test
    void aRampGivesTheShareOfItsStepsAndWhatFollowsIsWhole() {
        Picture page = finish("""
                ramp 16, 101
                equalintensity on
                line 0, 5, 9, 5
                circle 30, 10, 5
                line 50, 5, 59, 14
                equalintensity off
                line 100, 5, 109, 5""").controller().shownPage();
        // Step 71 of 100 is the value 0x57, and the last is 0x74.
        assertThat(row(page, 5))
                .isEqualTo("10 000057, 18 000000, 5 000074, 17 000000, 1 000074, 49 000000, 10 000007, 530 000000");
    }
}
