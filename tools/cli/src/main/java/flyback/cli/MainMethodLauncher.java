package flyback.cli;

import flyback.firmware.launch.WindowLauncher;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a call from a program's own {@code main} method into the {@code run} command. */
public final class MainMethodLauncher implements WindowLauncher {
    @Override
    public void launch(Class<?> program, String... options) {
        Main.main(commandFor(program, System.getProperty("java.class.path"), options)
                .toArray(String[]::new));
    }

    /**
     * The folders of the JVM's class path are named, since a build may keep the assets or some of the classes in
     * another folder, and all of them are to be watched. Its jars are libraries, which the JVM itself goes on loading.
     */
    static List<String> commandFor(Class<?> program, String classPath, String... options) {
        Path home = homeOf(program);
        List<String> words = new ArrayList<>(List.of("run", "--class", program.getName()));
        if (home.toString().endsWith(".java")) {
            // Java has been asked to run a source file.
            words.add(home.toString());
        } else {
            Stream<Path> folders = Arrays.stream(classPath.split(File.pathSeparator, -1))
                    .filter(entry -> !entry.isEmpty())
                    .map(entry -> Path.of(entry).toAbsolutePath().normalize())
                    .filter(Files::isDirectory);
            words.add("--class-path");
            words.add(Stream.concat(Stream.of(home), folders)
                    .map(Path::toString)
                    .distinct()
                    .collect(Collectors.joining(File.pathSeparator)));
        }
        words.addAll(List.of(options));
        return words;
    }

    private static Path homeOf(Class<?> program) {
        try {
            return Path.of(
                    program.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException malformed) {
            throw new IllegalStateException(malformed);
        }
    }
}
