package flyback.instruments.debug;

import flyback.machine.controller.LookupTable;
import flyback.machine.display.Display;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Remembers who wrote each entry of a display's lookup table. */
final class TableWriters {
    private final Display display;

    private final CauseNumbers causes;

    /** The last write to each entry, and the last that is known to have acted, as a latch may hold one back. */
    private final @Nullable Event[] lastWrites = new Event[LookupTable.ENTRIES];

    private final @Nullable Event[] actedWrites = new Event[LookupTable.ENTRIES];

    /** The number of the cause of each write that has acted. */
    private final int[] writers = new int[LookupTable.ENTRIES];

    TableWriters(Display display, CauseNumbers causes) {
        this.display = display;
        this.causes = causes;
    }

    void forEachArrayOfCauses(Consumer<int[]> action) {
        action.accept(writers);
    }

    void written(Event write) {
        lastWrites[write.target()] = write;
    }

    Optional<Event> lastWrite(int index) {
        return Optional.ofNullable(lastWrites[index]);
    }

    /** The table as it is now. */
    LookupTable table() {
        return display.table();
    }

    /** Whether pixel values are colours in themselves, which no write has set. */
    boolean bypassed() {
        return display.limits().depth().direct();
    }

    /** The number of the cause that gave an entry the colour that it is showing. */
    @SuppressWarnings("ReferenceEquality") // It asks whether this very write has been taken up.
    int writerOf(int index, int colour) {
        Event last = lastWrites[index];
        if (last != actedWrites[index] && last != null && last.value() == colour) {
            actedWrites[index] = last;
            writers[index] = causes.numberOf(last.cause());
        }
        Event acted = actedWrites[index];
        return acted != null && acted.value() == colour ? writers[index] : CauseNumbers.NONE;
    }
}
