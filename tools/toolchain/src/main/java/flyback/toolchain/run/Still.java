package flyback.toolchain.run;

import flyback.formats.files.BadInput;
import flyback.instruments.probe.StrokeRecorder;
import flyback.instruments.view.Viewer;
import flyback.monitor.light.Integration;
import flyback.monitor.light.Screen;
import flyback.monitor.optics.Scene;
import flyback.monitor.panel.PanelSpec;
import flyback.monitor.wall.TileDeflection;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import flyback.toolchain.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Watches a run so as to take one picture at its end. On a storage tube that may be of a page since erased. */
public final class Still {
    /** While a page is drawn again, the screen takes in its strokes whenever so many wait, which is about 8 MB. */
    private static final int MAX_BACKLOG = 50_000;

    private final Run run;
    private final Settings settings;
    private final Viewing viewing;
    private final Viewer viewer;
    private final @Nullable StrokeRecorder pages;

    /** For a run with one monitor. */
    public Still(Run run, Viewing viewing) {
        this(Station.only(run, Settings.NONE, "this picture"), viewing);
    }

    public Still(Station station, Viewing viewing) {
        run = station.run();
        settings = station.settings();
        this.viewing = viewing;
        viewer = viewing.connect(station);
        pages = viewer.keepsStrokes() ? StrokeRecorder.attach(viewer.source(), true, viewing.page()) : null;
    }

    public Viewer viewer() {
        return viewer;
    }

    /** To be called as the run goes on. */
    public void keepUp() {
        viewer.observer().keepUp(run.source().nowPicos());
    }

    public Scene scene() {
        if (pages != null) {
            checkPage(run, pages, viewing.page());
        }
        // A camera shows the moment that it was asked for, even if that is an erase.
        if (pages == null || !pages.erased() || (viewing.shutter().isPresent() && viewing.page() == 0)) {
            return viewer.still();
        }
        Screen screen = viewing.screen(settings);
        XySink input = viewer.socket()
                .tile()
                .<XySink>map(tile -> new TileDeflection(tile, screen))
                .orElse(screen);
        input.start(0, run.source().extent());
        for (Stroke stroke : pages.strokes()) {
            if (screen.backlog() > MAX_BACKLOG) {
                screen.expose(stroke.startPicos(), Integration.EXACT);
            }
            input.stroke(stroke);
        }
        screen.refresh(run.source().nowPicos());
        long settled = run.source().nowPicos()
                + Time.SECOND
                + settings.panel().map(PanelSpec::settlingPicos).orElse(0L);
        screen.expose(settled, Integration.EXACT);
        return new Scene(
                screen.expose(settled + Time.SECOND, Integration.EXACT), viewer.phosphor(), viewer.monitor(), 1);
    }

    public static void checkPage(Run run, StrokeRecorder pages, int page) {
        if (page > pages.count()) {
            throw new BadInput(run.program().name() + ": there is no page " + page
                    + "; the last page with a picture is " + pages.count());
        }
    }
}
