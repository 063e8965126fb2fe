package flyback.machine.input;

import flyback.signal.time.Time;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The characters that have been typed and not yet read. It also follows Enter, which may come as a press of the key, as
 * a typed newline, or as both: a keyboard sends both, and an input script may have either. Times are in picoseconds.
 */
final class TypeAhead {
    /** In characters; any more are lost. */
    private static final int LENGTH = 4096;

    /** A press and a newline that are this close are one Enter. The window can hold a press back by 35 ms. */
    private static final long TOGETHER = 40 * Time.MILLISECOND;

    /** The time of something that has not happened. */
    private static final long NONE = -Time.SECOND;

    /** Stands in the queue for a press of Enter with which no newline has come. */
    private static final int PRESS = -2;

    private final Deque<Integer> queue = new ArrayDeque<>();

    /** When the last press and the last newline came, while each is still without the other. */
    private long pressedPicos = NONE;

    private long newlinePicos = NONE;

    /** Whether the last press has been read as a newline, so that its own newline is not wanted. */
    private boolean pressRead;

    private int enters;

    void type(long timePicos, int codePoint) {
        if (codePoint != '\n') {
            add(codePoint);
        } else if (timePicos - pressedPicos > TOGETHER) {
            newlinePicos = timePicos;
            enters++;
            add(codePoint);
        } else {
            pressedPicos = NONE;
            if (!pressRead) {
                queue.removeLastOccurrence(PRESS);
                add(codePoint);
            }
        }
    }

    void pressEnter(long timePicos) {
        if (timePicos - newlinePicos > TOGETHER) {
            pressedPicos = timePicos;
            pressRead = false;
            enters++;
            add(PRESS);
        }
        newlinePicos = NONE;
    }

    /** See {@link InputReader#enters}. */
    int enters() {
        return enters;
    }

    /** See {@link InputReader#nextTyped}. */
    int next() {
        while (!queue.isEmpty() && queue.getFirst() == PRESS) {
            queue.removeFirst();
        }
        return nextOfLine();
    }

    /** See {@link InputReader#nextOfLine}. */
    int nextOfLine() {
        int next = queue.isEmpty() ? InputReader.NOTHING_TYPED : queue.removeFirst();
        if (next == PRESS) {
            pressRead = !queue.contains(PRESS);
            return '\n';
        }
        return next;
    }

    private void add(int entry) {
        if (queue.size() < LENGTH) {
            queue.addLast(entry);
        }
    }
}
