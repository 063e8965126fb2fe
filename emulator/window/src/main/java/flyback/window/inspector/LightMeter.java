package flyback.window.inspector;

import flyback.hardware.DisplayKind;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.Viewer;
import flyback.signal.time.Time;

/**
 * A photodiode on the glass, and its last readings. It sees only the light that has been made since it was put there.
 */
final class LightMeter {
    static final int READINGS = 200;

    /** Each reading lasts this long, so that together they span three fields of vga. */
    static final long STEP = 250 * Time.MICROSECOND;

    private final Viewer viewer;
    private final Breakpoints.Position at;
    private final Photodiode diode;
    private final double[] readings = new double[READINGS];
    private long readUntil;

    LightMeter(Viewer viewer, Breakpoints.Position at) {
        this.viewer = viewer;
        this.at = at;
        diode = new Photodiode(viewer.observer().tube().spec(), viewer.machine().display()::extent, at.x(), at.y());
        readUntil = viewer.machine().now();
        // A stored trace is steady, and was written before the diode came. It is read from the tube itself.
        viewer.beam().branch(readUntil, stores() ? null : diode);
    }

    boolean isOn(Viewer other, Breakpoints.Position place) {
        return viewer.equals(other) && at.equals(place);
    }

    void remove() {
        viewer.beam().branch(readUntil, null);
    }

    /** Luminance, oldest first. */
    double[] read() {
        long due = (viewer.machine().now() - readUntil) / STEP;
        if (due > READINGS) {
            readUntil += (due - READINGS - 1) * STEP;
            next();
        }
        int count = (int) Math.min(READINGS, due);
        System.arraycopy(readings, count, readings, 0, READINGS - count);
        for (int i = READINGS - count; i < READINGS; i++) {
            readings[i] = next();
        }
        return readings;
    }

    private double next() {
        readUntil += STEP;
        return (stores() ? viewer.light(at.x(), at.y()) : diode.read(readUntil)).luminance();
    }

    private boolean stores() {
        return viewer.machine().display().kind() == DisplayKind.STORAGE;
    }
}
