package flyback.machine.controller;

import java.util.List;

/**
 * What a VGA's attribute controller does to the pixels on their way to the lookup table.
 *
 * @param entries the table entry for each pixel value, before the pixel mask; empty if each value is its own entry
 * @param overscan the table entry of the border, or {@link #NO_OVERSCAN} to leave that to the border register
 */
public record AttributePalette(List<Integer> entries, int overscan, Shows shows) {
    public static final int NO_OVERSCAN = -1;

    /** A controller that no VGA port has been written to. */
    public static final AttributePalette NONE = new AttributePalette(List.of(), NO_OVERSCAN, Shows.PIXELS);

    /** What goes out in the picture's place. */
    public enum Shows {
        PIXELS,
        /** The border's colour, while the CPU has the palette. */
        OVERSCAN,
        /** Black, while the sequencer has the screen off. */
        NOTHING
    }

    public AttributePalette {
        entries = List.copyOf(entries);
    }

    public int entryOf(int value) {
        return entries.isEmpty() ? value : entries.get(value % entries.size());
    }

    /** Whether pixel values go to the table as they are. */
    boolean transparent() {
        return entries.isEmpty() && shows == Shows.PIXELS;
    }
}
