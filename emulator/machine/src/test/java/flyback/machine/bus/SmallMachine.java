package flyback.machine.bus;

import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.memory.MemoryPort;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A raster that can be worked out by hand. A dot lasts 1 us. A line is 8 dots of blanking and then 16 pixels, and a
 * frame is 4 lines of blanking and then 8 rows, from the top. Pixels are fetched in groups of 8.
 */
public final class SmallMachine {
    public static final int WIDTH = 16;
    public static final int HEIGHT = 8;
    public static final long DOT = Time.MICROSECOND;
    public static final long LINE = 24 * DOT;
    public static final long FRAME = 12 * LINE;

    private SmallMachine() {}

    public static Machine with(DisplayKind kind, MemoryPort port, Depth depth) {
        VideoBoard board = new VideoBoard(
                VideoModes.parse("1 16 18 22 24 8 9 11 12"),
                depth,
                1,
                OptionalInt.of(8),
                new MemoryChips(port, 20 * Time.NANOSECOND, OptionalInt.empty()));
        BitmapFont noGlyphs = new BitmapFont(8, 8, Map.of());
        Fonts fonts = new Fonts(noGlyphs, () -> new StrokeFont(Map.of()));
        return Machine.forHost(new MachineSpec(
                kind, board, new Extent(WIDTH, HEIGHT, false), 20 * Time.NANOSECOND, FRAME, false, fonts));
    }

    public static Machine raster(MemoryPort port) {
        return with(DisplayKind.RASTER, port, Depth.EIGHT);
    }

    /** When the beam comes to a pixel in the first frame. */
    public static long beamAt(int x, int y) {
        return (4 + HEIGHT - 1 - y) * LINE + (8 + x) * DOT;
    }

    /** The drive of a pixel in the last whole frame. */
    public static int shown(Machine machine, int x, int y) {
        return machine.controller().lastFrame().orElseThrow().pixels()[(HEIGHT - 1 - y) * WIDTH + x];
    }
}
