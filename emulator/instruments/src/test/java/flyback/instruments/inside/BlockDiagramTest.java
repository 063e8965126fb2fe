package flyback.instruments.inside;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.instruments.TestProgram;
import flyback.instruments.debug.Analyser;
import flyback.instruments.inside.BlockDiagram.Block;
import flyback.instruments.inside.BlockDiagram.Link;
import flyback.instruments.inside.BlockDiagram.Part;
import flyback.instruments.inside.BlockDiagram.Slot;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.processor.isa.Opcode;
import flyback.monitor.optics.MonitorModel;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows values that a program put in memory and in the table through the blocks. */
class BlockDiagramTest {
    private final TestProgram program = new TestProgram();

    private BlockDiagram at(Machine machine, long time) {
        Analyser analyser = Analyser.attach(machine, program);
        machine.runUntil(time);
        return BlockDiagram.of(analyser, Vga.tube(3), MonitorModel.VGA);
    }

    private static Block block(BlockDiagram diagram, Part part) {
        return diagram.block(part).orElseThrow();
    }

    private static Machine withFifo(DisplayKind kind) {
        VideoBoard board = new VideoBoard(VideoModes.VGA, Depth.EIGHT, 1, OptionalInt.empty(), MemoryChips.STANDARD);
        Fonts fonts = new Fonts(new BitmapFont(8, 9, Map.of()), () -> new StrokeFont(Map.of()));
        return Machine.forHost(new MachineSpec(
                kind, board, new Extent(640, 480, false), 20 * Time.NANOSECOND, Time.SECOND / 60, false, fonts));
    }

    @Test
    void aPixelGoesFromItsAddressThroughTheTableToTheGuns() {
        program.add(Opcode.COLOR, 5).add(Opcode.RECT, 10, 20, 3, 1).add(Opcode.LUT, 5, 0xFF8000);
        BlockDiagram diagram = at(program.machine(DisplayKind.RASTER, 1), Vga.during(0, 12, 20));
        assertThat(diagram.blocks())
                .extracting(Block::part)
                .containsExactlyInAnyOrder(
                        Part.DISPLAY_FILE,
                        Part.PROCESSOR,
                        Part.REGISTERS,
                        Part.MEMORY,
                        Part.COLOUR,
                        Part.DEFLECTION,
                        Part.GUNS);
        assertThat(block(diagram, Part.REGISTERS).lines()).startsWith("x=12 y=20");
        assertThat(block(diagram, Part.MEMORY).lines()).containsExactly("address 12812");
        assertThat(block(diagram, Part.MEMORY).slots()).extracting(Slot::text).containsExactly("5", "5", "5", "0", "0");
        assertThat(block(diagram, Part.COLOUR).slots())
                .filteredOn(Slot::chosen)
                .containsExactly(new Slot("entry 5", 0xFF8000, true));
        assertThat(block(diagram, Part.GUNS).slots()).extracting(Slot::text).containsExactly("R 100%", "G 19%", "B 0%");
        assertThat(diagram.links())
                .contains(
                        new Link(Part.PROCESSOR, Part.MEMORY, "wrote 5 at 12,20", false),
                        new Link(Part.MEMORY, Part.COLOUR, "value 5", true),
                        new Link(Part.COLOUR, Part.GUNS, "drive #ff8000", true));
    }

    @Test
    void inASyncPulseOnlyTheSyncIsCarried() {
        // The horizontal pulse is dots 16 to 111 of a line.
        BlockDiagram diagram = at(program.machine(DisplayKind.RASTER, 1), Vga.during(100 * 800 + 50));
        assertThat(diagram.links())
                .filteredOn(Link::active)
                .containsExactly(new Link(Part.REGISTERS, Part.DEFLECTION, "h. sync", true));
        assertThat(block(diagram, Part.GUNS).lines()).containsExactly("cut off");
    }

    @Test
    void aWriteIsActiveWhileTheProcessorDraws() {
        program.add(Opcode.CLEAR_TO, 3);
        BlockDiagram diagram = at(program.machine(DisplayKind.RASTER, 1), 100 * Time.MICROSECOND);
        assertThat(block(diagram, Part.PROCESSOR).lines()).startsWith("clear 3");
        assertThat(block(diagram, Part.DISPLAY_FILE).lines()).containsExactly("line 1: clear");
        assertThat(diagram.link(Part.PROCESSOR, Part.MEMORY).orElseThrow())
                .matches(link -> link.active() && link.value().startsWith("wrote 3 at "));
    }

    @ParameterizedTest
    @CsvSource({"THREE, 5, R 1 G 0 B 1", "SIXTEEN, 0xA943, R 21 G 10 B 3", "TWENTY_FOUR, 0x0102C8, R 1 G 2 B 200"})
    void aDirectColourIsSplitIntoItsBits(Depth depth, int value, String fields) {
        program.add(Opcode.COLOR, value).add(Opcode.POINT, 7, 400);
        Block colour = block(at(program.machine(DisplayKind.RASTER, 1, depth), Vga.during(0, 7, 400)), Part.COLOUR);
        assertThat(colour.title()).contains("no table");
        assertThat(colour.slots().stream().map(Slot::text).collect(Collectors.joining(" ")))
                .isEqualTo(fields);
    }

    @Test
    void randomScanHasAVectorGeneratorInPlaceOfMemory() {
        program.add(Opcode.COLOR, 7).add(Opcode.LINE, 160, 120, 480, 360);
        BlockDiagram diagram = at(program.machine(DisplayKind.VECTOR, 1), 10 * Time.MILLISECOND);
        assertThat(diagram.block(Part.MEMORY)).isEmpty();
        assertThat(diagram.block(Part.REFRESH_FILE)).isEmpty();
        assertThat(block(diagram, Part.VECTOR_GENERATOR).lines())
                .containsExactly("drew 160,120 to 480,360", "line 2: line");
        assertThat(block(diagram, Part.REGISTERS).lines()).containsExactly("x=480 y=360");
    }

    @ParameterizedTest
    @CsvSource({"RASTER, false", "VECTOR, true", "STORAGE, false"})
    void behindAFifoOnlyRandomScanKeepsADisplayFile(DisplayKind kind, boolean keepsFile) {
        Machine machine = withFifo(kind);
        BlockDiagram diagram = BlockDiagram.of(Analyser.attach(machine, program), Vga.tube(1), MonitorModel.VGA);
        assertThat(block(diagram, Part.FIFO).lines()).containsExactly("0 of 1024", "empty");
        assertThat(diagram.block(Part.DISPLAY_FILE)).isEmpty();
        assertThat(diagram.block(Part.REFRESH_FILE).isPresent()).isEqualTo(keepsFile);
        assertThat(diagram.links())
                .allMatch(link -> diagram.block(link.from()).isPresent()
                        && diagram.block(link.to()).isPresent());
    }

    @Test
    void aDisplayFileThatHasFailedStandsAtItsFault() {
        program.add(Opcode.COLOR, 5).add(Opcode.RETURN).add(Opcode.COLOR, 6);
        BlockDiagram diagram = at(program.machine(DisplayKind.RASTER, 1), Time.MILLISECOND);
        assertThat(block(diagram, Part.PROCESSOR).lines()).startsWith("stopped by a fault");
        assertThat(block(diagram, Part.DISPLAY_FILE).lines()).containsExactly("line 2: " + Opcode.RETURN.mnemonic());
    }
}
