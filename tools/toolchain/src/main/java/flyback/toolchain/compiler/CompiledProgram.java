package flyback.toolchain.compiler;

import flyback.formats.files.AssetPath;
import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.formats.files.TextFile;
import flyback.formats.files.UsedFiles;
import flyback.graphics.DisplayProgram;
import flyback.toolchain.settings.Settings;
import flyback.toolchain.settings.SetupReader;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.Constructor;
import java.lang.reflect.GenericSignatureFormatError;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The classes of a Java display program. Each run loads them afresh, so no static field carries over. */
public final class CompiledProgram {
    private final String name;
    private final Map<String, CompiledClass> compiled;
    private final ClassPath classPath;
    private final AssetPath assets;
    private final String mainClass;
    private final ProgramLines lines;
    private final Optional<SourcePath> sourcePath;
    private final Settings settings;
    private final List<String> notices;

    /**
     * The loader that the next run will have. The class is examined in that one and no other, because jdb sets a
     * breakpoint only in the first class of its name.
     */
    private final AtomicReference<ClassLoader> nextLoader;

    private CompiledProgram(
            String name,
            String mainClass,
            Map<String, CompiledClass> compiled,
            Optional<SourcePath> sourcePath,
            ClassPath classPath,
            AssetPath assets,
            List<String> notices) {
        this.name = name;
        this.notices = List.copyOf(notices);
        this.mainClass = mainClass;
        this.compiled = compiled;
        this.sourcePath = sourcePath;
        this.classPath = classPath;
        this.assets = assets;
        Stream<TextFile> others =
                compiled.values().stream().map(CompiledClass::source).sorted(Comparator.comparing(TextFile::name));
        lines = new ProgramLines(
                Stream.concat(mainSource().stream(), others).distinct().toList(), compiled);
        nextLoader = new AtomicReference<>(newLoader());
        Class<?> main = mainType();
        if (!isProgram(main)) {
            throw new BadInput(name + ": the class " + mainClass
                    + (DisplayProgram.class.isAssignableFrom(main)
                            ? " is abstract"
                            : " does not implement DisplayProgram"));
        }
        try {
            settings = SetupReader.read(main, (element, cause) -> refusal(element + "\\s*=", cause))
                    .foundBy(assets::fileOf);
        } catch (AnnotationFormatError | GenericSignatureFormatError damaged) {
            throw unloadable(name, mainClass, damaged);
        }
        requireTakes(List.of());
    }

    /** Compiles a file and those that it uses. The program is a class of that file. */
    static CompiledProgram ofSources(
            String name,
            TextFile main,
            Optional<SourcePath> sources,
            ClassPath libraries,
            AssetPath assets,
            Optional<String> wanted) {
        List<String> notices = new ArrayList<>();
        Map<String, CompiledClass> compiled = compile(main, sources, libraries, assets.used(), notices::add);
        ClassLoader loader = new ProgramLoader(compiled, libraries, assets);
        List<String> programs = compiled.entrySet().stream()
                .filter(entry -> entry.getValue().source().equals(main))
                .<Class<?>>map(entry -> load(main.name(), entry.getKey(), loader))
                .filter(type -> isProgram(type) && type.getEnclosingClass() == null)
                .map(Class::getName)
                .sorted()
                .toList();
        if (programs.isEmpty()) {
            throw new BadInput(main.name() + ": the file needs one class that implements DisplayProgram, and has none; "
                    + sources.flatMap(CompiledProgram::programNearby)
                            .map(file -> "did you mean to run " + file + "?")
                            .orElse("'flyback new Name.java' writes a starter"));
        }
        String mainClass = DeclaredType.choose(main.name(), programs, wanted);
        return new CompiledProgram(name, mainClass, compiled, sources, libraries, assets, notices);
    }

    /**
     * A file that is whole by itself must run whatever lies beside it. Java would let a {@code Random.java} there hide
     * {@code java.util.Random}, so if the file does not compile with its neighbours it is tried without them.
     */
    private static Map<String, CompiledClass> compile(
            TextFile main,
            Optional<SourcePath> sources,
            ClassPath libraries,
            UsedFiles used,
            Consumer<String> notices) {
        try {
            return SourceCompiler.compile(main, sources, libraries, used);
        } catch (BadInput withNeighbours) {
            List<String> neighbours = used.stamps().keySet().stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.endsWith(SourcePath.ENDING))
                    .sorted()
                    .toList();
            if (neighbours.isEmpty()) {
                throw withNeighbours;
            }
            try {
                Map<String, CompiledClass> alone = SourceCompiler.compile(main, Optional.empty(), libraries, used);
                notices.accept(
                        "this runs by itself, because it does not compile with " + String.join(" and ", neighbours)
                                + "; a file beside it has the name of a class that it imports with a star");
                return alone;
            } catch (BadInput alone) {
                withNeighbours.addSuppressed(alone);
                throw withNeighbours;
            }
        }
    }

    static CompiledProgram ofClasses(String name, String mainClass, ClassPath classPath, AssetPath assets) {
        return new CompiledProgram(name, mainClass, Map.of(), Optional.empty(), classPath, assets, List.of());
    }

    /** What messages call it: the file, folder or jar that the user named. */
    public String name() {
        return name;
    }

    /** The settings from the program's {@code @Setup} annotation. A file that they name is one of its assets. */
    public Settings settings() {
        return settings;
    }

    /** What the user should be told about how it was compiled. */
    public List<String> notices() {
        return notices;
    }

    public ProgramLines lines() {
        return lines;
    }

    /** The sources, classes and assets that it has used so far, in any run. */
    public UsedFiles used() {
        return assets.used();
    }

    /** The folder in which its packages of sources begin; empty if it came compiled or is one bundled file. */
    public Optional<FileTree> sourceRoot() {
        return sourcePath.map(SourcePath::root);
    }

    /** Throws {@link BadInput} unless the class has a constructor that takes these. */
    public void requireTakes(List<String> arguments) {
        try {
            constructorFor(mainType(), arguments);
        } catch (NoSuchMethodException none) {
            String simpleName = DeclaredType.simple(mainClass);
            throw refusal(
                    "(class|record) " + Pattern.quote(simpleName),
                    arguments.isEmpty()
                            ? "this class needs a constructor with no parameters"
                            : "to take arguments, this class needs a constructor " + simpleName + "(String[] args)");
        } catch (LinkageError unlinked) {
            throw unloadable(name, mainClass, unlinked);
        }
    }

    /** Runs the program's initialisers and constructor, so this belongs on the CPU's thread. */
    public DisplayProgram instantiate(List<String> arguments) throws Throwable {
        ClassLoader loader = Objects.requireNonNull(nextLoader.getAndSet(newLoader()));
        Thread.currentThread().setContextClassLoader(loader);
        Constructor<?> constructor = constructorFor(loader.loadClass(mainClass), arguments);
        constructor.setAccessible(true);
        Object[] parameters =
                constructor.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments.toArray(String[]::new)};
        try {
            return (DisplayProgram) constructor.newInstance(parameters);
        } catch (InvocationTargetException wrapped) {
            throw Objects.requireNonNullElse(wrapped.getCause(), wrapped);
        }
    }

    /** Whether a stack goes through any program's own code. */
    public static boolean calls(StackTraceElement[] stack) {
        return Arrays.stream(stack).anyMatch(ProgramLoader::owns);
    }

    /**
     * Formats an error at the innermost of the program's own lines in a stack, or at its name if there is none. The
     * calls that led there follow, unless that line is all there is to show.
     */
    public String report(StackTraceElement[] stack, String cause) {
        Optional<String> placed = lines.report(stack, cause);
        boolean saysAll = placed.isPresent() && ProgramLines.framesOf(stack).count() == 1;
        return placed.orElse(name + ": " + cause) + (saysAll ? "" : CallStack.of(stack, lines));
    }

    private Class<?> mainType() {
        return load(name, mainClass, Objects.requireNonNull(nextLoader.get()));
    }

    private ClassLoader newLoader() {
        return new ProgramLoader(compiled, classPath, assets);
    }

    private Optional<TextFile> mainSource() {
        return Optional.ofNullable(compiled.get(mainClass)).map(CompiledClass::source);
    }

    /** At the first place in the main file that matches, or at the class if it has no source. */
    private BadInput refusal(String regex, String cause) {
        if (mainSource().isEmpty()) {
            return new BadInput(name + ": " + mainClass + ": " + cause);
        }
        TextFile source = mainSource().get();
        Matcher match = Pattern.compile("\\b" + regex).matcher(source.text());
        return new BadInput(match.find() ? CompileErrors.placeAt(source, match.start()) : source.place(1), cause);
    }

    private static Constructor<?> constructorFor(Class<?> type, List<String> arguments) throws NoSuchMethodException {
        boolean plain = arguments.isEmpty()
                && Arrays.stream(type.getDeclaredConstructors()).anyMatch(each -> each.getParameterCount() == 0);
        return plain ? type.getDeclaredConstructor() : type.getDeclaredConstructor(String[].class);
    }

    private static boolean isProgram(Class<?> type) {
        return DisplayProgram.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
    }

    private static Optional<String> programNearby(SourcePath sources) {
        try {
            return Optional.of(sources.root().describe(JavaProjects.mainFileOf(sources.root(), Optional.empty())));
        } catch (BadInput noneOrSeveral) {
            return Optional.empty();
        }
    }

    private static Class<?> load(String project, String className, ClassLoader loader) {
        try {
            return loader.loadClass(className);
        } catch (ClassNotFoundException | LinkageError | SecurityException failure) {
            throw unloadable(project, className, failure);
        }
    }

    private static BadInput unloadable(String project, String className, Throwable failure) {
        return new BadInput(
                project + ": class " + className + " cannot be loaded: "
                        + missingClass(failure).orElse(failure.getMessage()),
                failure);
    }

    /** If an error says that a class which the program was compiled against is not there, words that for the user. */
    public static Optional<String> missingClass(Throwable error) {
        return error instanceof NoClassDefFoundError && error.getCause() instanceof ClassNotFoundException missing
                ? Optional.of(
                        "the class " + missing.getMessage() + " is missing; name its jar or folder with --class-path")
                : Optional.empty();
    }
}
