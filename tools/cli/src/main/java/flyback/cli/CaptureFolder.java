package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.signal.picture.Picture;
import flyback.toolchain.export.Film;
import flyback.toolchain.export.GifFilm;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Png;
import flyback.window.Session;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the window's screenshots and recordings in the working folder, each under a name that was free. */
final class CaptureFolder {
    private final Console console;

    CaptureFolder(Console console) {
        this.console = console;
    }

    String save(String program, Picture picture) {
        try {
            Path name = OutputFile.claim(stem(program), "png");
            return keep(name, () -> {
                try (OutputFile file = OutputFile.open(name)) {
                    file.complete(out -> Png.writeRgb(picture, out));
                }
            });
        } catch (BadInput unwritable) {
            return failed(unwritable);
        }
    }

    Optional<Session.Recorder> record(String program) {
        try {
            return Optional.of(new Gif(OutputFile.claim(stem(program), "gif")));
        } catch (BadInput unwritable) {
            failed(unwritable);
            return Optional.empty();
        }
    }

    private final class Gif implements Session.Recorder {
        private final Path name;
        private final OutputFile file;
        private final Film film;
        private @Nullable IOException failure;

        Gif(Path name) {
            this.name = name;
            file = OutputFile.open(name);
            try {
                film = new GifFilm(file.stream(), FRAMES_A_SECOND);
            } catch (IOException unwritable) {
                throw BadInput.of(name, unwritable);
            }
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
            return keep(name, () -> {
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

    /** Writes a file whose name has been claimed, and says what became of it. */
    private String keep(Path name, Runnable writing) {
        try {
            writing.run();
        } catch (BadInput unwritable) {
            OutputFile.release(name);
            return failed(unwritable);
        }
        console.out().println(name);
        console.out().flush();
        return "Saved " + name;
    }

    private String failed(BadInput cause) {
        console.reportLost(cause);
        return "Not saved: " + cause.getMessage();
    }

    private static String stem(String program) {
        return "flyback-" + program.replaceAll("^.*[/\\\\]|\\.\\w+$|[^\\p{L}\\p{N}-]", "");
    }
}
