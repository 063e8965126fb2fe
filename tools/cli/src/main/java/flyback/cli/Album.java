package flyback.cli;

import flyback.firmware.files.BadInput;
import flyback.machine.video.Picture;
import flyback.toolchain.export.Film;
import flyback.toolchain.export.GifFilm;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Png;
import flyback.toolchain.run.Failure;
import flyback.window.Show;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the window's screenshots and recordings in the working folder, each under a name that was free. */
final class Album {
    private final Console console;

    Album(Console console) {
        this.console = console;
    }

    String save(String program, Picture picture) {
        try {
            Path name = OutputFile.claim(stem(program), "png");
            try (OutputFile file = OutputFile.open(name)) {
                file.complete(out -> Png.writeRgb(picture, out));
            }
            return saved(name);
        } catch (BadInput unwritable) {
            return failed(unwritable);
        }
    }

    Optional<Show.Recorder> record(String program) {
        try {
            return Optional.of(new Gif(OutputFile.claim(stem(program), "gif")));
        } catch (BadInput unwritable) {
            failed(unwritable);
            return Optional.empty();
        }
    }

    private final class Gif implements Show.Recorder {
        private final Path name;
        private final OutputFile file;
        private final Film film;
        private @Nullable BadInput failure;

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
                failure = BadInput.of(name, unwritable);
            }
        }

        @Override
        public String finish() {
            try (file;
                    film) {
                if (failure != null) {
                    return failed(failure);
                }
                file.complete(out -> film.finish());
                return saved(name);
            } catch (IOException unwritable) {
                return failed(BadInput.of(name, unwritable));
            } catch (BadInput unwritable) {
                return failed(unwritable);
            }
        }
    }

    private String saved(Path name) {
        console.out().println(name);
        console.out().flush();
        return "Saved " + name;
    }

    private String failed(BadInput cause) {
        console.report(new Failure(String.valueOf(cause.getMessage()), cause));
        return "Not saved: " + cause.getMessage();
    }

    private static String stem(String program) {
        return "flyback-" + program.replaceAll("^.*[/\\\\]|\\.\\w+$|[^\\p{L}\\p{N}-]", "");
    }
}
