package flyback.toolchain.compiler;

import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.graphics.Graphics;
import flyback.hardware.Key;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Compiles one Java source file in memory, against the graphics package. */
public final class SourceCompiler {
    /** The name that stack frames of the program carry, whatever its file is called. */
    static final String UNIT = "FlybackDisplayProgram.java";

    /** The packages beyond the JDK's that a program can see. What it cannot use can change without breaking it. */
    private static final Pattern OFFERED =
            Pattern.compile("flyback\\.(graphics|gks|hardware)|org\\.(joml|jspecify)(\\..*)?");

    private static final int MOST_ERRORS = 10;

    private SourceCompiler() {}

    /** Throws {@link BadInput} with the first few errors, each at the user's line. */
    public static CompiledProgram compile(TextFile source) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInput(source.name() + ": running a .java file needs a JDK, and this Java has no compiler");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Map<String, ByteArrayOutputStream> classes = new LinkedHashMap<>();
        StringWriter chatter = new StringWriter();
        boolean compiled;
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    List.of(home(Graphics.class), home(Key.class), home(Nullable.class), home(Matrix4d.class)));
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            JavaCompiler.CompilationTask task = compiler.getTask(
                    chatter,
                    inMemory(files, classes),
                    diagnostics,
                    List.of("-g", "-proc:none", "-nowarn"),
                    null,
                    List.of(unit(source)));
            ExitFinder exits = new ExitFinder(task);
            compiled = task.call();
            if (exits.first().isPresent()) {
                throw new BadInput(
                        CompileErrors.placeAt(source, exits.first().getAsLong()),
                        "System.exit would end Flyback too, with nothing written; return from run instead");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (!compiled) {
            String errors = diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .limit(MOST_ERRORS)
                    .map(diagnostic -> CompileErrors.report(source, diagnostic))
                    .collect(Collectors.joining("\n"));
            throw new BadInput(errors.isEmpty() ? source.name() + ": the Java compiler gave up on this file" : errors);
        }
        Map<String, byte[]> bytecode = new LinkedHashMap<>();
        classes.forEach((name, bytes) -> bytecode.put(name, bytes.toByteArray()));
        return new CompiledProgram(source, bytecode);
    }

    private static JavaFileObject unit(TextFile source) {
        return new SimpleJavaFileObject(URI.create("memory:///" + UNIT), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source.text();
            }

            /** The class need not be named after the file. */
            @Override
            public boolean isNameCompatible(String simpleName, JavaFileObject.Kind wanted) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private static JavaFileManager inMemory(JavaFileManager files, Map<String, ByteArrayOutputStream> classes) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public Iterable<JavaFileObject> list(
                    Location location, String name, Set<JavaFileObject.Kind> kinds, boolean recurse)
                    throws IOException {
                boolean hidden = location == StandardLocation.CLASS_PATH
                        && !OFFERED.matcher(name).matches();
                return hidden ? List.of() : super.list(location, name, kinds, recurse);
            }

            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
