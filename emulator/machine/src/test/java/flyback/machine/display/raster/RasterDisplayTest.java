package flyback.machine.display.raster;

import static flyback.machine.TestPrograms.CYCLE_PICOS;
import static flyback.machine.TestPrograms.finish;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.hardware.RasterOp;
import flyback.hardware.VideoRegister;
import flyback.machine.Machine;
import flyback.machine.TestPrograms;
import flyback.machine.memory.Depth;
import flyback.machine.memory.VideoMemory;
import flyback.signal.time.Time;
import java.awt.Point;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawing instructions, against a definition of each pixel. The tests use the lower left corner of the page. */
class RasterDisplayTest {
    private static final int SIDE = 24;

    private static Machine machine(Depth depth, String instructions) {
        return TestPrograms.machine(DisplayKind.RASTER, depth, 1, instructions);
    }

    private static int[][] corner(IntBinaryOperator pixel) {
        return IntStream.range(0, SIDE)
                .mapToObj(x -> IntStream.range(0, SIDE)
                        .map(y -> pixel.applyAsInt(x, y))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Draws over a corner that starts with some values, and returns that corner by x and y. */
    private static int[][] draw(Depth depth, int[][] before, String instructions) {
        Machine machine = machine(depth, instructions);
        VideoMemory memory = machine.controller().memory();
        for (int i = 0; i < SIDE * SIDE; i++) {
            memory.write(
                    memory.layout().address(0, i % SIDE, i / SIDE),
                    1,
                    before[i % SIDE][i / SIDE],
                    RasterOp.REPLACE,
                    -1);
        }
        finish(machine);
        return corner((x, y) -> memory.pixel(0, x, y));
    }

    private static boolean inside(int x, int y, int left, int bottom, int width, int height) {
        return x >= left && x < left + width && y >= bottom && y < bottom + height;
    }

    @ParameterizedTest
    @EnumSource(Depth.class)
    void anOperationChangesOnlyTheChosenPlanesInsideTheClip(Depth depth) {
        Random random = new Random(depth.bits());
        Map<String, IntBinaryOperator> operations = new TreeMap<>(Map.<String, IntBinaryOperator>of(
                "replace", (a, b) -> b, "xor", (a, b) -> a ^ b, "and", (a, b) -> a & b, "or", (a, b) -> a | b));
        operations.forEach((name, operation) -> {
            for (int planes : new int[] {-1, random.nextInt()}) {
                int[][] old = corner((x, y) -> random.nextInt(depth.maxValue() + 1));
                int value = random.nextInt(depth.maxValue() + 1);
                String program =
                        "OP %s; PLANES %d; COLOR %d; CLIP 3 0 30 9; RECT -5 2 22 30".formatted(name, planes, value);
                assertThat(draw(depth, old, program))
                        .as(program)
                        .isDeepEqualTo(corner((x, y) -> inside(x, y, 3, 2, 14, 7)
                                ? (operation.applyAsInt(old[x][y], value) & planes) | (old[x][y] & ~planes)
                                : old[x][y]));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "-2, 0", "0, 3", "0, -3", "1, 1", "-7, 4"})
    void anOverlappingCopyTakesTheOldPixelsAndLeavesOutTheTransparentValue(int dx, int dy) {
        Random random = new Random(2);
        int[][] old = corner((x, y) -> random.nextInt(6));
        assertThat(draw(Depth.EIGHT, old, "TRANSPARENT 2; COPY 0 5 5 12 10 %d %d".formatted(5 + dx, 5 + dy)))
                .isDeepEqualTo(corner((x, y) -> inside(x - dx, y - dy, 5, 5, 12, 10) && old[x - dx][y - dy] != 2
                        ? old[x - dx][y - dy]
                        : old[x][y]));
    }

    @ParameterizedTest
    @CsvSource({"none, false, false", "horizontal, true, false", "vertical, false, true", "both, true, true"})
    void aFlippedCopyIsTheMirrorImageWhereverItIsCutOff(String flip, boolean across, boolean down) {
        Random random = new Random(3);
        for (int round = 0; round < 12; round++) {
            int[][] old = corner((x, y) -> random.nextInt(6));
            int[] at = random.ints(4, -6, 12).toArray();
            String program = "TRANSPARENT 2; CLIP 0 1 17 30; FLIP %s; COPY 0 %d %d 12 9 %d %d"
                    .formatted(flip, at[0], at[1], at[2], at[3]);
            assertThat(draw(Depth.EIGHT, old, program)).as(program).isDeepEqualTo(corner((x, y) -> {
                int fromX = at[0] + (across ? 11 - (x - at[2]) : x - at[2]);
                int fromY = at[1] + (down ? 8 - (y - at[3]) : y - at[3]);
                boolean copied =
                        inside(x, y, at[2], at[3], 12, 9) && inside(x, y, 0, 1, 17, 30) && fromX >= 0 && fromY >= 0;
                return copied && old[fromX][fromY] != 2 ? old[fromX][fromY] : old[x][y];
            }));
        }
    }

    @ParameterizedTest
    @CsvSource({"horizontal, 3 2 1 6 5 4", "vertical, 4 5 6 1 2 3", "both, 6 5 4 3 2 1"})
    void aFlippedCellArrayIsTheOneWithItsValuesTurnedRound(String flip, String turned) {
        assertThat(draw(Depth.EIGHT, new int[SIDE][SIDE], "FLIP " + flip + "; CELLS -2 1 12 10 3 1 2 3 4 5 6"))
                .isDeepEqualTo(draw(Depth.EIGHT, new int[SIDE][SIDE], "CELLS -2 1 12 10 3 " + turned));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aFloodReachesWhatASearchFromTheSeedDoes(int neighbours) {
        Random random = new Random(neighbours);
        for (int round = 0; round < 10; round++) {
            int[][] maze = corner((x, y) -> (x == 12 && y == 12) || random.nextInt(100) < 70 - 3 * neighbours ? 1 : 2);
            Set<Point> reached = new HashSet<>();
            search(maze, 12, 12, neighbours == 8, reached);
            assertThat(draw(Depth.EIGHT, maze, "COLOR 9; CONNECT " + neighbours + "; FLOOD 12 12"))
                    .isDeepEqualTo(corner((x, y) -> reached.contains(new Point(x, y)) ? 9 : maze[x][y]));
        }
    }

    private static void search(int[][] maze, int x, int y, boolean diagonals, Set<Point> reached) {
        if (inside(x, y, 0, 0, SIDE, SIDE) && maze[x][y] == 1 && reached.add(new Point(x, y))) {
            for (int i = 0; i < 9; i++) {
                if (diagonals || i % 2 == 1) {
                    search(maze, x + i % 3 - 1, y + i / 3 - 1, diagonals, reached);
                }
            }
        }
    }

    @Test
    void aCellArrayIsGivenFromItsTopRow() {
        int[][] cells = {{4, 5, 6}, {1, 2, 3}};
        assertThat(draw(Depth.EIGHT, new int[SIDE][SIDE], "CELLS 2 1 12 10 3 1 2 3 4 5 6"))
                .isDeepEqualTo(corner((x, y) -> inside(x, y, 2, 1, 12, 10) ? cells[(y - 1) / 5][(x - 2) / 4] : 0));
    }

    @Test
    void anAreaFilterGivesEachPixelItsShareOfARamp() {
        // In quarters of a pixel: from x = 2.25 to 5.5, and from y = 1 to 3.5. The ramp has 16 steps.
        int[][] drawn = draw(Depth.EIGHT, new int[SIDE][SIDE], "ANTIALIAS area; RAMP 0 17; SUBPIXEL 2; RECT 9 4 13 10");
        assertThat(drawn).isDeepEqualTo(corner((x, y) -> (int) IntStream.range(0, 16)
                .filter(i -> inside(4 * x + i % 4, 4 * y + i / 4, 9, 4, 13, 10))
                .count()));
    }

    @ParameterizedTest // A rectangle's own 7 cycles, then one for each 32-bit word that it touches on each row.
    @CsvSource({"EIGHT, 0, 8, 2", "EIGHT, 3, 8, 3", "ONE, 31, 2, 2", "ONE, 32, 32, 1", "SIXTEEN, 1, 4, 3"})
    void aRunTakesACycleForEachWord(Depth depth, int x, int width, int words) {
        assertThat(finish(machine(depth, "RECT %d 0 %d 10".formatted(x, width))).endedAtPicos())
                .hasValue((7 + 10L * words) * CYCLE_PICOS);
    }

    @Test
    void aLineAppearsAtOnePixelInEachCycle() {
        Machine machine = machine(Depth.EIGHT, "LINE 0 0 99 30");
        for (int drawn : new int[] {0, 1, 2, 57, 100}) {
            machine.runUntil((9 + drawn) * CYCLE_PICOS);
            assertThat(Arrays.stream(machine.controller().shownPage().pixels()).filter(value -> value != 0))
                    .hasSize(drawn);
        }
    }

    @Test
    void swapsShowThreePagesInTurnAtEachVerticalBlanking() {
        Machine machine =
                TestPrograms.machine(DisplayKind.RASTER, Depth.EIGHT, 3, "ADD r0 1; CLEAR_TO r0; SWAP; JUMP 0");
        // A frame of vga is 800 x 525 dots at 25.175 MHz, and begins with its blanking.
        double framePicos = 800 * 525 / 25.175e6 * Time.SECOND;
        for (int frame = 1; frame <= 4; frame++) {
            machine.runUntil((long) (frame * framePicos) - Time.MICROSECOND);
            assertThat(machine.controller().shownPage().at(0, 0)).isEqualTo(frame - 1);
            machine.runUntil((long) (frame * framePicos) + Time.MICROSECOND);
            assertThat(machine.controller().shownPage().at(0, 0)).isEqualTo(frame);
            assertThat(machine.controller().register(VideoRegister.PAGE)).isEqualTo(frame % 3);
        }
    }
}
