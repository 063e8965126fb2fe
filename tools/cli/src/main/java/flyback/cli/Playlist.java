package flyback.cli;

import flyback.machine.Machine;
import flyback.machine.tube.Tube;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.settings.Settings;
import flyback.window.Show;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One or more programs for the window, of which one is running. A failure is reported once, and the picture stays. */
final class Playlist implements Show, AutoCloseable {
    private final List<Supplier<Program>> programs;
    private final Settings options;
    private final Duration patience;
    private final Console console;
    private int index;
    private Run run;
    private Tube tube;
    private @Nullable Failure reported;
    private Optional<RunLength> length = Optional.empty();

    Playlist(List<Supplier<Program>> programs, Settings options, Duration patience, Console console) {
        this.programs = programs;
        this.options = options;
        this.patience = patience;
        this.console = console;
        start();
    }

    void endAfter(Optional<RunLength> newLength) {
        length = newLength;
    }

    boolean failed() {
        return reported != null;
    }

    @Override
    public String title() {
        String title = "Flyback: " + run.program().name();
        if (reported != null) {
            return title + " - " + reported.message().lines().findFirst().orElse("");
        }
        return programs.size() == 1
                ? title
                : title + " (" + (index + 1) + " of " + programs.size() + "; Page Down for the next)";
    }

    @Override
    public Machine machine() {
        return run.machine();
    }

    @Override
    public Tube tube() {
        return tube;
    }

    @Override
    public void advance(long time) {
        run.advance(time);
        if (reported == null) {
            reported = run.failure().orElse(null);
            if (reported != null) {
                console.report(reported);
            }
        }
    }

    @Override
    public boolean over() {
        return length.isPresent() && length.get().passed(run.machine());
    }

    @Override
    public void step(int direction) {
        if (programs.size() > 1) {
            run.close();
            index = Math.floorMod(index + direction, programs.size());
            start();
        }
    }

    @Override
    public void close() {
        run.close();
    }

    private void start() {
        run = new Run(programs.get(index).get(), options, patience);
        tube = run.connectTube();
        reported = null;
    }
}
