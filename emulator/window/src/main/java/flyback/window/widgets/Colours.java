package flyback.window.widgets;

/**
 * The window's colours, named for their use. The low 24 bits of each are 0xRRGGBB in the standard theme, and a {@link
 * Palette} may show it differently. Any other colour, such as that of a pixel, is always drawn as it is.
 */
public final class Colours {
    /** Tells these colours from a pixel that happens to have the same value. */
    private static final int NAMED = 1 << 24;

    public static final int TEXT = NAMED | 0xF2F2F2;

    /** Secondary text, such as labels and hints. */
    public static final int QUIET = NAMED | 0xB0B6C0;

    public static final int PANEL = NAMED | 0x1C1F26;

    /** The background of a plot or a listing. */
    public static final int WELL = NAMED | 0x0C0D10;

    public static final int BUTTON = NAMED | 0x363C49;
    public static final int HOVER = NAMED | 0x4A5366;

    /** The background of whatever is selected. */
    public static final int CHOSEN = NAMED | 0x1F66C2;

    public static final int YELLOW = NAMED | 0xFFD84A;
    public static final int RED = NAMED | 0xFF7A70;
    public static final int GREEN = NAMED | 0x62E08A;
    public static final int BLUE = NAMED | 0x6CC4FF;
    public static final int PINK = NAMED | 0xFF7AE6;

    private Colours() {}

    /** The colour of the mark and the answer of pixel A, whose index is 0, or of pixel B. */
    public static int ofAsked(int index) {
        return index == 0 ? YELLOW : BLUE;
    }
}
