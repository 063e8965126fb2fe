package flyback.formats.signals.circuit;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The dots of a line and the lines of a frame at which something has been on, counted from the sync pulses. */
record Coverage(BitSet columns, BitSet rows) {
    /**
     * Goes through the changes.
     *
     * @param on tells from the levels whether the thing is on
     * @param frameStarts the numbers of the lines on which vertical sync began a frame; at least one
     */
    static Coverage of(
            Changes changes, IntPredicate on, LineSync lines, int lineDots, List<Integer> frameStarts, int frameLines) {
        Coverage coverage = new Coverage(new BitSet(), new BitSet());
        int line = 0;
        int frame = 0;
        for (int i = 0; i < changes.size(); i++) {
            for (long from = Math.max(lines.first(), changes.time(i)), to;
                    from < changes.time(i + 1) && on.test(changes.levels(i));
                    from = to) {
                while (line + 1 < lines.starts().size() && lines.starts().get(line + 1) <= from) {
                    line++;
                }
                while (frame + 1 < frameStarts.size() && frameStarts.get(frame + 1) <= line) {
                    frame++;
                }
                long start = lines.starts().get(line);
                to = line + 1 < lines.starts().size()
                        ? Math.min(changes.time(i + 1), lines.starts().get(line + 1))
                        : changes.time(i + 1);
                int left = (int) Math.min(lineDots, Timing.dotsIn(from - start, lines.period() / lineDots));
                int right = (int) Math.min(lineDots, Timing.dotsIn(to - start, lines.period() / lineDots));
                // An uneven line or frame puts its picture in another place, and is left out.
                boolean evenFrame = frame + 1 == frameStarts.size()
                        || line < frameStarts.get(0)
                        || frameStarts.get(frame + 1) - frameStarts.get(frame) == frameLines;
                if (left < right && evenFrame && !lines.uneven(line)) {
                    coverage.columns.set(left, right);
                    coverage.rows.set(Math.floorMod(line - frameStarts.get(frame), frameLines));
                }
            }
        }
        return coverage;
    }

    /** The rows of one field. With interlace, the lower field's are laid over the upper's. */
    BitSet fieldRows(int frameLines, int fields) {
        BitSet folded = rows.get(0, (frameLines + fields - 1) / fields);
        folded.or(rows.get((frameLines + fields - 1) / fields, frameLines));
        return folded;
    }
}
