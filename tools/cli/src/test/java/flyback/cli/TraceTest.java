package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected tables are those of Hearn and Baker, and of Foley and van Dam. */
class TraceTest {
    @TempDir
    Path folder;

    private static List<String[]> rows(String arguments) {
        List<String> lines = Flyback.run((Object[]) ("trace " + arguments + " --format csv").split(" "))
                .out()
                .lines()
                .toList();
        assertThat(lines.get(0)).startsWith("k,p,x,y");
        return lines.stream().skip(1).map(line -> line.split(",", 5)).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "line 20 10 30 18 ! 6 2 -2 14 10 6 2 -2 14 10 ! 21,11 22,12 23,12 24,13"
                        + " 25,14 26,15 27,16 28,16 29,17 30,18",
                "line (20,10) (30,18) --algorithm dda ! 10.8 11.6 12.4 13.2 14 14.8 15.6"
                        + " 16.4 17.2 18 ! 21,11 22,12 23,12 24,13 25,14 26,15 27,16 28,16 29,17 30,18",
                "line 5 8 9 11 --algorithm midpoint ! 2 0 6 4 ! 6,9 7,9 8,10 9,11",
                "line 5 8 9 11 ! 2 0 -2 4 ! 6,9 7,10 8,10 9,11",
                "circle 10 ! -9 -6 -1 6 -3 8 5 ! 1,10 2,10 3,10 4,9 5,9 6,8 7,7",
                "circle 10 --algorithm differences ! -9 -6 -1 6 -3 8 5 ! 1,10 2,10 3,10 4,9 5,9 6,8 7,7",
                "ellipse 8 6 ! -332 -224 -44 208 -108 288 244 -23 361 297 ! 1,6 2,6 3,6 4,5 5,5 6,4 7,3 8,2 8,1 8,0",
                "polygon 0 0 4 0 4 3 0 3 ! 0 0 4 4 4 ! 4,0 0,0 0,0 0,1 0,2",
                "fill 2 2 0 0 4 0 4 4 0 4 ! 3 3 3 ! 1,2 1,3 1,1",
                "clip 0 0 10 10 -5 5 15 15 ! 1 10 8 0 ! 0,7.5 10,12.5 5,10 0,7.5",
                "clip 0 0 10 10 -5 5 15 15 --algorithm liang-barsky ! 0.25 0.75 -0.5 0.5 ! 0,7.5 10,12.5 -15,0 5,10"
            })
    void printsTheWorkedExamples(String arguments, String decisions, String pixels) {
        List<String[]> rows = rows(arguments);
        assertThat(rows.stream().map(row -> row[1]).collect(Collectors.joining(" ")))
                .isEqualTo(decisions);
        assertThat(rows.stream().map(row -> row[2] + "," + row[3]).collect(Collectors.joining(" ")))
                .isEqualTo(pixels);
    }

    @Test
    void fourProcessorsStartFifteenStepsAtEveryFourth() {
        assertThat(rows("line 0 0 15 7 --algorithm parallel").subList(0, 4).stream()
                        .map(row -> row[2] + " " + row[4]))
                .containsExactly("0 processor 0", "4 processor 1", "8 processor 2", "12 processor 3");
    }

    @Test
    void showsTheTablesAndTheStack() {
        assertThat(Flyback.run((Object[]) "trace polygon 0 0 8 0 4 4".split(" "))
                        .out())
                .contains("edge table: rows 0 to 3, x = 7.50, 1/m = -1.000", "active list: x = 1.50 6.50");
        assertThat(Flyback.run((Object[]) "trace fill 2 2 0 0 4 0 4 4 0 4 --format json".split(" "))
                        .out())
                .contains("stack: (1,1) (1,3)");
    }

    @Test
    void drawsThem() throws IOException {
        Flyback.run("trace", "ellipse", 8, 6, "-o", folder.resolve("e.svg")).out();
        assertThat(folder.resolve("e.svg")).content().contains(">-332</text>", ">297</text>");
        Flyback.run("trace", "line", -30_000, 0, 30_000, 9, "-o", folder.resolve("l.png"))
                .out();
        assertThat(ImageIO.read(folder.resolve("l.png").toFile()).getWidth()).isLessThan(1400);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "lien 1 ! did you mean 'line'",
                "line 1 2 3 ! it has 3 numbers",
                "circle -1 ! a radius is -1",
                "circle 1.5 ! not a whole number",
                "line 0 0 1 1 --algorithm ddaa ! did you mean 'dda'",
                "polygon 0 0 30000 0 0 30000 ! too many to trace"
            })
    void refusesWhatItCannotTrace(String arguments, String cause) {
        assertThat(Flyback.run((Object[]) ("trace " + arguments).split(" ")).err())
                .contains(cause);
    }

    @Test
    void aMazeOf4096By4096FloodsWithin256Megabytes() throws IOException, InterruptedException {
        // One corridor, a pixel wide, that snakes up and down the whole page.
        Path maze = Files.writeString(folder.resolve("maze.fba"), """
                .mode 1000 4096 4100 4110 4120 4096 4100 4104 4110
                    set r0, 1
                a:  line r0, 0, r0, 4094
                    add r0, 2
                    line r0, 1, r0, 4095
                    add r0, 2
                    jlt r0, 4096, a
                    color 2
                    flood 0, 0""");
        ProcessBuilder builder = Flyback.process("render", maze, "--view", "memory", "-o", folder.resolve("maze.png"))
                .inheritIO();
        builder.command().add(1, "-Xmx256m");
        assertThat(builder.start().waitFor()).isZero();
        assertThat(ImageIO.read(folder.resolve("maze.png").toFile()).getRaster().getSamples(4093, 9, 3, 1, 0, (int[])
                        null))
                .containsExactly(7, 2, 7);
    }
}
