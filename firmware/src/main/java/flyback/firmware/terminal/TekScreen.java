package flyback.firmware.terminal;

/**
 * Receives what a Tektronix stream draws. Coordinates are from 0 to 4095 with y up, and the screen ends at y = 3119.
 */
public interface TekScreen {
    /** The beam's modes. */
    enum Beam {
        NORMAL,
        DEFOCUSED,
        WRITE_THROUGH
    }

    /** The line styles, in the order of their escapes. */
    enum Style {
        SOLID,
        DOTTED,
        DOT_DASH,
        SHORT_DASH,
        LONG_DASH
    }

    void erase();

    /** Sets the beam and the line style for what follows. */
    void style(Beam beam, Style style);

    void line(int x0, int y0, int x1, int y1);

    /** Draws a dot, with the beam on for a percentage of the full time. */
    void dot(int x, int y, int percent);

    /** Draws a dot whose brightness, 0 to 100 percent, was set in special point mode. */
    void greyDot(int x, int y, int percent);

    /** Draws an ASCII character from the left of its baseline. The cell's width is in grid units. */
    void character(int x, int y, int code, int cellWidth);
}
