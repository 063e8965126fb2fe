package flyback.toolchain.compiler;

import flyback.formats.files.BadInput;
import flyback.formats.files.Place;
import flyback.formats.files.TextFile;
import flyback.graphics.DisplayProgram;
import flyback.machine.diagnostics.SourcePosition;
import flyback.toolchain.settings.Settings;
import flyback.toolchain.settings.SetupReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The classes of a Java display program. Each run loads them afresh, so no static field carries over. */
public final class CompiledProgram {
    private final TextFile source;
    private final Map<String, byte[]> bytecode;
    private final String mainClass;
    private final Settings settings;

    CompiledProgram(TextFile source, Map<String, byte[]> bytecode) {
        this.source = source;
        this.bytecode = bytecode;
        Class<?> main = findMain();
        mainClass = main.getName();
        settings = SetupReader.read(main, (element, cause) -> new BadInput(placeOf(element + "\\s*="), cause));
    }

    /** The settings from the program's {@code @Setup} annotation. */
    public Settings settings() {
        return settings;
    }

    /** Runs the program's initialisers and constructor, so this belongs on the CPU's thread. */
    public DisplayProgram instantiate() throws Throwable {
        Constructor<?> constructor = new Loader().loadClass(mainClass).getDeclaredConstructor();
        constructor.setAccessible(true);
        try {
            return (DisplayProgram) constructor.newInstance();
        } catch (InvocationTargetException | ExceptionInInitializerError wrapped) {
            throw Objects.requireNonNullElse(wrapped.getCause(), wrapped);
        }
    }

    public TextFile source() {
        return source;
    }

    /**
     * The innermost line of a program's own code on this thread's stack; {@link SourcePosition#UNKNOWN} if there is
     * none.
     */
    public static SourcePosition currentLine() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> frame.getDeclaringClass().getClassLoader() instanceof Loader)
                        .findFirst()
                        .filter(frame -> frame.getLineNumber() > 0)
                        .map(frame -> SourcePosition.atLine(frame.getLineNumber()))
                        .orElse(SourcePosition.UNKNOWN));
    }

    /** Whether a stack goes through any program's own code. */
    public static boolean calls(StackTraceElement[] stack) {
        return Arrays.stream(stack).anyMatch(frame -> SourceCompiler.UNIT.equals(frame.getFileName()));
    }

    /** Formats an error at the innermost of the program's own lines in a stack, or at its file if there is none. */
    public String report(StackTraceElement[] stack, String cause) {
        return Arrays.stream(stack)
                .filter(frame -> SourceCompiler.UNIT.equals(frame.getFileName()) && frame.getLineNumber() > 0)
                .findFirst()
                .map(frame -> source.place(frame.getLineNumber()).report(cause))
                .orElse(source.name() + ": " + cause);
    }

    private Class<?> findMain() {
        Loader loader = new Loader();
        List<Class<?>> found = new ArrayList<>();
        for (String name : bytecode.keySet()) {
            try {
                Class<?> type = loader.loadClass(name);
                if (DisplayProgram.class.isAssignableFrom(type)
                        && !Modifier.isAbstract(type.getModifiers())
                        && type.getEnclosingClass() == null) {
                    found.add(type);
                }
            } catch (ClassNotFoundException | LinkageError | SecurityException unloadable) {
                throw new BadInput(
                        source.name() + ": class " + name + " cannot be loaded: " + unloadable.getMessage(),
                        unloadable);
            }
        }
        if (found.size() != 1) {
            throw new BadInput(source.name() + ": the file needs one class that implements DisplayProgram, and has "
                    + (found.isEmpty() ? "none" : found.size()) + "; 'flyback new Name.java' writes a starter");
        }
        if (Arrays.stream(found.get(0).getDeclaredConstructors())
                .noneMatch(constructor -> constructor.getParameterCount() == 0)) {
            throw new BadInput(
                    placeOf("class " + found.get(0).getSimpleName()),
                    "this class needs a constructor with no parameters");
        }
        return found.get(0);
    }

    private Place placeOf(String regex) {
        Pattern pattern = Pattern.compile("\\b" + regex);
        for (int line = 1; line <= source.lines().size(); line++) {
            Matcher match = pattern.matcher(source.lines().get(line - 1));
            if (match.find()) {
                return source.place(line).at(match.start() + 1);
            }
        }
        return source.place(1);
    }

    private final class Loader extends ClassLoader {
        Loader() {
            super(DisplayProgram.class.getClassLoader());
        }

        /** The program's own classes come first, even if the class path has some of the same names. */
        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = bytecode.get(name);
            if (bytes == null) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
