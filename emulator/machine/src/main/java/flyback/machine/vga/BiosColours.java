package flyback.machine.vga;

import flyback.signal.picture.Rgb;

/** The three sets of colours that IBM's BIOS loads into the DAC. Each gives an entry's 0xRRGGBB. Levels have 6 bits. */
final class BiosColours {
    private static final int HIGH = 0x2A;
    private static final int LOW = 0x15;
    private static final int[] GREYS = {0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63};

    /** The five levels that each circle of 24 hues is made of: three saturations at each of three brightnesses. */
    private static final int[][] CIRCLES = {
        {0, 16, 31, 47, 63}, {31, 39, 47, 55, 63}, {45, 49, 54, 58, 63},
        {0, 7, 14, 21, 28}, {14, 17, 21, 24, 28}, {20, 22, 24, 26, 28},
        {0, 4, 8, 12, 16}, {8, 10, 12, 14, 16}, {11, 12, 13, 15, 16}
    };

    private BiosColours() {}

    /** For 200 lines: bits 2, 1 and 0 are red, green and blue, bit 4 is intensity, and dark yellow is brown. */
    static int cga(int entry) {
        int grey = (entry >> 4 & 1) * LOW;
        int green = (entry & 0x17) == 6 ? LOW : (entry >> 1 & 1) * HIGH;
        return entry >= 64 ? 0 : rgb((entry >> 2 & 1) * HIGH + grey, green + grey, (entry & 1) * HIGH + grey);
    }

    /**
     * For 350 and 480 lines: bits 2, 1 and 0 are two thirds of red, green and blue, and bits 5, 4 and 3 the other
     * third.
     */
    static int ega(int entry) {
        return entry >= 64 ? 0 : rgb(egaLevel(entry >> 2), egaLevel(entry >> 1), egaLevel(entry));
    }

    /** For mode 13h: the CGA's 16 colours, 16 greys, nine circles of hues from blue through red, and 8 blacks. */
    static int mcga(int entry) {
        if (entry < 16) {
            return cga(entry & 7 | (entry & 8) << 1);
        }
        if (entry < 32) {
            return rgb(GREYS[entry - 16], GREYS[entry - 16], GREYS[entry - 16]);
        }
        int circle = (entry - 32) / 24;
        int hue = (entry - 32) % 24;
        return circle == CIRCLES.length
                ? 0
                : rgb(onCircle(circle, hue), onCircle(circle, hue + 16), onCircle(circle, hue + 8));
    }

    /** A gun rises for four hues, stays up for eight, falls for four and stays down for eight. */
    private static int onCircle(int circle, int hue) {
        return CIRCLES[circle][Math.max(0, Math.min(4, Math.min(hue % 24, 16 - hue % 24)))];
    }

    private static int egaLevel(int bits) {
        return (bits & 1) * HIGH + (bits >> 3 & 1) * LOW;
    }

    private static int rgb(int red, int green, int blue) {
        return Rgb.of(Rgb.widen(red, 6), Rgb.widen(green, 6), Rgb.widen(blue, 6));
    }
}
