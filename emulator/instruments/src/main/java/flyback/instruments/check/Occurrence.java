package flyback.instruments.check;

import flyback.hardware.ScanStatus;
import flyback.instruments.debug.Listing;
import flyback.machine.controller.ScanTiming;

/**
 * When and where something happened.
 *
 * @param x the column that the beam was on; y is its row
 * @param source the instruction that caused it, as the program's {@link Listing} knows it, or -1
 */
public record Occurrence(long frame, int x, int y, int source) {
    /** Something that happened at a time, in picoseconds, on a raster. */
    static Occurrence at(ScanTiming timing, long time, int source) {
        ScanStatus beam = timing.status(Math.max(0, timing.dotDuring(time)));
        return new Occurrence(beam.frame(), beam.x(), beam.y(), source);
    }

    Occurrence inFrame(long otherFrame) {
        return new Occurrence(otherFrame, x, y, source);
    }
}
