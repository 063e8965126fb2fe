package flyback.machine.display.raster;

import flyback.machine.controller.ScanTiming;
import org.jspecify.annotations.Nullable;

/**
 * Measures the share of each frame that the processor spends on memory accesses. A stretch of drawing that runs over
 * the end of a frame is divided there, so the result does not depend on how the run is cut. Times are in picoseconds.
 */
final class LoadMeter {
    /** All the time spent so far, and the end of the latest stretch, which may lie in a later frame. */
    private long total;

    private long busyUntil;

    /** The current frame: its start and end, the timing that gave that end, and the time spent before it. */
    private long frameStart;

    private long frameEnd;
    private @Nullable ScanTiming frameTiming;
    private long beforeFrame;

    private double lastShare;

    /** Adds a stretch of drawing, which begins no earlier than the last one ended. */
    void add(long from, long to, ScanTiming timing) {
        advance(from, timing);
        total += to - from;
        busyUntil = to;
    }

    /** Closes the frames that have ended by a time. */
    void advance(long time, ScanTiming timing) {
        if (!timing.equals(frameTiming)) {
            // A mode begins where a frame ends, so the last frame of the old one is closed first.
            if (frameTiming != null && frameStart < timing.timeOf(0)) {
                advance(timing.timeOf(0), frameTiming);
            }
            frameTiming = timing;
            frameEnd = endOfFrame(timing);
        }
        while (frameEnd <= time) {
            long atEnd = total - Math.max(0, busyUntil - frameEnd);
            lastShare = (atEnd - beforeFrame) / (double) (frameEnd - frameStart);
            beforeFrame = atEnd;
            frameStart = frameEnd;
            frameEnd = endOfFrame(timing);
        }
    }

    /** The share of the last frame that was closed, from 0 to 1. */
    double lastShare() {
        return lastShare;
    }

    private long endOfFrame(ScanTiming timing) {
        return timing.timeOf(timing.frameEnd(timing.dotAt(frameStart)));
    }
}
