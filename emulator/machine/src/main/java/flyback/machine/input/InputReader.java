package flyback.machine.input;

import flyback.hardware.Key;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The state of the input devices as one part of the machine sees it. The program and the light pen each have a reader,
 * because they run at different times. The getters answer for the time last given to {@link #at}.
 */
public final class InputReader {
    public static final int DIALS = 4;

    /** What {@link #nextTyped} returns when no character is waiting. */
    public static final int NOTHING_TYPED = -1;

    /** What {@link #touchX} and {@link #touchY} return while no finger is on the panel. */
    public static final int NOT_TOUCHED = -1;

    /** How many buttons the button box has. */
    public static final int BOX_BUTTONS = 16;

    /** Is told just after each event has taken effect, with the time of its poll in picoseconds. */
    public interface Listener {
        void changed(long timePicos);
    }

    private static final List<Key> BOX = List.copyOf(EnumSet.range(Key.BOX_1, Key.BOX_16));

    private record Scheduled(long time, long order, InputEvent event) {}

    private final PriorityQueue<Scheduled> coming =
            new PriorityQueue<>(Comparator.comparingLong(Scheduled::time).thenComparingLong(Scheduled::order));
    private final Set<Key> down = EnumSet.noneOf(Key.class);
    private final int[] dials = new int[DIALS];
    private final TypeAhead typed = new TypeAhead();
    private long scheduled;
    private InputEvent.@Nullable Pointer pointer;
    private InputEvent.Joystick joystick = new InputEvent.Joystick(0, 0);

    private InputEvent.Stylus stylus = InputEvent.Stylus.AWAY;
    private InputEvent.Finger finger = InputEvent.Finger.AWAY;
    private InputEvent.Spaceball spaceball = InputEvent.Spaceball.AT_REST;
    private TouchPanel touchPanel = TouchPanel.OPTICAL;
    private int trackballX;
    private int trackballY;
    private @Nullable Listener listener;

    /** A bit for each {@link Peripheral} that has been read. The program's thread sets them, and any may look. */
    private final AtomicInteger used = new AtomicInteger();

    private UnaryOperator<InputEvent> filter = UnaryOperator.identity();

    InputReader() {}

    /** The key for a button of the box, from 1 to {@link #BOX_BUTTONS}. */
    public static Key boxKey(int number) {
        return BOX.get(number - 1);
    }

    /** The number of the button of the box that a key stands for, or 0 if it is another key. */
    public static int boxNumber(Key key) {
        return BOX.indexOf(key) + 1;
    }

    /** Applies the events up to and including a time, and returns this reader. Times must not decrease. */
    public synchronized InputReader at(long timePicos) {
        while (!coming.isEmpty() && coming.element().time() <= timePicos) {
            Scheduled next = coming.remove();
            apply(next.time(), filter.apply(next.event()));
            if (listener != null) {
                listener.changed(next.time());
            }
        }
        return this;
    }

    /** Sets the listener, which is called on the thread that calls {@link #at}; null for none. */
    public void listen(@Nullable Listener newListener) {
        listener = newListener;
    }

    /** Whether the program has read a device yet. It may be called on any thread. */
    public boolean uses(Peripheral device) {
        return (used.get() & (1 << device.ordinal())) != 0;
    }

    public boolean down(Key key) {
        if (key.compareTo(Key.BOX_1) >= 0 && key.compareTo(Key.BOX_16) <= 0) {
            use(Peripheral.BUTTON_BOX);
        }
        return down.contains(key);
    }

    /** The lowest number of a button of the box that is down, or 0 if none is. */
    public int buttonBox() {
        for (int number = 1; number <= BOX_BUTTONS; number++) {
            if (down(boxKey(number))) {
                return number;
            }
        }
        return 0;
    }

    public InputEvent.Stylus stylus() {
        use(Peripheral.TABLET);
        return stylus;
    }

    /** The column that the touch panel reports on a screen of a size, or {@link #NOT_TOUCHED}. */
    public int touchX(int width, int height) {
        return touched(width, height) ? touchPanel.sense(finger.x(), width, TouchPanel.WIDTH) : NOT_TOUCHED;
    }

    /** The row, likewise. */
    public int touchY(int width, int height) {
        return touched(width, height) ? touchPanel.sense(finger.y(), height, TouchPanel.HEIGHT) : NOT_TOUCHED;
    }

    /** The sum of the counts by which the trackball has rolled to the right since power-on. It wraps around. */
    public int trackballX() {
        use(Peripheral.TRACKBALL);
        return trackballX;
    }

    /** The same upwards. */
    public int trackballY() {
        use(Peripheral.TRACKBALL);
        return trackballY;
    }

    public InputEvent.Spaceball spaceball() {
        use(Peripheral.SPACEBALL);
        return spaceball;
    }

    /** Whether the pointer has been put on the screen. Until then its coordinates read as 0. */
    public boolean pointing() {
        return pointer != null;
    }

    public int pointerX() {
        return pointer == null ? 0 : pointer.x();
    }

    public int pointerHead() {
        return pointer == null ? 0 : pointer.head();
    }

    public int pointerY() {
        return pointer == null ? 0 : pointer.y();
    }

    /** The sum of the clicks by which a dial, numbered 0 to 3, has been turned since power-on. */
    public int dial(int number) {
        use(Peripheral.DIALS);
        return dials[number];
    }

    public InputEvent.Joystick joystick() {
        return joystick;
    }

    /** Removes the oldest typed character and returns its code point, or else {@link #NOTHING_TYPED}. */
    public int nextTyped() {
        return typed.next();
    }

    /** The same, but a press of Enter that typed nothing, as in an input script, is a newline too. */
    public int nextOfLine() {
        return typed.nextOfLine();
    }

    /** How often Enter has been pressed or typed since power-on. A press that also types counts once. */
    public int enters() {
        return typed.enters();
    }

    boolean anythingComing() {
        return !coming.isEmpty();
    }

    synchronized void add(long time, InputEvent event) {
        coming.add(new Scheduled(time, scheduled++, event));
    }

    /** Each event is from now on replaced, as it takes effect, by what the filter makes of it. */
    void filter(UnaryOperator<InputEvent> newFilter) {
        filter = newFilter;
    }

    void fit(TouchPanel panel) {
        touchPanel = panel;
    }

    private void use(Peripheral device) {
        if (!uses(device)) {
            used.addAndGet(1 << device.ordinal());
        }
    }

    private boolean touched(int width, int height) {
        use(Peripheral.TOUCH_PANEL);
        return finger.down() && finger.x() >= 0 && finger.x() < width && finger.y() >= 0 && finger.y() < height;
    }

    private void apply(long timePicos, InputEvent event) {
        if (event instanceof InputEvent.KeyChange change && change.down()) {
            if (down.add(change.key()) && change.key() == Key.ENTER) {
                typed.pressEnter(timePicos);
            }
        } else if (event instanceof InputEvent.KeyChange change) {
            down.remove(change.key());
        } else if (event instanceof InputEvent.Pointer moved) {
            pointer = moved;
        } else if (event instanceof InputEvent.Dial turned) {
            dials[turned.dial()] += turned.clicks();
        } else if (event instanceof InputEvent.Joystick leaned) {
            joystick = leaned;
        } else if (event instanceof InputEvent.Typed character) {
            typed.type(timePicos, character.codePoint());
        } else if (event instanceof InputEvent.Stylus moved) {
            stylus = moved;
        } else if (event instanceof InputEvent.Finger moved) {
            finger = moved;
        } else if (event instanceof InputEvent.Trackball rolled) {
            trackballX += rolled.dx();
            trackballY += rolled.dy();
        } else if (event instanceof InputEvent.Spaceball pushed) {
            spaceball = pushed;
        }
    }
}
