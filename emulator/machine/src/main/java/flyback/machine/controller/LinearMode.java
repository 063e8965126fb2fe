package flyback.machine.controller;

import flyback.machine.memory.Depth;
import flyback.machine.memory.PlaneMap;

/**
 * What a VGA's registers make of the raster and of memory.
 *
 * @param depth 4 or 8 bits
 * @param addressShift 0, 1 or 2, for the CRTC's byte, word and doubleword modes
 */
public record LinearMode(VideoMode mode, Depth depth, int addressShift) {
    /** How many pixels the CRTC counts through before its address wraps to 0. */
    public int wrapPixels() {
        return PlaneMap.pixelsAt(depth) >> addressShift;
    }
}
