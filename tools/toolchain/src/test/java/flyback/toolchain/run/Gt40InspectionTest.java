package flyback.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Listing;
import flyback.instruments.debug.Step;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.input.InputEvent;
import flyback.signal.time.Time;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The debugger and the listing on a GT40, which has two processors in one memory. */
class Gt40InspectionTest {
    private static final String PROGRAM = "GO: MOV #F,@#172000|1$: INC F+2|BR 1$|.=2000|"
            + "F: 117130,0,5,110005,40012,20003,100000,\"Hi,104000,301,173404,160000,F|.END GO";

    private final Breakpoints breakpoints = new Breakpoints();

    private Debugger attach(Run run) {
        return Debugger.attach(run.machine(), new ProgramListing(run.program()), breakpoints);
    }

    private static Run start(String text) {
        return new Run(Gt40Test.source(text), Settings.NONE, RunPolicy.UNATTENDED);
    }

    /** Runs until the debugger stops the clock, and says why; or until a time. */
    private static String proceed(Run run, Debugger debugger, long end) {
        while (run.machine().nowPicos() < end) {
            long from = run.machine().nowPicos();
            run.advance(debugger.nextStop(end));
            Optional<String> reason = debugger.arrived(from);
            if (reason.isPresent()) {
                return reason.get();
            }
        }
        return "";
    }

    private static List<String> steps(Run run, Debugger debugger, Step size, int count) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            debugger.step(size);
            assertThat(proceed(run, debugger, Time.SECOND)).isEqualTo("step");
            SourcePosition place = size == Step.CPU
                    ? Objects.requireNonNull(run.machine().bus().instructionSetCpu())
                            .position()
                    : SourcePosition.atAddress(
                            Objects.requireNonNull(run.machine().bus().vt11()).itemAddress());
            Listing.Line line = debugger.analyser().listing().lineOf(place).orElseThrow();
            lines.add(line.label() + " " + line.text());
        }
        return lines;
    }

    @Test
    void stepsTheCpu() {
        Run run = start(PROGRAM);
        assertThat(steps(run, attach(run), Step.CPU, 4))
                .containsExactly(
                        "001000 012737  MOV #2000,@#172000",
                        "001006 005267  INC 2002",
                        "001012 000775  BR 1006",
                        "001006 005267  INC 2002");
        assertThat(Objects.requireNonNull(run.machine().bus().instructionSetCpu())
                        .retired())
                .isEqualTo(3);
    }

    @Test
    void stepsTheVt11() {
        Run run = start(PROGRAM.replace("INC F+2", "NOP"));
        assertThat(steps(run, attach(run), Step.INSTRUCTION, 10))
                .containsExactly(
                        "002000 117130  point mode, intensity 4, pen off, blink on",
                        "002002 000000  point 0,5 dark",
                        "002006 110005  long vector mode, long dash",
                        "002010 040012  vector 10,-3",
                        "002014 100000  character mode",
                        "002016 064510  text \"Hi\"",
                        "002020 104000  short vector mode",
                        "002022 000301  vector 1,-1 dark",
                        "002024 173404  stop, interrupt on, sync",
                        "002026 160000  jump 2000");
    }

    @Test
    void theListingShowsCoreAsItIsNow() {
        Run run = start(PROGRAM);
        Debugger debugger = attach(run);
        steps(run, debugger, Step.CPU, 7);
        List<Listing.Line> lines = debugger.analyser().listing().lines();
        assertThat(lines.subList(02002 / 2, 02006 / 2))
                .extracting(Listing.Line::text)
                .containsExactly("000003  point 3,5 dark", "000005");
    }

    @ParameterizedTest
    @ValueSource(strings = {"001012", "002016"})
    void aBreakpointStopsEitherProcessorEachTime(String address) {
        Run run = start(PROGRAM.replace("INC F+2", "INC 3000").replace("173404", "164000"));
        Debugger debugger = attach(run);
        breakpoints.toggleLine(Integer.parseInt(address, 8) / 2);
        for (int i = 0; i < 3; i++) {
            assertThat(proceed(run, debugger, Time.SECOND)).isEqualTo("address " + address);
            assertThat(List.of(
                            Objects.requireNonNull(run.machine().bus().instructionSetCpu())
                                    .position()
                                    .number(),
                            Objects.requireNonNull(run.machine().bus().vt11()).itemAddress()))
                    .contains(Integer.parseInt(address, 8));
        }
    }

    @Test
    void steppingChangesNothing() {
        long end = 20 * Time.MILLISECOND;
        Run plain = start(Gt40Test.BUSY);
        Run stepped = start(Gt40Test.BUSY);
        List.of(plain, stepped).forEach(run -> run.machine().input().schedule(0, new InputEvent.Pointer(300, 100)));
        plain.runUntil(end);
        Debugger debugger = attach(stepped);
        Random random = new Random(5);
        int steps = 0;
        for (; stepped.machine().nowPicos() < end; steps++) {
            debugger.step(List.of(Step.CPU, Step.INSTRUCTION, Step.VECTOR).get(random.nextInt(3)));
            proceed(stepped, debugger, end);
        }
        assertThat(steps).isGreaterThan(200);
        assertThat(Gt40Test.registers(stepped)).isEqualTo(Gt40Test.registers(plain));
    }
}
