package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.Viewer;
import flyback.monitor.input.MonitorInputs;
import flyback.signal.cable.Connection;
import flyback.signal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * A photodiode on one pixel of a monitor, with its latest readings. It sees only light that was emitted after it was
 * placed.
 */
final class LightMeter {
    static final int READINGS = 200;

    /** The length of one reading. All of them together span three fields of vga. */
    static final long READING_PICOS = 250 * Time.MICROSECOND;

    private final Viewer viewer;
    private final Breakpoints.Position at;
    private final Photodiode diode;
    private final double[] readings = new double[READINGS];
    private final @Nullable Connection cable;
    private final long placedPicos;
    private long readUntilPicos;

    LightMeter(Viewer viewer, Breakpoints.Position at) {
        this.viewer = viewer;
        this.at = at;
        diode = viewer.socket().photodiode(viewer.screen(), at.x(), at.y());
        placedPicos = viewer.source().nowPicos();
        readUntilPicos = placedPicos;
        // A stored trace is steady, and was written before the diode came. It is read from the tube itself.
        cable = isStorageTube()
                ? null
                : viewer.socket()
                        .output()
                        .connect(MonitorInputs.of(
                                diode, viewer.socket().inputsFor(viewer.inputs().spec())));
    }

    boolean isAt(Viewer other, Breakpoints.Position place) {
        return viewer.equals(other) && at.equals(place);
    }

    /** How long it has been in place, in emulated time. */
    long agePicos() {
        return viewer.source().nowPicos() - placedPicos;
    }

    /** Disconnects the photodiode from the beam. */
    void remove() {
        if (cable != null) {
            cable.disconnect();
        }
    }

    /**
     * Takes readings up to the machine's present time, and returns their luminance, oldest first. The next call reuses
     * the array.
     */
    double[] read() {
        long due = (viewer.source().nowPicos() - readUntilPicos) / READING_PICOS;
        if (due > READINGS) {
            readUntilPicos += (due - READINGS - 1) * READING_PICOS;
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
        readUntilPicos += READING_PICOS;
        return (isStorageTube() ? viewer.light(at.x(), at.y()) : diode.read(readUntilPicos)).luminance();
    }

    private boolean isStorageTube() {
        return viewer.keepsStrokes();
    }
}
