package flyback.machine.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelineTest {
    private static final String NUMBERS = "63.50 1024 1064 1176 1328 768 771 775 798";
    private static final String COMMENT = "# 1024x768 59.92 Hz (CVT 0.79M3) hsync: 47.82 kHz; pclk: 63.50 MHz";

    @ParameterizedTest
    @ValueSource(
            strings = {
                NUMBERS + " -hsync +vsync",
                "Modeline \"1024x768_60.00\"   " + NUMBERS + " -hsync +vsync",
                "  MODELINE \"a name # with spaces\"\t" + NUMBERS + "  -HSync +VSync\n",
                "1024x768_60.00 " + NUMBERS + " +Vsync -Hsync # mine",
                "\"1024\" " + NUMBERS + " +vsync",
                "xrandr --newmode '1024x768' " + NUMBERS + " -hsync +vsync",
                "ModeLine “slides”\u00a0" + NUMBERS + " −hsync +vsync",
                COMMENT + "\r\nModeline \"1024x768_60.00\" " + NUMBERS + " -hsync +vsync",
                COMMENT + " Modeline \"1024x768_60.00\" " + NUMBERS + " -hsync +vsync",
                COMMENT + " Modeline 1024x768_60.00 " + NUMBERS + " -hsync +vsync"
            })
    void readsAModelineAsPeoplePasteIt(String text) {
        VideoMode mode = VideoModes.parse(text);
        assertThat(mode.dotHertz()).isEqualTo(63_500_000);
        assertThat(mode.across()).isEqualTo(new Sweep(1024, 1064, 1176, 1328, false));
        assertThat(mode.down()).isEqualTo(new Sweep(768, 771, 775, 798, true));
        assertThat(mode.fieldHertz()).isCloseTo(59.92, within(0.005));
    }

    @Test
    void doubleScanHalvesTheFieldRate() {
        VideoMode mode = VideoModes.parse("12.588 320 328 376 400 240 245 246 262 DoubleScan");
        assertThat(mode.height()).isEqualTo(240);
        assertThat(mode.fieldHertz()).isCloseTo(12.588e6 / 400 / 262 / 2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 640 656 752 800 480 490 492 525 | dot clock is 0",
                "-25 640 656 752 800 480 490 492 525 | dot clock is -25",
                "25 640 630 752 800 480 490 492 525 | horizontal sync start (630) must be"
                        + " at least horizontal visible (640)",
                "25 640 656 656 800 480 490 492 525 | horizontal sync end (656) must be more than",
                "25 640 656 752 700 480 490 492 525 | horizontal total (700)",
                "25 640 656 752 800 480 490 492 491 | vertical total (491)",
                "25 4097 4100 4200 4300 480 490 492 525 | horizontal visible is 4097",
                "25 640 656 752 800 5000 5001 5002 5003 | vertical visible is 5000",
                "25 640 656 752 800 480 490 492 99999999999 | vertical total is 99999999999",
                "25 640 656 752 800 480 490 492 | vertical total is missing",
                "25 640 656 x 800 480 490 492 525 | horizontal sync end should be a number",
                "25 640 656 752 800 480 490 492 525 interlaced | did you mean 'interlace'",
                "25 640 656 752 800 480 490 492 525 +hsync -hsync | both",
                "vgaa | did you mean 'vga'"
            })
    void refusesABadOneByItsField(String text, String cause) {
        assertThatThrownBy(() -> VideoModes.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }
}
