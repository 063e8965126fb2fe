package flyback.junit;

import flyback.firmware.fonts.RomFonts;
import flyback.formats.files.BadInput;
import flyback.instruments.check.Checker;
import flyback.instruments.check.Finding;
import flyback.instruments.check.Report;
import flyback.instruments.debug.Listing;
import flyback.instruments.probe.Photodiode;
import flyback.instruments.probe.StrokeRecorder;
import flyback.instruments.view.Photographer;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.Scene;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.xy.Stroke;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.run.Station;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Settings;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run with its instruments: a checker for each head, a recorder of strokes, and perhaps the monitors. */
final class InstrumentedRun {
    private final Run run;
    private final Listing listing;
    private final List<Checker> checkers;
    private final StrokeRecorder recorder;
    private final @Nullable Size size;
    /** Empty unless there is a size. */
    private final List<Viewer> viewers;

    /** An exposure can be taken only once, so it is kept until the next frame has ended. */
    private final Map<Viewer, Scene> seen = new HashMap<>();

    private long seenFrames;
    private Machine head;

    InstrumentedRun(Program program, Settings settings, Duration patience, @Nullable Size size) {
        this.size = size;
        Settings asked = program.settings().overriddenBy(settings);
        if (asked.displays().size() > 1 || asked.cables().size() > 1) {
            String setting = asked.displays().size() > 1 ? "display" : "cable";
            throw new BadInput(program.name() + ": a test machine has one " + setting
                    + ", and several are asked for; choose with set(\"" + setting + "\", ...)");
        }
        run = new Run(program, settings, new RunPolicy(patience, false, "set(\"patience\", \"2min\")"));
        listing = program instanceof Program.Resident
                ? new CallerListing()
                : new ProgramListing(program).inside(run.machine());
        head = run.machine();
        checkers = run.heads().stream()
                .map(each -> Checker.attach(each, listing, run.settings().flickerLimits(), 0))
                .toList();
        viewers = size == null
                ? List.of()
                : Station.of(run, Settings.NONE).stream()
                        .map(Viewing.of(size)::connect)
                        .toList();
        recorder = StrokeRecorder.attach(run.machine().display(), 0);
    }

    /** The machine, at the head that is being examined. */
    Machine head() {
        return head;
    }

    void examine(int number) {
        head = run.heads().stream()
                .filter(each -> each.head() == number)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "there is no head " + number + " to examine; the setting 'heads 2' fits heads 0 and 1"));
    }

    Run run() {
        return run;
    }

    void runUntil(long time) {
        Machine machine = run.machine();
        while (machine.nowPicos() < time) {
            run.runUntil(Math.min(time, machine.display().frameEndPicos(machine.nowPicos())));
            checkers.forEach(Checker::keepUp);
            viewers.forEach(viewer -> viewer.observer().keepUp(machine.nowPicos()));
            Optional<Failure> failure = run.failure();
            if (failure.isPresent()) {
                throw new AssertionError(failure.get().message(), failure.get().thrown());
            }
        }
    }

    Report report() {
        return Report.ofHeads(checkers.stream().map(Checker::report).toList());
    }

    String describe(Finding finding) {
        return finding.describe(run.program().name(), listing);
    }

    List<Stroke> strokes() {
        return recorder.strokes();
    }

    Picture photograph() {
        return new Photographer(watching(), Objects.requireNonNull(size), Framing.WHOLE, RomFonts.FONTS.stroke())
                .take(this::scene);
    }

    /** The name is that of a monitor, or null if the head has only one, or one wall. */
    Photodiode.Reading light(@Nullable String monitor, int x, int y) {
        List<Viewer> showing = watching().stream()
                .filter(viewer ->
                        viewer.socket().tile().isEmpty() || viewer.socket().shows(x, y))
                .toList();
        if (showing.isEmpty()) {
            throw new Refusal(x + "," + y + " is off the screen");
        }
        if (monitor == null && showing.size() > 1) {
            throw new Refusal("there are several monitors; name one, as in light(\""
                    + showing.get(0).monitor().name() + "\", x, y)");
        }
        Viewer viewer = monitor == null
                ? showing.get(0)
                : Names.find("monitor", monitor, showing, each -> each.monitor().name());
        return viewer.socket().read(scene(viewer), x, y);
    }

    /** The monitors of the head that is being examined. */
    private List<Viewer> watching() {
        if (viewers.isEmpty()) {
            throw new IllegalStateException("call withTube before the program is loaded");
        }
        return viewers.stream()
                .filter(viewer -> viewer.machine().equals(Optional.of(head)))
                .toList();
    }

    private Scene scene(Viewer viewer) {
        if (seenFrames != head.display().frames()) {
            seen.clear();
            seenFrames = head.display().frames();
        }
        return seen.computeIfAbsent(viewer, Viewer::still);
    }
}
