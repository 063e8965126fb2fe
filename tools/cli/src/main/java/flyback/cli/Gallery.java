package flyback.cli;

import flyback.formats.files.Feed;
import flyback.formats.files.FileTree;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.toolchain.compiler.JavaOptions;
import flyback.toolchain.compiler.JavaProjects;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The bundled programs. Each one's summary is the first line of its opening comment. */
final class Gallery {
    private static final String FOLDER = "/flyback/gallery/";

    /** One bundled program, known by the name of its resource. A name with no extension is a folder of Java. */
    record Entry(String file) {
        /** The file's name without its extension, as lower-case words joined by hyphens. */
        String name() {
            return file.replaceFirst("\\.\\w+$", "")
                    .replaceAll("(?<=.)([A-Z])", "-$1")
                    .toLowerCase(Locale.ROOT);
        }

        boolean isFolder() {
            return InputFiles.extension(file).isEmpty();
        }

        /** The files of a program that is a folder. */
        FileTree folder() {
            return FileTree.around(Objects.requireNonNull(Gallery.class.getResource(FOLDER + "order.txt")))
                    .at(file);
        }

        /** The contents of that folder, by name. */
        Map<String, byte[]> files() {
            FileTree folder = folder();
            return folder.walk().stream()
                    .collect(Collectors.toMap(
                            name -> name, name -> folder.read(name).orElseThrow()));
        }

        /** The file that holds the program. In a folder such as {@code moon-base}, that is {@code MoonBase.java}. */
        byte[] source() {
            String className = Pattern.compile("(?:^|-)(.)")
                    .matcher(file)
                    .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
            return InputFiles.resource(Gallery.class, FOLDER + file + (isFolder() ? "/" + className + ".java" : ""));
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
            return load(JavaOptions.NONE);
        }

        Program load(JavaOptions options) {
            if (isFolder()) {
                return new Program.ForCpu(JavaProjects.ofBundledFolder(folder(), options));
            }
            Feed source = Feed.of(source());
            ProgramKind kind = ProgramKind.guess(file, source);
            return kind == ProgramKind.JAVA
                    ? new Program.ForCpu(JavaProjects.ofBundledFile(TextFile.decode(file, source.all()), options))
                    : kind.load(file, source, Path.of(""), options);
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
