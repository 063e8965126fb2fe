package flyback.cli;

import flyback.toolchain.program.Program;
import flyback.toolchain.run.Host;
import flyback.toolchain.settings.Settings;
import flyback.window.Show;

/** Gives the benchmarks what {@code flyback run} gives the window. */
public final class Shows {
    private Shows() {}

    public static Show of(Program program) {
        Console console = new Console(System.in, System.out, System.err);
        return new Playlist(
                program,
                Settings.NONE,
                (each, options) -> new Bench(each, options, Host.WINDOW, console),
                new ViewOptions());
    }
}
