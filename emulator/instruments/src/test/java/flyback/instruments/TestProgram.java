package flyback.instruments;

import flyback.hardware.DisplayKind;
import flyback.instruments.debug.Listing;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A display file for a vga machine, and its listing, which has a line for each instruction. */
public final class TestProgram implements Listing {
    private final List<Integer> words = new ArrayList<>();
    private final List<Integer> addresses = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    /** Appends an instruction whose operands are plain numbers, or the number of a register that it sets. */
    public TestProgram add(Opcode opcode, int... operands) {
        addresses.add(words.size());
        lines.add(new Line("test", lines.size() + 1, opcode.mnemonic()));
        words.add(Words.header(opcode, opcode.targets(), 0));
        Arrays.stream(operands).forEach(words::add);
        return this;
    }

    /** A machine that will run the instructions so far, at 8 bits and 50 MHz. */
    public Machine machine(DisplayKind kind, int pages) {
        return machine(kind, pages, Depth.EIGHT);
    }

    public Machine machine(DisplayKind kind, int pages, Depth depth) {
        VideoBoard board = new VideoBoard(VideoModes.VGA, depth, pages, OptionalInt.empty(), MemoryChips.STANDARD);
        Fonts fonts = new Fonts(new BitmapFont(8, 9, Map.of()), () -> new StrokeFont(Map.of()));
        return Machine.running(
                new MachineSpec(
                        kind, board, new Extent(640, 480, false), 20 * Time.NANOSECOND, Time.SECOND / 60, false, fonts),
                words.stream().mapToInt(Integer::intValue).toArray());
    }

    @Override
    public List<Line> lines() {
        return lines;
    }

    @Override
    public int indexOf(SourcePosition source) {
        return addresses.indexOf(source.address().orElse(-1));
    }

    @Override
    public SourcePosition caller() {
        return SourcePosition.UNKNOWN;
    }
}
