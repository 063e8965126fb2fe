package flyback.machine.check;

import flyback.machine.memory.VideoMemory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields that show a part of an update but not all of it. It goes by values, so a write that leaves a pixel
 * as it was can neither be seen nor missed.
 */
final class TearDetector {
    /** A write that came after the beam had passed its pixel, where the beam was by then, and the line that made it. */
    record Late(int field, int x, int y, int source) {}

    /** The writes between two waits. */
    private static final class Update {
        final int firstField;
        final BitSet seenIn = new BitSet();

        @Nullable
        Late missed;

        Update(int firstField) {
            this.firstField = firstField;
        }
    }

    private final VideoMemory memory;
    private final BiConsumer<Integer, Late> torn;

    // By address: the last update to write it, and its value before that; its last scan; and a scan that was too soon.
    private final @Nullable Update[] updates;
    private final int[] before;
    private final int[] shownValue;
    private final int[] shownField;
    private final int[] staleValue;
    private final @Nullable Late[] late;
    private final BitSet lateAddresses = new BitSet();
    private @Nullable Update open;
    private Late lastLate = new Late(-1, 0, 0, 0);

    /** It tells of each torn field, perhaps more than once. */
    TearDetector(VideoMemory memory, BiConsumer<Integer, Late> torn) {
        this.memory = memory;
        this.torn = torn;
        int size = memory.layout().totalPixels();
        updates = new Update[size];
        before = new int[size];
        shownValue = new int[size];
        shownField = new int[size];
        staleValue = new int[size];
        late = new Late[size];
        Arrays.fill(shownField, -1);
    }

    boolean isOf(VideoMemory other) {
        return memory.equals(other);
    }

    /** Pixels are about to be written, with the beam at a place in a field. */
    void store(int address, int count, Late now) {
        Update update = open != null ? open : new Update(now.field());
        open = update;
        for (int at = address; at < address + count; at++) {
            if (!update.equals(updates[at])) {
                updates[at] = update;
                before[at] = memory.read(at);
            }
            if (shownField[at] >= update.firstField) {
                if (lastLate.field() != shownField[at] || at == address) {
                    lastLate = new Late(shownField[at], now.x(), now.y(), now.source());
                }
                late[at] = lastLate;
                staleValue[at] = shownValue[at];
                lateAddresses.set(at);
            }
        }
    }

    void fetch(int address, int field) {
        int value = memory.read(address);
        shownValue[address] = value;
        shownField[address] = field;
        Update update = updates[address];
        if (update == null || value == before[address]) {
            return;
        }
        if (update.equals(open)) {
            update.seenIn.set(field - update.firstField);
        } else if (update.missed != null && field <= update.missed.field()) {
            torn.accept(field, update.missed);
        }
    }

    /** Judges the update in hand by memory as it is now. */
    void judge() {
        Update update = open;
        if (update == null) {
            return;
        }
        for (int at = lateAddresses.nextSetBit(0); at >= 0; at = lateAddresses.nextSetBit(at + 1)) {
            Late write = Objects.requireNonNull(late[at]);
            if (staleValue[at] != memory.read(at) && (update.missed == null || write.field() > update.missed.field())) {
                update.missed = write;
            }
        }
        Late missed = update.missed;
        if (missed != null) {
            update.seenIn.stream()
                    .map(offset -> update.firstField + offset)
                    .filter(field -> field <= missed.field())
                    .forEach(field -> torn.accept(field, missed));
        }
    }

    void endUpdate() {
        judge();
        lateAddresses.clear();
        open = null;
    }
}
