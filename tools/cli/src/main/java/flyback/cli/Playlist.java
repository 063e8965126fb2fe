package flyback.cli;

import flyback.firmware.fonts.RomFonts;
import flyback.hardware.DisplayKind;
import flyback.machine.face.Size;
import flyback.machine.scan.BitmapFont;
import flyback.machine.view.Viewer;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Deadline;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.window.Show;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One or more programs for the window, of which one is running. A failure is reported once, and the picture stays. */
final class Playlist implements Show, AutoCloseable {
    /** The window sets how finely strokes are kept once it knows its size. */
    private static final Size UNTIL_OPEN = new Size(640, 480);

    private final List<Supplier<Program>> programs;
    private final Function<Program, Bench> starter;
    private final ViewOptions view;
    private int index;
    private Bench bench;
    private List<Viewer> viewers;
    private @Nullable Failure reported;
    private @Nullable Deadline deadline;

    Playlist(List<Supplier<Program>> programs, Function<Program, Bench> starter, ViewOptions view) {
        this.programs = programs;
        this.starter = starter;
        this.view = view;
        start();
    }

    Run first() {
        return bench.first();
    }

    void endAfter(RunLength length) {
        deadline = new Deadline(length, first());
    }

    boolean failed() {
        return reported != null;
    }

    @Override
    public String title() {
        String title = "Flyback: " + first().program().name();
        if (reported != null) {
            return title + " - " + reported.message().lines().findFirst().orElse("");
        }
        if (viewers.size() == 1 && first().settings().display() != DisplayKind.RASTER) {
            title += " - " + viewers.get(0).caption().get(0);
        }
        return programs.size() == 1
                ? title
                : title + " (" + (index + 1) + " of " + programs.size() + "; Page Down for the next)";
    }

    @Override
    public List<Viewer> viewers() {
        return viewers;
    }

    @Override
    public BitmapFont font() {
        return RomFonts.BITMAP;
    }

    @Override
    public void advance(long time) {
        bench.runs().forEach(run -> run.advance(time));
        Optional<Failure> failure = bench.listen();
        if (reported == null && failure.isPresent()) {
            reported = failure.get();
            bench.console().report(reported);
        }
    }

    @Override
    public boolean over() {
        return deadline != null && deadline.passed();
    }

    @Override
    public void step(int direction) {
        if (programs.size() > 1) {
            bench.close();
            index = Math.floorMod(index + direction, programs.size());
            start();
        }
    }

    @Override
    public void close() {
        bench.close();
    }

    private void start() {
        bench = starter.apply(programs.get(index).get());
        viewers = bench.runs().stream()
                .map(run -> view.viewing(run, UNTIL_OPEN, 0).connect(run))
                .toList();
        reported = null;
    }
}
