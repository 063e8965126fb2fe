package flyback.formats.pictures;

import flyback.signal.picture.Rgb;
import java.util.Arrays;

/** Finds the entry of a palette that is nearest to a colour. It searches once for each cell of a {@link MedianCut}. */
public final class NearestColours {
    private static final short UNKNOWN = -1;

    private final short[] entries = new short[MedianCut.CELLS];
    private int[] palette = {};

    /** Turns to a palette of 0xRRGGBB, which must not change while it is in use. */
    public void use(int[] newPalette) {
        palette = newPalette;
        Arrays.fill(entries, UNKNOWN);
    }

    public int entryOf(int rgb) {
        int cell = MedianCut.cell(rgb);
        if (entries[cell] == UNKNOWN) {
            // The cell's six bits a channel are widened to eight.
            entries[cell] = (short) Rgb.nearest((rgb & 0xFCFCFC) | (rgb >> 6 & 0x030303), palette, palette.length);
        }
        return entries[cell];
    }
}
