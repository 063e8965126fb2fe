package flyback.machine.face;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.machine.face.Wall.Area;
import flyback.machine.scan.BitmapFont;
import flyback.signal.beam.Raster;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes of images, and where monitors and their captions lie in them. */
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

    @Test
    void oneMonitorFillsTheImage() {
        Size size = new Size(500, 900);
        assertThat(Wall.around(size, 1)).isEqualTo(size);
        assertThat(new Wall(size, 1).monitor(0)).isEqualTo(new Area(0, 0, size));
    }

    @Test
    void severalStandSideBySideAboveTheirCaptionsInTheMiddleOfATallImage() {
        assertThat(Wall.around(new Size(960, 720), 3)).isEqualTo(new Size(2880, 792));
        Wall wall = new Wall(new Size(2880, 992), 3);
        assertThat(wall.caption(1)).isEqualTo(new Area(960, 100, new Size(960, 72)));
        assertThat(wall.monitor(1)).isEqualTo(new Area(960, 172, new Size(960, 720)));
        assertThat(new Wall(new Size(2880, 100), 3).caption(2)).isEqualTo(new Area(1920, 0, new Size(960, 50)));
    }

    @ParameterizedTest
    @CsvSource({"10,25,true", "39.9,64.9,true", "9.9,30,false", "40,30,false", "20,24.9,false", "20,65,false"})
    void anAreaHasItsLeftAndLowerEdgesOnly(double x, double y, boolean inside) {
        assertThat(new Area(10, 20, new Size(30, 40)).raised(5).contains(x, y)).isEqualTo(inside);
    }

    @Test
    void aCaptionIsCentredAndLosesClausesThatDoNotFit() {
        BitmapFont font = new BitmapFont(8, 1, Map.of((int) 'a', new BitmapFont.Glyph(0, 1, 8, new long[] {0xFF})));
        Picture caption = new Wall(new Size(96, 72), 2).paintCaption(0, List.of("aa", "aaaa, aaaa"), font);
        assertThat(columns(caption, 22, 0xF0F0F0)).hasSize(16).startsWith(16).endsWith(31);
        assertThat(columns(caption, 7, 0xB0B0B0)).hasSize(32).startsWith(8).endsWith(39);
        assertThat(columns(caption, 0, Wall.BACKGROUND)).hasSize(48);
    }

    private static int[] columns(Picture picture, int y, int rgb) {
        return IntStream.range(0, picture.width())
                .filter(x -> picture.at(x, y) == rgb)
                .toArray();
    }

    @ParameterizedTest // About a line for each pixel of the picture, in steps of 96, from 384 to 1536.
    @CsvSource({"64,48,1,384", "1280,960,1,864", "1280,4000,1,864", "4000,960,1,864", "640,480,2,864", "640,480,40,1536"
    })
    void theGridForStrokesSuitsTheImage(int width, int height, float zoom, int lines) {
        assertThat(Optics.gridLinesFor(new Size(width, height), new Framing(zoom, 0, 0)))
                .isEqualTo(lines);
    }

    @ParameterizedTest // A square in a circle of radius 475 has a half-side of 336, less a margin of a few pixels.
    @CsvSource({"plain,495", "radar,332"})
    void theInnerRectangleIsJustInsideTheGlass(String monitor, float halfHeight) {
        Optics optics =
                new Optics(Monitor.parse(monitor), Raster.grid(480), false, new Size(2000, 1000), Framing.WHOLE);
        assertThat(optics.innerHalfHeight()).isCloseTo(halfHeight, within(2f));
    }

    @Test
    void focusWidensTheSpotAndATubeWithNoMaskHasNoMisconvergence() {
        assertThat(Monitor.TELEVISION.focused(2).spot()).isEqualTo(new Monitor.Spot(0.84f, 1.56f));
        assertThat(Monitor.TELEVISION.withMask(Mask.GRILLE).triads())
                .isEqualTo(new Monitor.Triads(Mask.GRILLE, 380, 0.7f));
        assertThat(Monitor.TELEVISION.withMask(Mask.NONE).triads().misconvergence())
                .isZero();
    }
}
