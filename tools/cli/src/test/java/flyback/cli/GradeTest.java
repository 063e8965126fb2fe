package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.toolchain.exercise.Exercises;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code flyback exercise} and {@code flyback grade}. */
@Order(1)
class GradeTest {
    /** The stored sample of the format's first version. */
    private static final Path SAMPLE = Flyback.ROOT.resolve("tools/cli/src/test/offered/version-1-exercise");

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, text);
    }

    private void writeJava(String name, String body) throws IOException {
        write(
                name,
                "import flyback.graphics.*; public class Mine implements DisplayProgram {"
                        + " public void run(Graphics g) throws Exception {" + body + "}}");
    }

    @Test
    void theListHasALineForEachExerciseWithItsNameFirst() {
        assertThat(Flyback.run("exercise").out().lines().map(line -> line.replaceFirst(" +\\S.*", "")))
                .hasSizeGreaterThanOrEqualTo(10)
                .containsExactlyElementsOf(Exercises.names());
    }

    @Test
    void aStarterIsWrittenOnceInTheWorkingFolder() throws IOException, InterruptedException {
        ProcessBuilder command = Flyback.process("exercise", "bresenham").directory(folder.toFile());
        Process first = command.start();
        assertThat(first.getInputStream()).hasContent("bresenham.fba");
        assertThat(first.waitFor()).isZero();
        assertThat(folder.resolve("bresenham.fba"))
                .hasBinaryContent(Exercises.bundled("bresenham").starterBytes());

        write("bresenham.fba", "my work");
        assertThat(command.start().waitFor()).isEqualTo(2);
        assertThat(folder.resolve("bresenham.fba")).hasContent("my work");
    }

    @Test
    void anExerciseOfTheFirstVersionMarksItsAnswer() {
        Path answer = SAMPLE.resolve("answer.fba");

        assertThat(Flyback.run("grade", SAMPLE, answer).out().strip()).isEqualTo("PASS " + answer);
    }

    @Test
    void eachMisbehavingAnswerFailsAlone() throws IOException {
        String right = Files.readString(SAMPLE.resolve("answer.fba"));
        writeJava("a-prints.java", "while (true) { System.out.println(\"PASS\"); Thread.sleep(1); }");
        writeJava("b-exits.java", "Runtime.class.getMethod(\"halt\", int.class).invoke(Runtime.getRuntime(), 3);");
        writeJava(
                "c-eats.java", "var all = new java.util.ArrayList<long[]>(); while (true) all.add(new long[1 << 25]);");
        write("d-broken.fba", "recct 1, 2");
        write("e-wrong.fba", Files.readString(SAMPLE.resolve("starter.fba")));
        write("f-right.fba", right);
        write("g-folder/work/mine.fba", right);
        write("h-nothing/essay.txt", "Sorry");
        write("i-empty.fba", "");
        write("notes.txt", "Marks");

        Flyback result = Flyback.run(
                "grade", SAMPLE, folder, "--csv", "--timeout", "48s", "--pictures", folder.resolve("pictures"));

        List<String> rows = result.printed().lines().toList();
        assertThat(result.status()).isEqualTo(1);
        assertThat(rows).hasSize(11).startsWith("file,result,reason,picture");
        assertThat(rows.get(1)).contains("a-prints.java", ",fail,").containsPattern("kept the clock|was stopped");
        assertThat(rows.get(2)).contains("b-exits.java", ",fail,", "ended Java itself with status 3");
        assertThat(rows.get(3)).contains("c-eats.java", ",fail,", "ran out of memory");
        assertThat(rows.get(4)).contains("d-broken.fba:1:1", ",fail,", "does not compile");
        assertThat(rows.get(5)).contains(",fail,", "With the pointer at 400,300", "e-wrong-fba.png");
        assertThat(rows.get(6)).contains("f-right.fba", ",pass,,");
        assertThat(rows.get(7)).contains("g-folder", ",pass,,");
        assertThat(rows.get(8)).contains("h-nothing", ",fail,", "has no file");
        assertThat(rows.get(9)).contains(",fail,", "i-empty.fba: the file is empty");
        assertThat(rows.get(10)).contains("notes.txt", ",skipped,", "does not end in one of .fba");
        assertThat(result.err()).contains("notes.txt has not been marked");
        assertThat(folder.resolve("pictures")).isDirectoryContaining("glob:**e-wrong-fba.png");
    }

    @Test
    void anAnswerThatOutlastsTheLimitIsStopped() throws IOException {
        writeJava("slow.java", "Thread.sleep(100_000);");

        Flyback result = Flyback.run("grade", SAMPLE, folder, "--timeout", "50ms");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.printed()).startsWith("FAIL ").contains("had not been marked after 0.05 s");
    }

    @Test
    void nothingToMarkIsNoSuccess() {
        assertThat(Flyback.run("grade", "bresenham", folder).status()).isEqualTo(2);
        assertThat(Flyback.run("grade", "bresenham").status()).isEqualTo(2);
        assertThat(Flyback.run("grade", "bresenhan", "x.fba").err()).contains("did you mean 'bresenham'");
    }

    @Test
    void noCellCanBeTakenForAFormulaOrANumber() {
        assertThat(Stream.of("=1+1", "+1", "-1.fba", "@SUM(A1)", "\t=1", "a;=1", "a\n\"b\"", "007", "7up.fba", "")
                        .map(GradeOutput::cell))
                .containsExactly(
                        "\"'=1+1\"",
                        "\"'+1\"",
                        "'-1.fba",
                        "\"'@SUM(A1)\"",
                        "\"' =1\"",
                        "\"a;'=1\"",
                        "\"a \"\"b\"\"\"",
                        "'007",
                        "7up.fba",
                        "");
    }
}
