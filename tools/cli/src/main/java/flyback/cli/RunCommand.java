package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.cli.window.Launcher;
import flyback.formats.files.BadInput;
import flyback.instruments.view.Viewer;
import flyback.toolchain.program.Program;
import flyback.window.NoWindow;
import flyback.window.Session;
import flyback.window.TubeWindow;
import java.nio.file.Path;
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
    RunOptions run = new RunOptions();

    @Option(names = "--record", paramLabel = "FILE", description = "Records keys and pointer moves, for --input.")
    @Nullable
    Path record;

    @Option(names = "--fullscreen", description = "Fills the screen. F11 does too.")
    boolean fullScreen;

    @Option(names = "--inspect", description = "Opens the inspector beside the tube. F2 does too.")
    boolean inspect;

    @Mixin
    ViewOptions view = new ViewOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Program loaded = run.program.stream(console);
        Launcher launcher = new Launcher(
                console,
                machine.settings(),
                (program, options, notices) -> run.start(program, console, options, true, notices),
                each -> view.viewing(each, Launcher.INITIAL_SIZE, 0),
                run.given());
        try (Session session = WindowSessions.ofProgram(launcher, run.program, loaded);
                Recording recording = record == null ? null : new Recording(console.output(record))) {
            Viewer first = session.viewers().get(0);
            if (recording != null) {
                first.machine().input().recordTo(recording);
            } else {
                session.runner().reloadOnSave();
            }
            TubeWindow.open(
                    session,
                    new TubeWindow.Opening(
                            Optional.ofNullable(view.size),
                            view.framing(first.machine(), first::monitor),
                            view.speed.factor(),
                            fullScreen,
                            inspect));
            if (recording != null) {
                recording.keep();
            }
            return session.runner().failed() ? ExitStatus.PROGRAM_FAILED : ExitStatus.SUCCESS;
        } catch (NoWindow none) {
            throw new BadInput(
                    "flyback: " + none.getMessage() + "; 'flyback render " + run.program.name
                            + " -o picture.png' needs no window",
                    none);
        }
    }
}
