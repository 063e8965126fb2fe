package flyback.toolchain.run;

import static flyback.toolchain.Programs.java;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.instruments.check.Checker;
import flyback.instruments.check.Report;
import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Event;
import flyback.instruments.debug.Explanation;
import flyback.instruments.debug.Listing;
import flyback.instruments.debug.Step;
import flyback.instruments.probe.Photodiode;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.Programs;
import flyback.toolchain.TestScreen;
import flyback.toolchain.program.ProgramListing;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InspectionTest {
    /** A dot of vga, in picoseconds. */
    private static final double DOT = 1e12 / 25_175_000;

    private static final String SPLIT = """
                    rect 0, 0, 640, 480
            frame:  wait vblank
                    lut 7, #ff8000
                    wait y 239
                    lut 7, #0040ff
                    jump frame""";

    private static final String BUSY_JAVA = """
            g.controller().onRow(200, () -> g.controller().lut(0, (int) (g.seconds() * 5000)));
            Segment s = g.segment("s", d -> d.circle(0, 0, 30));
            for (int n = 0; ; n++) {
                s.place(50 + 9 * n, 90, 0, 1);
                for (int i = 0; i < 1500; i++) {
                    g.color(1 + i % 7);
                    g.line(i % 640, 9 * n % 400, i % 640, 9 * n % 400 + 3);
                }
                g.lut(3, n * 999 + g.pixel(5, 1));
                g.waitVblank();
                g.clear();
            }""";

    private static final String BUSY_ASSEMBLY = """
                list begin
                list wait 300, 50
                list lut 2, #123456
                list end
            a:  add r0, 7
                color 2
                lut 2, r0
                rect r0, 0, 90, 400
                color 5
                circle 300, 240, r0
                wait vblank
                jump a""";

    private final Breakpoints breakpoints = new Breakpoints();

    private Debugger attach(Run run) {
        return Debugger.attach(run.machine(), new ProgramListing(run.program()), breakpoints);
    }

    /** Runs to the next stop or to a time, and says why it stopped. */
    private static String go(Run run, Debugger debugger, long limit) {
        while (run.machine().nowPicos() < limit) {
            long from = run.machine().nowPicos();
            run.advance(debugger.nextStop(limit));
            Optional<String> why = debugger.arrived(from);
            if (why.isPresent()) {
                return why.get();
            }
        }
        return "";
    }

    private static String go(Run run, Debugger debugger) {
        return go(run, debugger, run.machine().nowPicos() + 3 * Time.SECOND);
    }

    private static String explain(Analyser analyser, int x, int y) {
        return Explanation.of(analyser, x, y, new Photodiode.Reading(0, 0, 0, 0)).stream()
                .map(fact -> fact.label() + ": " + fact.text())
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aDirectWriteIsExplainedByItsLineAndStopsAtItsBreakpoint() {
        String body = "g.clear(1);\ng.frameBuffer().setRow(4, 9, 2, 3);\ng.point(5, 9);";
        assertThat(explain(Programs.start(Programs.java("", body)), 4, 9)).contains("T.java:3", "over the CPU's bus");
        assertThat(explain(Programs.start(Programs.java("", body)), 5, 9)).contains("T.java:4");
        try (Run run = Programs.start(Programs.java("", body))) {
            breakpoints.toggleLine(2);
            assertThat(go(run, attach(run))).isEqualTo("line 3");
            assertThat(run.machine().controller().shownRow(9)).startsWith(1, 1, 1, 1, 2, 3);
        }
    }

    private String explain(Run run, int x, int y) {
        try (run) {
            Analyser analyser = attach(run).analyser();
            run.play(new RunLength.Frames(4), () -> {});
            return explain(analyser, x, y);
        }
    }

    /** A checksum of every dot and stroke, with the time of each stroke. */
    private static CRC32 listen(Run run) {
        CRC32 sum = new CRC32();
        new TestScreen() {
            @Override
            public void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
                ByteBuffer bytes = ByteBuffer.allocate(4 * count);
                bytes.asIntBuffer().put(drive, offset, count);
                sum.update(bytes);
            }

            @Override
            public void stroke(Stroke stroke) {
                sum.update((stroke.startPicos() + " " + stroke.x1() + " " + stroke.ink())
                        .getBytes(StandardCharsets.UTF_8));
            }
        }.plugInto(run);
        return sum;
    }

    @Test
    void aCheckerAndAnAnalyserListenSideBySide() {
        Report alone;
        try (Run run = start(BUSY_ASSEMBLY)) {
            Checker checker = Checker.attach(
                    run.machine(),
                    new ProgramListing(run.program()),
                    run.settings().phosphor(),
                    0);
            run.play(new RunLength.Frames(4), () -> {});
            alone = checker.report();
        }
        try (Run run = start(BUSY_ASSEMBLY)) {
            Analyser dropped = Analyser.attach(run.machine(), new ProgramListing(run.program()));
            Checker checker = Checker.attach(
                    run.machine(),
                    new ProgramListing(run.program()),
                    run.settings().phosphor(),
                    0);
            Analyser kept = Analyser.attach(run.machine(), new ProgramListing(run.program()));
            dropped.close();
            run.play(new RunLength.Frames(4), () -> {});
            assertThat(checker.report()).isEqualTo(alone);
            assertThat(explain(kept, 40, 10)).contains("rect r0, 0, 90, 400");
            assertThat(dropped.lastWrite(2)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"raster,java", "vector,java", "storage,java", "raster,fba", "vector,fba", "storage,fba"})
    void steppingAndInspectingChangeNothing(String display, String language) {
        Supplier<Run> fresh = () -> language.equals("java")
                ? start(java("display = \"" + display + "\"", BUSY_JAVA))
                : start(".display " + display + "\n" + BUSY_ASSEMBLY);
        long end = (display.equals("storage") ? 1500 : 120) * Time.MILLISECOND;
        try (Run plain = fresh.get();
                Run stepped = fresh.get()) {
            CRC32 expected = listen(plain);
            plain.runUntil(end);
            CRC32 actual = listen(stepped);
            Debugger debugger = attach(stepped);
            Random random = new Random(3);
            int stops = 0;
            while (stepped.machine().nowPicos() < end) {
                switch (random.nextInt(40)) {
                    case 0 -> breakpoints.toggleLine(random.nextInt(12));
                    case 1 -> breakpoints.setEveryEntry(random.nextBoolean());
                    case 2 -> breakpoints.setBeam(new Breakpoints.Position(random.nextInt(640), random.nextInt(480)));
                    case 3 -> explain(debugger.analyser(), random.nextInt(640), random.nextInt(480));
                    // These programs have no instruction-set CPU to step.
                    default -> debugger.step(Step.values()[random.nextInt(Step.CPU.ordinal())]);
                }
                stops += go(stepped, debugger, Math.min(end, stepped.machine().nowPicos() + 300 * Time.MICROSECOND))
                                .isEmpty()
                        ? 0
                        : 1;
            }
            assertThat(stops).isGreaterThan(200);
            assertThat(actual.getValue()).isEqualTo(expected.getValue()).isNotZero();
            assertThat(stepped.failure()).isEmpty();
        }
    }

    @Test
    void stepsAreADotALineAndAField() {
        Run run = start(SPLIT);
        Debugger debugger = attach(run);
        Map<Step, Integer> dots = new TreeMap<>(Map.of(Step.DOT, 1, Step.LINE, 800, Step.FIELD, 800 * 525));
        dots.forEach((step, count) -> {
            debugger.step(step);
            assertThat(go(run, debugger)).isEqualTo("step");
            assertThat((double) run.machine().nowPicos()).isCloseTo(count * DOT, within(1.0));
        });
    }

    @Test
    void aLineBreakpointStopsBeforeItsInstructionAndAStepDoesIt() {
        Run run = start(SPLIT);
        Debugger debugger = attach(run);
        breakpoints.toggleLine(4);
        assertThat(go(run, debugger)).isEqualTo("line 5");
        assertThat(run.machine().display().table().entry(7)).isEqualTo(0xFF8000);
        // Row 239 comes after 45 lines of blanking and 240 of picture, in the second frame.
        assertThat(run.machine().nowPicos() / DOT).isCloseTo(800 * (525 + 45 + 240), within(4.0));
        debugger.step(Step.INSTRUCTION);
        go(run, debugger);
        assertThat(run.machine().display().table().entry(7)).isEqualTo(0x0040FF);
        assertThat(run.machine().processor().instruction().opcode()).isEqualTo(Opcode.JUMP);
    }

    @Test
    void aJavaLineHasABreakpointToo() {
        try (Run run = start(java("", "g.point(1, 1);\ng.sleep(Duration.ofMillis(5));\ng.point(2, 2);"))) {
            Debugger debugger = attach(run);
            List<Listing.Line> lines = debugger.analyser().listing().lines();
            IntStream.range(0, lines.size())
                    .filter(i -> lines.get(i).text().contains("2, 2"))
                    .forEach(breakpoints::toggleLine);
            assertThat(go(run, debugger)).startsWith("line ");
            assertThat(run.machine().nowPicos()).isBetween(5 * Time.MILLISECOND, 5001 * Time.MICROSECOND);
            assertThat(List.of(
                            run.machine().controller().memory().pixel(0, 1, 1),
                            run.machine().controller().memory().pixel(0, 2, 2)))
                    .containsExactly(7, 0);
        }
    }

    @Test
    void theBeamStopsWhenItHasLitAPixelInEveryFrame() {
        Run run = start(SPLIT);
        Debugger debugger = attach(run);
        breakpoints.setBeam(new Breakpoints.Position(100, 400));
        for (int frame = 0; frame < 3; frame++) {
            assertThat(go(run, debugger)).isEqualTo("beam at 100,400");
            assertThat(run.machine().nowPicos() / DOT)
                    .isCloseTo(800 * (525 * frame + 45 + 79) + 160 + 101, within(0.01));
        }
    }

    @Test
    void aTableWriteFromTheRasterListStopsAtItsDotAndIsMapped() {
        Run run = start("list begin\nlist wait 300, 50\nlist lut 2, #123456\nlist end\nlut 1, #111111");
        Debugger debugger = attach(run);
        breakpoints.toggleEntry(2);
        assertThat(go(run, debugger)).isEqualTo("entry 2 = #123456");
        long dot = 800 * (45 + 179) + 160 + 50;
        assertThat(run.machine().nowPicos() / DOT % (800 * 525)).isCloseTo(dot, within(0.01));
        assertThat(debugger.analyser().events()).last().extracting(Event::dot).isEqualTo(dot);
    }

    @Test
    void aVectorStepEndsWithTheStroke() {
        Run run = start(".display vector\nline 0, 0, 300, 0\nline 0, 9, 0, 200");
        Debugger debugger = attach(run);
        for (Stroke expected : strokes(start(run.program()), new RunLength.Frames(1))) {
            debugger.step(Step.VECTOR);
            assertThat(go(run, debugger)).isEqualTo("step");
            assertThat(run.machine().nowPicos()).isEqualTo(expected.endPicos());
        }
        assertThat(debugger.analyser().strokes().all()).hasSize(2);
    }

    @Test
    void aPixelKnowsTheEntryThatItWasScannedWith() {
        assertThat(explain(start(SPLIT), 10, 300))
                .contains(
                        ":1: rect 0, 0, 640, 480",
                        "address: 192010,",
                        "value: 7",
                        "7 was #ff8000",
                        ":3: lut 7, #ff8000");
        assertThat(explain(start(SPLIT), 10, 200)).contains("7 was #0040ff", ":5: lut 7, #0040ff");
    }

    @Test
    void aPixelIsFollowedThroughScrollAndZoom() {
        String source = "set r1, 30\npoint r1, 20\nvideo zoomx, 2\nvideo scrollx, 10\nvideo scrolly, 5";
        assertThat(explain(start(source), 41, 15))
                .contains(":2: point r1, 20", "instruction: point 30, 20", "30,20 of page 0");
        assertThat(explain(start(source), 42, 15)).contains("drawn by: nothing", "value: 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", "vector", "storage"})
    void aJavaSegmentIsLaidAtTheLineThatDrewIt(String display) {
        String body = """
                Segment s = g.segment("s", d -> {
                    d.line(0, 0, 50, 0);
                    d.line(0, 30, 50, 30);
                });
                s.place(100, 100, 0, 1);
                g.waitVblank();""";
        assertThat(explain(start(java("display = \"" + display + "\"", body)), 120, 130))
                .contains("d.line(0, 30, 50, 30);");
    }

    @Test
    void aWriteOverTheBusIsLaidAtItsLine() {
        assertThat(explain(start(java("", "g.lut(1, 5);\ng.controller().lut(0, 0x123456);\ng.lut(2, 5);")), 1, 1))
                .containsPattern("written by: .*controller..\\.lut");
    }

    @Test
    void nothingIsNotedWhileNoInstrumentIsOn() {
        try (Run run = start(java("", "while (true) { g.point(1, 1); g.waitVblank(); }"))) {
            Debugger debugger = attach(run);
            run.runUntil(40 * Time.MILLISECOND);
            assertThat(run.machine().processor().instruction().source().line()).isPresent();
            debugger.close();
            run.runUntil(60 * Time.SECOND);
            assertThat(run.machine().processor().instruction().source()).isEqualTo(SourcePosition.UNKNOWN);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"g.frameBuffer().set(0, 0, 7);", "g.rect(0, 0, 640, 20);"})
    void snowIsExplainedByTheWriteThatMadeIt(String write) {
        assertThat(explain(Programs.start(Programs.java("memory = \"snow\"", "while (true) " + write)), 303, 240))
                .contains("drawn by: T.java:2", "this is snow", "value: 7");
    }
}
