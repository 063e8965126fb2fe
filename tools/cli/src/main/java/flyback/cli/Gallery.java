package flyback.cli;

import flyback.formats.files.Feed;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The bundled programs. Each one's summary is the first line of its opening comment. */
final class Gallery {
    private static final String FOLDER = "/flyback/gallery/";

    /** One bundled program, known by the name of its resource. */
    record Entry(String file) {
        /** The file's name without its extension, as lower-case words joined by hyphens. */
        String name() {
            return file.replaceFirst("\\.\\w+$", "")
                    .replaceAll("(?<=.)([A-Z])", "-$1")
                    .toLowerCase(Locale.ROOT);
        }

        byte[] source() {
            return InputFiles.resource(Gallery.class, FOLDER + file);
        }

        String summary() {
            return comment().get(0);
        }

        /** The rest of the opening comment: what to look at, and what to try. */
        String advice() {
            return comment().stream().skip(1).collect(Collectors.joining(" "));
        }

        private List<String> comment() {
            return TextFile.decode(file, source()).lines().stream()
                    .dropWhile(line -> !line.matches("(;|/\\*\\*).*"))
                    .takeWhile(line -> line.matches("(;|/\\*\\*| \\*).*"))
                    .map(line -> line.replaceAll("^(;|/\\*\\*| \\*/?) ?(<p>)?| \\*/$", ""))
                    .filter(line -> !line.isEmpty())
                    .toList();
        }

        Program load() {
            Feed source = Feed.of(source());
            return ProgramKind.guess(file, source).load(file, source, Path.of(""));
        }
    }

    private Gallery() {}

    /** Finds a program by its {@link Entry#name}, ignoring case. */
    static Optional<Entry> named(String name) {
        return entries().stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Every program, in the order of {@code order.txt}. */
    static List<Entry> entries() {
        return TextFile.decode("order.txt", InputFiles.resource(Gallery.class, FOLDER + "order.txt")).lines().stream()
                .map(Entry::new)
                .toList();
    }
}
