package flyback.machine.check;

import flyback.hardware.DisplayKind;
import flyback.machine.beam.Stroke;
import flyback.machine.clock.Time;
import flyback.machine.display.Display;
import flyback.machine.display.Load;
import flyback.machine.observer.Flicker;
import flyback.machine.tube.Phosphor;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Measures the rate and load of the refresh, and finds the passes of random scan that are too slow. */
final class RefreshMeter {
    private final Display display;
    private final Phosphor phosphor;
    private final Findings findings;
    private final long skipped;

    /** How long each source has kept the beam lit in this pass. */
    private final Map<Integer, Long> lit = new HashMap<>();

    private long frames;
    private long frameStart;
    private long refreshes;
    private long picos;
    private double busyPicos;
    private int x;
    private int y;

    RefreshMeter(Display display, Phosphor phosphor, Findings findings, long skipped) {
        this.display = display;
        this.phosphor = phosphor;
        this.findings = findings;
        this.skipped = skipped;
    }

    double hertz() {
        return picos == 0 || display.kind() == DisplayKind.STORAGE ? 0 : refreshes / Time.seconds(picos);
    }

    double load() {
        return picos == 0 ? 0 : busyPicos / picos;
    }

    void stroke(Stroke stroke, int source) {
        keepUp();
        lit.merge(source, stroke.end() - stroke.start(), Long::sum);
        x = (int) stroke.x1();
        y = (int) stroke.y1();
    }

    /** Takes in any frames that have ended. */
    void keepUp() {
        if (display.frames() == frames) {
            return;
        }
        Load load = display.load();
        if (frames >= skipped) {
            long lasted = display.frameStart() - frameStart;
            refreshes += (display.frames() - frames)
                    * (display.kind() == DisplayKind.RASTER
                            ? display.timing().mode().fields()
                            : 1);
            picos += lasted;
            busyPicos += load.busyShare() * lasted;
            judge(load);
        }
        frames = display.frames();
        frameStart = display.frameStart();
        lit.clear();
    }

    private void judge(Load load) {
        int slowest = lit.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(-1);
        if (display.kind() == DisplayKind.VECTOR && load.busyShare() > 1) {
            findings.add(
                    Finding.Type.MISSED_REFRESH,
                    frames,
                    x,
                    y,
                    slowest,
                    () -> String.format(
                            Locale.ROOT,
                            "the pass took %.0f%% of the time that it may; this line drew for longest",
                            100 * load.busyShare()));
        }
        if (load.refreshHertz() > 0 && Flicker.seen(phosphor, load.refreshHertz())) {
            findings.add(
                    Finding.Type.FLICKER,
                    frames,
                    x,
                    y,
                    slowest,
                    () -> String.format(
                            Locale.ROOT,
                            "%.1f refreshes a second is too few for %s, which is steady from %d",
                            load.refreshHertz(),
                            phosphor.name(),
                            Flicker.steadyFrom(phosphor)));
        }
    }
}
