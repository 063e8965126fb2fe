package flyback.machine.vga;

import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.memory.MemoryPort;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A VGA with no CPU, on a machine that starts in mode vga. Each access is made at once, and then its time passes. */
final class TestVga {
    static final SourcePosition LINE = SourcePosition.atLine(1);

    final Machine machine;
    final Vga vga;

    TestVga(MemoryPort port) {
        VideoBoard board = new VideoBoard(
                VideoModes.VGA,
                Depth.EIGHT,
                1,
                OptionalInt.empty(),
                new MemoryChips(port, 20 * Time.NANOSECOND, OptionalInt.empty()));
        Fonts fonts = new Fonts(new BitmapFont(8, 8, Map.of()), () -> new StrokeFont(Map.of()));
        machine = Machine.forHost(new MachineSpec(
                DisplayKind.RASTER,
                board,
                new Extent(640, 480, false),
                20 * Time.NANOSECOND,
                Time.SECOND / 60,
                false,
                fonts));
        vga = new Vga(machine.bus());
    }

    static TestVga inMode(int mode) {
        return new TestVga(MemoryPort.DUAL).setMode(mode);
    }

    TestVga setMode(int mode) {
        machine.runUntil(vga.setMode(mode, LINE));
        return this;
    }

    /** Michael Abrash's writes for 320 x 240. They take effect when the frame ends, which this waits for. */
    TestVga modeX() {
        outWords(0x3C4, 0x0604, 0x0100);
        vga.out(0x3C2, 0xE3, LINE);
        outWords(0x3C4, 0x0300);
        outWords(0x3D4, 0x0E11, 0x0D06, 0x3E07, 0x4109, 0xEA10, 0xAC11, 0xDF12, 0x0014, 0xE715, 0x0616, 0xE317);
        return endFrame();
    }

    /** Each word has the index in its low byte. */
    void outWords(int port, int... words) {
        for (int word : words) {
            vga.out(port, word, LINE);
            vga.out(port + 1, word >> 8, LINE);
        }
    }

    void attribute(int index, int value) {
        vga.in(0x3DA);
        vga.out(0x3C0, index, LINE);
        vga.out(0x3C0, value, LINE);
        vga.out(0x3C0, 0x20, LINE);
    }

    void start(int offset) {
        outWords(0x3D4, offset & 0xFF00 | 0x0C, (offset & 0xFF) << 8 | 0x0D);
    }

    /** Runs to just after the end of the frame. */
    TestVga endFrame() {
        machine.runUntil(machine.controller().frameEndPicos() + 1);
        return this;
    }

    /** Runs to a dot of a line of this frame. Both count from the start of their blanking. */
    void runTo(int line, int dot) {
        ScanTiming timing = machine.controller().timing();
        machine.runUntil(timing.timeOf(timing.dotAt(machine.controller().frameStartPicos())
                + (long) line * timing.mode().across().total()
                + dot));
    }

    /** The drives of this frame, once it has ended. Row 0 is at the top. */
    Picture frame() {
        return endFrame().machine.controller().lastFrame().orElseThrow();
    }

    /** Makes each entry's drive tell which it is. See {@link #entryAt}. */
    TestVga numberEntries() {
        vga.out(0x3C8, 0, LINE);
        for (int entry = 0; entry < 256; entry++) {
            IntStream.of(0, entry >> 4, entry & 15).forEach(level -> vga.out(0x3C9, level, LINE));
        }
        return this;
    }

    static int entryAt(Picture frame, int x, int y) {
        int drive = frame.pixels()[y * frame.width() + x];
        return Rgb.green(drive) >> 2 << 4 | Rgb.blue(drive) >> 2;
    }

    List<String> notices() {
        return Stream.iterate(
                        machine.notices().take(),
                        Objects::nonNull,
                        last -> machine.notices().take())
                .map(Notices.Notice::text)
                .toList();
    }
}
