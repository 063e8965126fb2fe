package flyback.window.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Rgb;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaletteTest {
    /** The contrast ratio of WCAG 2, for which 7 is the level AAA. */
    private static double contrast(int text, int ground) {
        return (luminance(Palette.HIGH_CONTRAST.shown(text)) + 0.05)
                / (luminance(Palette.HIGH_CONTRAST.shown(ground)) + 0.05);
    }

    private static double luminance(int rgb) {
        return Rgb.luminance(linear(Rgb.red(rgb)), linear(Rgb.green(rgb)), linear(Rgb.blue(rgb)));
    }

    private static double linear(int level) {
        return level <= 10 ? level / 255.0 / 12.92 : Math.pow((level / 255.0 + 0.055) / 1.055, 2.4);
    }

    @Test
    void highContrastIsAtLeastSevenToOne() {
        for (int text : List.of(
                Colours.TEXT, Colours.QUIET, Colours.YELLOW, Colours.RED, Colours.GREEN, Colours.BLUE, Colours.PINK)) {
            for (int ground : List.of(Colours.PANEL, Colours.WELL, Colours.BUTTON)) {
                assertThat(contrast(text, ground)).as(Rgb.text(text)).isGreaterThanOrEqualTo(7);
            }
        }
        assertThat(contrast(Colours.TEXT, Colours.CHOSEN)).isGreaterThanOrEqualTo(7);
        assertThat(contrast(Colours.TEXT, Colours.HOVER)).isGreaterThanOrEqualTo(7);
    }

    @Test
    void aPixelThatMatchesANamedColourIsDrawnAsItIs() {
        int pixel = Palette.STANDARD.shown(Colours.PANEL);
        assertThat(Palette.HIGH_CONTRAST.shown(pixel))
                .isEqualTo(pixel)
                .isNotEqualTo(Palette.HIGH_CONTRAST.shown(Colours.PANEL));
    }
}
