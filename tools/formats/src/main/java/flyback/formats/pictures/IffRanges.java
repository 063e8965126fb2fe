package flyback.formats.pictures;

import flyback.formats.files.Bytes;
import flyback.formats.pictures.ColourCycle.Cell;
import flyback.formats.pictures.ColourCycle.Entry;
import flyback.formats.pictures.ColourCycle.Spare;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the three kinds of IFF chunk that describe colour cycling. Each result is empty if the range does not move. */
final class IffRanges {
    /** A rate counts the steps in this many seconds: 16384 is 60 a second, by the ILBM specification. */
    private static final double RATE_SECONDS = 16384 / 60.0;

    /** Deluxe Paint wrote this rate, or 0, for a range that stands still. */
    private static final int STILL_RATE = 36;

    private static final int ACTIVE = 1;
    private static final int REVERSED = 2;

    private IffRanges() {}

    /** Deluxe Paint's range of neighbouring entries. */
    static Optional<ColourCycle> crng(Bytes in) {
        in.skip(2);
        int rate = (short) in.u16();
        int flags = in.u16();
        return cycle(entries(in.u8(), in.u8(), (flags & REVERSED) != 0), stepsASecond(rate, flags));
    }

    /** Graphicraft's range, which has a direction of 1, -1 or 0, and the time of one step. */
    static Optional<ColourCycle> ccrt(Bytes in) {
        int direction = (short) in.u16();
        List<Cell> cells = entries(in.u8(), in.u8(), direction < 0);
        double seconds = in.u32() + in.u32() / 1e6;
        return cycle(cells, direction == 0 || seconds == 0 ? 0 : 1 / seconds);
    }

    /** Deluxe Paint IV's range, whose numbered cells hold any entries, or colours that are in no entry. */
    static Optional<ColourCycle> drng(Bytes in) {
        in.skip(2);
        int rate = (short) in.u16();
        int flags = in.u16();
        int spares = in.u8();
        int entries = in.u8();
        SortedMap<Integer, Cell> cells = new TreeMap<>();
        for (int i = 0; i < spares + entries; i++) {
            cells.put(in.u8(), i < spares ? new Spare(in.rgb()) : new Entry(in.u8()));
        }
        return cycle(List.copyOf(cells.values()), entries == 0 ? 0 : stepsASecond(rate, flags));
    }

    private static double stepsASecond(int rate, int flags) {
        return (flags & ACTIVE) == 0 || rate <= STILL_RATE ? 0 : rate / RATE_SECONDS;
    }

    private static List<Cell> entries(int first, int last, boolean reversed) {
        List<Cell> cells = new ArrayList<>();
        for (int index = first; index <= last; index++) {
            cells.add(new Entry(index));
        }
        if (reversed) {
            Collections.reverse(cells);
        }
        return List.copyOf(cells);
    }

    private static Optional<ColourCycle> cycle(List<Cell> cells, double stepsASecond) {
        return cells.size() > 1 && stepsASecond > 0
                ? Optional.of(new ColourCycle(cells, stepsASecond))
                : Optional.empty();
    }
}
