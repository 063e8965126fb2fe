package flyback.monitor.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.sync.Raster;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes of images, and where the glass lies in them. */
class LayoutTest {
    @ParameterizedTest
    @CsvSource({"960x720,960,720", "' 16 X 8192 ',16,8192", "8192×16,8192,16"})
    void readsASize(String text, int width, int height) {
        assertThat(Size.parse(text)).isEqualTo(new Size(width, height));
    }

    @ParameterizedTest
    @ValueSource(strings = {"960", "15x720", "960x8193", "-1x20", "99999999999x20"})
    void refusesWhatIsNotASize(String text) {
        assertThatThrownBy(() -> Size.parse(text)).hasMessageContaining(text);
    }

    @ParameterizedTest // About a line for each pixel of the picture, in steps of 96, from 384 to 1536.
    @CsvSource({"64,48,1,384", "1280,960,1,864", "1280,4000,1,864", "4000,960,1,864", "640,480,2,864", "640,480,40,1536"
    })
    void theGridForStrokesSuitsTheImage(int width, int height, float zoom, int lines) {
        assertThat(Optics.gridLinesFor(new Size(width, height), new Framing(zoom, 0, 0), AspectRatio.STANDARD))
                .isEqualTo(lines);
    }

    @ParameterizedTest // A square in a circle of radius 475 has a half-side of 336, less a margin of a few pixels.
    @CsvSource({"plain,495", "radar,332"})
    void theInnerRectangleIsJustInsideTheGlass(String monitor, float halfHeight) {
        Optics optics = new Optics(
                MonitorModel.parse(monitor),
                Raster.grid(480, AspectRatio.STANDARD),
                false,
                new Size(2000, 1000),
                Framing.WHOLE);
        assertThat(optics.innerHalfHeight()).isCloseTo(halfHeight, within(2f));
    }

    @Test
    void focusWidensTheSpotAndATubeWithNoMaskHasNoMisconvergence() {
        assertThat(MonitorModel.TELEVISION.focused(2).spot()).isEqualTo(new MonitorModel.Spot(0.68f, 1, 0.8f));
        assertThat(MonitorModel.TELEVISION.withMask(Mask.GRILLE).triads())
                .isEqualTo(new MonitorModel.Triads(Mask.GRILLE, 380, 0.7f));
        assertThat(MonitorModel.TELEVISION.withMask(Mask.NONE).triads().misconvergence())
                .isZero();
    }
}
