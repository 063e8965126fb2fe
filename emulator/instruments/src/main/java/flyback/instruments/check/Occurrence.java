package flyback.instruments.check;

import flyback.hardware.ScanStatus;
import flyback.machine.controller.ScanTiming;
import flyback.machine.diagnostics.SourcePosition;

/**
 * When and where something happened.
 *
 * @param x the column that the beam was on; y is its row
 * @param source the place in the program that caused it
 */
public record Occurrence(long frame, int x, int y, SourcePosition source) {
    /** Something that happened at a time, in picoseconds, on a raster. */
    static Occurrence at(ScanTiming timing, long time, SourcePosition source) {
        ScanStatus beam = timing.status(Math.max(0, timing.dotDuring(time)));
        return new Occurrence(beam.frame(), beam.x(), beam.y(), source);
    }

    Occurrence inFrame(long otherFrame) {
        return new Occurrence(otherFrame, x, y, source);
    }
}
