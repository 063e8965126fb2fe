package flyback.monitor.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** The rows that have been posted and not yet given to the cells, in the order of posting. Entries are reused. */
final class RowLog {
    /** New values for one row. Those of a row are posted in order of time. */
    static final class Write {
        /** What they mean is agreed between the panel's controller and its cells. */
        final int[] values;

        int row;
        long timePicos;

        /** When the signal's field or pass that brought it began. */
        long fieldStartPicos;

        /** How many fields or passes had ended before that one. */
        long field;

        /** If it is not 0, the row's pulses begin a cycle of this length at {@link #timePicos}. */
        long cyclePicos;

        private Write(int columns) {
            values = new int[columns];
        }
    }

    /** The log, and after it the entries that are spare. */
    private final List<Write> writes = new ArrayList<>();

    private final int columns;
    private int size;
    private long fieldStartPicos;
    private long field;

    RowLog(int columns) {
        this.columns = columns;
    }

    /** The writes that follow are brought by a field or pass that begins at this time, after so many others. */
    void beginField(long timePicos, long number) {
        fieldStartPicos = timePicos;
        field = number;
    }

    /** Appends a write, whose values the caller then fills in. */
    Write post(long timePicos, int row) {
        if (size == writes.size()) {
            writes.add(new Write(columns));
        }
        Write write = writes.get(size++);
        write.row = row;
        write.timePicos = timePicos;
        write.fieldStartPicos = fieldStartPicos;
        write.field = field;
        write.cyclePicos = 0;
        return write;
    }

    /** Appends a write with a copy of some values. */
    Write post(long timePicos, int row, int[] values) {
        Write write = post(timePicos, row);
        System.arraycopy(values, 0, write.values, 0, columns);
        return write;
    }

    int size() {
        return size;
    }

    /** Offers each write in order, and drops those that are taken. */
    void drain(Predicate<Write> taker) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!taker.test(writes.get(i))) {
                Collections.swap(writes, kept++, i);
            }
        }
        size = kept;
    }
}
