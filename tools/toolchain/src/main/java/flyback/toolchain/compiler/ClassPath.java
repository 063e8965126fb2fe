package flyback.toolchain.compiler;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** A user's jars and folders of compiled classes, in the order in which they are searched. */
public record ClassPath(List<FileTree> roots) {
    static final String ENDING = ".class";

    /** A jar may hold a copy of Flyback and of the libraries that its API names. The running ones are used instead. */
    private static final Pattern SHARED =
            Pattern.compile("(flyback\\.(signal|machine|hardware|monitor|instruments|window"
                    + "|formats|firmware|graphics|gks|toolchain|junit|cli)|org\\.(joml|jspecify)|java)(\\..*)?");

    /** Each jar is followed by those that its manifest names. Throws {@link BadInput} if an entry does not exist. */
    public static ClassPath of(List<Path> entries) {
        Map<Path, FileTree> roots = new LinkedHashMap<>();
        for (Path entry : entries) {
            if (!Files.exists(entry)) {
                throw new BadInput(entry + ": the class path names this, and there is no such jar or folder");
            }
            add(entry, roots);
        }
        return new ClassPath(List.copyOf(roots.values()));
    }

    /** Whether a class or a package is always Flyback's own copy, whatever the class path holds. */
    static boolean isShared(String name) {
        return SHARED.matcher(name).matches();
    }

    static String fileOf(String className) {
        return className.replace('.', '/') + ENDING;
    }

    /** The first root that has a file. */
    Optional<FileTree> holderOf(String file) {
        return roots.stream().filter(root -> root.has(file)).findFirst();
    }

    /** The {@code Main-Class} of the first entry, if that is a jar which has one. */
    Optional<String> mainClass() {
        return attribute(roots.get(0), Attributes.Name.MAIN_CLASS);
    }

    /** The program classes of the first entry that has any. Their supertypes may be in any entry. */
    List<String> programs() {
        List<DeclaredType> types = new ArrayList<>();
        for (FileTree root : roots) {
            types.addAll(typesIn(root));
            List<String> programs = DeclaredType.programsAmong(types);
            if (!programs.isEmpty()) {
                return programs;
            }
        }
        return List.of();
    }

    /** Throws {@link BadInput} if a program's package does not match the folder that it is in. */
    private static List<DeclaredType> typesIn(FileTree root) {
        List<DeclaredType> types = new ArrayList<>();
        root.readEach(
                file -> file.endsWith(ENDING) && !file.contains("-") && !isShared(file.replace('/', '.')),
                (file, bytes) -> types.add(ClassFiles.typeOf(root.describe(file), bytes)));
        for (String program : DeclaredType.programsAmong(types)) {
            if (!root.has(fileOf(program))) {
                throw new BadInput(root.describe("") + ": the class " + program + " is here, but not as "
                        + fileOf(program) + "; give the folder in which its packages begin");
            }
        }
        return types;
    }

    private static void add(Path entry, Map<Path, FileTree> roots) {
        Path key = entry.toAbsolutePath().normalize();
        if (roots.containsKey(key)) {
            return;
        }
        FileTree root = Files.isDirectory(entry) ? FileTree.folder(entry) : FileTree.jar(entry);
        roots.put(key, root);
        for (String name :
                attribute(root, Attributes.Name.CLASS_PATH).orElse("").split("\\s+", -1)) {
            relativeTo(entry, name).filter(Files::exists).ifPresent(next -> add(next, roots));
        }
    }

    /** Like Java itself, it passes over an entry of a manifest that does not name a local file. */
    private static Optional<Path> relativeTo(Path jar, String url) {
        try {
            URI uri = new URI(url);
            return url.isEmpty() || uri.isAbsolute()
                    ? Optional.empty()
                    : Optional.of(jar.resolveSibling(uri.getPath()));
        } catch (URISyntaxException | InvalidPathException malformed) {
            return Optional.empty();
        }
    }

    private static Optional<String> attribute(FileTree root, Attributes.Name name) {
        return root.read(JarFile.MANIFEST_NAME).map(bytes -> {
            try {
                return new Manifest(new ByteArrayInputStream(bytes))
                        .getMainAttributes()
                        .getValue(name);
            } catch (IOException malformed) {
                throw new BadInput(root.describe(JarFile.MANIFEST_NAME) + ": " + malformed.getMessage(), malformed);
            }
        });
    }
}
