package flyback.machine.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelineTest {
    private static final String NUMBERS = "63.50 1024 1064 1176 1328 768 771 775 798";
    private static final String COMMENT = "# 1024x768 59.92 Hz (CVT 0.79M3) hsync: 47.82 kHz; pclk: 63.50 MHz";

    private static final String LOGGED = "Modeline \"1024x768\"x59.9   " + NUMBERS + " -hsync +vsync (47.8 kHz e)";
    private static final String XRANDR = """
              1024x768 (0x4a) 63.500MHz -HSync +VSync *current +preferred
                    h: width  1024 start 1064 end 1176 total 1328 skew    0 clock  47.82KHz
                    v: height  768 start  771 end  775 total  798           clock  59.92Hz
            """;
    private static final String XRANDR_INTERLACED = """
              1920x1080i (0x4b) 74.250MHz +HSync +VSync Interlace
                    h: width  1920 start 2008 end 2052 total 2200 skew    0 clock  33.75KHz
                    v: height 1080 start 1084 end 1094 total 1125           clock  60.00Hz
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                NUMBERS + " -hsync +vsync",
                "Modeline \"1024x768_60.00\"   " + NUMBERS + " -hsync +vsync",
                "  MODELINE \"a name # with spaces\"\t" + NUMBERS + "  -HSync +VSync\n",
                "1024x768_60.00 " + NUMBERS + " +Vsync -Hsync # mine",
                LOGGED,
                "[    23.456] (II) modeset(0): " + LOGGED,
                "Dec 21 10:00:01 host gdm-x-session[812]: (II) intel(0): " + LOGGED + "\n",
                "[ 9.1] (II) RADEON(0): Printing DDC gathered Modelines:\n[ 9.1] (II) RADEON(0): " + LOGGED
                        + "\n[ 9.2] (II) RADEON(0): " + LOGGED + "\n[ 9.3] (II) RADEON(0): EDID for output DP-1",
                "(II) intel(0): Modeline 1024x768x0.0 " + NUMBERS + " -hsync +vsync (47.8 kHz)",
                "$ gtf 1024 768 60\n\n  " + COMMENT + "\n  Modeline \"a\"  " + NUMBERS + "  -HSync +Vsync\n\n$ ",
                "Section \"Monitor\"\n # Modeline \"old\" 25 640 656 752 800 480 490 492 525\n Modeline \"a\" "
                        + NUMBERS + " \"-hsync\" \"+vsync\"\n Option \"PreferredMode\" \"a\"\nEndSection",
                "Modeline \"wrapped\" 63.50 1024 1064 1176\n 1328 768 771 775 798\n -hsync +vsync",
                "$ sudo xrandr --newmode \"a\" \\\n " + NUMBERS + " -hsync +vsync\n$ xrandr --addmode VGA-1 a",
                NUMBERS + " hskew 12 vscan 1 -hsync +vsync",
                NUMBERS + " +vsync CSync -csync composite bcast VScan 0",
                XRANDR,
                "VGA-1 connected 1024x768+0+0 (0x4a) normal\n\tIdentifier: 0x42\n" + XRANDR_INTERLACED + XRANDR,
                "1024x768 (0x4a) 63.5MHz -HSync +VSync h: width 1024 start 1064 end 1176 total 1328 skew 0 clock"
                        + " 47.8KHz v: height 768 start 771 end 775 total 798 clock 59.9Hz",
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
        assertThat(mode.across()).isEqualTo(new AxisTiming(1024, 1064, 1176, 1328, false));
        assertThat(mode.down()).isEqualTo(new AxisTiming(768, 771, 775, 798, true));
        assertThat(mode.fieldHertz()).isCloseTo(59.92, within(0.005));
    }

    @Test
    void xrandrsOwnRatesAreFoundAgain() {
        VideoMode mode = VideoModes.parse(XRANDR_INTERLACED);
        assertThat(mode.name()).isEqualTo("1920x1080i");
        assertThat(mode.lineHertz()).isEqualTo(33_750);
        assertThat(mode.fieldHertz()).isEqualTo(60);
    }

    @Test
    void severalModesAreRefused() {
        for (String text : List.of(
                LOGGED + "\n" + LOGGED.replace("63.50", "65"), XRANDR.replace("*current", "") + XRANDR_INTERLACED)) {
            assertThatThrownBy(() -> VideoModes.parse(text)).hasMessageContaining("2 different modes");
        }
    }

    @ParameterizedTest
    @CsvSource({"vscan 3, 3", "doublescan vscan 2, 4"})
    void vscanRepeatsEachRow(String flags, int scans) {
        VideoMode mode = VideoModes.parse("25 640 656 752 800 120 122 123 125 " + flags);
        assertThat(mode.height()).isEqualTo(120);
        assertThat(mode.fieldHertz()).isCloseTo(250.0 / scans, within(1e-9));
        assertThat(VideoModes.parse(VideoModes.withOtherScan(mode)).scansPerRow())
                .isEqualTo(scans);
    }

    @Test
    void anEvenInterlacedTotalIsKeptAndTheXServersModeIsOffered() {
        VideoMode mode = VideoModes.parse("39.75  800 832 912 1024  600 603 607 650 interlace -hsync +vsync");
        assertThat(mode.down().total()).isEqualTo(650);
        assertThat(VideoModes.halfLineNotice(mode).orElseThrow())
                .contains("would make it 651", "'39.75 800 832 912 1024 600 603 607 651 interlace -hsync +vsync'");
        assertThat(VideoModes.ALL)
                .allMatch(named -> VideoModes.halfLineNotice(named).isEmpty());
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
                "25 640 656 752 800 480 490 492 525 hskew -hsync | hskew must be followed by a whole number",
                "25 640 656 752 800 480 490 492 525 vscan | vscan must be followed by a whole number",
                "25 640 656 752 800 480 490 492 525 vscan 18 | limit of 8192 lines",
                "(II) fb(0): Modeline \"a\"x60.0 25 640 656 752 800 480 490 492 (31.5 kHz) | vertical total is missing",
                "4000 1 2 3 4 1 2 3 4 | the line rate is 1000000 kHz, and the limit is 3000 kHz",
                "2517.5 640 656 752 800 480 490 492 525 | the line rate is 3147 kHz",
                "10 1 2 3 4 1 2 3 4 | the field rate is 625000 Hz",
                "0.001 1024 1048 1184 1344 768 771 777 806 | a frame lasts 1084 s",
                "vgaa | did you mean 'vga'"
            })
    void refusesABadOneByItsField(String text, String cause) {
        assertThatThrownBy(() -> VideoModes.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }
}
