package flyback.toolchain.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyback.formats.files.Feed;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.signal.picture.Picture;
import flyback.signal.refusal.Names;
import flyback.toolchain.c.CCompiler;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundled exercises pass what is right, however it is written, and fail what is wrong for the right reason. */
@Order(1)
class ExercisesTest {
    private static final Map<String, ExerciseMarker> MARKERS = new ConcurrentHashMap<>();

    /** A name, and a part of the reason for the starter, for the blank program and for the plausible wrong answer. */
    private static final List<String> REASONS = List.of(
            "centre-box | 761 pixels differ | is blank | 300,270, is #ffff00",
            "three-guns | #00ff00 where #ffff00 | is blank | #000000 where #ff0000",
            "four-colours | #000000 where #ff9060 | Video memory is wrong | #000000 where #fff0a0",
            "steady-lines | 120,421, is #000000 | is blank | 120,422, is #ffffff",
            "split-palette | 0,200, is #4080ff where #208020 | is blank | With the pointer on row 371",
            "cycle-colours | stands still | is blank | visible-lut-write in frame",
            "scroll | stands still | is blank | stands still",
            "stop-tearing | tearing in frame | is blank | flipped during the scan",
            "keep-up | missed-refresh in frame | is blank | The picture is wrong",
            "xor-cursor | 1024 pixels differ | is blank | The picture is wrong",
            "bresenham | 200 pixels differ | is blank | With the pointer at 378,413",
            "midpoint-circle | 52 pixels differ | is blank | 12 pixels differ",
            "fit-refresh | missed-refresh in frame | is blank | ,464, is #000000",
            "light-pen | ,260, is #000000 | is blank | left ring and then taken away");

    private static Verdict mark(String name, ProgramKind kind, String source) {
        Program program =
                kind.load("mine." + Names.of(kind), Feed.of(source.getBytes(StandardCharsets.UTF_8)), Path.of(""));
        return MARKERS.computeIfAbsent(name, key -> new ExerciseMarker(Exercises.bundled(key), Duration.ofMinutes(1)))
                .mark(program);
    }

    private static String reasons(String name, String assembly) {
        return String.join("\n", mark(name, ProgramKind.FBA, assembly).reasons());
    }

    private static String source(String file) {
        return TextFile.decode(file, InputFiles.resource(ExercisesTest.class, file))
                .text();
    }

    private static String edited(String file, String old, String replacement) {
        assertThat(source(file)).contains(old);
        return source(file).replace(old, replacement);
    }

    static List<String> names() {
        return Exercises.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void onlyTheModelAnswerPasses(String name) {
        List<String> wanted = REASONS.stream()
                .map(row -> List.of(row.split(" \\| ", -1)))
                .filter(row -> row.get(0).equals(name))
                .findFirst()
                .orElseThrow();

        assertThat(reasons(name, source(name + "/answer.fba"))).isEmpty();
        assertThat(reasons(name, source(name + "/starter.fba"))).contains(wanted.get(1));
        assertThat(reasons(name, "halt")).contains(wanted.get(2));
        assertThat(reasons(name, source("wrong/" + name + ".fba"))).contains(wanted.get(3));
        assertThat(source(name + "/starter.fba"))
                .startsWith("; " + Exercises.bundled(name).summary());
    }

    /** The one reason also shows that the model answer lights the pixels that the hardware's own algorithm does. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bresenham | line 320, 240, r0, r1 | line",
                "midpoint-circle | div r1, 2\\ncircle 320, 240, r1 | circle"
            })
    void theHardwaresOwnShapeIsRefusedThoughItsPixelsAreRight(String name, String drawing, String instruction) {
        assertThat(mark(name, ProgramKind.FBA, "pointer r0, r1\n" + drawing.replace("\\n", "\n"))
                        .reasons())
                .hasSize(2)
                .last(InstanceOfAssertFactories.STRING)
                .containsPattern("mine.fba:\\d: the display executed '" + instruction + "'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "keep-up | .clock 500",
                "keep-up | .mode svga",
                "keep-up | .memory-cycle 1ns",
                "keep-up | .display vector",
                "fit-refresh | .refresh 30",
                "fit-refresh | .phosphor P39",
                "split-palette | .pages 2"
            })
    void anotherMachineIsRefused(String name, String setting) {
        assertThat(reasons(name, setting + "\nhalt")).contains("asks for '" + setting.substring(1) + "'");
    }

    @Test
    void aSettingThatChangesNothingIsAllowed() {
        assertThat(reasons(
                        "steady-lines", ".clock 50\n.depth 8\n.brightness 0.1\n" + source("steady-lines/answer.fba")))
                .isEmpty();
    }

    @Test
    void shortCutsFail() {
        assertThat(reasons("keep-up", "mode \"svga\"")).contains("changes the mode");
        assertThat(reasons("keep-up", "depth 4")).contains("changes the mode or the depth");
        assertThat(reasons("stop-tearing", "color 6\nrect 40, 40, 80, 400")).contains("stands still");
        assertThat(reasons("stop-tearing", edited("stop-tearing/answer.fba", "dial step, 0", "set step, 0")))
                .startsWith("With dial 0 turned");
        assertThat(reasons("stop-tearing", edited("stop-tearing/answer.fba", "swap", "wait vblank\nswap")))
                .contains("changes too seldom");
        assertThat(reasons("fit-refresh", "writespeed 400\n" + source("fit-refresh/starter.fba")))
                .contains("executed 'writespeed'");
        assertThat(reasons("fit-refresh", "intensity 1\n" + source("fit-refresh/answer.fba")))
                .contains("The picture is wrong");
        assertThat(reasons("fit-refresh", "again: jump again")).contains("has not ended");
        assertThat(reasons("split-palette", "lut 1, #4080ff\nlut 2, #208020\nclear 1\ncolor 2\nrect 0, 0, 640, 201"))
                .contains("0,200, is value 2 where value 1 is wanted")
                .doesNotContain("The picture is wrong");
        assertThat(reasons("scroll", edited("scroll/answer.fba", "add step, 3", "add step, 3\npoint 1, 1")))
                .contains("it may write none");
    }

    @Test
    void otherRightAnswersPass() {
        String raceTheBeam = """
                color 6
                frame: wait y 39
                clear
                dial r1, 0
                add r1, 8
                add r0, r1
                rect r0, 40, 80, 400
                jump frame
                """;
        String rasterList = """
                clear 1
                pointer r0, r1
                list begin
                list lut 1, #4080ff
                list wait r1
                list lut 1, #208020
                list end
                """;
        assertThat(reasons("stop-tearing", raceTheBeam)).isEmpty();
        assertThat(reasons("split-palette", rasterList)).isEmpty();
        assertThat(reasons(
                        "fit-refresh",
                        edited(
                                "fit-refresh/answer.fba",
                                "LEFT, y, LEFT + SIDE, y",
                                "LEFT + SIDE, y, 300, y\nline LEFT, y, 300, y")))
                .isEmpty();
    }

    @Test
    void javaIsJudgedByWhatItDoes() {
        String rounding = """
                import flyback.graphics.*;
                class Mine implements DisplayProgram { public void run(Graphics g) {
                    int dx = g.pointerX() - 320, dy = g.pointerY() - 240;
                    double steps = Math.max(1, Math.max(Math.abs(dx), Math.abs(dy)));
                    for (int i = 0; i <= steps; i++) {
                        g.point(320 + (int) Math.round(dx * i / steps), 240 + (int) Math.round(dy * i / steps));
                    }
                }}
                """;
        assertThat(mark("bresenham", ProgramKind.JAVA, rounding).reasons()).isEmpty();
    }

    @Test
    void soIsC() {
        assumeTrue(CCompiler.isAvailable(), "needs a RISC-V GCC with a C library");
        String split = """
                #include <flyback.h>
                int main(void) {
                    fb_color(1);
                    fb_rect(0, 0, 640, 480);
                    for (;;) {
                        fb_wait_vblank();
                        fb_lut(1, 0x4080ff);
                        fb_wait_row(fb_pointer_y());
                        fb_lut(1, 0x208020);
                    }
                }
                """;
        assertThat(mark("split-palette", ProgramKind.C, split).reasons()).isEmpty();
        assertThat(mark("bresenham", ProgramKind.C, "#include <flyback.h>\nint main(void) { FB_PIXEL(0, 1, 1) = 7; }")
                        .reasons())
                .anyMatch(reason -> reason.startsWith("mine.c:2: the program wrote to video memory directly"));
    }

    @Test
    void thePictureShowsWhatIsWantedWhatWasGotAndTheDifference() {
        Picture sheet = mark("four-colours", ProgramKind.FBA, edited("four-colours/answer.fba", "#203070", "#00ff00"))
                .picture()
                .orElseThrow();
        int sea = sheet.height() - 36 - 400;
        int third = sheet.width() / 3;

        assertThat(List.of(sheet.at(500, sea), sheet.at(third + 500, sea), sheet.at(2 * third + 500, sea)))
                .containsExactly(0x203070, 0x00FF00, 0xFF3030);
        assertThat(sheet.at(2 * third + 500, sea + 350)).isNotEqualTo(0xFF3030);
    }

    @Test
    void anErasedStorageTubeIsBlank(@TempDir Path folder) throws IOException {
        String line = "line 0, 0, 300, 300\n";
        Files.writeString(folder.resolve("a.fba"), line);
        Files.writeString(
                folder.resolve(Exercises.FILE),
                "flyback-exercise 1\nsummary Draw\nstarter a.fba\nanswer a.fba\nset display storage\nexpect picture");
        Exercise exercise = Exercises.find(folder.toString());
        Path erased = Files.writeString(folder.resolve("erased.fba"), line + "clear");

        assertThat(new ExerciseMarker(exercise, Duration.ofMinutes(1))
                        .mark(Answers.load(erased, exercise))
                        .reasons())
                .singleElement(InstanceOfAssertFactories.STRING)
                .startsWith("The screen is blank.");
    }

    @Test
    void anUnchangedStarterDoesNotHideTheAnswerBesideIt(@TempDir Path folder) throws IOException {
        Exercise exercise = Exercises.bundled("scroll");
        Path starter = Files.write(folder.resolve("scroll.fba"), exercise.starterBytes());
        assertThat(Answers.load(folder, exercise).name()).isEqualTo(starter.toString());

        Path mine = Files.writeString(folder.resolve("mine.fba"), "halt");
        assertThat(Answers.load(folder, exercise).name()).isEqualTo(mine.toString());

        Files.writeString(starter, "clear");
        assertThat(Answers.load(folder, exercise).name()).isEqualTo(starter.toString());
    }
}
