package flyback.window.app;

import flyback.hardware.Key;
import flyback.machine.input.InputEvent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The user's input to one machine, in the order in which it takes effect. */
final class InputLog {
    /** In events, of about 60 bytes each. A mouse that never rests makes so many in an hour or two. */
    static final int CAPACITY = 500_000;

    /** An event, and the time of the poll that finds it. */
    record Entry(long pollPicos, InputEvent event) {}

    private final List<Entry> entries = new ArrayList<>();

    int size() {
        return entries.size();
    }

    Entry get(int index) {
        return entries.get(index);
    }

    /** Puts an entry after all that are no later. */
    void add(Entry entry) {
        int index = entries.size();
        while (index > 0 && entries.get(index - 1).pollPicos() > entry.pollPicos()) {
            index--;
        }
        entries.add(index, entry);
    }

    /** Removes the entries from one index up to, but not including, another. */
    void remove(int from, int to) {
        entries.subList(from, to).clear();
    }

    /** The time of the last entry, or 0 if there is none. */
    long lastPollPicos() {
        return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).pollPicos();
    }

    /** The events that would let go of whatever is held after the last entry. */
    List<InputEvent> releases() {
        Set<InputEvent> releases = new LinkedHashSet<>();
        for (Entry entry : entries) {
            InputEvent release = releaseOf(entry.event());
            if (release != null && isActive(entry.event())) {
                releases.add(release);
            } else if (release != null) {
                releases.remove(release);
            }
        }
        return List.copyOf(releases);
    }

    /**
     * Whether the user has pressed, typed or turned something, and has not just moved the mouse or let go. Shift and
     * Control do not count, because they are also held for the window's own keys.
     */
    static boolean isDeliberate(InputEvent event) {
        boolean modifier = event instanceof InputEvent.KeyChange change
                && (change.key() == Key.SHIFT || change.key() == Key.CONTROL);
        return !modifier && isActive(event);
    }

    private static boolean isActive(InputEvent event) {
        if (event instanceof InputEvent.Stylus stylus) {
            return stylus.pressure() > 0;
        }
        if (event instanceof InputEvent.Finger finger) {
            return finger.down();
        }
        return !(event instanceof InputEvent.Pointer
                || event instanceof InputEvent.Trackball
                || event.equals(releaseOf(event)));
    }

    /** The event that puts the same key or device at rest; null for a device that stays where it is left. */
    private static @Nullable InputEvent releaseOf(InputEvent event) {
        if (event instanceof InputEvent.KeyChange change) {
            return new InputEvent.KeyChange(change.key(), false);
        }
        if (event instanceof InputEvent.Joystick) {
            return new InputEvent.Joystick(0, 0);
        }
        if (event instanceof InputEvent.Stylus) {
            return InputEvent.Stylus.AWAY;
        }
        if (event instanceof InputEvent.Finger) {
            return InputEvent.Finger.AWAY;
        }
        return event instanceof InputEvent.Spaceball ? InputEvent.Spaceball.AT_REST : null;
    }
}
