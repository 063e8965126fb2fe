package flyback.window.widgets;

import flyback.signal.picture.Rgb;

/** How each of the {@link Colours} is shown. Both palettes are light on dark, so that the tube stays the brightest. */
public enum Palette {
    STANDARD,

    /** For a projector: every colour of text has a contrast of at least 7 to 1 with the panes and the buttons. */
    HIGH_CONTRAST;

    /** The 0xRRGGBB to draw for a colour. */
    public int shown(int colour) {
        if (this == STANDARD) {
            return colour & Rgb.WHITE;
        }
        return switch (colour) {
            case Colours.TEXT -> Rgb.WHITE;
            case Colours.QUIET -> 0xE0F0FF;
            case Colours.PANEL, Colours.WELL -> 0;
            case Colours.BUTTON -> 0x282C36;
            case Colours.HOVER -> 0x4C5468;
            case Colours.CHOSEN -> 0x0044DD;
            case Colours.YELLOW -> 0xFFF000;
            case Colours.RED -> 0xFFA098;
            case Colours.GREEN -> 0x50FF80;
            case Colours.BLUE -> 0x70E0FF;
            case Colours.PINK -> 0xFF9CFF;
            default -> colour & Rgb.WHITE;
        };
    }
}
