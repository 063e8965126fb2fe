package flyback.machine.controller;

import flyback.hardware.ScanStatus;

/**
 * A logic analyser on the controller's outputs. It is told of every dot, blanking included, on the machine's thread.
 */
public interface DotProbe {
    /**
     * What the outputs hold for one dot.
     *
     * @param time when the dot begins, in picoseconds since power-on
     * @param horizontalSync the level on the wire, so a negative pulse is false
     * @param value the pixel value after the mask; 0 in blanking
     * @param drive 0xRRGGBB; in blanking it is 0, or the border's colour
     */
    record Dot(long time, boolean horizontalSync, boolean verticalSync, ScanStatus status, int value, int drive) {}

    void dot(Dot dot);
}
