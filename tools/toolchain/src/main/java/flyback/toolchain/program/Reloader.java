package flyback.toolchain.program;

import flyback.formats.files.BadInput;
import flyback.toolchain.c.CCompiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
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
    private Map<Path, String> stamps;

    private Reloader(Path file, Program program, Supplier<Program> loader) {
        this.file = file;
        this.loader = loader;
        watched = filesOf(program);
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
                Map<Path, String> now = stamp(watched);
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
            watched = filesOf(program);
            result = new Loaded(program);
        } catch (BadInput refusal) {
            // The fault may be in a file that is newly included, or not yet written.
            watched = Stream.concat(watched.stream(), neighbours()).distinct().toList();
            result = new Refused(String.valueOf(refusal.getMessage()));
        }
        // A save during the load must count as a change.
        stamps = stamp(watched);
        stamps.replaceAll(before::getOrDefault);
        outcome.set(result);
    }

    private List<Path> filesOf(Program program) {
        Stream<Path> included = program instanceof Program.ForProcessor assembled
                ? assembled.file().included()
                : Stream.empty();
        if (program instanceof Program.ForRiscV compiled) {
            included = Stream.concat(compiled.code().headers().stream(), CCompiler.sourcesIn(file).stream());
        }
        return Stream.of(Stream.of(file), included, program.settings().files().stream())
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

    private static Map<Path, String> stamp(List<Path> files) {
        Map<Path, String> found = new HashMap<>();
        for (Path each : files) {
            try {
                BasicFileAttributes now = Files.readAttributes(each, BasicFileAttributes.class);
                found.put(each, now.lastModifiedTime() + " " + now.size() + " " + now.fileKey());
            } catch (IOException missing) {
                found.put(each, "missing");
            }
        }
        return found;
    }
}
