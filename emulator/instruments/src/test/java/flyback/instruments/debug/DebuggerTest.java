package flyback.instruments.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.DisplayKind;
import flyback.instruments.TestProgram;
import flyback.machine.Machine;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.time.Time;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A line of vga is 800 dots at 25.175 MHz, with its 160 of blanking first, and a frame begins with 45 blank lines. */
class DebuggerTest {
    private static final double DOT_PICOS = Time.SECOND / 25.175e6;

    private final TestProgram program = new TestProgram()
            .add(Opcode.COLOR, 5)
            .add(Opcode.RECT, 10, 20, 4, 1)
            .add(Opcode.LUT, 5, 0x123456)
            .add(Opcode.POINT, 12, 20);
    private final Machine machine = program.machine(DisplayKind.RASTER, 1);
    private final Breakpoints breakpoints = new Breakpoints();
    private final Debugger debugger = Debugger.attach(machine, program, breakpoints);

    /** Runs until the debugger stops the clock, and returns its reason. */
    private String runToStop() {
        Optional<String> reason = Optional.empty();
        while (reason.isEmpty() && machine.nowPicos() < Time.SECOND) {
            long from = machine.nowPicos();
            machine.runUntil(debugger.nextStop(Time.SECOND));
            reason = debugger.arrived(from);
        }
        return reason.orElseThrow();
    }

    @Test
    void aLineBreakpointStopsBeforeItsInstructionActs() {
        breakpoints.toggleLine(2);
        assertThat(runToStop()).isEqualTo("line 3");
        // The colour takes 2 cycles, the rectangle 7 and its two words, and the table write 4.
        assertThat(machine.nowPicos()).isEqualTo(15 * 20 * Time.NANOSECOND);
        assertThat(machine.display().table().entry(5)).isNotEqualTo(0x123456);
    }

    @Test
    void anEntryBreakpointStopsJustAfterItsWrite() {
        breakpoints.toggleEntry(5);
        assertThat(runToStop()).isEqualTo("entry 5 = #123456");
        assertThat(machine.display().table().entry(5)).isEqualTo(0x123456);
    }

    @Test
    void aBeamBreakpointStopsAsItsPixelEnds() {
        breakpoints.setBeam(new Breakpoints.Position(12, 20));
        assertThat(runToStop()).isEqualTo("beam at 12,20");
        assertThat(machine.nowPicos() / DOT_PICOS).isCloseTo((45 + 459) * 800 + 160 + 13, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"DOT, 1", "LINE, 800", "FIELD, 420000"})
    void aStepRunsSoManyDots(Step step, int dots) {
        debugger.step(step);
        assertThat(runToStop()).isEqualTo("step");
        assertThat(machine.nowPicos() / DOT_PICOS).isCloseTo(dots, within(0.01));
    }

    @Test
    void aPixelLeadsBackToTheLinesThatDrewItAndColouredIt() {
        machine.runUntil(20 * Time.MILLISECOND);
        PixelHistory.Scanned pixel = debugger.analyser().pixels().at(11, 20).orElseThrow();
        assertThat(pixel.address()).isEqualTo(20 * 640 + 11);
        assertThat(pixel.drive()).isEqualTo(0x123456);
        assertThat(pixel.drawn()).hasToString("rect 10, 20, 4, 1");
        assertThat(pixel.coloured()).hasToString("lut 5, #123456");
    }

    @Test
    void aRowThatTheBeamIsOnHasThisFrameBehindTheBeamAndTheLastAhead() {
        long firstDot = (45 + 459) * 800 + 160;
        machine.runUntil((long) ((420_000 + firstDot + 11.5) * DOT_PICOS));
        PixelHistory pixels = debugger.analyser().pixels();

        assertThat(pixels.at(11, 20).orElseThrow().time() / DOT_PICOS).isCloseTo(420_000 + firstDot + 11, within(0.01));
        assertThat(pixels.at(12, 20).orElseThrow().time() / DOT_PICOS).isCloseTo(firstDot + 12, within(0.01));
        assertThat(IntStream.rangeClosed(9, 14)
                        .mapToObj(x ->
                                String.valueOf(pixels.at(x, 20).orElseThrow().drawn())))
                .containsExactly(
                        "null", "rect 10, 20, 4, 1", "rect 10, 20, 4, 1", "point 12, 20", "rect 10, 20, 4, 1", "null");
    }

    @Test
    void randomScanKeepsItsRegistersUntilTheNextPassBegins() {
        Machine vector = new TestProgram().add(Opcode.ADD, 3, 7).machine(DisplayKind.VECTOR, 1);
        vector.runUntil(10 * Time.MILLISECOND);
        assertThat(vector.processor().register(3)).isEqualTo(7);
        vector.runUntil(25 * Time.MILLISECOND);
        assertThat(vector.processor().retired()).isGreaterThan(1);
        assertThat(vector.processor().register(3)).as("each pass starts from 0").isEqualTo(7);
    }
}
