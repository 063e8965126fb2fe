package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import flyback.cli.console.Console;
import flyback.formats.files.Feed;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Debugger;
import flyback.instruments.debug.Listing;
import flyback.instruments.debug.Step;
import flyback.instruments.probe.StrokeRecorder;
import flyback.machine.bus.InstructionSetCpu;
import flyback.signal.time.Time;
import flyback.toolchain.c.CCompiler;
import flyback.toolchain.c.RiscVProgram;
import flyback.toolchain.compiler.JavaOptions;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.program.Reloader;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * C programs through the command: the library, the graphics package, faults, and the lines that the instruments name.
 */
class CProgramTest {
    private static final String HEADERS = Stream.of("flyback", "assert", "errno", "stdio", "stdlib", "string", "time")
            .map(name -> "#include <" + name + ".h>\n")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    @BeforeEach
    void needCompiler() {
        Flyback.needCompiler();
    }

    /** Writes a file whose own lines are numbered from 1, after the usual headers. */
    private Path write(String name, String source) throws IOException {
        Files.writeString(folder.resolve("usual.h"), HEADERS);
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(
                folder.resolve(name), "#include \"" + (name.contains("/") ? "../" : "") + "usual.h\"\n" + source);
    }

    private static Flyback render(Path program, Object... more) {
        return Flyback.run(Stream.concat(Stream.of("render", program, "--view", "signal", "-o", "-"), Stream.of(more))
                .toArray());
    }

    private static JsonObject check(Path program, Object... more) {
        Flyback result =
                Flyback.run(Stream.concat(Stream.of("check", program, "--json", "--frames", 20), Stream.of(more))
                        .toArray());
        assertThat(result.status()).as(result.err()).isLessThan(2);
        return JsonParser.parseString(result.printed()).getAsJsonObject();
    }

    @Test
    void aProgramHasArgumentsTheKeyboardTheTimeAndTheFilesInItsOwnFolder() throws IOException {
        Path program = write("game/main.c", """
    extern int twice();
    main(argc, argv) char **argv; {
        char text[8] = "";
        FILE *file = fopen("LEVEL.DAT", "rb");
        fseek(file, -3, SEEK_END);
        fread(text, 1, 7, file);
        printf("%d %s %s %d\\033\\n", argc, argv[2], text, twice(21));
        printf("%d %d %d ", !fopen("../usual.h", "r"), !fopen(argv[1], "r"), !fopen("level.dat", "w"));
        printf("%d %d\\n", errno == EROFS, !malloc(16 << 20));
        printf(" %d ", getchar());
        fb_sleep(30000);
        printf("%d\\n", (int)(clock() / (CLOCKS_PER_SEC / 1000)));
    }""").getParent();
        write("game/OTHER.C", "twice(n) { return 2 * n; }\n\u001A");
        Files.writeString(program.resolve("level.dat"), "abcdef");
        Path script = Files.writeString(folder.resolve("keys"), "flyback-input 1\n20ms type \"x\"\n");
        Flyback result = render(program, "--input", script, "--", folder.resolve("usual.h"), "-two words");
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).isEqualTo("3 -two words def 42?\n1 1 1 1 1\nx 120 50\n");
        assertThat(program.resolve("level.dat")).hasContent("abcdef");
        assertThat(render(program, "stray").err()).contains("stray");
    }

    @Test
    void theGraphicsPackageDrawsWhatTheSameInstructionsDoOnEveryDisplay() throws IOException {
        Path program = write("shapes.c", """
    FB_SETUP("mode", "vga13");
    void main(void) {
        static const int points[] = {10, 10, 90, 20, 40, 70};
        fb_lut(3, FB_RGB(255, 128, 0));
        fb_color(3);
        fb_polygon(points, 3);
        fb_line_type(FB_LINE_TYPE_DASHED);
        fb_arc(200, 100, 60, 40, 10, 250);
        fb_text(20, 150, "Caf\u00e9");
        fb_finish();
        if (fb_display() == FB_DISPLAY_RASTER)
            assert(fb_read(45, 30) == 3 && FB_PIXEL(0, 45, 30) == 3 && FB_REG_TABLE[3] == 0xFF8000);
    }""");
        Path assembly = Files.writeString(folder.resolve("shapes.fba"), """
    .mode vga13
    lut 3, 0xFF8000
    color 3
    polygon 10, 10, 90, 20, 40, 70
    linetype dashed
    arc 200, 100, 60, 40, 10, 250
    text 20, 150, "Caf\u00e9"
    """);
        assertThat(Flyback.pixels(render(program).image()))
                .isEqualTo(Flyback.pixels(render(assembly).image()))
                .contains(0xFF8200);
        for (String display : List.of("vector", "storage")) {
            assertThat(strokes(program, display)).hasSizeGreaterThan(20).isEqualTo(strokes(assembly, display));
        }
    }

    private static List<String> strokes(Path program, String display) {
        Program loaded = ProgramArgument.of(program)
                .load(new Console(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream()));

        try (Run run = new Run(loaded, Settings.NONE.with(Setting.DISPLAY, display), RunPolicy.UNATTENDED)) {
            StrokeRecorder recorder = StrokeRecorder.attach(run.machine().display(), 0);
            run.runUntil(Time.SECOND);
            return recorder.strokes().stream()
                    .map(stroke -> stroke.x1() + " " + stroke.y1())
                    .toList();
        }
    }

    @Test
    void handlersRunAtTheRetraceAtARowAndOnTheTimer() throws IOException {
        Flyback result = render(write("interrupts.c", """
    static volatile int retraces, rows, ticks, beam;
    static void retrace(void) { retraces++; }
    static void row(int y) { rows++; beam = y * 1000 + FB_REG_BEAM_Y; }
    static void tick(void) { ticks++; }
    int main(void) {
        fb_on_retrace(retrace);
        fb_on_row(123, row);
        fb_on_timer(1000, tick);
        while (retraces < 3)
            continue;
        fb_on_row(123, 0);
        fb_wait_vblank();
        fb_sleep(10000);
        printf("%d %d %d %d\\n", retraces, rows, ticks, beam);
    }"""));
        // Four frames at 59.94 Hz and the sleep make 76.7 ms.
        assertThat(result.err()).isEqualTo("4 3 76 123123\n");
    }

    @Test
    void eachFaultStopsAtTheUsersLineAndLeavesThePicture() throws IOException {
        Path program = write("faults.c", """
    static int deeper(volatile int *up) { volatile int v[64]; v[0] = *up; return deeper(v) + v[1]; }
    static int compare(const void *a, const void *b) { return puts("") + 1; }
    int main(int argc, char **argv) {
        char *volatile none = 0;
        fb_lut(0, 0x0000FF);
        fb_wait_vblank();
        fb_wait_vblank();
        switch (atoi(argv[1])) {
        case 2: return deeper(&argc);
        case 11: *none = 1; break;
        case 12: printf("%d", (int)strlen(none + 5000)); break;
        case 13: qsort(none + 64, 2, 4, compare); break;
        case 14: ((void (*)(void))none)(); break;
        case 15: __asm__ volatile(".insn 0x00007053"); break;
        case 16: memset(main, 0, 100); break;
        case 17: fb_color(256); break;
        case 18: assert(none); break;
        case 19: exit(3);
        }
    }""");
        Map<Integer, String> causes = Map.of(
                2,
                "stack overflow",
                11,
                "null pointer: this writes",
                12,
                "null pointer with an index: this reads from 0x00001388",
                13,
                "null pointer: this reads",
                14,
                "null pointer: this jumps",
                15,
                "illegal instruction 0x00007053",
                16,
                "in the program's code",
                17,
                "pixel value 256 does not fit",
                18,
                "assertion failed: none",
                19,
                "ended with status 3");
        RiscVProgram code = CCompiler.compile("faults.c", Files.readAllBytes(program), folder);
        causes.forEach((line, cause) -> {
            RunPolicy quiet = RunPolicy.UNATTENDED.printingTo(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            try (Run run =
                    new Run(new Program.ForRiscV("faults.c", code, List.of(line.toString())), Settings.NONE, quiet)) {
                run.runUntil(100 * Time.MILLISECOND);
                assertThat(run.failure().map(Failure::message).orElse("no failure at line " + line))
                        .startsWith("faults.c:" + line + ":")
                        .contains(cause);
                assertThat(run.machine().controller().lastFrame().orElseThrow().pixels()[0])
                        .isEqualTo(0x0000FF);
            }
        });
    }

    @Test
    void errorsFromTheCompilerTheLinkerAndTheSettingsNameTheirPlace() throws IOException {
        assertThat(render(write("a.c", "int main(void) {\n return 1 +;\n}")).err())
                .contains("a.c:3:", "error: expected expression")
                .doesNotContain("flyback-c");
        assertThat(render(write("b.c", "int main(void) {\n missing();\n}")).err())
                .contains("b.c:3: undefined reference to `missing'")
                .doesNotContain(".o:");
        assertThat(render(write("c.c", "int other;")).err()).contains("c.c: the program has no function main");
        assertThat(render(write("e.c", "#include <absent.h>\nint main(void) {}"))
                        .err())
                .contains("e.c:2:", "absent.h: No such file");
        Flyback outside = render(write("in/d.c", "FB_SETUP(\"palette\", \"../usual.h\"); int main(void) {}"));
        assertThat(outside.err()).contains("'../usual.h' is not a file in the program's own folder");
        assertThat(outside.status()).isEqualTo(2);
    }

    @Test
    void checkAndExplainNameTheLineThatCalledMemsetAndPollingIsWaiting() throws IOException {
        write("two/paint.c", """
    void paint(int value) {
        memset((void *)0xA0000, value, 64000);
    }""");
        Path program = write("two/main.c", """
    int main(void) {
        fb_vga_mode(0x13);
        for (int frame = 1;; frame++) {
            while (fb_in(0x3DA) & 8);
            while (!(fb_in(0x3DA) & 8));
            while (FB_REG_VERTICAL_BLANKING || FB_REG_BEAM_Y > 100);
            paint(frame & 15);
        }
    }""").getParent();
        JsonObject report = check(program);
        JsonObject finding = report.getAsJsonArray("findings").get(0).getAsJsonObject();
        assertThat(finding.get("kind").getAsString()).isEqualTo("tearing");
        assertThat(finding.get("file").getAsString() + ":" + finding.get("line"))
                .endsWith("paint.c:3");
        // There are 16,000 stores of 5 cycles and 4,000 loops of 4, which is 2.9 ms in each 14.3.
        assertThat(report.get("cpu_busy").getAsDouble()).isBetween(0.17, 0.22);
        assertThat(Flyback.run("explain", program, "--at", "5,5", "--frames", 5).out())
                .contains("paint.c:3", "memset((void *)0xA0000");
    }

    @Test
    void theStarterKeepsUpUntilItsClockIsSlowed() {
        Path program = folder.resolve("demo.c");
        Flyback.run("new", program).out();
        assertThat(check(program).getAsJsonArray("findings")).isEmpty();
        assertThat(check(program, "--cpu-clock", "0.005")
                        .get("missed_refreshes")
                        .getAsInt())
                .isPositive();
    }

    @Test
    void aBreakpointStopsBeforeItsLineAndAStepGoesOnToTheNext() throws IOException {
        Path file = write("steps.c", """
    volatile int n;
    int main(void) {
        for (;;) {
            n++;
            fb_color(n);
            fb_wait_vblank();
        }
    }""");
        Program program = ProgramKind.C.load("steps.c", Feed.of(Files.readAllBytes(file)), folder);
        Listing listing = new ProgramListing(program);
        Breakpoints breakpoints = new Breakpoints();
        breakpoints.toggleLine(4);
        try (Run run = new Run(program, Settings.NONE, RunPolicy.UNATTENDED);
                Debugger debugger = Debugger.attach(run.machine(), listing, breakpoints)) {
            InstructionSetCpu cpu = run.machine().bus().instructionSetCpu();
            for (int frame = 0; frame < 3; frame++) {
                assertThat(runToStop(run, debugger)).contains("5");
                assertThat(listing.lineOf(cpu.position()).orElseThrow().text()).contains("n++");
                assertThat(run.machine().display().frames()).isEqualTo(frame);
                debugger.step(Step.CPU);
                runToStop(run, debugger);
                assertThat(listing.lineOf(cpu.position()).orElseThrow().number())
                        .isEqualTo(6);
            }
        }
    }

    private static String runToStop(Run run, Debugger debugger) {
        while (run.machine().nowPicos() < Time.SECOND) {
            long from = run.machine().nowPicos();
            run.advance(debugger.nextStop(from + Time.MILLISECOND));
            Optional<String> reason = debugger.arrived(from);
            if (reason.isPresent()) {
                return reason.get();
            }
        }
        throw new AssertionError("the clock never stopped");
    }

    @Test
    void savingAHeaderInAnotherFolderLoadsTheProgramAgain() throws Exception {
        Path file = write("my game/main.c", "int main(void) {}");
        Supplier<Program> loader = () -> ProgramKind.loadFolder(file.getParent(), JavaOptions.NONE);
        try (Reloader reloader = Reloader.watch(file.getParent(), loader.get(), loader)) {
            Files.writeString(folder.resolve("usual.h"), "#error saved\n");
            assertThat(next(reloader))
                    .isInstanceOfSatisfying(
                            Reloader.Refused.class,
                            refused -> assertThat(refused.message()).contains("usual.h:1", "saved"));
            Files.writeString(folder.resolve("usual.h"), "\n");
            assertThat(next(reloader)).isInstanceOf(Reloader.Loaded.class);
        }
    }

    private static Reloader.Outcome next(Reloader reloader) throws InterruptedException {
        for (int tries = 0; tries < 6000; tries++) {
            Optional<Reloader.Outcome> outcome = reloader.take();
            if (outcome.isPresent()) {
                return outcome.get();
            }
            Thread.sleep(10);
        }
        throw new AssertionError("the save was not noticed");
    }

    /** The macros read Flyback's table, and the functions of the same names read the C library's. */
    @Test
    void charIsSignedAndCtypeStillAgreesWithTheLibrary() throws IOException {
        Flyback result = render(write("classes.c", """
    #include <ctype.h>
    #define DIFFERS(class) (!class(c) != !(class)(c < 0 ? 255 : c))
    int main(void) {
        int wrong = 0;
        for (int c = -128; c < 256; c++)
            wrong += DIFFERS(isupper) + DIFFERS(islower) + DIFFERS(isdigit) + DIFFERS(isspace)
                + DIFFERS(ispunct) + DIFFERS(iscntrl) + DIFFERS(isxdigit) + DIFFERS(isprint);
        printf("%d %d\\n", (char)200, wrong);
    }"""));
        assertThat(result.err()).isEqualTo("-56 0\n");
    }

    @Test
    void aFarLineIsClippedAndACopyCanBeFlipped() throws IOException {
        Path program = write("flip.c", """
            int main(void) {
                int line[] = {-2147483647 - 1, 479, 2, 479};
                fb_polyline(line, 2);
                fb_flip(FB_FLIP_HORIZONTAL);
                fb_copy(0, 0, 479, 8, 1, 8, 479);
            }""");
        int[] pixels = Flyback.pixels(render(program).image());

        assertThat(IntStream.range(0, 640).filter(x -> (pixels[x] & 0xFFFFFF) != 0))
                .containsExactly(0, 1, 2, 13, 14, 15);
    }
}
