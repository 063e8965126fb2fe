package flyback.machine.face;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.memory.Rgb;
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
}
