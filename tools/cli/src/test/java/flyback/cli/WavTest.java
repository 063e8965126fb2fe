package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sounds that sox wrote, through each command. */
class WavTest {
    @TempDir
    Path folder;

    /** A circle of half of full scale, drawn 2000 times a second from 8000 samples, as sox writes it to a pipe. */
    private static byte[] circle(String format) {
        Flyback.needProgram("sox");
        return Flyback.tool((Object[])
                ("sox -D -r 8000 -c 2 -n " + format + " -t wav - synth 0.05 sine 2000 sine 2000 0 25 vol 0.5")
                        .split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-b 8",
                "-b 16",
                "-b 16 -B",
                "-b 24",
                "-b 32",
                "-e float -b 32",
                "-e float -b 64",
                "-e a-law",
                "-e mu-law"
            })
    void fourSamplesATurnMakeACircleInEveryFormat(String format) {
        Flyback run = Flyback.piped(circle(format), "render", "-", "--frames", 2, "--format", "csv", "-o", "-");
        List<String> rows = run.out().lines().toList();
        int x = List.of(rows.get(0).split(",")).indexOf("x0");
        assertThat(run.err()).isEmpty();
        assertThat(rows.subList(1, rows.size())).hasSizeGreaterThan(1000).allSatisfy(row -> {
            String[] cells = row.split(",", -1);
            assertThat(Math.hypot(Double.parseDouble(cells[x]) - 511.5, Double.parseDouble(cells[x + 1]) - 511.5))
                    .isCloseTo(256, within(format.endsWith("law") ? 10.0 : 3.0));
        });
    }

    @Test
    void theTubeAndTheProbeSeeLightOnTheCircleAndNotInside() {
        byte[] wav = circle("-b 16");
        BufferedImage image = Flyback.piped(wav, "render", "-", "--monitor", "plain", "--size", "320x240", "-o", "-")
                .image();
        assertThat(image.getRGB(160 + 60, 120) >> 8 & 0xFF).isGreaterThan(100);
        assertThat(image.getRGB(160 + 30, 120 + 30) >> 8 & 0xFF).isLessThan(10);
        Flyback on = Flyback.piped(wav, "probe", "-", "--at", "767,512", "--time", "1s", "--step", "10ms");
        assertThat(on.out().lines().skip(1)).hasSize(5).noneMatch(row -> row.endsWith(",0"));
        assertThat(on.err()).contains("ended after 50 ms");
        assertThat(Flyback.piped(wav, "probe", "-", "--at", "640,640")
                        .out()
                        .lines()
                        .skip(1))
                .isNotEmpty()
                .allMatch(row -> row.endsWith(",0"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "explain --at 1,1                  | explain needs a machine",
                "render --view memory -o -         | the memory view needs a machine",
                "render --view waveform -o -       | the waveform view needs a machine",
                "render --view signal -o -         | this signal drives a vector display",
                "render --display raster -o -      | cannot be shown with --display raster",
                "check --min-picture-rate 5        | needs two frames of video",
                "check --skip 3                    | nothing has been checked",
                "probe --at 1,1 --from 1s --time 2s | before the first reading"
            })
    void whatASoundCannotDoIsRefused(String command, String message) throws IOException {
        Path file = Files.write(folder.resolve("circle.wav"), circle("-b 16"));
        Flyback run = Flyback.run(Stream.concat(Arrays.stream(command.split(" ")), Stream.of(file))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void checkPassesACircleAndFailsSilence() {
        assertThat(Flyback.piped(circle("-b 16"), "check", "-").out()).startsWith("no findings: 50 ms of signal");
        assertThat(Flyback.piped(circle("-b 16"), "check", "-", "--depth", 4).err())
                .contains("--depth has no effect");
        assertThat(Flyback.piped(circle("-b 16"), "check", "-", "--go", 200, "--switches", 1)
                        .err())
                .contains("--go has no effect", "--switches has no effect");
        byte[] silence = Flyback.tool((Object[]) "sox -r 8000 -c 2 -n -b 16 -t wav - trim 0 0.1".split(" "));
        Flyback run = Flyback.piped(silence, "check", "-", "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.printed()).contains("\"kind\": \"still-beam\"");
        assertThat(Flyback.piped(silence, "check", "-", "--allow", "still-beam").out())
                .startsWith("no findings");
    }
}
