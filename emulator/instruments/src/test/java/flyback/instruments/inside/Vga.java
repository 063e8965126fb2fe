package flyback.instruments.inside;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Phosphor;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.time.Time;
import java.util.Collections;

/**
 * Worked times of the vga mode, and tubes for it. A line is 800 dots with its 160 of blanking first, after 45 blank
 * lines.
 */
final class Vga {
    private Vga() {}

    /** Halfway through a dot, counted from power-on, at 25.175 MHz. */
    static long during(long dot) {
        return Math.round((dot + 0.5) * Time.SECOND / 25.175e6);
    }

    /** Halfway through a pixel of a frame. */
    static long during(int frame, int x, int y) {
        return during((525L * frame + 45 + 479 - y) * 800 + 160 + x);
    }

    /** A tube whose phosphor has so many emitters, each with a drive of its own if there are several. */
    static TubeSpec tube(int emitters) {
        Phosphor.Emitter emitter = new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, 1e-3));
        return TubeSpec.of(new Phosphor("test", "", emitters > 1, Collections.nCopies(emitters, emitter)));
    }
}
