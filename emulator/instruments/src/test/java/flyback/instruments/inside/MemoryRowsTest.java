package flyback.instruments.inside;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.hardware.VideoRegister;
import flyback.instruments.TestProgram;
import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.PixelHistory;
import flyback.machine.Machine;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LinearMode;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.LinearScan;
import flyback.machine.controller.VideoModes;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Opcode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Memory's cells, against what a program drew and what the registers show. */
class MemoryRowsTest {
    @Test
    void theBeamAndThePointerLeadThroughTheScrollToTheCellThatIsShown() {
        TestProgram program = new TestProgram()
                .add(Opcode.COLOR, 5)
                .add(Opcode.POINT, 112, 20)
                .add(Opcode.VIDEO, Choices.VIDEO_REGISTERS.indexOf(VideoRegister.SCROLL_X), 100);
        Machine machine = program.machine(DisplayKind.RASTER, 1);
        Analyser analyser = Analyser.attach(machine, program);
        machine.runUntil(Vga.during(0, 12, 20));
        MemoryRows memory = new MemoryRows(machine.controller());
        MemoryRows.Cell cell = new MemoryRows.Cell(0, 112, 20);
        assertThat(memory.underBeam(analyser)).contains(cell);
        assertThat(memory.shownAt(analyser, 600, 300)).contains(new MemoryRows.Cell(0, 60, 300));
        assertThat(memory.shownAt(analyser, 13, 19)).isEmpty();
        assertThat(memory.valueOf(cell)).isEqualTo(5);
        assertThat(memory.valueOf(new MemoryRows.Cell(1, 112, 20))).isZero();
        assertThat(memory.addressText(cell)).isEqualTo("address 12912");
        assertThat(memory.cellAt(640 * 480 + 641)).contains(new MemoryRows.Cell(1, 1, 1));
        assertThat(memory.cellAt(PixelHistory.SNOW)).isEmpty();
    }

    @Test
    void aPatchHoldsItsCellAndStaysInsideThePage() {
        MemoryRows memory =
                new MemoryRows(new TestProgram().machine(DisplayKind.RASTER, 1).controller());
        assertThat(memory.around(new MemoryRows.Cell(0, 100, 50), 11, 7))
                .isEqualTo(new MemoryRows.Patch(0, 95, 47, 11, 7));
        assertThat(memory.around(new MemoryRows.Cell(1, 639, 0), 11, 7))
                .isEqualTo(new MemoryRows.Patch(1, 629, 0, 11, 7));
        assertThat(memory.tileOf(new MemoryRows.Cell(0, 99, 50), 11, 7))
                .isEqualTo(memory.tileOf(new MemoryRows.Cell(0, 109, 55), 11, 7))
                .isEqualTo(new MemoryRows.Patch(0, 99, 49, 11, 7));
        assertThat(memory.tileOf(new MemoryRows.Cell(0, 639, 479), 11, 7))
                .isEqualTo(new MemoryRows.Patch(0, 629, 473, 11, 7));
    }

    @Test
    void aVgaHasRowsOfItsPitchFromTheTopAndIsAddressedByPlane() {
        TestProgram program = new TestProgram();
        Machine machine = program.machine(DisplayKind.RASTER, 1);
        Analyser analyser = Analyser.attach(machine, program);
        LinearScan scan = machine.controller().linear();
        Map<LinearRegister, Integer> registers =
                Map.of(LinearRegister.PITCH, 800, LinearRegister.START, 8200, LinearRegister.LINE_COMPARE, 99);
        scan.change(
                0,
                new LinearMode(VideoModes.VGA, Depth.EIGHT, 0),
                false,
                () -> scan.preset(register -> registers.getOrDefault(register, 0), AttributePalette.NONE, List.of()));
        machine.runUntil(Vga.during(1, 6, 477));
        MemoryRows memory = new MemoryRows(machine.controller());
        // The screen starts at column 200 of row 10. Pixel 9806 of the planes is in plane 2, at offset 2451.
        MemoryRows.Cell cell = new MemoryRows.Cell(0, 206, 12);
        assertThat(memory.underBeam(analyser)).contains(cell);
        assertThat(memory.addressText(cell)).isEqualTo("plane 2, at offset 0x0993");
        assertThat(memory.rows()).isEqualTo(262_144 / 800);
        assertThat(memory.scanned())
                .startsWith(
                        new MemoryRows.Patch(0, 200, 10, 600, 100),
                        new MemoryRows.Patch(0, 0, 11, 40, 100),
                        new MemoryRows.Patch(0, 0, 0, 640, 327));
    }
}
