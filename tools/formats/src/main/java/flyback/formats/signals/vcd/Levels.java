package flyback.formats.signals.vcd;

import flyback.signal.picture.Rgb;

/**
 * The levels of all the video wires at one moment, packed in an int under the colour, 0xRRGGBB. A bit that is x or z
 * reads as 0.
 */
public final class Levels {
    public static final int HSYNC = 1 << 24;
    public static final int VSYNC = 1 << 25;
    public static final int ENABLE = 1 << 26;
    public static final int VENABLE = 1 << 27;

    /** These are set while a wire, or any bit of the colour, is x or z. */
    public static final int HSYNC_UNKNOWN = 1 << 28;

    public static final int VSYNC_UNKNOWN = 1 << 29;
    public static final int COLOUR_UNKNOWN = 1 << 30;

    /** The levels before a dump has given any. */
    public static final int NONE = HSYNC_UNKNOWN | VSYNC_UNKNOWN | COLOUR_UNKNOWN;

    private Levels() {}

    public static int colour(int levels) {
        return levels & Rgb.WHITE;
    }
}
