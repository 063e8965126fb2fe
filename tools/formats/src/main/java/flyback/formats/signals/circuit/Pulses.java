package flyback.formats.signals.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pulses on one sync wire, as the times in ticks at which they begin and end. A change to or from x is no edge.
 *
 * @param positive whether a pulse is the high level
 */
record Pulses(boolean positive, List<Long> starts, List<Long> ends) {
    /** Finds the edges from a time on. The pulse is whichever level usually lasts less long. */
    static Pulses of(Changes changes, int wire, int unknown, long from) {
        List<Long> rises = new ArrayList<>();
        List<Long> falls = new ArrayList<>();
        long highTicks = 0;
        long lowTicks = 0;
        for (int i = 0; i < changes.size(); i++) {
            int before = changes.levels(i - 1);
            int after = changes.levels(i);
            if (changes.time(i) >= from && ((before | after) & unknown) == 0 && ((before ^ after) & wire) != 0) {
                ((after & wire) != 0 ? rises : falls).add(changes.time(i));
            }
            long lasts =
                    (after & unknown) != 0 ? 0 : Math.max(0, changes.time(i + 1) - Math.max(from, changes.time(i)));
            highTicks += (after & wire) != 0 ? lasts : 0;
            lowTicks += (after & wire) == 0 ? lasts : 0;
        }
        Pulses high = new Pulses(true, rises, falls);
        Pulses low = new Pulses(false, falls, rises);
        // A long reset would outweigh the pulses in a total, so whole levels are compared where there are several.
        boolean several = high.widths().size() > 2 && low.widths().size() > 2;
        return (several ? median(high.widths()) < median(low.widths()) : highTicks < lowTicks) ? high : low;
    }

    /** The time from each start to the next. */
    List<Long> periods() {
        return gaps(starts);
    }

    /** The time from each start to the end that follows it. */
    List<Long> widths() {
        List<Long> widths = new ArrayList<>();
        int end = 0;
        for (long start : starts) {
            while (end < ends.size() && ends.get(end) < start) {
                end++;
            }
            if (end < ends.size()) {
                widths.add(ends.get(end) - start);
            }
        }
        return widths;
    }

    static List<Long> gaps(List<Long> times) {
        return IntStream.range(1, times.size())
                .mapToObj(i -> times.get(i) - times.get(i - 1))
                .toList();
    }

    /** Of two in the middle, the lower. There must be at least one value. */
    static long median(List<Long> values) {
        return values.stream()
                .sorted()
                .skip((values.size() - 1) / 2)
                .findFirst()
                .orElseThrow();
    }
}
