package flyback.machine.input;

import flyback.machine.clock.Time;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;

/** The keyboard and the pointer. They are polled on the emulated clock, so the same changes give the same run. */
public final class InputDevices {
    /** As often as a fast USB device is polled. */
    public static final long POLL_PERIOD = Time.MILLISECOND;

    private record Change(long time, long order, UnaryOperator<InputState> effect) {}

    private final PriorityQueue<Change> coming =
            new PriorityQueue<>(Comparator.comparingLong(Change::time).thenComparingLong(Change::order));
    private long scheduled;
    private InputState state = InputState.UNTOUCHED;

    /** The first poll after a time. */
    public static long nextPoll(long time) {
        return (time / POLL_PERIOD + 1) * POLL_PERIOD;
    }

    /** Makes a change at a time that has not passed. Programs see it from the first poll after that. */
    public void schedule(long time, UnaryOperator<InputState> effect) {
        coming.add(new Change(nextPoll(time), scheduled++, effect));
    }

    /** What the last poll found. The times asked for must not go back. */
    public InputState at(long time) {
        while (!coming.isEmpty() && coming.element().time() <= time) {
            state = coming.remove().effect().apply(state);
        }
        return state;
    }
}
