package flyback.formats.files;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A folder in a jar. The jar is opened for each read, because Windows would not let a build replace an open one.
 *
 * @param entries the names of all the jar's files, as they were when it was first opened
 * @param prefix the folder, ending in a slash; empty for the top of the jar
 * @param shown what messages put before a name
 */
record JarTree(Path jar, NavigableSet<String> entries, String prefix, String shown) implements FileTree {
    /** The temporary copy of each entry that has been wanted as a file, by its jar and name. A reload reuses it. */
    private static final Map<String, Path> COPIES = new HashMap<>();

    static JarTree open(Path jar, String prefix, String shown) {
        try (ZipFile zip = new ZipFile(InputFiles.requireNotPipeOrDevice(jar).toFile())) {
            NavigableSet<String> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .collect(Collectors.toCollection(TreeSet::new));
            return new JarTree(jar, entries, prefix, shown);
        } catch (IOException failure) {
            throw refusal(jar, failure);
        }
    }

    static JarTree around(URL resource) {
        try {
            JarURLConnection entry = (JarURLConnection) resource.openConnection();
            String name = entry.getEntryName();
            return open(Path.of(entry.getJarFileURL().toURI()), name.substring(0, name.lastIndexOf('/') + 1), "");
        } catch (IOException | URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public FileTree at(String folder) {
        return new JarTree(jar, entries, asFolder(prefix + folder), asFolder(shown + folder));
    }

    @Override
    public String ownName() {
        return prefix.replaceFirst("^(.*/)?([^/]*)/$", "$2");
    }

    @Override
    public boolean has(String name) {
        return entries.contains(normalised(prefix + name));
    }

    @Override
    public Optional<byte[]> read(String name) {
        if (!has(name)) {
            return Optional.empty();
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return read(zip, name);
        } catch (IOException failure) {
            throw refusal(jar, failure);
        }
    }

    @Override
    public void readEach(Predicate<String> wanted, BiConsumer<String, byte[]> reader) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (String name : walk().stream().filter(wanted).toList()) {
                read(zip, name).ifPresent(bytes -> reader.accept(name, bytes));
            }
        } catch (IOException failure) {
            throw refusal(jar, failure);
        }
    }

    @Override
    public List<String> list() {
        return walk().stream().filter(name -> !name.contains("/")).toList();
    }

    @Override
    public List<String> walk() {
        return entries.tailSet(prefix).stream()
                .takeWhile(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .filter(name -> !name.startsWith(".") && !name.contains("/."))
                .toList();
    }

    @Override
    public boolean walksAll() {
        return true;
    }

    @Override
    public String describe(String name) {
        return name.isEmpty() ? shown.replaceFirst("!?/$", "") : shown + name;
    }

    @Override
    public Path onDisk(String name) {
        return jar;
    }

    @Override
    public Path asFile(String name) {
        Optional<byte[]> bytes = read(name);
        if (bytes.isEmpty()) {
            return jar.resolveSibling(name);
        }
        try {
            return copy(jar.toAbsolutePath() + "!/" + normalised(prefix + name), Path.of(name), bytes.get());
        } catch (IOException failure) {
            throw new BadInput(
                    describe(name) + ": it could not be copied to a temporary file: " + failure.getMessage(), failure);
        }
    }

    @Override
    public URL url(String name) {
        try {
            URI entry = new URI(null, null, "/" + normalised(prefix + name), null);
            return URI.create("jar:" + jar.toUri() + "!" + entry.toASCIIString())
                    .toURL();
        } catch (URISyntaxException | MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private Optional<byte[]> read(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(normalised(prefix + name));
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return Optional.of(InputFiles.read(describe(name), in));
        }
    }

    private static synchronized Path copy(String key, Path name, byte[] bytes) throws IOException {
        Path copy = COPIES.get(key);
        if (copy == null || !Files.exists(copy)) {
            // Some formats are told by their endings, so the copy keeps the name.
            copy = Files.createTempFile("flyback-", "-" + name.getFileName());
            copy.toFile().deleteOnExit();
            COPIES.put(key, copy);
        }
        return Arrays.equals(Files.readAllBytes(copy), bytes) ? copy : Files.write(copy, bytes);
    }

    private static String asFolder(String name) {
        String plain = normalised(name);
        return plain.isEmpty() || plain.endsWith("/") ? plain : plain + "/";
    }

    /** Resolves each {@code .} and {@code ..}. A name that leaves the jar keeps its dots, and so matches no entry. */
    private static String normalised(String name) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : name.split("/", -1)) {
            if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
                parts.removeLast();
            } else if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    private static BadInput refusal(Path jar, IOException failure) {
        return failure instanceof ZipException
                ? new BadInput(jar + ": this is not a jar, or it is damaged: " + failure.getMessage(), failure)
                : BadInput.of(jar, failure);
    }
}
