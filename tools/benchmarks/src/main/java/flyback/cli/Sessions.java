package flyback.cli;

import flyback.cli.console.Console;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import flyback.window.Session;

/** Gives the benchmarks what {@code flyback run} gives the window. */
public final class Sessions {
    private Sessions() {}

    public static Session of(Program program) {
        Console console = new Console(System.in, System.out, System.err);
        return new Playlist(
                program,
                Settings.NONE,
                (each, options) -> new RunGroup(each, options, RunPolicy.WINDOW, console),
                new ViewOptions());
    }
}
