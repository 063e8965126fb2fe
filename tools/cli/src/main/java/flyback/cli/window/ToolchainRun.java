package flyback.cli.window;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.InputFiles;
import flyback.hardware.DisplayKind;
import flyback.instruments.view.Viewer;
import flyback.machine.controller.VideoMode;
import flyback.signal.refusal.Names;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Deadline;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.Station;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import flyback.window.app.InputSetup;
import flyback.window.app.MachineSetup;
import flyback.window.app.MonitorSetup;
import flyback.window.app.ProgramError;
import flyback.window.app.RunningProgram;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Presents a {@link RunGroup} to the window, and prints its notices on standard error. */
final class ToolchainRun implements RunningProgram {
    private final Launcher launcher;
    private final Program program;
    private final MachineSetup machines;
    private final Transcript transcript;

    /** The notices that have been printed by this start and by those that it repeats, which all share the set. */
    private final Set<String> printed;

    private final RunGroup runs;
    private final Optional<Deadline> deadline;
    /** The place of each viewer that was last connected. */
    private List<Station> stations = List.of();

    private Optional<Failure> failure = Optional.empty();
    private Optional<String> notice = Optional.empty();

    /** Whether a fault of the present monitors has been printed. The window shows it for as long as it lasts. */
    private boolean faultPrinted;

    /** Throws {@link BadInput} if the machines cannot be built. */
    ToolchainRun(Launcher launcher, Program program, MachineSetup setup) {
        this(launcher, program, setup, new Transcript(), new HashSet<>());
    }

    private ToolchainRun(
            Launcher launcher, Program program, MachineSetup setup, Transcript transcript, Set<String> printed) {
        this.launcher = launcher;
        this.program = program;
        machines = setup;
        this.transcript = transcript;
        this.printed = printed;
        Optional<String> displays = Optional.of(setup.displays())
                .filter(kinds -> !kinds.isEmpty())
                .map(kinds -> kinds.stream().map(Names::of).collect(Collectors.joining(",")));
        Settings options = with(with(launcher.options(), Setting.DISPLAY, displays), Setting.MODE, setup.mode());
        transcript.enter();
        try {
            runs = launcher.starter().start(program, options, text -> {
                notice = Optional.of(text);
                printOnce(text);
            });
        } finally {
            Transcript.leave();
        }
        deadline = launcher.length().map(length -> new Deadline(length, runs.first()));
    }

    @Override
    public List<DisplayKind> displays() {
        return runs.all().stream().map(run -> run.settings().display()).toList();
    }

    @Override
    public VideoMode initialMode() {
        return runs.first().settings().board().mode();
    }

    @Override
    public List<Viewer> connectMonitors(MonitorSetup setup) throws ProgramError {
        Settings changes =
                with(with(Settings.NONE, Setting.MONITOR, setup.model()), Setting.PHOSPHOR, setup.phosphor());
        Settings all = with(changes, Setting.MASK, setup.mask()).overriddenBy(settingsOf(setup.inputs()));
        try {
            faultPrinted = false;
            List<Station> places = runs.all().stream()
                    .flatMap(run -> Station.of(run, all).stream())
                    .toList();
            runs.all().forEach(Run::forgetMonitors);
            List<Viewer> viewers = places.stream()
                    .map(place -> launcher.viewing().apply(place.run()).connect(place))
                    .toList();
            stations = places;
            return viewers;
        } catch (BadInput refused) {
            throw Launcher.errorOf(refused);
        }
    }

    @Override
    public void advance(int index, long timePicos) throws ProgramError {
        transcript.enter();
        try {
            Run run = stations.get(index).run();
            run.advance(timePicos);
            Optional<String> fault = faultPrinted ? Optional.empty() : run.monitorFault();
            fault.ifPresent(this::printOnce);
            faultPrinted |= fault.isPresent();
        } catch (BadInput refused) {
            throw Launcher.errorOf(refused);
        } finally {
            Transcript.leave();
            failure = runs.poll();
            runs.watchForUnseenDrawing();
        }
    }

    @Override
    public Optional<ProgramError> failure() {
        return failure.map(found -> new ProgramError(found.message(), found.thrown()));
    }

    @Override
    public Optional<String> takeNotice() {
        Optional<String> latest = notice;
        notice = Optional.empty();
        return latest;
    }

    @Override
    public boolean finished() {
        return deadline.isPresent() && deadline.get().passed();
    }

    @Override
    public Optional<String> whyNotReplayable() {
        if (runs.all().stream().anyMatch(Run::isStuck)) {
            return Optional.of("each replay would leave another thread in the loop that stopped this program");
        }
        boolean piped = program instanceof Program.FromPipe
                || (program.isStream() && (program.name().equals(Feed.STANDARD_INPUT) || isPipe(program.name())))
                || runs.first().settings().files().stream().anyMatch(InputFiles::isPipeOrDevice);
        return piped ? Optional.of("a pipe cannot be replayed; save it to a file, and run that") : Optional.empty();
    }

    @Override
    public RunningProgram again() throws ProgramError {
        try {
            return new ToolchainRun(launcher, program, machines, transcript.again(), printed);
        } catch (BadInput refused) {
            throw Launcher.errorOf(refused);
        }
    }

    @Override
    public void leaveEarlierRuns() {
        transcript.printTheRest();
    }

    @Override
    public void close() {
        transcript.mute();
        runs.close();
    }

    private void printOnce(String text) {
        if (printed.add(text)) {
            launcher.console().err().println(text);
        }
    }

    private static boolean isPipe(String name) {
        try {
            return InputFiles.isPipeOrDevice(Path.of(name));
        } catch (InvalidPathException notAFile) {
            return false;
        }
    }

    private static Settings with(Settings settings, Setting<?> setting, Optional<String> text) {
        return text.map(given -> settings.with(setting, given)).orElse(settings);
    }

    private static Settings settingsOf(InputSetup setup) {
        Settings settings = Settings.NONE;
        for (Map.Entry<String, String> choice : setup.texts().entrySet()) {
            settings = settings.with(Setting.named(choice.getKey()).orElseThrow(), choice.getValue());
        }
        return settings;
    }
}
