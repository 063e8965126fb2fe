package flyback.toolchain.run;

import flyback.instruments.view.Viewer;
import flyback.monitor.light.Screen;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.light.ViewingAid;
import flyback.monitor.observer.AidedEye;
import flyback.monitor.observer.Camera;
import flyback.monitor.observer.Eye;
import flyback.monitor.observer.Observer;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.Optics;
import flyback.signal.picture.Size;
import flyback.toolchain.settings.Settings;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * How a run is looked at.
 *
 * @param shutter a camera's exposure in picoseconds; when empty, the observer is an eye
 * @param steadied whether the eye is spared all flicker
 * @param page of a storage tube, for a still picture; 0 for the last
 */
public record Viewing(Size size, Framing framing, OptionalLong shutter, boolean steadied, int page) {
    public static Viewing of(Size size) {
        return new Viewing(size, Framing.WHOLE, OptionalLong.empty(), false, 0);
    }

    public Viewer connect(Run run) {
        return connect(run, Settings.NONE);
    }

    /** Plugs in a monitor that differs from the one that the run asked for. It may be done at any time. */
    public Viewer connect(Run run, Settings changes) {
        run.forgetMonitors();
        return connect(Station.only(run, changes, "this view"));
    }

    /** Plugs in the monitor of one place. It may be done at any time. */
    public Viewer connect(Station station) {

        Settings settings = station.settings();
        ScreenSpec spec = spec(settings);
        Optional<ViewingAid> aid = ViewingAids.of(station, spec, gridLines(spec));
        Screen screen = aid.isPresent() ? aid.get() : screen(spec);
        Observer observer = shutter.isPresent()
                ? new Camera(screen, shutter.getAsLong())
                : aid.isPresent() ? new AidedEye(aid.get(), steadied) : new Eye(screen, steadied);
        Viewer viewer = new Viewer(station.socket(), station.inputsOf(screen), observer, spec, settings.monitor());
        return aid.isPresent() ? station.run().adopt(viewer) : viewer;
    }

    /** A screen that is not plugged in. */
    Screen screen(Settings settings) {
        return screen(spec(settings));
    }

    private ScreenSpec spec(Settings settings) {
        return settings.screen(!steadied);
    }

    private Screen screen(ScreenSpec spec) {
        return spec.build(gridLines(spec));
    }

    private int gridLines(ScreenSpec spec) {
        return Optics.gridLinesFor(size, framing, spec.shape());
    }
}
