package flyback.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.formats.files.Feed;
import flyback.machine.input.InputEvent;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.TestScreen;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole GT40 programs. A bar stands for the end of a line, and each program leaves what it found in R0 to R5. */
class Gt40Test {
    /** Draws for ever, moves the picture at each stop, and sums the clock's ticks, the pen's hits and its own turns. */
    static final String BUSY = """
            .=100|TICK,300|.=320|STOP,200,PEN,200|.=1000
            GO: MOV #100,@#177546|MOV #FILE,@#172000|1$: INC R0|ADD R0,R1|BIT #77,R0|BNE 1$|WAIT|BR 1$
            TICK: ADD R0,R2|RTI
            STOP: INC X|BIC #177700,X|MOV #FILE,@#172000|RTI
            PEN: ADD @#172004,R3|ADD R0,R4|INC @#172000|RTI
            FILE: 117140|X: 0,144|110000,40620,0|100000,"Hi|104000,45050|173400
            .END GO""";

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final List<Stroke> strokes = new ArrayList<>();

    static Program source(String text) {
        return ProgramKind.MAC.load(
                "t.mac", Feed.of(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)), Path.of(""));
    }

    private Run start(Program program, Settings settings) {
        Run run = new Run(
                program,
                settings,
                RunPolicy.UNATTENDED.printingTo(new PrintStream(printed, true, StandardCharsets.UTF_8)));
        new TestScreen() {
            @Override
            public void stroke(Stroke stroke) {
                strokes.add(new Stroke().copy(stroke));
            }
        }.plugInto(run);
        return run;
    }

    private Run run(String text, long millis, InputEvent... events) {
        Run run = start(source(text + "|.END GO"), Settings.NONE);
        Arrays.stream(events).forEach(event -> run.machine().input().schedule(0, event));
        run.runUntil(millis * Time.MILLISECOND);
        return run;
    }

    static List<String> registers(Run run) {
        return Objects.requireNonNull(run.machine().bus().instructionSetCpu()).registers().stream()
                .map(register -> register.value().replaceFirst("^0+(?=.)", ""))
                .toList();
    }

    private static int register(Run run, int number) {
        return Integer.parseInt(registers(run).get(number), 8);
    }

    private static List<String> notices(Run run) {
        List<String> notices = new ArrayList<>();
        run.readNotices(notices::add);
        return notices;
    }

    private List<String> drawn() {
        return strokes.stream()
                .map(s -> String.format(Locale.ROOT, "%.0f %.0f %.0f %.0f", s.x0(), s.y0(), s.x1(), s.y1()))
                .toList();
    }

    @Test
    void theLineClockTicksSixtyTimesASecond() {
        Run run = run(".=100|T,300|.=1000|GO: MOV #100,@#177546|1$: WAIT|BR 1$|T: INC R0|RTI", 1005);
        assertThat(register(run, 0)).isEqualTo(60);
    }

    @Test
    void aTickSetsTheReadyBitWhichAZeroClears() {
        Run run = run("GO: CLR @#177546|1$: TSTB @#177546|BPL 1$|INC R0|BR GO", 105);
        assertThat(register(run, 0)).isEqualTo(6);
    }

    @Test
    void theConsoleEchoesWhatIsTypedAhead() {
        String echo = """
                .=60|KEY,200|.=1000|GO: MOV #100,@#177560|1$: WAIT|BR 1$
                KEY: MOVB @#177562,R0|CMP R0,#15|BNE 1$|MOV #212,R0|1$: TSTB @#177564|BPL 1$
                MOVB R0,@#177566|RTI""";
        run(echo, 20, "Hi\033é!\n".codePoints().mapToObj(InputEvent.Typed::new).toArray(InputEvent[]::new));
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualTo("Hi!\n");
    }

    @Test
    void theDl11SendsAt9600BaudToNobody() {
        Run run = run(".=304|SENT,200|.=1000|GO: MOV #100,@#175614|BR .|SENT: INC R0|MOVB #101,@#175616|RTI", 100);
        assertThat(register(run, 0)).isCloseTo(96, within(2));
        assertThat(printed.size()).isZero();
    }

    /** Each handler shifts its number into R0. The priority stays at 7 until all four have asked. */
    @ParameterizedTest
    @CsvSource({"0, 1234", "140, 1234", "200, 1", "240, 1", "300, 0"})
    void interruptsComeInOrderAndOnlyAboveThePriority(String status, String order) {
        Run run = run("""
                .=60|K,340,P,340|.=100|C,340|.=320|D,340|.=1000
                GO: MOV #340,@#177776|MOV #100,@#177564|MOV #100,@#177560|MOV #F,@#172000|MOV #100,@#177546
                1$: TSTB @#177546|BPL 1$|MOV #%s,@#177776|BR .
                P: INC R1|K: INC R1|D: INC R1|C: INC R1|ASL R0|ASL R0|ASL R0|ADD R1,R0|CLR R1|RTI
                F: 173400""".formatted(status), 20, new InputEvent.Typed('a'));
        assertThat(registers(run).get(0)).isEqualTo(order);
    }

    @Test
    void resetStopsTheDisplayAndClearsTheEnables() {
        Run run = run("""
                GO: MOV #F,@#172000|MOV #100,@#177546|MOV #100,@#177560|RESET
                MOV @#172002,R0|MOV @#177546,R1|MOV @#177560,R2|BR .|F: 117000,160000,F""", 21);
        assertThat(registers(run)).startsWith("102000", "200", "0");
    }

    @Test
    void aStopShowsTheBeamInTheRegisters() {
        Run run = run("""
                .=320|S,200|.=1000|GO: MOV #F,@#172000|BR .
                S: MOV @#172000,R0|MOV @#172002,R1|MOV @#172004,R2|MOV @#172006,R3|BR .
                .=2000|F: 174105,170060,114000,100,200,100000,40400,113236,0,0,173400""", 1);
        // Stopped, long vectors, intensity 5, italics, blink, short dashes. The A has moved X on by 14.
        assertThat(registers(run)).startsWith("2026", "112432", "12116", "2200");
    }

    @ParameterizedTest // Missing memory, a printing code while shifted out, and a stop that does not interrupt.
    @CsvSource({"'160000,50000', 1, 50000", "20016, 1, 2002", "173000, 0, 0"})
    void theTimeOutInterrupt(String words, int taken, String counter) {
        Run run =
                run(".=330|T,200|.=1000|GO: MOV #F,@#172000|BR .|T: INC R0|MOV @#172000,R1|BR .|.=2000|F: " + words, 1);
        assertThat(registers(run)).startsWith(Integer.toString(taken), counter);
    }

    private static String penProgram(String mode, String handlerEnd) {
        return ".=324|P,200|.=1000|GO: MOV #F,@#172000|BR .|P: INC R0|MOV @#172004,R1|MOV @#172006,R2|MOV @#172000,R3"
                + "|MOV @#172002,R4|" + handlerEnd + "|.=2000|F: 114000,100.,100.," + mode + ",40000+400.,0,173000";
    }

    @Test
    void thePenStopsTheBeamWhereItSawIt() {
        Run run = run(penProgram("110140", "RTI"), 1, new InputEvent.Pointer(200, 105));
        assertThat(registers(run)).startsWith("1", "310", "144", "2014", "112200");
        assertThat(drawn()).containsExactly("100 100 200 100", "200 100 200 100");
    }

    @Test
    void aResumeFinishesTheVector() {
        Run run = run(penProgram("170300,110140", "INC @#172000|RTI"), 1, new InputEvent.Pointer(200, 100));
        assertThat(register(run, 0)).isEqualTo(1);
        assertThat(drawn()).containsExactly("100 100 200 100", "200 100 500 100");
        // The trap and the five instructions before the resume take over 30 us.
        assertThat(strokes.get(1).startPicos() - strokes.get(0).endPicos()).isGreaterThan(30 * Time.MICROSECOND);
    }

    @ParameterizedTest // Too far off, the interrupt off, and too dim.
    @CsvSource({"110140, 110", "110100, 100", "112540, 100"})
    void thePenDoesNotSeeEverything(String mode, int y) {
        assertThat(register(run(penProgram(mode, "RTI"), 1, new InputEvent.Pointer(200, y)), 0))
                .isZero();
        assertThat(drawn()).containsExactly("100 100 500 100");
    }

    @Test
    void theDisplaysFetchesHoldTheCpuUp() {
        String count = "GO: MOV #F,@#172000|1$: INC R0|BR 1$|F: ";
        // With the VT11 stopped, a turn takes the manual's 3.4 and 2.5 us.
        assertThat(register(run(count + "173000", 59), 0)).isCloseTo(10_000, within(3));
        // This file fetches twice in 4.2 us, so it has the core for 43% of the time.
        assertThat(register(run(count + "160000,F", 59), 0)).isBetween(5_700, 9_000);
    }

    @Test
    void theVt11DrawsAWordAsItIsWhenItIsFetched() {
        // The first vector takes 200 us, in which the CPU changes both.
        run("GO: MOV #F,@#172000|NOP|NOP|NOP|NOP|CLR F+2|MOV #40005,F+6|BR .|F: 110000,41000,0,40001,0,173000", 1);
        assertThat(drawn()).containsExactly("0 0 512 0", "512 0 517 0");
    }

    @Test
    void aRunMayBeCutAnywhere() {
        List<List<Object>> results = new ArrayList<>();
        for (long longest : new long[] {Time.SECOND, 300 * Time.MICROSECOND, 2 * Time.MICROSECOND}) {
            strokes.clear();
            Run run = start(source(BUSY), Settings.NONE);
            run.machine().input().schedule(5 * Time.MILLISECOND, new InputEvent.Pointer(300, 100));
            Random random = new Random(longest);
            long end = 60 * Time.MILLISECOND;
            while (run.machine().nowPicos() < end) {
                run.runUntil(Math.min(end, run.machine().nowPicos() + 1 + random.nextLong(longest)));
            }
            assertThat(registers(run).subList(0, 5)).doesNotContain("0");
            results.add(List.of(
                    registers(run),
                    drawn(),
                    strokes.stream().map(Stroke::startPicos).toList(),
                    run.machine().display().frames(),
                    run.machine().display().load()));
        }
        assertThat(results).containsOnly(results.get(0));
    }

    /** The CPU starts the VT11 again after ever longer delays, so at every moment of a dark vector. */
    @Test
    void aScreenThatWantsMovesChangesNothing() {
        String restarts = """
                GO: INC R0|MOV R0,R1|MOV #F,@#172000|1$: DEC R1|BNE 1$|MOV #DOT,@#172000
                2$: INC R2|TST @#172002|BPL 2$|BR GO
                F: 164000,164000,164000,110000,100,0,173000|DOT: 114000,40001,1,173000""";
        List<List<Object>> results = new ArrayList<>();
        for (boolean wanted : new boolean[] {false, true}) {
            strokes.clear();
            Run run = start(source(restarts + "|.END GO"), Settings.NONE);
            new TestScreen() {
                @Override
                public boolean wantsMoves() {
                    return wanted;
                }
            }.plugInto(run);
            run.runUntil(3 * Time.MILLISECOND);
            assertThat(strokes).hasSizeGreaterThan(10);
            results.add(List.of(
                    registers(run),
                    strokes.stream().map(Stroke::startPicos).toList(),
                    run.machine().display().load()));
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @ParameterizedTest // A still picture, a moving one, nothing, and a loop of 26 us and 24 vectors of 208 us.
    @CsvSource(
            delimiter = '!',
            value = {
                "114000,40001,1,170004 ! 0 ! 60",
                "114000,40001,1,173404 ! 0 ! 60",
                "173000 ! 0 ! 60",
                "114000,0,0,110000 ! 12 ! 199"
            })
    void aPassEndsWhereThePictureBeginsAgain(String words, int zigzags, double hertz) {
        Run run = run(
                ".=320|S,200|.=1000|GO: MOV #F,@#172000|BR .|S: INC F+2|RTI|F: " + words
                        + ",41000,1,61000,1".repeat(zigzags) + ",160000,F",
                500);
        assertThat(run.machine().display().load().refreshHertz()).isCloseTo(hertz, within(1.0));
        assertThat((double) run.machine().display().frames()).isCloseTo(hertz / 2, within(2.0));
    }

    @Test
    void aHaltIsAFailureWithItsAddressAndRegisters() {
        assertThat(run("GO: MOV #123,R2|SEC|HALT", 1).failure().orElseThrow().message())
                .isEqualTo("t.mac: HALT at 001006\n    R0=000000 R1=000000 R2=000123 R3=000000 R4=000000 R5=000000"
                        + " SP=037500 PC=001010 PSW=000001");
        assertThat(run("GO: MOV #1,SP|EMT", 1).failure().orElseThrow().message())
                .contains("could not push");
    }

    @Test
    void aHaltAfterStartingTheDisplayLeavesThePicture() {
        Run run = run("GO: MOV #F,@#172000|HALT|F: 114000,40001,1,170004,160000,F", 110);
        assertThat(run.failure()).isEmpty();
        assertThat(run.machine().endedAtPicos()).isPresent();
        assertThat(notices(run)).singleElement().asString().contains("HALT at 001006", "PC=001010");
        assertThat(strokes).hasSize(7);
    }

    /** MUL, an odd address, a stop and a tick with no handler; and DEC's custom of a HALT in each unused vector. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "70001 ! 170004 ! 000000 ! 10, a reserved instruction at 001006",
                "TST @#1 ! 170004 ! 000000 ! 4, a bus error at 001006",
                "WAIT ! 173404 ! 000000 ! 320, the VT11's stop interrupt, from the word at 001012",
                "MOV #100,@#177546|WAIT ! 170004 ! 000000 ! 100, the line clock's interrupt",
                "IOT|.=20|22,0|.=2000 ! 170004 ! 000022 ! 20, an IOT at 001006"
            })
    void aTrapThatLeadsToAHaltIsAFailureWhileThePictureStays(String code, String word, String halt, String trap) {
        Run run = run("GO: MOV #F,@#172000|" + code + "|BR .|F: " + word + ",160000,F", 20);
        assertThat(run.failure().orElseThrow().message())
                .contains("HALT at " + halt + ": nothing handles vector " + trap);
    }

    @ParameterizedTest // A missing #, a missing jump, and a letter after the code that shifts out.
    @CsvSource(
            delimiter = '!',
            value = {
                "F ! 117000,1,1,160000,F ! a fetch at 117000, beyond core; check",
                "#F ! 117000,1,1 ! a fetch at 040000, beyond core; end the display file",
                "#F ! 100000,40416 ! a code of 40 or more while shifted out, at 001014"
            })
    void aTimeOutWithNoHandlerNamesItsCause(String operand, String file, String cause) {
        Run run = run("GO: MOV " + operand + ",@#172000|1$: WAIT|BR 1$|F: " + file, 500);
        assertThat(run.failure().orElseThrow().message())
                .contains("HALT at 000000: nothing handles vector 330, the VT11's time-out, from " + cause);
    }

    @Test
    void aHandlerThatHasBegunMayEndTheProgram() {
        Run run = run(".=20|H,0|.=1000|GO: IOT|H: MOV #F,@#172000|HALT|F: 170004,160000,F", 1);
        assertThat(run.failure()).isEmpty();
        assertThat(run.machine().endedAtPicos()).isPresent();
    }

    @Test
    void anUndefinedDisplayWordGetsANotice() {
        assertThat(notices(run("GO: MOV #F,@#172000|BR .|F: 134000", 1)))
                .singleElement()
                .asString()
                .contains("stopped at address 001010: the word 134000 is not one of its instructions");
    }

    @Test
    void coreHas8kWordsUnlessTheProgramLoadsAboveThem() {
        String probe = ".=4|T,0|.=1000|GO: TST (R0)+|BR GO|T: BR .";
        assertThat(registers(run(probe, 400)).get(0)).isEqualTo("40002");
        assertThat(registers(run(probe + "|.=40000|1", 400)).get(0)).isEqualTo("160002");
    }

    /** Each block is its address and then its words, in octal. The last is the end block. */
    private static byte[] tape(String... blocks) {
        ByteArrayOutputStream tape = new ByteArrayOutputStream();
        for (String block : blocks) {
            String[] words = block.split(" ", -1);
            ByteBuffer bytes = ByteBuffer.allocate(2 * words.length + 7).order(ByteOrder.LITTLE_ENDIAN);
            bytes.putShort((short) 0).putShort((short) 1).putShort((short) (2 * words.length + 4));
            Arrays.stream(words).forEach(word -> bytes.putShort((short) Integer.parseInt(word, 8)));
            bytes.put(
                    (byte) -IntStream.range(0, bytes.position()).map(bytes::get).sum());
            tape.writeBytes(bytes.array());
        }
        return tape.toByteArray();
    }

    private static Program recognised(byte[] tape) {
        return ProgramKind.guess("t.BIN", Feed.of(tape)).load("t.BIN", Feed.of(tape), Path.of(""));
    }

    @ParameterizedTest // The code at 200 reads the switches, and that at 204 only waits.
    @CsvSource({"200, , 52", "1, 200, 52", "200, 204, 0"})
    void aTapeStartsWhereItOrTheUserSays(String end, @Nullable String go, String found) {
        Settings switches = Settings.NONE.with(Setting.SWITCHES, "52");
        Run run = start(
                recognised(tape("200 13700 177570 777", end)), go == null ? switches : switches.with(Setting.GO, go));
        run.runUntil(Time.MILLISECOND);
        assertThat(registers(run).get(0)).isEqualTo(found);
    }

    @Test
    void startStillShowsTheDisplayFileAlone() {
        Program program = recognised(tape("200 0", "2000 114000 40005 6 160000 2000", "200"));
        Settings alone = Settings.NONE.with(Setting.START, "2000");
        Run run = start(program, alone);
        run.runUntil(Time.MILLISECOND);
        assertThat(run.failure()).isEmpty();
        assertThat(drawn()).containsExactly("5 6 5 6");
        assertThatThrownBy(() -> start(program, alone.with(Setting.GO, "200")))
                .hasMessageContaining("give one of them");
        assertThatThrownBy(() -> start(program, Settings.NONE.with(Setting.GO, "400")))
                .hasMessageContaining("nothing is loaded at the start address 400");
    }

    @ParameterizedTest // An end block that says not to start, and one whose address was not loaded.
    @ValueSource(strings = {"1", "400"})
    void aTapeWhoseCodeDoesNotRunSaysSo(String end) {
        Program program = recognised(tape("200 12737 2000 172000 777", "2000 114000 40005 6 160000 2000", end));
        assertThat(notices(start(program, Settings.NONE)))
                .singleElement()
                .asString()
                .contains("the PDP-11 does not run", "--go");
        assertThat(notices(start(program, Settings.NONE.with(Setting.START, "2000"))))
                .isEmpty();
        assertThat(notices(start(recognised(tape("2000 114000 40005 6 160000 2000", end)), Settings.NONE)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"MOV #F,@#172000", "MOV #F,172000", "MOV #172000,R0|MOV #F,(R0)"})
    void sourceThatBeginsWithCodeAndNamesNoStartSaysSo(String code) {
        assertThat(notices(start(source(code + "|WAIT|F: 114000,40005,6,160000,F|.END"), Settings.NONE)))
                .singleElement()
                .asString()
                .contains("the PDP-11 does not run", "shown as a display file", ".END START");
        assertThat(notices(start(source("F: 114000,40005,6,160000,F|.END"), Settings.NONE)))
                .isEmpty();
    }

    @Test
    void aListingRunsFromGo() {
        Feed words = Feed.of("012700 000017 000777".getBytes(StandardCharsets.UTF_8));
        Run run = start(ProgramKind.VT11.load("t.vt11", words, Path.of("")), Settings.NONE.with(Setting.GO, "1000"));
        run.runUntil(Time.MILLISECOND);
        assertThat(registers(run)).startsWith("17").contains("1004");
    }

    @Test
    void aProgramOnAnotherDisplayIsNotToldToGiveGo() {
        Settings raster = Settings.NONE.with(Setting.DISPLAY, "raster").with(Setting.GO, "200");
        assertThatThrownBy(() -> start(recognised(tape("200 777", "1")), raster))
                .hasMessageContaining("the PDP-11 runs only with --display vector")
                .hasMessageNotContaining("--go");
    }

    @ParameterizedTest
    @CsvSource({"8, 'block 1, for address 000200'", "19, 'block 2, for address 002000'"})
    void aBadChecksumNamesItsBlockWhateverTheFileIsCalled(int damaged, String block) {
        byte[] tape = tape("200 777", "2000 5", "200");
        tape[damaged] ^= 4;
        assertThatThrownBy(() -> recognised(tape)).hasMessageContaining("checksum is wrong (" + block + ")");
    }
}
