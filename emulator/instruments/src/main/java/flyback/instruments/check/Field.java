package flyback.instruments.check;

import flyback.machine.controller.ScanTiming;
import flyback.machine.diagnostics.SourcePosition;

/**
 * A field of a raster: one sweep of the beam down the face, with the vertical blanking before it.
 *
 * @param number counted from 0 at the start of the mode
 * @param firstDot the first dot of its blanking
 * @param background the pixel value that covered more than half of the field before, or {@link
 *     SignalHistory#NO_BACKGROUND}. A change to this value is an <em>erasure</em>
 */
record Field(ScanTiming timing, int number, long firstDot, int background) {
    static Field first(ScanTiming timing) {
        return new Field(timing, 0, 0, 0);
    }

    Field next(long nextDot, int nextBackground) {
        return new Field(timing, number + 1, nextDot, nextBackground);
    }

    long frame() {
        return timing.frameOf(firstDot);
    }

    /** When it begins, in picoseconds. */
    long start() {
        return timing.timeOf(firstDot);
    }

    /** Changes that are less than this far apart, in picoseconds, are <em>close in time</em>: a quarter of a field. */
    long closePicos() {
        return timing.framePicos() / timing.mode().fields() / 4;
    }

    /** Something that was done at a time, in picoseconds, and that this field shows the result of. */
    Occurrence occurrence(long time, SourcePosition source) {
        return Occurrence.at(timing, time, source).inFrame(frame());
    }
}
