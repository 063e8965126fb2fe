package flyback.instruments.check;

import flyback.machine.processor.Activity;
import java.util.Arrays;

/**
 * Adds up the time that a processor spends on each activity. The display lags behind the processors, so changes of
 * activity wait here until the refresh that holds them has ended. Times are in picoseconds.
 */
final class ActivityLog {
    /**
     * How a stretch of time was spent.
     *
     * @param busyAtEnd whether the processor was still working when the stretch ended
     */
    record Account(long drawing, long computing, boolean busyAtEnd) {
        long busy() {
            return drawing + computing;
        }
    }

    private long[] times = new long[64];
    private Activity[] activities = new Activity[64];
    private int size;

    /** Where the last account ended, and the activity at that time. */
    private long accounted;

    private Activity activity = Activity.WAITING;

    /** From a time on, the processor does something else. A later call for the same time replaces this one. */
    void record(long time, Activity next) {
        if (size > 0 && times[size - 1] == time) {
            size--;
        }
        if (next == (size > 0 ? activities[size - 1] : activity)) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            activities = Arrays.copyOf(activities, 2 * size);
        }
        times[size] = time;
        activities[size++] = next;
    }

    /** Accounts for the time from the end of the last account up to a later time. */
    Account accountUntil(long end) {
        long[] spent = new long[Activity.values().length];
        int used = 0;
        for (; used < size && times[used] < end; used++) {
            long change = Math.max(accounted, times[used]);
            spent[activity.ordinal()] += change - accounted;
            accounted = change;
            activity = activities[used];
        }
        spent[activity.ordinal()] += end - accounted;
        accounted = end;
        size -= used;
        System.arraycopy(times, used, times, 0, size);
        System.arraycopy(activities, used, activities, 0, size);
        return new Account(
                spent[Activity.DRAWING.ordinal()], spent[Activity.COMPUTING.ordinal()], activity != Activity.WAITING);
    }
}
