package flyback.machine.display;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Things that a program asked for and this display cannot do. Each is noted once, and the program goes on. */
public final class Notices {
    /**
     * One notice.
     *
     * @param address of the instruction in the program's display file, or -1
     */
    public record Notice(int address, String text) {}

    private final Set<String> given = new HashSet<>();
    private final Deque<Notice> unread = new ArrayDeque<>();

    public synchronized void note(int address, String text) {
        if (given.add(text)) {
            unread.addLast(new Notice(address, text));
        }
    }

    public synchronized @Nullable Notice take() {
        return unread.pollFirst();
    }
}
