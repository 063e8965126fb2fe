package flyback.graphics;

import flyback.hardware.VideoRegister;

/**
 * Takes the entries of a raster list, in the order in which the controller will meet them. Programs do not implement
 * it.
 */
public interface RasterListWriter {
    /**
     * Adds a wait for the horizontal blanking before row y, where row 0 is at the bottom. In an interlaced field that
     * lacks the row, the wait ends at the row below.
     */
    RasterListWriter waitFor(int y);

    /** Adds a wait for pixel x of row y, where row 0 is at the bottom. Note that y comes first. */
    RasterListWriter waitFor(int y, int x);

    /** Adds a write of a colour, 0xRRGGBB, to a lookup-table entry. The write takes 4 dots. */
    RasterListWriter lut(int index, int rgb);

    /** Adds a write to a register of the video controller. The write takes 4 dots. */
    RasterListWriter video(VideoRegister register, int value);
}
