package flyback.machine.input;

import flyback.hardware.Key;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The devices as one part of the machine sees them. Each part has its own, because each has its own time. */
public final class InputReader {
    public static final int DIALS = 4;

    /** From {@link #nextTyped}. */
    public static final int NOTHING_TYPED = -1;

    /** In characters; any more are lost. */
    private static final int TYPE_AHEAD = 4096;

    private record Scheduled(long time, long order, InputEvent event) {}

    private final PriorityQueue<Scheduled> coming =
            new PriorityQueue<>(Comparator.comparingLong(Scheduled::time).thenComparingLong(Scheduled::order));
    private final Set<Key> down = EnumSet.noneOf(Key.class);
    private final int[] dials = new int[DIALS];
    private final Deque<Integer> typed = new ArrayDeque<>();
    private long scheduled;
    private InputEvent.@Nullable Pointer pointer;
    private InputEvent.Joystick joystick = new InputEvent.Joystick(0, 0);

    InputReader() {}

    /** Takes in everything up to a time. The times must not go back. */
    public synchronized InputReader at(long time) {
        while (!coming.isEmpty() && coming.element().time() <= time) {
            InputEvent event = coming.remove().event();
            if (event instanceof InputEvent.KeyChange change && change.down()) {
                down.add(change.key());
            } else if (event instanceof InputEvent.KeyChange change) {
                down.remove(change.key());
            } else if (event instanceof InputEvent.Pointer moved) {
                pointer = moved;
            } else if (event instanceof InputEvent.Dial turned) {
                dials[turned.dial()] += turned.clicks();
            } else if (event instanceof InputEvent.Joystick leaned) {
                joystick = leaned;
            } else if (event instanceof InputEvent.Typed character && typed.size() < TYPE_AHEAD) {
                typed.addLast(character.codePoint());
            }
        }
        return this;
    }

    public boolean down(Key key) {
        return down.contains(key);
    }

    /** Whether the pointer has been put on the screen. */
    public boolean pointing() {
        return pointer != null;
    }

    public int pointerX() {
        return pointer == null ? 0 : pointer.x();
    }

    public int pointerY() {
        return pointer == null ? 0 : pointer.y();
    }

    public int dial(int number) {
        return dials[number];
    }

    public InputEvent.Joystick joystick() {
        return joystick;
    }

    public int nextTyped() {
        return typed.isEmpty() ? NOTHING_TYPED : typed.removeFirst();
    }

    boolean anythingComing() {
        return !coming.isEmpty();
    }

    synchronized void add(long time, InputEvent event) {
        coming.add(new Scheduled(time, scheduled++, event));
    }
}
