package flyback.toolchain.export;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.formats.pictures.ImageSequence;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each film is read back, and laid together frame by frame as a viewer does. */
class GifFilmTest {
    private static final int WIDTH = 48;
    private static final int HEIGHT = 32;

    @TempDir
    Path folder;

    private Path film(List<Picture> frames) throws IOException {
        Path file = Files.createTempFile(folder, "film", ".gif");
        try (OutputStream out = Files.newOutputStream(file);
                Film film = new GifFilm(out, 25)) {
            for (Picture frame : frames) {
                film.add(frame);
            }
            film.finish();
        }
        return file;
    }

    private static Picture picture(IntUnaryOperator pixel) {
        Picture picture = new Picture(WIDTH, HEIGHT);
        Arrays.setAll(picture.pixels(), pixel);
        return picture;
    }

    @Test
    void framesThatFitAPaletteAreExact() throws IOException {
        Random random = new Random(20);
        List<Picture> frames = new ArrayList<>();
        for (int colours : new int[] {1, 2, 256, 255, 3, 128, 127, 256, 1, 1}) {
            frames.add(picture(i -> i < colours ? i : random.nextInt(colours)));
            Picture last = frames.get(frames.size() - 1);
            int changed = random.nextInt(WIDTH * HEIGHT);
            frames.add(picture(i -> i == changed ? colours - 1 : last.pixels()[i]));
        }
        ImageSequence read = ImageSequence.open(film(frames));
        for (int frame = 0; frame < frames.size(); frame++) {
            assertThat(read.frame(frame, WIDTH, HEIGHT))
                    .as("frame %d", frame)
                    .isEqualTo(frames.get(frame).pixels());
        }
    }

    @Test
    void aSlowFadeDoesNotFallBehind() throws IOException {
        List<Picture> frames = IntStream.range(0, 60)
                .mapToObj(level -> picture(i -> Rgb.of(i % WIDTH, i / WIDTH, level)))
                .toList();
        ImageSequence read = ImageSequence.open(film(frames));
        for (int frame = 0; frame < frames.size(); frame++) {
            assertThat(Arrays.stream(read.frame(frame, WIDTH, HEIGHT))
                            .map(Rgb::blue)
                            .summaryStatistics())
                    .extracting(IntSummaryStatistics::getMin, IntSummaryStatistics::getMax)
                    .allSatisfy(within(frame));
        }
    }

    private static Consumer<Object> within(int level) {
        return blue -> assertThat((Integer) blue).isBetween(level - 5, level + 5);
    }

    @Test
    void aFrameThatRepeatsCostsAlmostNothing() throws IOException {
        Random random = new Random(20);
        Picture noise = picture(i -> random.nextInt(3));
        long one = Files.size(film(List.of(noise)));
        assertThat(Files.size(film(Collections.nCopies(11, noise))) - one).isLessThan(10 * 60);
    }
}
