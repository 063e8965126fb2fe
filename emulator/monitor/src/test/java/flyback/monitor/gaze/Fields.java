package flyback.monitor.gaze;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.Screen;
import flyback.monitor.sync.Raster;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.List;

/**
 * Sends a screen whole fields with the timing of the VGA's 640 x 480 mode, so that a view can be tested without a
 * machine.
 */
final class Fields {
    static final int ROWS = 480;
    private static final int BLANK_LINES = 45;

    /** The drive of each pixel. Row 0 is at the bottom. */
    interface Pattern {
        int drive(int x, int y);
    }

    final long fieldPicos;
    private final Screen screen;
    private final int[] drives;
    private long now;

    /** A field has 525 lines of 800 dots, of which only so many are sent. */
    Fields(Screen screen, int columns, double hertz) {
        this.screen = screen;
        drives = new int[columns];
        fieldPicos = Math.round(Time.SECOND / hertz);
        screen.lock(0, new Raster(columns, ROWS, 0, 0, fieldPicos / (525 * 800.0), fieldPicos, 1));
    }

    /** A tube with one emitter, which decays exponentially. */
    static TubeSpec tube(double tauSeconds) {
        Phosphor.Emitter emitter = new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, tauSeconds));
        return TubeSpec.of(new Phosphor("test", "", false, List.of(emitter)));
    }

    long nowPicos() {
        return now;
    }

    /** When a row is swept, from the start of its field, which is the start of the vertical blanking. */
    long rowPicos(int y) {
        return fieldPicos * (BLANK_LINES + ROWS - 1 - y) / 525;
    }

    void send(Pattern pattern) {
        for (int y = ROWS - 1; y >= 0; y--) {
            int row = y;
            Arrays.setAll(drives, x -> pattern.drive(x, row));
            screen.sweep(now + rowPicos(y), y, 0, drives, 0, drives.length);
        }
        now += fieldPicos;
        screen.refresh(now);
    }

    /** The mean light of a cell of the picture, with a steady white as 1. */
    static double light(Exposure exposure, int plane, int x, int y) {
        Raster raster = exposure.raster();
        return exposure.energy(plane, raster.borderLines() + y)[raster.borderDots() + x] * exposure.gain();
    }
}
