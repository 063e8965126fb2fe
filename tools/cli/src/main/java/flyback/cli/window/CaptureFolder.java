package flyback.cli.window;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.signal.picture.Picture;
import flyback.toolchain.export.Film;
import flyback.toolchain.export.GifFilm;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Png;
import flyback.window.app.CaptureStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saves the window's screenshots and recordings in the working folder, and prints the name of each file. */
final class CaptureFolder implements CaptureStore {
    private final Console console;

    CaptureFolder(Console console) {
        this.console = console;
    }

    @Override
    public String save(String programName, Picture picture) {
        try {
            Path name = OutputFile.claim(stem(programName), "png");
            return complete(name, () -> {
                try (OutputFile file = OutputFile.open(name)) {
                    file.complete(out -> Png.writeRgb(picture, out));
                }
            });
        } catch (BadInput unwritable) {
            return reportUnsaved(unwritable);
        }
    }

    @Override
    public Optional<Recorder> record(String programName) {
        try {
            return Optional.of(new GifRecorder(OutputFile.claim(stem(programName), "gif")));
        } catch (BadInput unwritable) {
            reportUnsaved(unwritable);
            return Optional.empty();
        }
    }

    private final class GifRecorder implements Recorder {
        private final Path name;
        private final OutputFile file;
        private final Film film;
        private @Nullable IOException failure;

        GifRecorder(Path name) {
            this.name = name;
            file = OutputFile.open(name);
            film = new GifFilm(file.stream(), FRAMES_PER_SECOND);
        }

        @Override
        public void add(Picture frame) {
            try {
                if (failure == null) {
                    film.add(frame);
                }
            } catch (IOException unwritable) {
                failure = unwritable;
            }
        }

        @Override
        public String finish() {
            return complete(name, () -> {
                try (file) {
                    file.complete(out -> {
                        try (film) {
                            if (failure != null) {
                                throw failure;
                            }
                            film.finish();
                        }
                    });
                }
            });
        }
    }

    /** Writes a file whose name has been claimed, and returns a message for the user. */
    private String complete(Path name, Runnable writing) {
        try {
            writing.run();
        } catch (BadInput unwritable) {
            OutputFile.release(name);
            return reportUnsaved(unwritable);
        }
        console.out().println(name);
        console.out().flush();
        return "Saved " + name;
    }

    private String reportUnsaved(BadInput cause) {
        console.reportLost(cause);
        return "Not saved: " + cause.getMessage();
    }

    private static String stem(String programName) {
        return "flyback-" + programName.replaceAll("^.*[/\\\\]|\\.\\w+$|[^\\p{L}\\p{N}-]", "");
    }
}
