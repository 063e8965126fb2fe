package flyback.junit;

import flyback.firmware.fonts.RomFonts;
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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run with its instruments: the checker, a recorder of strokes, and perhaps a tube. */
final class InstrumentedRun {
    private final Run run;
    private final Listing listing;
    private final Checker checker;
    private final StrokeRecorder recorder;
    private final @Nullable Size size;
    private final @Nullable Viewer viewer;

    /** An exposure can be taken only once, so it is kept until the next frame has ended. */
    private @Nullable Scene seen;

    private long seenFrames;

    InstrumentedRun(Program program, Settings settings, Duration patience, @Nullable Size size) {
        this.size = size;
        run = new Run(program, settings, new RunPolicy(patience, false, "set(\"patience\", \"2min\")"));
        listing = program instanceof Program.Resident
                ? new CallerListing()
                : new ProgramListing(program).inside(run.machine());
        checker = Checker.attach(run.machine(), listing, run.settings().flickerLimits(), 0);
        viewer = size == null ? null : Viewing.of(size).connect(Station.only(run, Settings.NONE, "withTube"));
        recorder = StrokeRecorder.attach(run.machine().display(), 0);
    }

    Run run() {
        return run;
    }

    void runUntil(long time) {
        Machine machine = run.machine();
        while (machine.nowPicos() < time) {
            run.runUntil(Math.min(time, machine.display().frameEndPicos(machine.nowPicos())));
            checker.keepUp();
            if (viewer != null) {
                viewer.observer().keepUp(machine.nowPicos());
            }
            Optional<Failure> failure = run.failure();
            if (failure.isPresent()) {
                throw new AssertionError(failure.get().message(), failure.get().thrown());
            }
        }
    }

    Report report() {
        return checker.report();
    }

    String describe(Finding finding) {
        return finding.describe(run.program().name(), listing);
    }

    List<Stroke> strokes() {
        return recorder.strokes();
    }

    Picture photograph() {
        Scene scene = scene();
        return new Photographer(
                        List.of(Objects.requireNonNull(viewer)),
                        Objects.requireNonNull(size),
                        Framing.WHOLE,
                        RomFonts.FONTS.stroke())
                .take(unused -> scene);
    }

    Photodiode.Reading light(int x, int y) {
        Scene scene = scene();
        return Photodiode.read(scene, run.machine().display().extent(), x, y);
    }

    private Scene scene() {
        if (viewer == null) {
            throw new IllegalStateException("call withTube before the program is loaded");
        }
        if (seen == null || seenFrames != run.machine().display().frames()) {
            seen = viewer.still();
            seenFrames = run.machine().display().frames();
        }
        return seen;
    }
}
