package flyback.instruments.debug;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cause of each pixel along a row, kept as runs. A reference for every pixel of every frame would keep the garbage
 * collector busier than the machine.
 */
final class CauseRuns {
    private final int[] starts;
    private final @Nullable Cause[] causes;
    private int count;

    CauseRuns(int width) {
        starts = new int[width];
        causes = new Cause[width];
    }

    void clear() {
        count = 0;
    }

    /** Gives a cause to a column and to all those after it. */
    @SuppressWarnings("ReferenceEquality") // A cause is one event, so it equals only itself.
    void setFrom(int x, @Nullable Cause cause) {
        while (count > 0 && starts[count - 1] >= x) {
            count--;
        }
        if (count == 0 || causes[count - 1] != cause) {
            starts[count] = x;
            causes[count++] = cause;
        }
    }

    /** Null if the column has no known cause. */
    @Nullable
    Cause at(int x) {
        int found = Arrays.binarySearch(starts, 0, count, x);
        int run = found >= 0 ? found : -found - 2;
        return run < 0 ? null : causes[run];
    }
}
