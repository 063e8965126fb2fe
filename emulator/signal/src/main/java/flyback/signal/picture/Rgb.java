package flyback.signal.picture;

import java.util.Locale;

/** Colours packed as 0xRRGGBB. */
public final class Rgb {
    public static final int WHITE = 0xFFFFFF;

    private Rgb() {}

    /** Packs three levels, each 0 to 255. */
    public static int of(int red, int green, int blue) {
        return red << 16 | green << 8 | blue;
    }

    /** Formats a colour as display programs write it: {@code #rrggbb}. */
    public static String text(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb & WHITE);
    }

    public static int red(int rgb) {
        return rgb >> 16 & 0xFF;
    }

    public static int green(int rgb) {
        return rgb >> 8 & 0xFF;
    }

    public static int blue(int rgb) {
        return rgb & 0xFF;
    }

    /** The luminance of linear light in sRGB's primaries, by the weights of ITU-R BT.709. */
    public static double luminance(double red, double green, double blue) {
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    }

    /**
     * The index of the nearest of the first {@code count} colours, by distance in RGB. A tie takes the lowest index.
     */
    public static int nearest(int rgb, int[] colours, int count) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < count; index++) {
            int red = red(colours[index]) - red(rgb);
            int green = green(colours[index]) - green(rgb);
            int blue = blue(colours[index]) - blue(rgb);
            int distance = red * red + green * green + blue * blue;
            best = distance < least ? index : best;
            least = Math.min(least, distance);
        }
        return best;
    }

    /** Interpolates from {@code under} (share 0) to {@code over} (share 1), on the stored levels with no gamma. */
    public static int mix(int under, int over, float share) {
        return of(
                Math.round(red(under) + share * (red(over) - red(under))),
                Math.round(green(under) + share * (green(over) - green(under))),
                Math.round(blue(under) + share * (blue(over) - blue(under))));
    }

    /** Scales a level that has {@code bits} bits to the range 0 to 255, rounding to nearest. */
    public static int widen(int level, int bits) {
        int full = (1 << bits) - 1;
        return (level * 255 + full / 2) / full;
    }
}
