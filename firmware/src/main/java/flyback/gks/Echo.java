package flyback.gks;

/** How a logical input device shows its current value on the screen. */
public enum Echo {
    /** Nothing is shown. */
    OFF,
    /**
     * The usual echo for the device: a small cross, the stroke so far, a slider, the menu, a box around the segment, or
     * the line of text.
     */
    DEFAULT,
    /** For a locator: a horizontal and a vertical line across the whole screen. */
    CROSSHAIR,
    /** For a locator: a line from its initial value to its current position. */
    RUBBER_BAND,
    /** For a locator: a rectangle with opposite corners at its initial value and its current position. */
    RECTANGLE
}
