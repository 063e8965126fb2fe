package flyback.firmware.viewers;

import flyback.formats.pictures.ColourCycle;
import flyback.formats.pictures.IndexedPicture;
import flyback.signal.picture.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * How to fill the part of the page that a picture leaves bare.
 *
 * @param value the pixel value of the bars
 * @param table the picture's table, in which that value may have been made black
 */
record Bars(int value, List<Integer> table) {
    /**
     * Takes a black entry if there is one. Otherwise it makes one black: the entry after the picture's table, or else
     * the last that no pixel uses. Failing that it takes the darkest.
     *
     * @param entries the size of the lookup table
     * @param fixed how many entries at its start the user has given, which are not changed
     */
    static Bars around(IndexedPicture picture, int entries, int fixed, List<ColourCycle> cycles) {
        List<Integer> table = new ArrayList<>(picture.palette());
        if (table.isEmpty()) {
            return new Bars(0, table);
        }
        BitSet taken = new BitSet();
        cycles.stream().flatMap(cycle -> cycle.cells().stream()).forEach(cell -> {
            if (cell instanceof ColourCycle.Entry entry) {
                taken.set(entry.index());
            }
        });
        for (int index = 0; index < table.size(); index++) {
            if (table.get(index) == 0 && !taken.get(index)) {
                return new Bars(index, table);
            }
        }
        taken.set(0, fixed);
        Arrays.stream(picture.indices().pixels()).forEach(taken::set);
        int free = taken.previousClearBit(Math.min(table.size(), entries - 1));
        if (free < 0) {
            int[] colours = table.stream().mapToInt(Integer::intValue).toArray();
            return new Bars(Rgb.nearest(0, colours, colours.length), table);
        }
        if (free == table.size()) {
            table.add(0);
        } else {
            table.set(free, 0);
        }
        return new Bars(free, table);
    }
}
