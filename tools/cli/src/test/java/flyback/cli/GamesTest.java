package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gallery's two games play themselves, and hand over at a key. */
class GamesTest {
    /** The colours of the T in Telly's title, and of the face on Telly's screen. */
    private static final int TITLE = 0xFFF070;

    private static final int FACE = 0x8CFFC0;

    @TempDir
    Path folder;

    private Flyback render(String game, String view, String time, String input) throws IOException {
        Path script = Files.writeString(folder.resolve("input"), input);
        return Flyback.run("render", game, "--view", view, "--time", time, "--input", script, "-o", "-");
    }

    /** The leftmost column that has a colour below the status bar, or -1. */
    private static int column(int[] pixels, int rgb) {
        return IntStream.range(20 * 320, pixels.length)
                .filter(i -> (pixels[i] & 0xFFFFFF) == rgb)
                .map(i -> i % 320)
                .min()
                .orElse(-1);
    }

    @Test
    void tellyRunsRightByItselfAndLeftWhenItIsTold() throws IOException {
        int[] demo = Flyback.pixels(render("telly", "signal", "0.5s", "").image());
        int[] played = Flyback.pixels(
                render("telly", "signal", "0.5s", "100ms press left").image());

        // The level starts it in column 64.
        assertThat(column(demo, FACE)).isGreaterThan(90);
        assertThat(column(demo, TITLE)).isPositive();
        assertThat(column(played, FACE)).isBetween(10, 50);
        assertThat(column(played, TITLE)).isNegative();
    }

    @Test
    void riftDimsTowardsTheHorizonAndItsShipFollowsTheKeys() throws IOException {
        List<double[]> left = strokes("0 press left");

        assertThat(mean(left, 6, stroke -> stroke[3] < 90)).isGreaterThan(0.9);
        assertThat(mean(left, 6, stroke -> Math.hypot(stroke[2] - 320, stroke[3] - 255) < 40))
                .isLessThan(0.5);
        // Flying left brings the canyon's far end to the right.
        assertThat(mean(left, 2, stroke -> stroke[6] < 0.1))
                .isGreaterThan(mean(strokes("0 press right"), 2, stroke -> stroke[6] < 0.1) + 10);
    }

    /** Each is start, end, x0, y0, x1, y1 and intensity. */
    private List<double[]> strokes(String input) throws IOException {
        return render("rift", "beam", "0.5s", input)
                .out()
                .lines()
                .skip(1)
                .map(row -> Arrays.stream(row.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double mean(List<double[]> strokes, int column, Predicate<double[]> chosen) {
        return strokes.stream()
                .filter(chosen)
                .mapToDouble(stroke -> stroke[column])
                .average()
                .orElseThrow();
    }
}
