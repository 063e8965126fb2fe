package flyback.machine.drawing.geometry;

import flyback.hardware.Marker;

/** The shapes of markers. */
public final class Markers {
    private Markers() {}

    /** Adds a marker centred on (x, y), {@code size} screen units across, and returns the figure. */
    public static Figure add(Marker marker, int size, double x, double y, Figure figure) {
        int arm = size / 2;
        double slant = marker == Marker.ASTERISK ? Math.round(0.7 * arm) : arm;
        if (marker == Marker.DOT || arm == 0) {
            return figure.moveTo(x, y);
        }
        if (marker == Marker.CIRCLE) {
            return figure.ellipse(x, y, arm, arm, 4);
        }
        if (marker != Marker.CROSS) {
            figure.moveTo(x - arm, y).lineTo(x + arm, y).moveTo(x, y - arm).lineTo(x, y + arm);
        }
        if (marker != Marker.PLUS) {
            figure.moveTo(x - slant, y - slant)
                    .lineTo(x + slant, y + slant)
                    .moveTo(x - slant, y + slant)
                    .lineTo(x + slant, y - slant);
        }
        return figure;
    }
}
