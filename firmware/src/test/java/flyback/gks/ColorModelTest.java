package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import java.awt.Color;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The colour models, against Java 2D's HSB, CSS's named colours and NTSC's table. */
class ColorModelTest {
    @Test
    void hsvIsJava2dsHsb() {
        new Random(51).ints(2000, 0, 1 << 24).forEach(rgb -> {
            float[] hsb = Color.RGBtoHSB(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb), null);
            assertThat(ColorModel.HSV.of(rgb).distance(360 * hsb[0], hsb[1], hsb[2]))
                    .isLessThan(1e-3);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "HLS, 0, 0.5, 1, ff0000",
        "HLS, 120, 0.251, 1, 008000",
        "HLS, 210, 0.4, 0.5, 336699",
        "HLS, -90, 0.4, 0.5, 663399",
        "HLS, 77, 1, 0.3, ffffff",
        "HSV, 780, 1, 1, ffff00",
        "CMY, 1, 0.2, 0, 00ccff",
        "YIQ, 0, 1, 0, f40000"
    })
    void knownColours(ColorModel model, double first, double second, double third, String rgb) {
        assertThat(model.rgb(first, second, third)).isEqualTo(Integer.parseInt(rgb, 16));
    }

    @Test
    void thePrimariesAreTheColumnsOfTheYiqMatrix() {
        assertThat(ColorModel.YIQ.of(0xFF0000).distance(0.299, 0.596, 0.211)).isLessThan(1e-3);
        assertThat(ColorModel.YIQ.of(0x00FF00).distance(0.587, -0.274, -0.523)).isLessThan(1e-3);
        assertThat(ColorModel.YIQ.of(0x0000FF).distance(0.114, -0.322, 0.312)).isLessThan(1.1e-3);
    }

    @Test
    void everyModelTakesBackWhatAnyOtherGives() {
        int[] corners = IntStream.range(0, 8).map(Depth.THREE::colourOf).toArray();
        for (int rgb : IntStream.concat(IntStream.of(corners), new Random(52).ints(300, 0, 1 << 24))
                .toArray()) {
            for (ColorModel from : ColorModel.values()) {
                for (ColorModel to : ColorModel.values()) {
                    Vector3d given = from.of(rgb);
                    Vector3d converted = from.to(to, given.x, given.y, given.z);
                    assertThat(to.rgb(converted.x, converted.y, converted.z)).isEqualTo(rgb);
                }
            }
        }
        assertThat(ColorModel.YIQ.to(ColorModel.HLS, 0.3, 0, 0).distance(0, 0.3, 0))
                .isLessThan(1e-12);
    }

    @Test
    void aComponentOutOfRangeIsRefusedByName() {
        assertThatThrownBy(() -> ColorModel.HSV.rgb(10, 50, 1))
                .hasMessage("saturation is 50.0, and must be from 0 to 1");
        assertThatThrownBy(() -> ColorModel.HLS.rgb(Double.NaN, 0.5, 1)).hasMessageContaining("hue is NaN");
        assertThatThrownBy(() -> ColorModel.RGB.to(ColorModel.CMY, 255, 0, 0)).hasMessageContaining("red is 255");
    }
}
