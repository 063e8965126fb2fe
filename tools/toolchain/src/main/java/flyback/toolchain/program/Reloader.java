package flyback.toolchain.program;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.formats.files.UsedFiles;
import flyback.toolchain.c.CCompiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Watches a program's files from a thread of its own, and loads it again when one is saved. It looks at the files by
 * name, so an editor may save by renaming; and it polls, because Java's watch service takes seconds on macOS.
 */
public final class Reloader implements AutoCloseable {
    /** What came of a save. */
    public sealed interface Outcome {}

    /** It loaded. */
    public record Loaded(Program program) implements Outcome {}

    /** It did not. */
    public record Refused(String message) implements Outcome {}

    /** A change must hold still for one interval, so that a file is not read while it is half written. */
    private static final long INTERVAL_MILLIS = 40;

    private static final int MOST_NEIGHBOURS = 500;

    private final Path file;
    private final Supplier<Program> loader;
    private final AtomicReference<@Nullable Outcome> outcome = new AtomicReference<>();
    private final Thread thread = new Thread(this::watch, "flyback-reload");
    private List<Path> watched;

    /** What the Java program that was last loaded has used. It grows as that program runs. */
    private UsedFiles used = new UsedFiles();

    /** Where that program's sources are. */
    private Optional<FileTree> sourceRoot = Optional.empty();

    private Map<Path, String> stamps;

    private Reloader(Path file, Program program, Supplier<Program> loader) {
        this.file = file;
        this.loader = loader;
        adopt(program);
        stamps = stamp(watched);
    }

    /** Starts to watch a program that has been loaded from a file. */
    public static Reloader watch(Path file, Program program, Supplier<Program> loader) {
        Reloader reloader = new Reloader(file, program, loader);
        reloader.thread.setDaemon(true);
        reloader.thread.start();
        return reloader;
    }

    /** What came of the latest save, once. */
    public Optional<Outcome> take() {
        return Optional.ofNullable(outcome.getAndSet(null));
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void watch() {
        try {
            Map<Path, String> before = stamps;
            while (true) {
                Thread.sleep(INTERVAL_MILLIS);
                used.stamps().forEach(stamps::putIfAbsent);
                Map<Path, String> now = stamp(stamps.keySet());
                if (!now.equals(stamps) && now.equals(before)) {
                    reload(now);
                }
                before = now;
            }
        } catch (InterruptedException closed) {
            // The program is no longer shown.
        }
    }

    private void reload(Map<Path, String> before) {
        Outcome result;
        try {
            Program program = loader.get();
            adopt(program);
            result = new Loaded(program);
        } catch (BadInput refusal) {
            // The fault may be in a file that is newly included, or not yet written.
            watched = Stream.of(before.keySet().stream(), neighbours(), javaSources())
                    .flatMap(files -> files)
                    .distinct()
                    .toList();
            result = new Refused(String.valueOf(refusal.getMessage()));
        }
        // A save during the load must count as a change.
        stamps = stamp(watched);
        stamps.replaceAll(before::getOrDefault);
        outcome.set(result);
    }

    private void adopt(Program program) {
        watched = filesOf(program);
        if (program instanceof Program.ForCpu java) {
            used = java.code().used();
            sourceRoot = java.code().sourceRoot();
        }
    }

    /** The sources of a Java program's packages, and their folders, whose times change when a file is added. */
    private Stream<Path> javaSources() {
        return sourceRoot.stream()
                .flatMap(root -> root.walk().stream()
                        .filter(name -> name.endsWith(".java"))
                        .limit(MOST_NEIGHBOURS)
                        .map(root::onDisk))
                .flatMap(source -> Stream.of(source, source.resolveSibling("")));
    }

    private List<Path> filesOf(Program program) {
        Stream<Path> included = program instanceof Program.ForProcessor assembled
                ? assembled.file().included()
                : Stream.empty();
        if (program instanceof Program.ForRiscV compiled) {
            included = Stream.concat(compiled.code().headers().stream(), CCompiler.sourcesIn(file).stream());
        }
        // A folder's time changes with every file that is written in it, and a Java program says which files it uses.
        Stream<Path> own =
                program instanceof Program.ForCpu && Files.isDirectory(file) ? Stream.empty() : Stream.of(file);
        return Stream.of(own, included, program.settings().files().stream())
                .flatMap(files -> files)
                .toList();
    }

    private Stream<Path> neighbours() {
        Path folder = Files.isDirectory(file) ? file : file.resolveSibling("");
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> sources = files.filter(other -> other.toString().matches("(?i).*\\.(fba|inc|c|h)"))
                    .limit(MOST_NEIGHBOURS)
                    .toList();
            return Stream.concat(Stream.of(folder), sources.stream());
        } catch (IOException | UncheckedIOException unlisted) {
            return Stream.empty();
        }
    }

    private static Map<Path, String> stamp(Collection<Path> files) {
        Map<Path, String> found = new HashMap<>();
        files.forEach(each -> found.put(each, UsedFiles.stamp(each)));
        return found;
    }
}
