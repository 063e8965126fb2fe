package flyback.toolchain.compiler;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.formats.files.TextFile;
import flyback.formats.files.UsedFiles;
import flyback.toolchain.assembly.Assembler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Gives the compiler a program's sources and libraries, and keeps its classes in memory. The compiler reads a source
 * file only when a class of its name is used, so a file that the program does not use may be broken.
 */
final class ProgramFileManager extends ForwardingJavaFileManager<JavaFileManager> {
    /** The packages beyond the JDK's that a program can see. What it cannot use can change without breaking it. */
    private static final Pattern OFFERED =
            Pattern.compile("flyback\\.(graphics|gks|hardware)|org\\.(joml|jspecify)(\\..*)?");

    private final TextFile main;
    private final Optional<SourcePath> sourcePath;
    private final ClassPath libraries;
    private final UsedFiles used;
    private final Map<String, TextFile> sources = new HashMap<>();
    private final Map<String, CompiledClass> classes = new LinkedHashMap<>();

    ProgramFileManager(
            JavaFileManager standard,
            TextFile main,
            Optional<SourcePath> sourcePath,
            ClassPath libraries,
            UsedFiles used) {
        super(standard);
        this.main = main;
        this.sourcePath = sourcePath;
        this.libraries = libraries;
        this.used = used;
    }

    /** The text of a file that the compiler names; the main file's if it is not one of the program's sources. */
    TextFile sourceOf(@Nullable FileObject file) {
        // The compiler hands back a wrapper and not the file itself, so the name is all there is to go by.
        return file == null ? main : sources.getOrDefault(file.getName(), main);
    }

    JavaFileObject mainFile() {
        return new Source("", main.name(), () -> main) {
            /** Its class need not be named after it. */
            @Override
            public boolean isNameCompatible(String simpleName, Kind wanted) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    /** What has been compiled, by binary name. */
    Map<String, CompiledClass> classes() {
        return classes;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location == StandardLocation.SOURCE_PATH) {
            return sourcePath.isEmpty() || ClassPath.isShared(packageName)
                    ? List.of()
                    : sourcesIn(sourcePath.get().folderOf(packageName), packageName);
        }
        if (location != StandardLocation.CLASS_PATH
                || OFFERED.matcher(packageName).matches()) {
            return super.list(location, packageName, kinds, recurse);
        }
        return ClassPath.isShared(packageName) ? List.of() : classesIn(packageName);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof Input input ? input.className : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(name, new CompiledClass(sourceOf(sibling), toByteArray()));
                    }
                };
            }
        };
    }

    private List<JavaFileObject> sourcesIn(FileTree folder, String packageName) {
        List<JavaFileObject> found = new ArrayList<>();
        for (String file : folder.list()) {
            Optional<String> name = classOf(file, SourcePath.ENDING);
            if (name.isPresent() && !isMain(folder, file, packageName)) {
                found.add(new Source(
                        Outline.qualified(packageName, name.get()),
                        folder.describe(file),
                        () -> sources.computeIfAbsent(
                                folder.describe(file), unused -> read(folder, file, packageName))));
            }
        }
        return found;
    }

    private boolean isMain(FileTree folder, String file, String packageName) {
        return packageName.equals(sourcePath.orElseThrow().homePackage())
                && folder.describe(file).equals(main.name());
    }

    private TextFile read(FileTree folder, String file, String packageName) {
        TextFile source =
                TextFile.decode(folder.describe(file), bytes(folder, file)).within(Assembler.LONGEST_SOURCE);
        Outline outline = Outline.of(source);
        if (!outline.packageName().equals(packageName)) {
            throw new BadInput(source.place(outline.packageLine()), wrongPackage(outline.packageName(), packageName));
        }
        return source;
    }

    private String wrongPackage(String declared, String expected) {
        String itsFolder = sourcePath.orElseThrow().folderOf(declared).describe("");
        boolean canMove = !declared.isEmpty()
                && !itsFolder.equals(sourcePath.orElseThrow().folderOf(expected).describe(""));
        String otherwise = canMove ? ", or move the file to " + itsFolder : "";
        String reason = expected.equals(sourcePath.orElseThrow().homePackage())
                ? "it is beside " + main.name() + ", which has "
                        + (expected.isEmpty() ? "none" : "'package " + expected + ";'")
                : "its folder is that of the package " + expected;
        return "this file " + (declared.isEmpty() ? "has no package line" : "says 'package " + declared + ";'")
                + ", but " + reason + "; "
                + (expected.isEmpty() ? "delete this line" : "begin it with 'package " + expected + ";'") + otherwise;
    }

    private List<JavaFileObject> classesIn(String packageName) {
        List<JavaFileObject> found = new ArrayList<>();
        for (FileTree root : libraries.roots()) {
            FileTree folder = root.at(packageName.replace('.', '/'));
            for (String file : folder.list()) {
                classOf(file, ClassPath.ENDING)
                        .map(name -> new Library(Outline.qualified(packageName, name), folder, file))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private byte[] bytes(FileTree folder, String file) {
        used.add(folder.onDisk(file));
        return folder.read(file).orElseThrow(() -> new BadInput(folder.describe(file) + ": no such file"));
    }

    /** The class that a file is named for. macOS keeps accents apart from their letters, and sources do not. */
    private static Optional<String> classOf(String file, String ending) {
        return Optional.of(file)
                .filter(name -> name.endsWith(ending))
                .map(name ->
                        Normalizer.normalize(name.substring(0, name.length() - ending.length()), Normalizer.Form.NFC))
                .filter(SourceVersion::isIdentifier);
    }

    /** Stack frames and debuggers take a file's name from the last part of this. */
    private static URI uriOf(String shownName) {
        try {
            return new URI("memory", null, "/" + shownName.replaceFirst("(?s).*[/\\\\]", ""), null);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A file for the compiler to read. */
    private static class Input extends SimpleJavaFileObject {
        private final String className;
        private final String shownName;

        Input(String className, String shownName, Kind kind) {
            super(uriOf(shownName), kind);
            this.className = className;
            this.shownName = shownName;
        }

        @Override
        public String getName() {
            return shownName;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind wanted) {
            return wanted == kind && simpleName.equals(DeclaredType.simple(className));
        }
    }

    /** A source file, which is read when it is first wanted. */
    private static class Source extends Input {
        private final Supplier<TextFile> reader;

        Source(String className, String shownName, Supplier<TextFile> reader) {
            super(className, shownName, Kind.SOURCE);
            this.reader = reader;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return reader.get().text();
        }
    }

    /** A class on the user's class path. */
    private final class Library extends Input {
        private final FileTree folder;
        private final String file;

        Library(String className, FileTree folder, String file) {
            super(className, folder.describe(file), Kind.CLASS);
            this.folder = folder;
            this.file = file;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(ClassFiles.requireLoadable(getName(), bytes(folder, file)));
        }
    }
}
