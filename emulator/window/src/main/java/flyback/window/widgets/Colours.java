package flyback.window.widgets;

/** The inspector's colours, as 0xRRGGBB: light on dark, and far enough apart for a projector. */
public final class Colours {
    public static final int TEXT = 0xF2F2F2;

    /** Secondary text, such as labels and hints. */
    public static final int QUIET = 0xB0B6C0;

    public static final int PANEL = 0x1C1F26;

    /** The background of a plot or a listing. */
    public static final int WELL = 0x0C0D10;

    public static final int BUTTON = 0x363C49;
    public static final int HOVER = 0x4A5366;

    /** The background of whatever is selected. */
    public static final int CHOSEN = 0x1F66C2;

    public static final int YELLOW = 0xFFD84A;
    public static final int RED = 0xFF7A70;
    public static final int GREEN = 0x62E08A;
    public static final int BLUE = 0x6CC4FF;
    public static final int PINK = 0xFF7AE6;

    private Colours() {}
}
