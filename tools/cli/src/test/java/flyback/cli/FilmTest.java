package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.formats.pictures.ImageSequence;
import flyback.signal.picture.Rgb;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Films of a bar that moves 2 pixels in each refresh, and is back where it began after 24. */
class FilmTest {
    private static final String BAR = """
        .mode 1.92 64 68 72 80 48 190 192 400
        .pages 2
        lut 15, #ffffff
        frame: clear
        color 15
        rect r0, 0, 4, 48
        swap
        add r0, 2
        mod r0, 48
        jump frame
        """;

    @TempDir
    Path folder;

    private Flyback render(String options) throws IOException {
        Path program = Files.writeString(folder.resolve("bar.fba"), BAR);
        return Flyback.run(Stream.concat(Stream.of("render", program), Stream.of(options.split(" ")))
                .toArray());
    }

    private List<int[]> frames(Flyback result, int width, int height) throws IOException {
        assertThat(result.status()).as(result.err()).isZero();
        Path file = Files.write(folder.resolve("film.gif"), result.bytes());
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(result.bytes())));
        ImageSequence sequence = ImageSequence.open(file);
        return IntStream.range(0, reader.getNumImages(true))
                .mapToObj(frame -> sequence.frame(frame, width, height).clone())
                .toList();
    }

    /** How many pixels of the middle row are at least a third as bright as its brightest. */
    private static long barWidth(int[] frame, int width) {
        int[] row = IntStream.range(0, width)
                .map(x -> Rgb.blue(frame[frame.length / 2 + x]))
                .toArray();
        int brightest = IntStream.of(row).max().orElseThrow();
        return IntStream.of(row).filter(level -> 3 * level >= brightest).count();
    }

    @Test
    void aFrameIsOneRefreshUnlessItIsBlended() throws IOException {
        String film = "--size 320x240 --time 200ms --format gif -o -";
        long sharp = barWidth(frames(render(film), 320, 240).get(3), 320);
        long blended = barWidth(frames(render(film + " --blend"), 320, 240).get(3), 320);
        long still = barWidth(
                Flyback.pixels(render("--size 320x240 --time 201ms -o -").image()), 320);
        assertThat(sharp).isBetween(still - 1, still + 1);
        // Three refreshes spread the bar's 4 pixels over 8.
        assertThat(blended).isGreaterThan(still * 3 / 2);
    }

    @Test
    void aGifMovesInEqualStepsAndComesBackToItsBeginning() throws IOException {
        Flyback result = render("--view signal --format gif -o -");
        List<Integer> places = frames(result, 64, 48).stream()
                .map(frame -> IntStream.range(0, 64)
                        .filter(x -> frame[x] != 0)
                        .findFirst()
                        .orElseThrow())
                .toList();
        assertThat(places).hasSize(96);
        for (int frame = 0; frame < places.size(); frame++) {
            assertThat(places.get((frame + 1) % places.size())).isEqualTo((places.get(frame) + 6) % 48);
        }
        assertThat(result.err()).contains("stops at 4.8s");
    }

    @Test
    void aLengthThatIsGivenIsKeptAndOneThatWouldLoopIsNamed() throws IOException {
        Flyback result = render("--view signal --time 1s --format gif -o -");
        assertThat(frames(result, 64, 48)).hasSize(20);
        assertThat(result.err()).contains("--time 0.8s would loop");
        assertThat(render("--view signal --time 0.8s --format gif -o -").err()).doesNotContain("would loop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp4", "webm"})
    void aVideoHasEveryRefresh(String extension) throws IOException {
        Flyback.needProgram("ffmpeg");
        Path file = folder.resolve("a film." + extension);
        Files.write(
                file,
                render("--view signal --time 200ms -o - --format " + extension).bytes());
        byte[] grey = Flyback.tool("ffmpeg", "-i", file, "-f", "rawvideo", "-pix_fmt", "gray", "-");
        assertThat(grey).hasSize(12 * 64 * 48);
        for (int frame = 0; frame < 12; frame++) {
            int row = frame * 64 * 48;
            // The first refresh comes before the first swap, so the second stands for it.
            int left = 2 * Math.max(0, frame - 1);
            assertThat(IntStream.range(0, 64).filter(x -> (grey[row + x] & 0xFF) > 128))
                    .containsExactly(left, left + 1, left + 2, left + 3);
        }
    }

    @Test
    void withoutFfmpegAVideoIsRefusedAndNothingIsLeft() throws IOException, InterruptedException {
        ProcessBuilder builder =
                Flyback.process("render", "test-card", "--view", "signal", "-o", folder.resolve("a.mp4"));
        builder.environment().put("PATH", folder.toString());
        Process process = builder.start();
        assertThat(process.getErrorStream()).asString(StandardCharsets.UTF_8).contains(".mp4 needs ffmpeg");
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--view signal --fps 60", "--size 64x48 --fps 60"})
    void aFilmBeginsWithTheProgramsFirstPicture(String view) {
        String slow = BAR.replace("frame:", "wait vblank\n".repeat(4) + "frame:");
        Flyback result = Flyback.piped(slow, (Object[]) ("render - --time 150ms --format raw -o - " + view).split(" "));
        byte[] film = result.bytes();
        assertThat(film).as(result.err()).hasSize(9 * 64 * 48 * 3);
        assertThat(IntStream.range(0, 64 * 48 * 3)
                        .map(i -> film[i] & 0xFF)
                        .max()
                        .orElseThrow())
                .isGreaterThan(128);
    }
}
