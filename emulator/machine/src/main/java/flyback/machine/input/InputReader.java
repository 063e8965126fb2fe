package flyback.machine.input;

import flyback.hardware.Key;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of the input devices as one part of the machine sees it. The program and the light pen each have a reader,
 * because they run at different times. The getters answer for the time last given to {@link #at}.
 */
public final class InputReader {
    public static final int DIALS = 4;

    /** What {@link #nextTyped} returns when no character is waiting. */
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

    /** Applies the events up to and including a time, and returns this reader. Times must not decrease. */
    public synchronized InputReader at(long timePicos) {
        while (!coming.isEmpty() && coming.element().time() <= timePicos) {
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

    /** Whether the pointer has been put on the screen. Until then its coordinates read as 0. */
    public boolean pointing() {
        return pointer != null;
    }

    public int pointerX() {
        return pointer == null ? 0 : pointer.x();
    }

    public int pointerY() {
        return pointer == null ? 0 : pointer.y();
    }

    /** The sum of the clicks by which a dial, numbered 0 to 3, has been turned since power-on. */
    public int dial(int number) {
        return dials[number];
    }

    public InputEvent.Joystick joystick() {
        return joystick;
    }

    /** Removes the oldest typed character and returns its code point, or else {@link #NOTHING_TYPED}. */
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
