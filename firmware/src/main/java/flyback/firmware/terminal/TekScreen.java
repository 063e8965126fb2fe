package flyback.firmware.terminal;

/** What a Tektronix stream draws. Coordinates are on the 4096-wide grid. */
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

    void style(Beam beam, Style style);

    void line(int x0, int y0, int x1, int y1);

    /** Takes the share of the full time for which the beam is on, in percent. */
    void dot(int x, int y, int percent);

    /** A dot of a picture in greys, whose brightness was set in special point mode. */
    void greyDot(int x, int y, int percent);

    void character(int x, int y, int code, int cellWidth);
}
