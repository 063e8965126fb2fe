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
        ToneMap tones = new ToneMap(shoulder);
        int before = 0;
        for (float light = 1e-6f; light < 1e30f; light *= 1.1f) {
            int level = Rgb.green(tones.pixel(light, light, light));
            assertThat(level).as("at %g", light).isGreaterThanOrEqualTo(before);
            before = level;
        }
        assertThat(before).isEqualTo(255);
        // IEC 61966-2-1 gives 0.4613 for a light of 0.18.
        assertThat(tones.pixel(0.18f, 0, 0)).isEqualTo(118 << 16);
    }

    @Test
    void aColourBeyondTheGamutIsMendedWithWhite() {
        // Three tenths of the missing 0.2 go to each channel, and sRGB has 69 for 0.06 and 197 for 0.56.
        assertThat(new ToneMap(0.75f).pixel(-0.2f, 0.5f, 0)).isEqualTo(Rgb.of(0, 197, 69));
        assertThat(new ToneMap(0.75f).pixel(0, -0.2f, 0.5f)).isEqualTo(Rgb.of(69, 0, 197));
    }

    @Test
    void anOverexposedColourSpillsIntoTheOthers() {
        ToneMap tones = new ToneMap(0.75f);
        // Two doublings above 1.6 spill 0.17, which is 115 in sRGB.
        assertThat(Rgb.green(tones.pixel(6.4f, 0, 0))).isEqualTo(115);
        assertThat(Rgb.blue(tones.pixel(0, 6.4f, 0))).isEqualTo(115);
        assertThat(Rgb.red(tones.pixel(0, 0, 6.4f))).isEqualTo(115);
        assertThat(Rgb.red(tones.pixel(0, 0, 1.6f))).isZero();
    }
}
