package flyback.toolchain.exercise;

import flyback.formats.files.BadInput;
import flyback.instruments.check.Checker;
import flyback.instruments.check.Finding;
import flyback.instruments.debug.Listing;
import flyback.instruments.probe.StrokeRecorder;
import flyback.machine.Machine;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoMode;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Display;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One run of a program on an exercise's machine, with the instruments attached. */
final class Trial {
    /** A pass of random scan that has lasted this many picoseconds is taken never to end. */
    private static final long ENDLESS_PASS = Time.SECOND / 2;

    private final Run run;
    private final Machine machine;
    private final Listing listing;
    private final Checker checker;
    private final StrokeRecorder strokes;
    private final UsageTap usage = new UsageTap();
    private final List<PackedPicture> frames = new ArrayList<>();
    private final List<Long> writes = new ArrayList<>();

    /** The run must not have begun. */
    Trial(Run run, Exercise exercise, Exercise.Case played) {
        this.run = run;
        machine = run.machine();
        listing = new ProgramListing(run.program());
        checker = Checker.attach(machine, listing, run.settings().flickerLimits(), exercise.skip());
        strokes = StrokeRecorder.attach(machine.display(), 0);
        machine.addTap(usage, listing::caller);
        played.input().forEach(entry -> machine.input().schedule(entry.timePicos(), entry.event()));
    }

    /**
     * Runs for so many frames, and then for some more of which only the pictures count.
     *
     * @throws BadInput if the program fails, or changes the mode or the depth
     */
    Observation observe(int judged, int more) {
        runTo(judged);
        boolean hasPixels = machine.display().hasPixels();
        PackedPicture memory =
                new PackedPicture(hasPixels ? machine.controller().shownPage() : new Picture(0, 0));
        List<Finding> findings = checker.report().findings();
        Map<Opcode, SourcePosition> executed = usage.executed();
        runTo(judged + more);
        return new Observation(
                run.program().name(),
                listing,
                hasPixels,
                List.copyOf(frames),
                List.copyOf(writes),
                memory,
                executed,
                usage.directWrite(),
                findings);
    }

    private void runTo(int count) {
        Display display = machine.display();
        long lastEndPicos = machine.nowPicos();
        while (frames.size() < count) {
            run.runUntil(Math.min(run.source().frameEndPicos(machine.nowPicos()), machine.nowPicos() + ENDLESS_PASS));
            Optional<Failure> failure = run.failure();
            if (failure.isPresent()) {
                throw new BadInput("The program stopped.\n" + failure.get().message());
            }
            checker.keepUp();
            if (display.hasPixels()) {
                requireSameMode();
            }
            while (frames.size() < Math.min(count, display.frames())) {
                frames.add(new PackedPicture(
                        display.hasPixels() ? machine.controller().lastFrame().orElseThrow() : plot()));
                writes.add(usage.takeWritten());
                lastEndPicos = machine.nowPicos();
            }
            if (display.redrawsFile() && machine.nowPicos() - lastEndPicos > ENDLESS_PASS) {
                throw new BadInput("A pass of the display has not ended in " + Time.format(ENDLESS_PASS)
                        + ". A loop that never ends needs a 'wait vblank' in it.");
            }
        }
    }

    private void requireSameMode() {
        VideoBoard wanted = run.settings().board();
        VideoBoard board = machine.controller().board();
        if (!board.mode().equals(wanted.mode()) || board.depth() != wanted.depth()) {
            throw new BadInput("The program changes the mode or the depth. This exercise must be done in "
                    + wanted.mode().name() + ", with " + wanted.depth().bits() + " bits a pixel.");
        }
    }

    /**
     * The lit strokes, a pixel wide, each in its hue and intensity. Where they cross, the brighter is kept. A storage
     * tube that has been erased has none, though the recorder keeps its last page.
     */
    private Picture plot() {
        VideoMode mode = run.settings().board().mode();
        Picture picture = new Picture(mode.width(), mode.height());
        for (Stroke stroke : strokes.erased() ? List.<Stroke>of() : strokes.strokes()) {
            int rgb = Rgb.mix(0, stroke.ink().hue(), stroke.ink().intensity());
            double dx = stroke.x1() - stroke.x0();
            double dy = stroke.y1() - stroke.y0();
            int steps = Math.max(1, (int) Math.ceil(Math.max(Math.abs(dx), Math.abs(dy))));
            for (int step = 0; step <= steps; step++) {
                int x = (int) Math.round(stroke.x0() + dx * step / steps);
                int y = (int) Math.round(stroke.y0() + dy * step / steps);
                if (x >= 0 && y >= 0 && x < picture.width() && y < picture.height()) {
                    picture.fillRow(x, y, 1, Math.max(rgb, picture.at(x, y)));
                }
            }
        }
        return picture;
    }
}
