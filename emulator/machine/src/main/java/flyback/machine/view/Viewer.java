package flyback.machine.view;

import flyback.machine.Machine;
import flyback.machine.beam.Splitter;
import flyback.machine.display.Load;
import flyback.machine.face.Monitor;
import flyback.machine.face.Scene;
import flyback.machine.observer.Flicker;
import flyback.machine.observer.Observer;
import flyback.machine.observer.Photodiode;
import flyback.machine.tube.Exposure;
import flyback.machine.tube.Phosphor;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A machine, the monitor that it drives, and whoever is looking at that. */
public final class Viewer {
    private final Machine machine;
    private final Observer observer;
    private final Monitor monitor;
    private final Splitter beam;
    private @Nullable Exposure seen;
    private @Nullable Scene scene;

    public Viewer(Machine machine, Observer observer, Monitor monitor) {
        this.machine = machine;
        this.observer = observer;
        this.monitor = monitor;
        beam = new Splitter(observer.tube());
    }

    /** The tube's input. */
    public Splitter beam() {
        return beam;
    }

    /** The light of a pixel in what was last seen. */
    public Photodiode.Reading light(int x, int y) {
        return seen == null
                ? new Photodiode.Reading(0, 0, 0, 0)
                : Photodiode.read(seen, phosphor(), machine.display().extent(), x, y);
    }

    public Machine machine() {
        return machine;
    }

    public Observer observer() {
        return observer;
    }

    public Monitor monitor() {
        return monitor;
    }

    public Phosphor phosphor() {
        return observer.tube().spec().phosphor();
    }

    /** What is to be seen now, at a speed in emulated seconds for each of the viewer's. */
    public Scene look(double speed) {
        Exposure latest = observer.look(machine.now(), speed);
        if (latest != null || seen == null) {
            seen = latest != null ? latest : new Exposure(observer.tube().raster(), 1);
        }
        if (scene == null || !scene.exposure().equals(seen) || scene.gain() != observer.gain(speed)) {
            scene = new Scene(seen, phosphor(), monitor, observer.gain(speed));
        }
        return scene;
    }

    /** One picture of the end of a run. */
    public Scene still() {
        return new Scene(observer.still(machine.now()), phosphor(), monitor, 1);
    }

    /** A heading, and what the display is spending. */
    public List<String> caption() {
        Load load = machine.display().load();
        String memory =
                load.memoryBytes() < 10_000 ? load.memoryBytes() + " bytes" : (load.memoryBytes() + 500) / 1000 + " kB";
        String figures = String.format(
                Locale.ROOT, "%.1f Hz, %s, %.0f%% drawing", load.refreshHertz(), memory, 100 * load.busyShare());
        return switch (machine.display().kind()) {
            case RASTER -> List.of("raster", figures);
            case VECTOR ->
                List.of(
                        "random scan"
                                + (load.refreshHertz() > 0 && Flicker.seen(phosphor(), load.refreshHertz())
                                        ? ": too slow, it flickers"
                                        : ""),
                        figures);
            case STORAGE -> List.of("storage tube: kept until erased", "no refresh, 0 bytes, 0% redrawing");
        };
    }
}
