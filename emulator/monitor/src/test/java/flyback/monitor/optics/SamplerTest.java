package flyback.monitor.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Exposure;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplerTest {
    private static final int PLACES = 600;

    /** Half the places are on a cell or midway between two, where the choice of cell could go either way. */
    @ParameterizedTest
    @CsvSource({"5, 4, 1", "5, 4, 4", "1, 3, 4", "3, 1, 4", "1, 1, 1"})
    void eachCellAddsATentOfLightAndBeyondTheGridIsDarkness(int width, int height, int channels) {
        Random random = new Random(channels);
        Texels texels = new Texels(width, height, channels);
        for (int i = 0; i < width * height * channels; i++) {
            texels.values()[i] = random.nextFloat();
        }
        float[] xs = new float[PLACES];
        float[] ys = new float[PLACES];
        float[] gains = new float[PLACES];
        float[][] sums = new float[Exposure.MAX_PLANES][PLACES];
        for (int i = 0; i < PLACES; i++) {
            xs[i] = i % 2 == 0 ? random.nextFloat(-3, width + 2) : random.nextInt(-6, 2 * width + 4) / 2f;
            ys[i] = i % 2 == 0 ? random.nextFloat(-3, height + 2) : random.nextInt(-6, 2 * height + 4) / 2f;
            gains[i] = random.nextFloat();
        }
        Arrays.stream(sums).forEach(row -> Arrays.fill(row, 1));

        Sampler sampler = new Sampler(PLACES);
        sampler.add(texels, xs, ys, 1, 1, gains, sums);

        for (int channel = 0; channel < sums.length; channel++) {
            for (int i = 0; i < PLACES; i++) {
                double light = 0;
                for (int cell = 0; channel < channels && cell < width * height; cell++) {
                    light += tent(xs[i], cell % width)
                            * tent(ys[i], cell / width)
                            * texels.values()[cell * channels + channel];
                }
                assertThat((double) sums[channel][i]).isCloseTo(1 + gains[i] * light, within(1e-5));
            }
        }
    }

    private static double tent(float place, int cell) {
        return Math.max(0, 1 - Math.abs(place - cell));
    }
}
