package flyback.instruments.debug;

import flyback.machine.controller.LookupTable;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the user wants the clock to stop. They outlast a restart. */
public final class Breakpoints {
    /** A place on the screen. */
    public record Position(int x, int y) {}

    /** Places in the {@link Listing}. */
    private final BitSet lines = new BitSet();

    private final BitSet entries = new BitSet();
    private @Nullable Position beam;

    public boolean onLine(int index) {
        return index >= 0 && lines.get(index);
    }

    public boolean onAnyLine() {
        return !lines.isEmpty();
    }

    public void toggleLine(int index) {
        lines.flip(index);
    }

    public boolean onEntry(int index) {
        return entries.get(index);
    }

    public boolean onAnyEntry() {
        return !entries.isEmpty();
    }

    public boolean onEveryEntry() {
        return entries.cardinality() == LookupTable.ENTRIES;
    }

    public void toggleEntry(int index) {
        entries.flip(index);
    }

    public void setEveryEntry(boolean on) {
        entries.set(0, LookupTable.ENTRIES, on);
    }

    public Optional<Position> beam() {
        return Optional.ofNullable(beam);
    }

    public void setBeam(@Nullable Position position) {
        beam = position;
    }

    public void clear() {
        lines.clear();
        entries.clear();
        beam = null;
    }
}
