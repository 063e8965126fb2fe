package flyback.formats.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A folder on disk.
 *
 * @param shown the folder as messages name it
 */
record FolderTree(Path folder, Path shown) implements FileTree {

    static FolderTree around(URL resource) {
        return new FolderTree(Path.of(URI.create(resource.toString())).resolveSibling(""), Path.of(""));
    }

    @Override
    public FileTree at(String inner) {
        return new FolderTree(folder.resolve(inner), shown.resolve(inner).normalize());
    }

    @Override
    public String ownName() {
        try {
            return Objects.toString(folder.toRealPath().getFileName(), "");
        } catch (IOException missing) {
            return "";
        }
    }

    @Override
    public boolean has(String name) {
        try {
            return Files.isRegularFile(folder.resolve(name));
        } catch (InvalidPathException impossibleName) {
            return false;
        }
    }

    @Override
    public Optional<byte[]> read(String name) {
        return has(name) ? Optional.of(InputFiles.read(folder.resolve(name))) : Optional.empty();
    }

    @Override
    public void readEach(Predicate<String> wanted, BiConsumer<String, byte[]> reader) {
        walk().stream().filter(wanted).forEach(name -> reader.accept(name, InputFiles.read(onDisk(name))));
    }

    @Override
    public List<String> list() {
        return entries("").stream().filter(this::has).toList();
    }

    @Override
    public List<String> walk() {
        List<String> files = new ArrayList<>();
        walk(files);
        return files;
    }

    @Override
    public boolean walksAll() {
        return walk(new ArrayList<>());
    }

    /** Adds the files to a list, and returns whether those are all. */
    private boolean walk(List<String> files) {
        Deque<String> waiting = new ArrayDeque<>(entries(""));
        for (int seen = 0; seen < MOST_WALKED && !waiting.isEmpty(); seen++) {
            String name = waiting.remove();
            if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                waiting.addAll(entries(name + "/"));
            } else if (has(name)) {
                files.add(name);
            }
        }
        return waiting.isEmpty();
    }

    @Override
    public String describe(String name) {
        String text = shown.resolve(name).toString();
        return text.isEmpty() ? "." : text;
    }

    @Override
    public Path onDisk(String name) {
        return folder.resolve(name);
    }

    @Override
    public Path asFile(String name) {
        return onDisk(name);
    }

    @Override
    public URL url(String name) {
        try {
            return onDisk(name).toUri().toURL();
        } catch (MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The names in a folder that are not hidden, each after the folder's; none if it cannot be listed. */
    private List<String> entries(String prefix) {
        try (Stream<Path> entries = Files.list(folder.resolve(prefix))) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .map(name -> prefix + name)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return List.of();
        }
    }
}
