package flyback.firmware.viewers;

import flyback.formats.pictures.ColourCycle;
import flyback.graphics.Graphics;
import java.util.List;

/** Moves the colours of one ring through the lookup table as time passes. */
final class CyclePlayer {
    private final ColourCycle cycle;

    /** A copy of the lookup table, which all the players of a picture share, since their rings may overlap. */
    private final int[] table;

    /** The colour in each cell. For the cells that are entries, it is fetched from the table before each move. */
    private final int[] colours;

    private long steps;

    CyclePlayer(ColourCycle cycle, int[] table) {
        this.cycle = cycle;
        this.table = table;
        colours = cycle.cells().stream()
                .mapToInt(cell -> cell instanceof ColourCycle.Spare spare ? spare.rgb() : 0)
                .toArray();
    }

    /** Makes the table writes that are due by a time, in seconds since the cycle started. */
    void advanceTo(double seconds, Graphics g) {
        long due = (long) (seconds * cycle.stepsASecond()) - steps;
        if (due == 0) {
            return;
        }
        steps += due;
        List<ColourCycle.Cell> cells = cycle.cells();
        int[] before = new int[colours.length];
        for (int i = 0; i < colours.length; i++) {
            before[i] = cells.get(i) instanceof ColourCycle.Entry entry ? table[entry.index()] : colours[i];
        }
        for (int i = 0; i < colours.length; i++) {
            colours[i] = before[Math.floorMod(i - due, colours.length)];
            if (cells.get(i) instanceof ColourCycle.Entry entry) {
                table[entry.index()] = colours[i];
                g.lut(entry.index(), colours[i]);
            }
        }
    }
}
