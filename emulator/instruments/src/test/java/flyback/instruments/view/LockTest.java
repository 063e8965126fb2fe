package flyback.instruments.view;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoController;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterScanner;
import flyback.monitor.sync.RasterSink;
import flyback.signal.xy.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The controller and the monitor together: the monitor measures every mode rightly before its first dot. */
class LockTest {
    private static final int BORDER = 0x000010;
    private static final int PICTURE = 0x002000;

    /** Adds up the drives that fall on each cell. */
    private static final class Screen implements RasterSink {
        final List<Raster> locks = new ArrayList<>();
        final List<Long> refreshes = new ArrayList<>();
        int[][] cells;

        @Override
        public void lock(long timePicos, Raster raster) {
            locks.add(raster);
            cells = new int[raster.lines()][raster.dots()];
        }

        @Override
        public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
            IntStream.range(0, count).forEach(i -> cells[line][firstDot + i] += drives[offset + i]);
        }

        @Override
        public boolean wantsMoves() {
            return false;
        }

        @Override
        public void move(Stroke move) {
            throw new AssertionError("a move that was not asked for");
        }

        @Override
        public void refresh(long timePicos) {
            refreshes.add(timePicos);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vga", "ntsc", "pal", "vga13"})
    void locksToANamedMode(String name) {
        checkAFrameFrom(VideoModes.parse(name), 0);
    }

    /** Porches may be empty, a pulse may fill its blanking, and an interlaced frame may have no half line. */
    @Test
    void locksToAnyModelineAtAnyMoment() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            boolean interlaced = random.nextBoolean();
            String modeline = "1 " + axis(random, 1) + " " + axis(random, interlaced ? 2 : 1)
                    + (interlaced ? " interlace" : "") + (random.nextInt(5) == 0 ? " doublescan" : "");
            checkAFrameFrom(VideoModes.parse(modeline), random.nextInt(3000));
        }
    }

    private static String axis(Random random, int least) {
        int visible = least + random.nextInt(9);
        int syncStart = visible + random.nextInt(2) * random.nextInt(15);
        int syncEnd = syncStart + 1 + random.nextInt(2) * random.nextInt(15);
        int total = Math.max(visible + least, syncEnd + random.nextInt(2) * random.nextInt(15));
        return visible + " " + syncStart + " " + syncEnd + " " + total;
    }

    /** Any stretch as long as a frame lights each cell of the picture and of its border once. */
    private static void checkAFrameFrom(VideoMode mode, long firstDot) {
        VideoController controller =
                new VideoController(new VideoBoard(mode, Depth.EIGHT, 1, OptionalInt.of(8), MemoryChips.STANDARD));
        ScanTiming timing = controller.timing();
        controller.write(0, VideoRegister.BORDER, BORDER);
        controller.writeTable(0, 0, PICTURE);
        controller.runUntil(timing.timeOf(firstDot));
        Screen screen = new Screen();
        controller.connect(new RasterScanner(screen));
        for (int step = 1; step <= 7; step++) {
            controller.runUntil(timing.timeOf(firstDot + mode.frameDots() * step / 7));
        }

        assertThat(screen.locks).as("%s", mode).hasSize(1);
        Raster raster = screen.locks.get(0);
        assertThat(List.of(raster.pictureDots(), raster.pictureLines(), raster.fields()))
                .as("%s", mode)
                .containsExactly(mode.across().visible(), mode.down().visible(), mode.fields());
        assertThat(screen.refreshes)
                .as("%s", mode)
                .hasSize(mode.fields())
                .startsWith(timing.verticalBlankingAfter(timing.timeOf(firstDot)));
        for (int line = 0; line < raster.lines(); line++) {
            int[] expected = new int[raster.dots()];
            Arrays.fill(expected, BORDER);
            if (line >= raster.borderLines() && line < raster.borderLines() + raster.pictureLines()) {
                Arrays.fill(expected, raster.borderDots(), raster.borderDots() + raster.pictureDots(), PICTURE);
            }
            assertThat(screen.cells[line]).as("line %d of %s", line, mode).isEqualTo(expected);
        }
    }
}
