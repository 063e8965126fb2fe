package flyback.instruments.debug;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each cause a number, so that a history can hold ints. Storing a reference for every pixel of every frame would
 * keep the garbage collector busier than the machine. When the numbers run out, those that nobody holds are used again.
 */
final class CauseNumbers {
    /** Stands for an unknown cause. */
    static final int NONE = 0;

    /** An estimate of enough numbers that the search for unused ones is rare. */
    private static final int FIRST_CAPACITY = 1 << 15;

    /** Whatever keeps numbers. */
    interface Holder {
        /** Passes on every array that holds numbers. */
        void forEachArray(Consumer<int[]> action);
    }

    private final Holder holder;
    private @Nullable Cause[] causes = new Cause[FIRST_CAPACITY];

    /** The last number that was given out. The search for a free one goes on from there. */
    private int last = NONE;

    CauseNumbers(Holder holder) {
        this.holder = holder;
    }

    /** The number is good until the next call, and after that for as long as the holder keeps it. */
    int numberOf(@Nullable Cause cause) {
        if (cause == null) {
            return NONE;
        }
        if (!cause.equals(causes[last])) {
            last = nextFree();
            causes[last] = cause;
        }
        return last;
    }

    /** Null for {@link #NONE}. */
    @Nullable
    Cause causeOf(int number) {
        return causes[number];
    }

    private int nextFree() {
        int number = last;
        do {
            if (++number == causes.length) {
                freeUnheld();
                number = NONE + 1;
            }
        } while (causes[number] != null);
        return number;
    }

    /** Leaves at least half of the numbers free. */
    private void freeUnheld() {
        boolean[] held = new boolean[causes.length];
        holder.forEachArray(numbers -> {
            for (int number : numbers) {
                held[number] = true;
            }
        });
        int kept = 0;
        for (int number = 0; number < causes.length; number++) {
            if (held[number]) {
                kept++;
            } else {
                causes[number] = null;
            }
        }
        if (2 * kept > causes.length) {
            causes = Arrays.copyOf(causes, 2 * causes.length);
        }
    }
}
