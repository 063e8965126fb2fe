package flyback.instruments.debug;

import flyback.machine.controller.LookupTable;
import flyback.machine.display.Display;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers who wrote each entry of a display's lookup table. */
final class TableWriters {
    private final Display display;

    /** The last write to each entry, and the last that is known to have acted, as a latch may hold one back. */
    private final @Nullable Event[] lastWrites = new Event[LookupTable.ENTRIES];

    private final @Nullable Event[] actedWrites = new Event[LookupTable.ENTRIES];

    TableWriters(Display display) {
        this.display = display;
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

    /** Who gave an entry the colour that it is showing; null if that was not seen. */
    @Nullable
    Cause writerOf(int index, int colour) {
        Event last = lastWrites[index];
        if (last != null && last.value() == colour) {
            actedWrites[index] = last;
        }
        Event acted = actedWrites[index];
        return acted != null && acted.value() == colour ? acted.cause() : null;
    }
}
