package flyback.toolchain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.firmware.fonts.RomFonts;
import flyback.formats.files.BadInput;
import flyback.instruments.view.Photographer;
import flyback.monitor.optics.Framing;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.toolchain.Programs;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.Viewing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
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

    /** Films twenty frames of a moving line. The function adds the photographer's present picture to the film. */
    private static byte[] filmOf(FrameTaker taker) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Size size = new Size(160, 120);
        try (Run run = Programs.start("a: clear\nadd r0, 20\nline 0, 0, r0, 479\nwait vblank\njump a");
                FilmPipeline film = new FilmPipeline(new RawFilm(out))) {
            Photographer photographer = new Photographer(
                    List.of(Viewing.of(size).connect(run)), size, Framing.WHOLE, RomFonts.FONTS.stroke());
            for (int frame = 1; frame <= 20; frame++) {
                run.runUntil(frame * 20 * Time.MILLISECOND);
                taker.take(film, photographer);
            }
            film.finish();
        }
        return out.toByteArray();
    }

    private interface FrameTaker {
        void take(FilmPipeline film, Photographer photographer) throws IOException;
    }

    @Test
    void drawingWhileTheMachineRunsOnGivesTheSameFramesAsTakingTurns() throws IOException {
        byte[] inTurn = filmOf((film, photographer) -> film.add(photographer.take(viewer -> viewer.look(1)), 1));
        int frameBytes = inTurn.length / 20;

        assertThat(Arrays.mismatch(inTurn, 18 * frameBytes, 19 * frameBytes, inTurn, 19 * frameBytes, inTurn.length))
                .as("the picture moves")
                .isNotNegative();
        assertThat(filmOf((film, photographer) -> film.photograph(photographer, viewer -> viewer.look(1), 1)))
                .isEqualTo(inTurn);
    }

    @Test
    void aFailureOnTheDrawingThreadIsThrown() {
        assertThatThrownBy(() -> filmOf((film, photographer) -> {
                    film.add(new Picture(1, 1), 0);
                    film.photograph(photographer, viewer -> viewer.look(1), 1);
                    film.finish();
                }))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("one size");
    }
}
