package flyback.toolchain.export;

import flyback.formats.files.BadInput;
import flyback.instruments.view.Photographer;
import flyback.instruments.view.Viewer;
import flyback.monitor.optics.Scene;
import flyback.signal.picture.Picture;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works on three frames of a film at once. While the caller runs the machines towards one, a second thread draws the
 * one before, and a third writes the one before that. Frames stay in order, and the bytes do not depend on the timing.
 * A failure to draw or write a frame is thrown by a later call. A film is fed by one of the two methods, never by both.
 */
public final class FilmPipeline implements AutoCloseable {
    private final Film film;
    private final Stage drawing = new Stage("flyback-film-drawing");
    private final Stage writing = new Stage("flyback-film-writing");

    /** The frame that is being written. It is null before the first. */
    private @Nullable Picture written;

    /** Takes over the film, and the closing of it. */
    public FilmPipeline(Film film) {
        this.film = film;
    }

    /** Adds so many frames of the scene that the function gives for each of the photographer's viewers. */
    public void photograph(Photographer photographer, Function<Viewer, Scene> scenes, long frames) throws IOException {
        photographer.look(scenes);
        drawing.await();
        photographer.load();
        drawing.start(() -> add(photographer.draw(), frames));
    }

    /**
     * Adds so many frames of a picture, which may be reused once this returns.
     *
     * @throws BadInput if its size is not the first picture's
     */
    public void add(Picture picture, long frames) throws IOException {
        writing.await();
        Picture copy = written != null ? written : new Picture(picture.width(), picture.height());
        if (copy.width() != picture.width() || copy.height() != picture.height()) {
            throw new BadInput("flyback: the mode changed, and an animation has one size; film the tube view instead");
        }
        copy.paste(picture, 0, 0);
        written = copy;
        writing.start(() -> {
            for (long frame = 0; frame < frames; frame++) {
                film.add(copy);
            }
        });
    }

    /** Waits for the frames that are on their way, and finishes the film. */
    public void finish() throws IOException {
        drawing.await();
        writing.await();
        film.finish();
    }

    /** Every frame that was added is written first, so that a run which fails always leaves the same output. */
    @Override
    public void close() throws IOException {
        try (film;
                writing) {
            drawing.close();
        }
    }
}
