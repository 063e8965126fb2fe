package flyback.formats.pictures;

import java.util.List;

/** A ring of colours. At each step every colour moves to the next cell, and that of the last cell to the first. */
public record ColourCycle(List<Cell> cells, double stepsASecond) {
    /** A place in the ring. */
    public sealed interface Cell {}

    /** An entry of the lookup table. */
    public record Entry(int index) implements Cell {}

    /** A cell that is not on the screen, and the colour that it starts with, as 0xRRGGBB. */
    public record Spare(int rgb) implements Cell {}

    /** Whether all the entries that it names are in a table of some size. */
    public boolean fits(int entries) {
        return cells.stream().noneMatch(cell -> cell instanceof Entry entry && entry.index() >= entries);
    }
}
