package flyback.machine.diagnostics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Things that a program asked for and this display cannot do. Each is noted once, and the program goes on. */
public final class Notices {
    /** One notice, with the place in the program that caused it. */
    public record Notice(SourcePosition source, String text) {}

    private final Set<String> given = new HashSet<>();
    private final Deque<Notice> unread = new ArrayDeque<>();

    /** Adds a notice that no one place in the program caused. */
    public void note(String text) {
        note(SourcePosition.UNKNOWN, text);
    }

    public synchronized void note(SourcePosition source, String text) {
        if (given.add(text)) {
            unread.addLast(new Notice(source, text));
        }
    }

    /** The oldest notice that has not been read, or null if there is none. */
    public synchronized @Nullable Notice take() {
        return unread.pollFirst();
    }
}
