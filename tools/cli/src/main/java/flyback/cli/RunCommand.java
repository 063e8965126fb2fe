package flyback.cli;

import flyback.firmware.files.BadInput;
import flyback.machine.face.Size;
import flyback.toolchain.program.Program;
import flyback.window.NoWindow;
import flyback.window.TubeWindow;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyback run}. */
@Command(
        name = "run",
        description = "Runs a program in a window. Esc closes it.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(
            names = "--speed",
            paramLabel = "FACTOR",
            description =
                    "1 is real time. At 0.001 the beam walks down the face, and at 0.00001 it crosses a line in 3 s.")
    Speed speed = Speed.REAL_TIME;

    @Option(names = "--size", paramLabel = "WxH", description = "The size of the window.")
    @Nullable
    Size size;

    @Mixin
    RunOptions length = new RunOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Program loaded = program.load(console);
        try (Playlist playlist = new Playlist(List.of(() -> loaded), machine.settings(), length.patience, console)) {
            playlist.endAfter(length.given());
            TubeWindow.open(playlist, Optional.ofNullable(size), speed.factor());
            return playlist.failed() ? Main.PROGRAM_FAILED : Main.SUCCESS;
        } catch (NoWindow none) {
            throw new BadInput(
                    "flyback: " + none.getMessage() + "; 'flyback render " + program.name
                            + " -o picture.png' needs no window",
                    none);
        }
    }
}
