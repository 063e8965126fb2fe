package flyback.formats.signals.vcd;

import flyback.signal.refusal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a wire does for the monitor. Each has the names by which it is found, best first. */
public enum Role {
    HSYNC("hsync", "hs", "horizsync", "horizontalsync", "horsync", "synch", "hsy"),
    VSYNC("vsync", "vs", "vertsync", "verticalsync", "versync", "syncv", "vsy"),
    RED("red", "r"),
    GREEN("green", "grn", "g"),
    BLUE("blue", "blu", "b"),
    /** All three guns on one bus, with red at the top. */
    RGB("rgb", "rrggbb", "colour", "color", "rgb888", "rgb565", "rgb444", "rgb332", "rgb222"),
    /** One level for all three guns. */
    VIDEO("video", "luma", "mono", "pixel", "pix"),
    /** Tells the picture from the blanking, in either polarity. */
    ENABLE(
            "de",
            "displayon",
            "videoon",
            "displayenable",
            "dataenable",
            "den",
            "vde",
            "active",
            "activevideo",
            "visible",
            "indisplayarea",
            "blank",
            "nblank",
            "hblank",
            "hactive"),
    /** The same for whole lines, where {@link #ENABLE} knows only of the horizontal blanking. */
    VENABLE("vblank", "vactive"),
    CLOCK(
            "pclk",
            "pixclk",
            "pixelclk",
            "pixelclock",
            "clkpix",
            "clkpixel",
            "pxclk",
            "dotclk",
            "dotclock",
            "dclk",
            "clk",
            "clock",
            "sysclk");

    /** In bits. A wider colour is more likely a counter with the same name. */
    static final int WIDEST_GUN = 16;

    private final List<String> names;

    Role(String... names) {
        this.names = List.of(names);
    }

    /** How good a name is, from 0; or -1 if it is not one of this role's. */
    int rank(String name) {
        return names.indexOf(name);
    }

    /** In bits. */
    int widest() {
        return switch (this) {
            case RED, GREEN, BLUE, VIDEO -> 2 * WIDEST_GUN;
            case RGB -> 3 * WIDEST_GUN;
            default -> 1;
        };
    }

    /** By its own spelling, or by any name that finds it. */
    static Role parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(role -> role.rank(name) >= 0)
                .findFirst()
                .orElseGet(() -> Names.parse("kind of wire", text, values()));
    }
}
