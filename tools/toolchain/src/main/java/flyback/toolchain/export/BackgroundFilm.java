package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a film on a thread of its own, so that the caller can draw the next frame meanwhile. At most one frame waits.
 * Whatever the film throws is thrown again by the next call.
 */
public final class BackgroundFilm implements Film {
    private final Film film;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "flyback-film");
        thread.setDaemon(true);
        return thread;
    });

    /** The frame that the writer has. It is null before the first. */
    private @Nullable Picture copy;

    /** The writer's work on that frame, or null if it has been waited for. */
    private @Nullable CompletableFuture<Void> writing;

    /** Takes over the film, and the closing of it. */
    public BackgroundFilm(Film film) {
        this.film = film;
    }

    @Override
    public void add(Picture frame) throws IOException {
        awaitWriter();
        Picture own = copy != null ? copy : new Picture(frame.width(), frame.height());
        copy = own;
        own.paste(frame, 0, 0);
        writing = CompletableFuture.runAsync(() -> write(own), writer);
    }

    @Override
    public void finish() throws IOException {
        awaitWriter();
        film.finish();
    }

    /** Every frame that was added is written first, so that a run which fails always leaves the same output. */
    @Override
    public void close() throws IOException {
        writer.shutdown();
        try (film) {
            awaitWriter();
        }
    }

    private void write(Picture frame) {
        try {
            film.add(frame);
        } catch (IOException failure) {
            throw new CompletionException(failure);
        }
    }

    private void awaitWriter() throws IOException {
        CompletableFuture<Void> awaited = writing;
        writing = null;
        try {
            if (awaited != null) {
                awaited.join();
            }
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof IOException failure) {
                throw failure;
            } else if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException thrown ? thrown : wrapped;
        }
    }
}
