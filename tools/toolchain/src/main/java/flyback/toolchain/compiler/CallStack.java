package flyback.toolchain.compiler;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes out the calls of a program's own that led to a fault, in the form that editors turn into links. */
final class CallStack {
    private static final int MOST_LINES = 12;

    private CallStack() {}

    /** A line for each call, innermost first, each after a line end. A call that recurs is given once, and counted. */
    static String of(StackTraceElement[] stack, ProgramLines lines) {
        Map<String, Long> calls = ProgramLines.framesOf(stack)
                .map(frame -> "\n    at " + DeclaredType.simple(frame.getClassName()) + "."
                        + frame.getMethodName().replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1") + "(" + lines.where(frame)
                        + ")")
                .collect(Collectors.groupingBy(call -> call, LinkedHashMap::new, Collectors.counting()));
        String written = calls.entrySet().stream()
                .limit(MOST_LINES)
                .map(call -> call.getKey() + (call.getValue() > 1 ? ", " + call.getValue() + " times" : ""))
                .collect(Collectors.joining());
        return calls.size() > MOST_LINES ? written + "\n    and " + (calls.size() - MOST_LINES) + " more" : written;
    }
}
