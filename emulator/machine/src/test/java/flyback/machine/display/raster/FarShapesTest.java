package flyback.machine.display.raster;

import static flyback.machine.TestPrograms.finish;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.TestPrograms;
import flyback.machine.memory.Depth;
import flyback.machine.memory.VideoMemory;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes whose coordinates are far beyond 16 bits, against exact arithmetic and against the same shapes cut short. */
class FarShapesTest {
    private static final int SIDE = 48;

    /** The lower left corner of the page, by y and x. */
    private static int[][] draw(String instructions) {
        Machine machine = TestPrograms.machine(DisplayKind.RASTER, Depth.EIGHT, 1, "CLIP 0 0 48 48; " + instructions);
        VideoMemory memory = finish(machine).controller().memory();
        return corner((x, y) -> memory.pixel(0, x, y));
    }

    private static int[][] corner(IntBinaryOperator pixel) {
        return IntStream.range(0, SIDE)
                .mapToObj(y -> IntStream.range(0, SIDE)
                        .map(x -> pixel.applyAsInt(x, y))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The ends of a line that passes near the corner, each from 2^15 to 2^31 away. */
    private static int[] farLine(Random random) {
        int bits = random.nextInt(16, 32);
        int x = (int) random.nextLong(-(1L << bits) + 100, (1L << bits) - 100);
        int y = (int) random.nextLong(-(1L << bits) + 100, (1L << bits) - 100);
        return new int[] {x, y, random.nextInt(2 * SIDE) - x, random.nextInt(2 * SIDE) - y};
    }

    /** Twice the cross product of the line with the way from its first end to a point, which is given in halves. */
    private static BigInteger side(int[] line, long twiceX, long twiceY) {
        return BigInteger.valueOf((long) line[2] - line[0])
                .multiply(BigInteger.valueOf(twiceY - 2L * line[1]))
                .subtract(BigInteger.valueOf((long) line[3] - line[1])
                        .multiply(BigInteger.valueOf(twiceX - 2L * line[0])));
    }

    /**
     * Whether the line passes through the unit from half below a pixel, inclusive, to half above, across its length.
     */
    private static boolean nearest(int[] line, int x, int y) {
        boolean steep = Math.abs((long) line[3] - line[1]) > Math.abs((long) line[2] - line[0]);
        int before =
                side(line, 2L * x - (steep ? 1 : 0), 2L * y - (steep ? 0 : 1)).signum();
        int after =
                side(line, 2L * x + (steep ? 1 : 0), 2L * y + (steep ? 0 : 1)).signum();
        return after != 0 && before != after;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINE %d %d %d %d",
                "POLYLINE %d %d %d %d",
                "MOVE %d %d; DRAW %d %d",
                "LINE_METHOD dda; LINE %d %d %d %d"
            })
    void aFarLineHasTheNearestPixels(String form) {
        Random random = new Random(form.hashCode());
        for (int round = 0; round < 15; round++) {
            int[] line = round == 0
                    ? new int[] {2_000_000_000, 1_000_000_000, -2_000_000_000, -1_000_000_000}
                    : farLine(random);
            String program = form.formatted(line[0], line[1], line[2], line[3]);
            assertThat(draw(program)).as(program).isDeepEqualTo(corner((x, y) -> nearest(line, x, y) ? 7 : 0));
        }
    }

    @Test
    void aFarPolygonHasThePixelsWhoseCentresAreInside() {
        Random random = new Random(5);
        for (int round = 0; round < 30; round++) {
            int[] edge = farLine(random);
            // The third corner is a quarter turn anticlockwise from the first, so the other edges are far away.
            String program =
                    "POLYGON %d %d %d %d %d %d".formatted(edge[0], edge[1], edge[2], edge[3], -edge[1], edge[0]);
            assertThat(draw(program)).as(program).isDeepEqualTo(corner((x, y) -> {
                int side = side(edge, 2L * x + 1, 2L * y + 1).signum();
                // A centre on an edge belongs to the area on its right.
                return side < 0 || (side == 0 && edge[3] > edge[1]) ? 7 : 0;
            }));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LINE_TYPE dashed; LINE -1200000000 -599999990 1200000000 600000010, LINE_TYPE dashed; LINE"
                + " -120 -50 120 70",
        "LINE_WIDTH 7; LINE -2000000000 -499999990 2000000000 500000010, LINE_WIDTH 7; LINE -400 -90 400 110",
        "LINE_WIDTH 5; NIB round; LINE 9 9 9 2147483647, LINE_WIDTH 5; NIB round; LINE 9 9 9 99",
        "ANTIALIAS area; RAMP 0 9; LINE 3 3 2000000003 1000000003, ANTIALIAS area; RAMP 0 9; LINE 3 3 203 103",
        "ANTIALIAS pitteway; RAMP 0 9; LINE -2000000000 -499999990 2000000000 500000010, ANTIALIAS"
                + " pitteway; RAMP 0 9; LINE -400 -90 400 110",
        "POLYLINE -2147483632 20 30 20 30 -2147483632, POLYLINE -5 20 30 20 30 -5",
        "POLYGON -2000000000 10 2000000000 10 2000000000 30, POLYGON -5 10 99 10 99 20 -5 20",
        "MOVE 5 5; RDRAW 2147483647 0; RDRAW 2147483647 0; DRAW -2147483648 9, LINE 0 7 99 7; LINE 5 5 99 5",
        "RECT -2000000000 5 2000000020 2147483647, RECT 0 5 20 99",
        "EDGE 3 1 solid; RECT 9 -100000 2147483647 100030, EDGE 3 1 solid; RECT 9 -9 99 39",
        "SUBPIXEL 8; LINE 0 0 2147483647 2147483647, LINE 0 0 99 99",
        "DISC -32799 20 32767; DISC 32790 20 32767, RECT 23 0 25 48"
    })
    void aFarShapeLooksLikeTheSameOneCutShort(String far, String near) {
        assertThat(draw(far)).isDeepEqualTo(draw(near)).isNotEqualTo(new int[SIDE][SIDE]);
    }

    @Test
    void whatIsWhollyFarAwayDrawsNothing() {
        String shapes = "POINT @; CIRCLE @ 32767; DISC @ 99; ARC @ 900 30 10 200; SECTOR @ 90 30 10 200;"
                + " PARABOLA @ 900 900;"
                + " HYPERBOLA @ 5 9 30000; TEXT @ 65 66; POLYMARKER @; FLOOD @; CELLS @ 9 9"
                + " 1 5; COPY 0 0 0 9 9 @;"
                + " READ r0 @; RECT @ 9 9; LINE @ @;";
        StringBuilder program = new StringBuilder();
        for (String style : List.of("", "FONT stroke; TILT 30; LINE_WIDTH 9;", "FONT outline; ANTIALIAS pitteway;")) {
            for (String place : List.of(
                    "2147483647 5", "-2147483632 5", "5 2147483647", "5 -2147483632", "200000 5", "-200000 -200000")) {
                program.append(style).append(shapes.replace("@", place));
            }
        }
        Machine machine = finish(TestPrograms.machine(DisplayKind.RASTER, Depth.EIGHT, 1, program.toString()));
        assertThat(IntStream.of(machine.controller().shownPage().pixels()).distinct())
                .containsExactly(0);
    }
}
