package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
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
                "clip 0 0 10 10 -5 5 15 15 --algorithm liang-barsky ! 0.25 0.75 -0.5 0.5 ! 0,7.5 10,12.5 -15,0 5,10",
                "clip 0 0 10 10 -5 5 15 15 --algorithm nicholl-lee-nicholl ! 0 -50 150 50 0 0.25 0.5"
                        + " ! -5,5 0,10 0,0 10,10 15,15 0,7.5 5,10",
                "clip 0 0 4 4 2 1 6 1 2 3 --algorithm weiler-atherton ! 0 0 1 1 1 1 1"
                        + " ! 4,1 4,2 4,2 2,3 2,1 4,1 4,2",
                "ellipse 8 6 --algorithm parallel --processors 2 ! -332 -108 -224 288 -44 244 208 -23 297 361"
                        + " ! 1,6 5,5 2,6 6,4 3,6 7,3 4,5 8,2 8,0 8,1"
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
    void bothSplittingMethodsFindTheTextbooksConcaveVertex() {
        String polygon = "split 0 0 1 0 2 1 3 0 3 3 0 3";
        assertThat(rows(polygon).subList(0, 7).stream().map(row -> row[1] + " " + row[4]))
                .containsExactly(
                        "1 E1 x E2",
                        "-2 E2 x E3: concave",
                        "3 E3 x E4",
                        "9 E4 x E5",
                        "9 E5 x E6",
                        "3 E6 x E1",
                        "0 \"cut from (2, 1) to here\"");
        String[] turned = rows(polygon + " --algorithm rotational").get(1);
        assertThat(Double.parseDouble(turned[1])).isCloseTo(-Math.sqrt(2), within(1e-3));
        assertThat(turned[4]).isEqualTo("turned -45 degrees about V2: V4 is below the axis");
    }

    @Test
    void aConcaveWindowCutsABarInTwo() {
        assertThat(rows("clip 0 3 8 3 8 4 0 4 --window 1,0,7,0,7,6,4,1,1,6"))
                .filteredOn(row -> row[4].equals("the piece is closed"))
                .extracting(row -> row[1])
                .containsExactly("1", "2");
    }

    /** The steps are worked out in a mirrored plane, and must be named as the user sees them. */
    @ParameterizedTest
    @CsvSource({
        "15 15 -5 2, P1 is in the top right corner region, P2 is in region TL",
        "4 -3 14 7, P1 is in the bottom edge region, P2 is in region BR",
        "4 13 -3 3, P1 is in the top edge region, P2 is in region TL",
        "13 -1 5 5, P1 is in the bottom right corner region, P2 is in region R",
        "5 5 4 -9, P1 is inside, P2 is in region B"
    })
    void nichollLeeNichollNamesItsRegions(String line, String start, String end) {
        assertThat(rows("clip 0 0 10 10 " + line + " --algorithm nicholl-lee-nicholl"))
                .extracting(row -> row[4])
                .containsSubsequence(start, end);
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
                "split 0 0 2 2 2 0 0 2 ! polygon crosses or touches itself",
                "clip 0 0 9 9 1 1 5 5 --algorithm weiler-atherton ! three points that are not on one line",
                "clip 0 0 9 0 0 9 --window 1,1,5,5 ! one has 4 numbers",
                "circle 5 --window 0,0,9,0,0,9 ! --window is for",
                "line 0 0 1 1 --algorithm ddaa ! did you mean 'dda'",
                "polygon 0 0 30000 0 0 30000 ! too many to trace"
            })
    void refusesWhatItCannotTrace(String arguments, String cause) {
        assertThat(Flyback.run((Object[]) ("trace " + arguments).split(" ")).err())
                .contains(cause);
    }

    @Test
    @Tag("slow")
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

    @Test
    void aClipsDiagramHasTheWindowInItsOwnColourAndTheRaysToItsCorners() throws IOException {
        Path file = folder.resolve("n.svg");
        Flyback.run("trace", "clip", "0 0 10 10 3 4 12 13", "--algorithm", "nicholl-lee-nicholl", "-o", file)
                .out();
        List<String> lines = Files.readAllLines(file).stream()
                .map(line -> line.toLowerCase(Locale.ROOT))
                .toList();
        assertThat(lines)
                .as("rays")
                .filteredOn(line -> line.contains("#9060b0"))
                .hasSize(4);
        assertThat(lines)
                .as("four sides, each with two barbs")
                .filteredOn(line -> line.contains("#2860d0"))
                .hasSize(12);
    }
}
