package flyback.cli.window;

import flyback.formats.files.BadInput;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Presents a {@link RunGroup} to the window, and prints its notices on standard error. */
final class ToolchainRun implements RunningProgram {
    private final Launcher launcher;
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
        this.launcher = launcher;
        Optional<String> displays = Optional.of(setup.displays())
                .filter(kinds -> !kinds.isEmpty())
                .map(kinds -> kinds.stream().map(Names::of).collect(Collectors.joining(",")));
        Settings options = with(with(launcher.options(), Setting.DISPLAY, displays), Setting.MODE, setup.mode());
        runs = launcher.starter().start(program, options, text -> {
            notice = Optional.of(text);
            launcher.console().err().println(text);
        });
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
        try {
            Run run = stations.get(index).run();
            run.advance(timePicos);
            Optional<String> fault = faultPrinted ? Optional.empty() : run.monitorFault();
            fault.ifPresent(launcher.console().err()::println);
            faultPrinted |= fault.isPresent();
        } catch (BadInput refused) {
            throw Launcher.errorOf(refused);
        } finally {
            failure = runs.poll();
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
    public void close() {
        runs.close();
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
