package flyback.monitor.optics;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Rgb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToneMapTest {
    @ParameterizedTest
    @ValueSource(floats = {0.75f, 0.999f})
    void moreLightIsNeverDarkerAndEndsInWhite(float shoulder) {
        int before = 0;
        for (float light = 1e-6f; light < 1e30f; light *= 1.1f) {
            int level = Rgb.green(pixel(shoulder, light, light, light));
            assertThat(level).as("at %g", light).isGreaterThanOrEqualTo(before);
            before = level;
        }
        assertThat(before).isEqualTo(255);
        // IEC 61966-2-1 gives 0.4613 for a light of 0.18.
        assertThat(pixel(shoulder, 0.18f, 0, 0)).isEqualTo(118 << 16);
    }

    @Test
    void aColourBeyondTheGamutIsMendedWithWhite() {
        // Three tenths of the missing 0.2 go to each channel, and sRGB has 69 for 0.06 and 197 for 0.56.
        assertThat(pixel(0.75f, -0.2f, 0.5f, 0)).isEqualTo(Rgb.of(0, 197, 69));
        assertThat(pixel(0.75f, 0, -0.2f, 0.5f)).isEqualTo(Rgb.of(69, 0, 197));
    }

    @Test
    void anOverexposedColourSpillsIntoTheOthers() {
        // Two doublings above 1.6 spill 0.17, which is 115 in sRGB.
        assertThat(Rgb.green(pixel(0.75f, 6.4f, 0, 0))).isEqualTo(115);
        assertThat(Rgb.blue(pixel(0.75f, 0, 6.4f, 0))).isEqualTo(115);
        assertThat(Rgb.red(pixel(0.75f, 0, 0, 6.4f))).isEqualTo(115);
        assertThat(Rgb.red(pixel(0.75f, 0, 0, 1.6f))).isZero();
    }

    private static int pixel(float shoulder, float red, float green, float blue) {
        int[] pixels = new int[2];
        new ToneMap(shoulder, 1).write(new float[] {red}, new float[] {green}, new float[] {blue}, pixels, 1);
        return pixels[1];
    }
}
