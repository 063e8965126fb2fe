package flyback.toolchain.compiler;

import java.util.ArrayList;
import java.util.List;

/** Writes out the calls of a program's own that led to a fault, in the form that editors turn into links. */
final class CallStack {
    private static final int MOST_LINES = 12;

    private CallStack() {}

    /** A line for each call, innermost first, each after a line end. A call that repeats is counted. */
    static String of(StackTraceElement[] stack, ProgramLines lines) {
        List<String> calls = ProgramLines.framesOf(stack)
                .map(frame -> "\n    at " + DeclaredType.simple(frame.getClassName()) + "."
                        + frame.getMethodName().replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1") + "("
                        + lines.where(frame) + ")")
                .toList();
        List<String> written = new ArrayList<>();
        int next = 0;
        while (next < calls.size() && written.size() < MOST_LINES) {
            int first = next;
            while (next < calls.size() && calls.get(next).equals(calls.get(first))) {
                next++;
            }
            written.add(calls.get(first) + (next - first > 1 ? ", " + (next - first) + " times" : ""));
        }
        return String.join("", written) + (next < calls.size() ? "\n    and " + (calls.size() - next) + " more" : "");
    }
}
