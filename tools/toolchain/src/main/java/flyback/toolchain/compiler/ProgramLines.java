package flyback.toolchain.compiler;

import flyback.formats.files.Place;
import flyback.formats.files.TextFile;
import flyback.instruments.debug.Listing;
import flyback.machine.diagnostics.SourcePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a Java program, numbered from 1 through all its source files in turn. A program that came compiled has
 * no text, and gains a line, which names the method, for each place at which it is seen.
 */
public final class ProgramLines implements Listing {
    /**
     * How many frames Java is asked to fetch at first. So many reach a program's write to the frame buffer, which may
     * come for every pixel; with Java's own estimate, each would need a second fetch.
     */
    private static final int FIRST_FETCH = 10;

    private static final StackWalker STACK =
            StackWalker.getInstance(Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE), FIRST_FETCH);

    private final Map<String, CompiledClass> classes;

    /** For each source file, by name, the number of lines that come before it. */
    private final Map<String, Integer> offsets = new HashMap<>();

    private final Map<Line, Integer> numbersWithoutText = new HashMap<>();
    private volatile List<Line> lines;

    /** The sources include all those of the classes, in the order in which they are to be listed. */
    ProgramLines(List<TextFile> sources, Map<String, CompiledClass> classes) {
        this.classes = classes;
        List<Line> all = new ArrayList<>();
        for (TextFile source : sources) {
            offsets.put(source.name(), all.size());
            for (int i = 0; i < source.lines().size(); i++) {
                all.add(new Line(source.name(), i + 1, source.lines().get(i)));
            }
        }
        lines = List.copyOf(all);
    }

    @Override
    public List<Line> lines() {
        return lines;
    }

    @Override
    public int indexOf(SourcePosition source) {
        int number = source.line().orElse(0);
        return number <= lines.size() ? number - 1 : -1;
    }

    /** The innermost line of the program's own code on this thread's stack. A library's lines are passed over. */
    @Override
    public SourcePosition caller() {
        return STACK.walk(frames -> frames.filter(
                                frame -> frame.getDeclaringClass().getClassLoader() instanceof ProgramLoader
                                        && isOwn(frame.getClassName()))
                        .findFirst())
                .filter(frame -> frame.getLineNumber() > 0)
                .map(frame -> SourcePosition.atLine(number(frame)))
                .orElse(SourcePosition.UNKNOWN);
    }

    /** The frames of a stack that are the program's own or its libraries', innermost first. */
    static Stream<StackTraceElement> framesOf(StackTraceElement[] stack) {
        return Arrays.stream(stack).filter(ProgramLoader::owns);
    }

    /** Formats an error at the innermost of the program's own lines in a stack; empty if there is none. */
    Optional<String> report(StackTraceElement[] stack, String cause) {
        return framesOf(stack)
                .filter(frame -> isOwn(frame.getClassName()) && frame.getLineNumber() > 0)
                .findFirst()
                .map(frame -> placeOf(frame).map(place -> place.report(cause)).orElse(where(frame) + ": " + cause));
    }

    /** A frame's file, and its line if the class was compiled with lines. */
    String where(StackTraceElement frame) {
        String file = placeOf(frame).map(Place::file).orElse(fileOf(frame.getFileName(), frame.getClassName()));
        return frame.getLineNumber() > 0 ? file + ":" + frame.getLineNumber() : file;
    }

    private boolean isOwn(String className) {
        return classes.isEmpty() || classes.containsKey(className);
    }

    private Optional<Place> placeOf(StackTraceElement frame) {
        return Optional.ofNullable(classes.get(frame.getClassName()))
                .map(type -> type.source().place(frame.getLineNumber()));
    }

    private int number(StackWalker.StackFrame frame) {
        CompiledClass type = classes.get(frame.getClassName());
        return type != null
                ? offsets.getOrDefault(type.source().name(), 0) + frame.getLineNumber()
                : numberWithoutText(new Line(
                        fileOf(frame.getFileName(), frame.getClassName()),
                        frame.getLineNumber(),
                        "(in " + DeclaredType.simple(frame.getClassName()) + "." + frame.getMethodName() + ")"));
    }

    private synchronized int numberWithoutText(Line line) {
        if (!numbersWithoutText.containsKey(line)) {
            lines = Stream.concat(lines.stream(), Stream.of(line)).toList();
            numbersWithoutText.put(line, lines.size());
        }
        return Objects.requireNonNull(numbersWithoutText.get(line));
    }

    /** A class knows only the last part of its file's name. The folders are those of its package. */
    private static String fileOf(@Nullable String fileName, String className) {
        String folders = className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/');
        return fileName == null ? ClassPath.fileOf(className) : folders + fileName;
    }
}
