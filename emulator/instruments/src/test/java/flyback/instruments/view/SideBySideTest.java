package flyback.instruments.view;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.view.SideBySide.Area;
import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where monitors and their captions lie in an image. */
class SideBySideTest {
    @Test
    void oneMonitorFillsTheImage() {
        Size size = new Size(500, 900);
        assertThat(SideBySide.around(size, 1)).isEqualTo(size);
        assertThat(new SideBySide(size, 1, AspectRatio.STANDARD).monitor(0)).isEqualTo(new Area(0, 0, size));
    }

    @Test
    void severalStandSideBySideAboveTheirCaptionsInTheMiddleOfATallImage() {
        assertThat(SideBySide.around(new Size(960, 720), 3)).isEqualTo(new Size(2880, 792));
        SideBySide layout = new SideBySide(new Size(2880, 992), 3, AspectRatio.STANDARD);
        assertThat(layout.caption(1)).isEqualTo(new Area(960, 100, new Size(960, 72)));
        assertThat(layout.monitor(1)).isEqualTo(new Area(960, 172, new Size(960, 720)));
        assertThat(new SideBySide(new Size(2880, 100), 3, AspectRatio.STANDARD).caption(2))
                .isEqualTo(new Area(1920, 0, new Size(960, 50)));
    }

    @ParameterizedTest
    @CsvSource({"16,9,190,540", "1,1,0,920"}) // The square monitors would be 960 high, which is more than there is.
    void eachMonitorIsAsTallAsItsShapeNeeds(int across, int up, int margin, int height) {
        SideBySide layout = new SideBySide(new Size(2880, 992), 3, new AspectRatio(across, up));
        assertThat(layout.monitor(1)).isEqualTo(new Area(960, margin + 72, new Size(960, height)));
    }

    @ParameterizedTest
    @CsvSource({"10,25,true", "39.9,64.9,true", "9.9,30,false", "40,30,false", "20,24.9,false", "20,65,false"})
    void anAreaHasItsLeftAndLowerEdgesOnly(double x, double y, boolean inside) {
        assertThat(new Area(10, 20, new Size(30, 40)).raised(5).contains(x, y)).isEqualTo(inside);
    }

    @Test
    void aCaptionIsCentredAndLosesClausesThatDoNotFit() {
        BitmapFont font = new BitmapFont(8, 1, Map.of((int) 'a', new BitmapFont.Glyph(0, 1, 8, new long[] {0xFF})));
        Picture caption = new SideBySide(new Size(96, 72), 2, AspectRatio.STANDARD)
                .paintCaption(0, List.of("aa", "aaaa, aaaa"), font);
        assertThat(columns(caption, 22, 0xF0F0F0)).hasSize(16).startsWith(16).endsWith(31);
        assertThat(columns(caption, 7, 0xB0B0B0)).hasSize(32).startsWith(8).endsWith(39);
        assertThat(columns(caption, 0, SideBySide.BACKGROUND)).hasSize(48);
    }

    private static int[] columns(Picture picture, int y, int rgb) {
        return IntStream.range(0, picture.width())
                .filter(x -> picture.at(x, y) == rgb)
                .toArray();
    }

    @Test
    void fourStandInTwoRowsInReadingOrder() {
        Size size = SideBySide.around(new Size(960, 720), 4);
        assertThat(size).isEqualTo(new Size(1920, 1584));
        SideBySide layout = new SideBySide(size, 4, AspectRatio.STANDARD);
        assertThat(layout.monitor(1)).isEqualTo(new Area(960, 864, new Size(960, 720)));
        assertThat(layout.caption(2)).isEqualTo(new Area(0, 0, new Size(960, 72)));
        assertThat(new int[] {
                    layout.indexAt(-5, 2000),
                    layout.indexAt(960, 792),
                    layout.indexAt(959, 791),
                    layout.indexAt(3000, 0)
                })
                .containsExactly(0, 1, 2, 3);
    }
}
