package flyback.formats.pictures;

import java.util.List;

/** A cycling range of a palette. At each step every colour moves to the next cell, and the last one's to the first. */
public record ColourCycle(List<Cell> cells, double stepsASecond) {
    /** A position in the cycle. */
    public sealed interface Cell {}

    /** An entry of the lookup table. */
    public record Entry(int index) implements Cell {}

    /** A cell that is in no entry of the lookup table, and so is not shown. It starts with this 0xRRGGBB colour. */
    public record Spare(int rgb) implements Cell {}

    /** Whether all of the cycle's entries exist in a lookup table with this many entries. */
    public boolean fits(int entries) {
        return cells.stream().noneMatch(cell -> cell instanceof Entry entry && entry.index() >= entries);
    }
}
