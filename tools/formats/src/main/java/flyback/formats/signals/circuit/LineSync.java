package flyback.formats.signals.circuit;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines of a circuit, as its horizontal sync marks them out. Times are in ticks.
 *
 * @param starts when each pulse begins, from the first that belongs to the running circuit and not to its reset
 * @param period the usual length of a line
 * @param width the usual width of a pulse
 * @param slack by how much two times that should be equal may differ, because the dump has rounded them
 */
record LineSync(boolean positive, List<Long> starts, double period, long width, double slack) {
    /** With fewer ticks than this in a line, a dot is taken to be a whole number of them, and no time to be rounded. */
    private static final int FINE_TICKS = 20_000;

    /** A reset may make or spoil this many pulses. An estimate. */
    private static final int MOST_RESET_PULSES = 3;

    /** The pulses must have at least one whole period. */
    static LineSync of(Pulses pulses) {
        List<Long> periods = pulses.periods();
        List<Long> widths = pulses.widths();
        long usual = Pulses.median(periods);
        long width = Pulses.median(widths);
        double slack = usual >= FINE_TICKS ? 1.5 : 0;
        double period = periods.stream()
                .filter(each -> Math.abs(each - usual) <= slack)
                .mapToLong(Long::longValue)
                .average()
                .orElseThrow();
        int first = IntStream.range(0, Math.min(MOST_RESET_PULSES + 1, Math.min(periods.size(), widths.size())))
                .filter(i -> Math.abs(periods.get(i) - usual) <= slack && Math.abs(widths.get(i) - width) <= slack)
                .findFirst()
                .orElse(0);
        return new LineSync(
                pulses.positive(),
                pulses.starts().subList(first, pulses.starts().size()),
                period,
                width,
                slack);
    }

    long first() {
        return starts.get(0);
    }

    /** Whether the line that begins with a pulse is known not to have the usual length. */
    boolean uneven(int index) {
        return index + 1 < starts.size() && Math.abs(starts.get(index + 1) - starts.get(index) - period) > slack;
    }

    /** The number of the last pulse that began by a time, which must not be before the first. */
    int indexAt(long time) {
        int found = Collections.binarySearch(starts, time);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * A time as lines since the first pulse. Pulses are counted, so that an uneven line does not shift those after it.
     */
    double linesAt(long time) {
        int index = Math.max(0, indexAt(time));
        return index + (time - starts.get(index)) / period;
    }
}
