package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Rgb;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes the dump of a small video circuit, as a simulator would. A line has 64 dots of picture, 4 of front porch, 8 of
 * sync and 4 of back porch; a frame has 48, 2, 2 and 8 lines. A dot lasts 4 ticks of 1 us, and the guns have 4 bits.
 */
final class Dump {
    static final int WIDTH = 64;
    static final int HEIGHT = 48;

    /** Gives something about the dot at a frame, a line and a dot of the line. */
    interface ByDot<T> {
        T at(int frame, int y, int x);
    }

    String header = """
        $timescale 1us $end
        $scope module tb $end
        $var reg 1 c clk $end
        $var wire 1 h hsync $end
        $var wire 1 v vsync $end
        $var wire 4 r red [3:0] $end
        $var wire 4 g green [3:0] $end
        $var wire 4 b blue [3:0] $end
        $var wire 12 w w_all [11:0] $end
        $var wire 1 e e_on $end
        $upscope $end
        $enddefinitions $end
        """;

    int frames = 3;
    boolean positive;

    /** In ticks after the sync. */
    int colourDelay;

    ByDot<Integer> lineDots = (frame, y, x) -> 80;
    IntUnaryOperator frameLines = frame -> 60;

    /** Twelve digits. */
    ByDot<String> colour = (frame, y, x) -> x < WIDTH && y < HEIGHT ? digits(pattern(x, y)) : digits(0);

    /** No dot is black, and each differs from the one before. */
    static int pattern(int x, int y) {
        return (x & 15) << 8 | (y & 15) << 4 | (1 + x / 16 + 4 * (y / 16));
    }

    /** The pattern as a monitor should get it. */
    static int[] expected() {
        return IntStream.range(0, WIDTH * HEIGHT)
                .map(i -> pattern(i % WIDTH, i / WIDTH))
                .map(rgb -> Rgb.of(17 * (rgb >> 8), 17 * (rgb >> 4 & 15), 17 * (rgb & 15)))
                .toArray();
    }

    static String digits(int rgb) {
        return Integer.toBinaryString(4096 + rgb).substring(1);
    }

    /** Changes the header. */
    Dump with(String old, String replacement) {
        assertThat(header).contains(old);
        header = header.replace(old, replacement);
        return this;
    }

    String text() {
        StringBuilder out = new StringBuilder(header + "#0\n$dumpvars\nxh\nxv\nbx r\nbx g\nbx b\n$end\n");
        Map<String, String> levels = new HashMap<>();
        BiConsumer<String, String> set = (code, value) -> out.append(
                value.equals(levels.put(code, value))
                        ? ""
                        : value.length() == 1 ? value + code + "\n" : "b" + value + " " + code + "\n");
        long tick = 8;
        for (int frame = 0; frame < frames; frame++) {
            for (int y = 0; y < frameLines.applyAsInt(frame); y++) {
                for (int x = 0; x < lineDots.at(frame, y, 0); x++, tick += 4) {
                    out.append("#").append(tick).append("\n1c\n");
                    set.accept("h", (x >= 68 && x < 76) == positive ? "1" : "0");
                    set.accept("v", (y >= 50 && y < 52) == positive ? "1" : "0");
                    set.accept("e", x < WIDTH && y < HEIGHT ? "1" : "0");
                    out.append(colourDelay == 0 ? "" : "#" + (tick + colourDelay) + "\n");
                    String rgb = colour.at(frame, y, x);
                    set.accept("r", rgb.substring(0, 4));
                    set.accept("g", rgb.substring(4, 8));
                    set.accept("b", rgb.substring(8));
                    set.accept("w", rgb);
                    out.append("#").append(tick + 2).append("\n0c\n");
                }
            }
        }
        return out.toString();
    }
}
