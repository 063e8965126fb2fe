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
    RunOptions runOptions = new RunOptions();

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Records keys and pointer moves as a script for --input.")
    @Nullable
    Path recordFile;

    @Option(names = "--fullscreen", description = "Starts in full screen. Key: F11.")
    boolean fullScreen;

    @Option(names = "--inspect", description = "Opens the inspector beside the tube. Key: F2.")
    boolean inspect;

    @Mixin
    AppearanceOptions appearanceOptions = new AppearanceOptions();

    @Mixin
    ViewOptions viewOptions = new ViewOptions();

    @Mixin
    MachineOptions machineOptions = new MachineOptions();

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Program loaded = runOptions.program.stream(console);
        Launcher launcher = new Launcher(
                console,
                machineOptions.settings(),
                (program, options, notices) -> runOptions.start(program, console, options, true, notices),
                run -> viewOptions.viewing(run, Launcher.INITIAL_SIZE, 0),
                runOptions.givenLength());
        try (Session session = WindowSessions.ofProgram(launcher, runOptions.program, loaded);
                InputRecording recording = recordFile == null ? null : new InputRecording(console.output(recordFile))) {
            appearanceOptions.applyTo(session.appearance());
            Viewer first = session.viewers().get(0);
            if (recording != null) {
                if (first.machine().isEmpty()) {
                    throw new BadInput(
                            loaded.name() + ": --record needs a machine, and a signal from outside has none");
                }
                session.runner().recordTo(recording);
            } else {
                session.runner().reloadOnSave();
            }
            TubeWindow.open(
                    session,
                    new TubeWindow.Options(
                            Optional.ofNullable(viewOptions.size),
                            viewOptions.framing(
                                    session.viewers().stream()
                                            .map(Viewer::socket)
                                            .toList(),
                                    first.monitor()),
                            viewOptions.speed.factor(),
                            fullScreen,
                            inspect));
            if (recording != null) {
                recording.save();
            }
            return session.runner().failed() ? ExitStatus.PROGRAM_FAILED : ExitStatus.SUCCESS;
        } catch (NoWindow none) {
            throw new BadInput(
                    "flyback: " + none.getMessage() + "; 'flyback render "
                            + (runOptions.program.name.isEmpty() ? "..." : runOptions.program.name)
                            + " -o picture.png' needs no window",
                    none);
        }
    }
}
