package flyback.firmware.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.firmware.TestCpu;
import flyback.machine.Machine;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams that are put together by hand from the 4014's codes. */
class TekDecoderTest {
    private static final String ESC = "\033";
    private static final String POINT_MODE = "\034";
    private static final String GRAPH_MODE = "\035";
    private static final String INCREMENTAL_MODE = "\036";
    private static final String ALPHA_MODE = "\037";

    private final List<String> drawn = new ArrayList<>();

    private final TekDecoder decoder = new TekDecoder(new TekScreen() {
        @Override
        public void erase() {
            drawn.add("erase");
        }

        @Override
        public void style(Beam beam, Style style) {
            drawn.add(beam + " " + style);
        }

        @Override
        public void line(int x0, int y0, int x1, int y1) {
            drawn.add("line " + x0 + " " + y0 + " " + x1 + " " + y1);
        }

        @Override
        public void dot(int x, int y, int percent) {
            drawn.add("dot " + x + " " + y);
        }

        @Override
        public void greyDot(int x, int y, int percent) {
            drawn.add(percent + "% " + x + " " + y);
        }

        @Override
        public void character(int x, int y, int code, int cellWidth) {
            drawn.add((char) code + " " + x + " " + y);
        }
    });

    /** A 12-bit address: high Y, the extra byte, low Y, high X and low X. */
    private static String address(int x, int y) {
        int[] codes = {0x20 + y / 128, 0x60 + y % 4 * 4 + x % 4, 0x60 + y / 4 % 32, 0x20 + x / 128, 0x40 + x / 4 % 32};
        return new String(codes, 0, codes.length);
    }

    private List<String> play(String stream) {
        drawn.clear();
        stream.chars().forEach(decoder::take);
        return drawn;
    }

    @Test
    void anyAddressIsReadBackWhateverItsParityBit() {
        Random random = new Random(4014);
        for (int i = 0; i < 500; i++) {
            int x = random.nextInt(4096);
            int y = random.nextInt(4096);
            drawn.clear();
            (POINT_MODE + address(x, y)).chars().forEach(code -> decoder.take(code | random.nextInt(2) << 7));
            assertThat(drawn).containsExactly("dot " + x + " " + y);
        }
        assertThat(decoder.finish()).isZero();
    }

    @Test
    void theFirstVectorIsDarkAndBytesThatAreLeftOutKeepTheirValues() {
        // The 10-bit point (33, 66), then low X alone, then low Y and low X, then high Y and low X.
        assertThat(play(GRAPH_MODE + "\"b!A" + "E" + "dE" + "#E"))
                .containsExactly("line 132 264 148 264", "line 148 264 148 272", "line 148 272 148 400");
    }

    @Test
    void incrementalStepsGoRoundTheCompass() {
        assertThat(play(GRAPH_MODE + address(10, 10) + INCREMENTAL_MODE + " A" + "PAEDFBJHI"))
                .containsExactly(
                        "dot 12 10",
                        "dot 13 11",
                        "dot 13 12",
                        "dot 12 13",
                        "dot 11 13",
                        "dot 10 12",
                        "dot 10 11",
                        "dot 11 10");
    }

    @Test
    void aSpecialPointHasItsBrightnessAndFocusBeforeItsAddress() {
        assertThat(play(ESC + POINT_MODE + "w" + address(1, 2) + "0" + address(3, 4)))
                .containsExactly("NORMAL SOLID", "100% 1 2", "DEFOCUSED SOLID", "56% 3 4");
    }

    @ParameterizedTest
    @CsvSource({
        "`, NORMAL SOLID",
        "a, NORMAL DOTTED",
        "d, NORMAL LONG_DASH",
        "j, DEFOCUSED DOT_DASH",
        "s, WRITE_THROUGH SHORT_DASH"
    })
    void anEscapeChoosesTheBeamAndTheLineStyle(String code, String style) {
        assertThat(play(ESC + code)).containsExactly(style);
    }

    @ParameterizedTest // The four sizes give 74 x 35, 81 x 38, 121 x 58 and 133 x 64 characters.
    @CsvSource({"8, 74, 35", "9, 81, 38", ":, 121, 58", ";, 133, 64"})
    void textWrapsAtTheRightAndGoesOnAtTheSecondMarginFromTheBottom(String size, int columns, int rows) {
        List<String> text = play(ESC + size + ESC + "\f" + "x".repeat(columns * rows) + "y");
        assertThat(text.stream().filter(item -> item.startsWith("x 0 "))).hasSize(rows);
        String top = text.get(1).substring("x 0 ".length());
        assertThat(text).startsWith("erase").endsWith("y 2048 " + top);
    }

    @Test
    void otherTerminalsSequencesArePassedOverAndACutAddressIsCounted() {
        assertThat(play(GRAPH_MODE + address(0, 0) + ALPHA_MODE + ESC + "[?38h" + ESC + "]0;title\007A" + GRAPH_MODE
                        + "!a"))
                .containsExactly("A 0 0");
        assertThat(decoder.finish()).isEqualTo(2);
    }

    @Test
    void theTerminalTakesTenBitsAByteAndScalesItsGridOntoARaster() {
        // 3120 units fill 480 rows, so 4096 cover 630 columns in the middle of 640.
        Machine machine = TestCpu.playTektronix(POINT_MODE + address(2, 2) + address(4093, 3117), 1200);
        assertThat(TestCpu.litPixels(machine.controller().shownPage())).containsExactly("5 0", "634 479");
        assertThat(Time.seconds(machine.endedAtPicos().orElseThrow())).isCloseTo(11 * 10 / 1200.0, within(1e-4));
    }
}
