package flyback.toolchain.compiler;

import com.sun.source.util.JavacTask;
import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.formats.files.UsedFiles;
import flyback.graphics.Graphics;
import flyback.hardware.Key;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Compiles a Java source file, and those that it uses, in memory and against the graphics package. */
final class SourceCompiler {
    /** With {@code -parameters} the compiler also reads the names of the API's parameters, for the hints. */
    private static final List<String> OPTIONS =
            List.of("-g", "-proc:none", "-nowarn", "-Xprefer:source", "-parameters", "-Xmaxerrs", "1000");

    private static final int MOST_ERRORS = 10;

    private SourceCompiler() {}

    /**
     * Returns the classes by binary name. Throws {@link BadInput} with the first few errors, each at the user's line.
     */
    static Map<String, CompiledClass> compile(
            TextFile main, Optional<SourcePath> sources, ClassPath libraries, UsedFiles used) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInput(main.name() + ": running a .java file needs a JDK, and this Java has no compiler");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager standard =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            standard.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    List.of(home(Graphics.class), home(Key.class), home(Nullable.class), home(Matrix4d.class)));
            standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            ProgramFileManager files = new ProgramFileManager(standard, main, sources, libraries, used);
            JavaCompiler.CompilationTask task =
                    compiler.getTask(new StringWriter(), files, diagnostics, OPTIONS, null, List.of(files.mainFile()));
            ExitFinder exits = new ExitFinder(task, files);
            boolean compiled = call(task);
            if (exits.first().isPresent()) {
                throw new BadInput(
                        exits.first().get(),
                        "System.exit would end Flyback too, with nothing written; return from run instead");
            }
            if (compiled) {
                return files.classes();
            }
            CompileErrors reporter = new CompileErrors(new MisplacedFiles(sources), () -> (JavacTask) compiler.getTask(
                    new StringWriter(), files, unheard -> {}, OPTIONS, null, List.of(files.mainFile())));
            List<Diagnostic<? extends JavaFileObject>> all = diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .toList();
            String errors = all.stream()
                    .limit(MOST_ERRORS)
                    .map(diagnostic -> reporter.report(files.sourceOf(diagnostic.getSource()), diagnostic))
                    .collect(Collectors.joining("\n"));
            String more = all.size() > MOST_ERRORS ? "\nand " + (all.size() - MOST_ERRORS) + " more" : "";
            throw new BadInput(
                    errors.isEmpty() ? main.name() + ": the Java compiler gave up on this file" : errors + more);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The compiler wraps whatever is thrown by a file that it reads. */
    private static boolean call(JavaCompiler.CompilationTask task) {
        try {
            return task.call();
        } catch (RuntimeException wrapped) {
            throw wrapped.getCause() instanceof BadInput refusal ? refusal : wrapped;
        }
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
