package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.firmware.terminal.TekDecoder;
import flyback.firmware.terminal.TekEvidence;
import flyback.firmware.terminal.TekScreen;
import flyback.formats.files.InputFiles;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TektronixTest {
    /** How much higher tek2plot's y is. */
    private static final int RAISED = 488;

    @TempDir
    Path folder;

    /** Lines as "x0 y0 x1 y1", and dots as lines of no length. */
    private static List<String> ours(byte[] stream) {
        List<String> drawn = new ArrayList<>();
        TekDecoder decoder = new TekDecoder(new TekScreen() {
            @Override
            public void erase() {}

            @Override
            public void style(Beam beam, Style style) {}

            @Override
            public void line(int x0, int y0, int x1, int y1) {
                drawn.add(x0 + " " + y0 + " " + x1 + " " + y1);
            }

            @Override
            public void dot(int x, int y, int percent) {
                line(x, y, x, y);
            }

            @Override
            public void greyDot(int x, int y, int percent) {
                dot(x, y, percent);
            }

            @Override
            public void character(int x, int y, int code, int cellWidth) {}
        });
        IntStream.range(0, stream.length).forEach(i -> decoder.take(stream[i]));
        return drawn;
    }

    private static List<String> tek2plots(Path file) {
        Flyback.needProgram("tek2plot");
        List<String> drawn = new ArrayList<>();
        String at = "";
        for (String line : new String(Flyback.tool("tek2plot", "-T", "meta", "-O", file), StandardCharsets.ISO_8859_1)
                .split("\n")) {
            if (line.matches("[$)!] .*")) {
                String[] words = line.split(" ");
                String next = Math.round(Double.parseDouble(words[1])) + " "
                        + (Math.round(Double.parseDouble(words[2])) - RAISED);
                if (!words[0].equals("$")) {
                    drawn.add((words[0].equals("!") ? next : at) + " " + next);
                }
                at = next;
            }
        }
        assertThat(drawn).isNotEmpty();
        return drawn;
    }

    private static List<String> beam(Object... arguments) {
        return Flyback.run(Stream.concat(Stream.of("render", "--view", "beam", "-o", "-"), Arrays.stream(arguments))
                        .toArray())
                .out()
                .lines()
                .skip(1)
                .map(row -> String.join(" ", List.of(row.split(",")).subList(2, 6)))
                .toList();
    }

    private Path stream(String bytes) throws IOException {
        return Files.writeString(folder.resolve("s.tek"), bytes, StandardCharsets.ISO_8859_1);
    }

    @Test
    @EnabledIfSystemProperty(named = "flyback.streams", matches = ".+")
    void yourOwnStreamsGiveTheVectorsThatTek2plotDoes() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("flyback.streams")))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(tek|plt)")))
                    .isNotEmpty()
                    .allMatch(file -> TekEvidence.isStream(InputFiles.read(file)))
                    .allSatisfy(file -> assertThat(ours(InputFiles.read(file))).isEqualTo(tek2plots(file)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "gnuplot ! gnuplot -e 'set term tek40xx; plot sin(x), x / 10 with points'",
                        "gnuplot ! gnuplot -e 'set term vttek; splot x * y'",
                "graph ! echo 0 0 1 1 2 4 3 9 | TERM=tek4014 graph -T tek -L squares",
                        "graph ! echo 0 0 1 1 2 4 | TERM=xterm graph -T tek -S 4"
            })
    void freshOutputIsDrawnAsTek2plotReadsIt(String program, String command) throws IOException {
        Flyback.needProgram(program);
        Path file = Files.write(folder.resolve("fresh"), Flyback.tool("sh", "-c", command));
        List<String> expected = tek2plots(file);
        assertThat(ours(InputFiles.read(file))).isEqualTo(expected);
        assertThat(beam(file)).containsAll(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "1D 2C 66 30 40 45 66 31 40 ! 2048 1560 2068 1560|2068 1560 2176 1560",
                "1C 2C 69 66 30 40 ! 2049 1562 2049 1562",
                "1D 07 2C 66 30 40 ! 0 3063 2048 1560",
                "1D 2C 66 30 40 1E 50 41 45 20 44 50 4A ! 2049 1560 2049 1560|2050 1561 2050 1561|2049 1561 2049 1561",
                "1B 1C 77 2C 66 30 40 77 45 ! 2048 1560 2048 1560|2068 1560 2068 1560",
                "9D AC E6 B0 C0 1B 5B 31 3B 33 32 6D 00 C5 ! 2048 1560 2068 1560"
            })
    void decodesEachPlotMode(String hex, String expected) {
        assertThat(ours(HexFormat.ofDelimiter(" ").parseHex(hex))).containsExactly(expected.split("\\|"));
    }

    @Test
    void textWrapsAndGoesOnInTheSecondMargin() throws IOException {
        // A full stop is a dot 3 of 8 parts across its cell. The large size has 74 columns and 35 lines.
        assertThat(beam(stream(" ".repeat(74) + ".\r" + "\n".repeat(34) + ".\u001B;\t.")))
                .containsExactly("21 2975 21 2975", "2069 3063 2069 3063", "2146.6667 3063 2146.6667 3063");
    }

    @Test
    void theBaudRateSetsThePaceAndAStreamRunsToItsEnd() throws IOException {
        String row = Flyback.run(
                        "render",
                        stream("\u001D,f0@" + "\0".repeat(294) + "E"),
                        "--baud",
                        "300",
                        "--view",
                        "beam",
                        "-o",
                        "-")
                .out()
                .lines()
                .toList()
                .get(1);
        assertThat(Double.parseDouble(row.split(",")[0])).isCloseTo(10e6, within(100.0));
    }

    @Test
    void eachEraseStartsAPage() throws IOException {
        Path file = stream("\u001B\f\u001C,f0@\u001B\f\u001C,f0E\u001B\f");
        assertThat(beam(file)).containsExactly("2068 1560 2068 1560");
        assertThat(beam(file, "--page", "1")).containsExactly("2048 1560 2048 1560");
        assertThat(Flyback.run("render", file, "--page", "3", "-o", "-").err()).contains("no page 3");
        assertThat(Arrays.stream(Flyback.pixels(Flyback.run("render", file, "--size", "800x600", "-o", "-")
                                .image()))
                        .map(Rgb::green)
                        .max()
                        .orElseThrow())
                .as("the last page, though it has been erased")
                .isGreaterThan(150);
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", "vector", "storage"})
    void aNoisyStreamDrawsWhatItCanOnAnyDisplay(String display) {
        Flyback result = Flyback.piped(
                "\u001D `` @?7\u007F?_\u0001\u001BZ,f",
                "render",
                "-",
                "--display",
                display,
                "--size",
                "320x240",
                "-o",
                "-");
        assertThat(result.err()).contains("skipped 5 of the stream's 16 bytes");
        assertThat(Arrays.stream(Flyback.pixels(result.image()))
                        .filter(rgb -> Rgb.green(rgb) > 70)
                        .count())
                .isGreaterThan(200);
    }

    @ParameterizedTest
    @CsvSource({"0, 640x480", "0, 1280x960", "115200, 640x480"})
    void aWedgeOfSpecialPointsHasEightDistinctGreys(String baud, String size) throws IOException {
        StringBuilder wedge = new StringBuilder("\u001B\f\u001B\u001C");
        for (int step = 0; step < 8; step++) {
            for (int point = 0; point < 24 * 24; point++) {
                int x = 276 + 64 * step + point % 24;
                int y = 378 + point / 24;
                IntStream.of("ES[diosw".charAt(step), 0x20 | y >> 5, 0x60 | y & 31, 0x20 | x >> 5, 0x40 | x & 31)
                        .forEach(wedge::appendCodePoint);
            }
        }
        BufferedImage face = Flyback.run("render", stream(wedge.toString()), "--baud", baud, "--size", size, "-o", "-")
                .image();
        // The picture takes about 88 percent of the image's width.
        List<Integer> greens = IntStream.range(0, 8)
                .map(step -> (int) (face.getWidth() * (0.5 + 0.88 * (64 * step - 224) / 1024)))
                .mapToObj(x -> Rgb.green(face.getRGB(x, face.getHeight() / 2)))
                .toList();
        assertThat(IntStream.range(1, 8).map(step -> greens.get(step) - greens.get(step - 1)))
                .as("the rises in %s", greens)
                .allMatch(rise -> rise >= 15);
    }

    @Test
    void randomBytesNeverBreakIt() throws IOException {
        byte[] noise = new byte[20_000];
        new Random(8).nextBytes(noise);
        Flyback result = Flyback.run(
                "render", Files.write(folder.resolve("n.tek"), noise), "--baud", "0", "--view", "beam", "-o", "-");
        assertThat(result.out()).hasLineCount((int)
                result.out().lines().filter(row -> row.split(",").length == 7).count());
        assertThat(result.err()).contains("skipped");
    }

    /** The page's 600,000 strokes would fill this heap. It is erased, so the picture has to be drawn again. */
    @Test
    @Tag("slow")
    void aPageOfAnyLengthFitsASmallHeap(@TempDir Path scratch) throws IOException, InterruptedException {
        Path plot = Files.writeString(scratch.resolve("long.tek"), "\u001d,`,@" + "AB".repeat(300_000) + "\u001b\f");
        Path picture = scratch.resolve("page.png");
        ProcessBuilder builder = Flyback.process("render", plot, "--baud", "0", "--size", "160x120", "-o", picture);
        builder.command().add(1, "-Xmx64m");
        Process process = builder.start();

        assertThat(process.getErrorStream()).asString(StandardCharsets.UTF_8).isEmpty();
        assertThat(process.waitFor()).isZero();
        assertThat(IntStream.of(Flyback.pixels(ImageIO.read(picture.toFile())))
                        .map(Rgb::green)
                        .max()
                        .orElseThrow())
                .isGreaterThan(128);
    }
}
