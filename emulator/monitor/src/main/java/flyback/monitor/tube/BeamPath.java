package flyback.monitor.tube;

import flyback.monitor.light.DeflectionErrors;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;

/** Cuts the path that a yoke makes of a stroke into straight pieces, each at an even speed. For one thread. */
final class BeamPath {
    /** How far a piece may be from the true path, in heights of the picture. It is far less than any spot. */
    private static final double TOLERANCE = 0.12 / 480;

    private final Yoke yoke;
    private final Stroke signal = new Stroke();
    private final Stroke piece = new Stroke();
    private double tolerance;
    private long time;
    private long litUntil;

    BeamPath(DeflectionErrors deflection) {
        yoke = new Yoke(deflection);
    }

    /** Begins the path of an entry, whose coordinates are in the units of an extent. */
    void begin(BeamLog.Entry entry, Extent extent) {
        signal.copy(entry.stroke);
        yoke.restore(entry);
        tolerance = TOLERANCE / Math.max(extent.unitWidth(), extent.unitHeight());
        time = signal.startPicos();
        litUntil = entry.litUntil;
    }

    boolean hasNext() {
        return time < litUntil;
    }

    /** The next piece, which the next call overwrites. After the stroke's end the signal is at rest. */
    Stroke next() {
        boolean moving = time < signal.endPicos();
        long duration = signal.endPicos() - signal.startPicos();
        double slopeX = moving ? (signal.x1() - signal.x0()) / duration : 0;
        double slopeY = moving ? (signal.y1() - signal.y0()) / duration : 0;
        long left = (moving ? signal.endPicos() : litUntil) - time;
        double signalX = signal.x1() - slopeX * left;
        double signalY = signal.y1() - slopeY * left;
        long picos =
                (long) Math.min((double) left, Math.ceil(yoke.evenFor(signalX, signalY, slopeX, slopeY, tolerance)));
        double fromX = yoke.x();
        double fromY = yoke.y();
        yoke.follow(signalX, signalY, signalX + slopeX * picos, signalY + slopeY * picos, picos);
        piece.set(time, time + picos, fromX, fromY, yoke.x(), yoke.y(), signal.ink());
        time += picos;
        return piece;
    }
}
