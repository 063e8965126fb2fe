package flyback.gks;

/** How a logical input device shows its present value. The last three are for a locator. */
public enum Echo {
    /** Nothing is shown. */
    OFF,
    /** A small cross, the stroke so far, a slider, the menu, a box round the segment, or the line of text. */
    DEFAULT,
    /** Two lines across the whole screen. */
    CROSSHAIR,
    /** A line from the locator's initial value. */
    RUBBER_BAND,
    /** A rectangle whose opposite corner is the locator's initial value. */
    RECTANGLE
}
