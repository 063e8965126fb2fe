package flyback.toolchain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class FilmPipelineTest {
    @Test
    void everyFrameIsWrittenAsItWasEvenIfTheFilmIsNeverFinished() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Picture reused = new Picture(1, 1);
        byte[] expected = new byte[3 * 200];

        try (FilmPipeline film = new FilmPipeline(new RawFilm(out))) {
            for (int frame = 0; frame < 200; frame++) {
                reused.pixels()[0] = Rgb.of(frame, 1, 2);
                film.add(reused, 1);
                reused.pixels()[0] = Rgb.WHITE;
                System.arraycopy(new byte[] {(byte) frame, 1, 2}, 0, expected, 3 * frame, 3);
            }
        }

        assertThat(out.toByteArray()).isEqualTo(expected);
    }

    @Test
    void aFailureToWriteTheLastFrameIsNotLost() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();

        try (FilmPipeline film = new FilmPipeline(new RawFilm(closed))) {
            film.add(new Picture(1, 1), 1);

            assertThatThrownBy(film::finish).isInstanceOf(IOException.class).hasMessage("Stream closed");
        }
    }
}
