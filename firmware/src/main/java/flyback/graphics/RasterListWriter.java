package flyback.graphics;

import flyback.hardware.VideoRegister;

/**
 * Takes the entries of a raster list, in the order in which the controller will meet them. Programs do not implement
 * it.
 */
public interface RasterListWriter {
    /** Waits for the horizontal blanking before a row, or before the first row below it that this field has. */
    RasterListWriter waitFor(int y);

    /** Waits for a pixel of that row. */
    RasterListWriter waitFor(int y, int x);

    /** Writes a lookup-table entry. */
    RasterListWriter lut(int index, int rgb);

    /** Writes a register. */
    RasterListWriter video(VideoRegister register, int value);
}
