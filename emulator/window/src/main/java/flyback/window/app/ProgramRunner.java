package flyback.window.app;

import flyback.hardware.DisplayKind;
import flyback.instruments.debug.Listing;
import flyback.instruments.view.Viewer;
import flyback.machine.controller.VideoMode;
import flyback.signal.time.Time;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs one program at a time, until it is restarted, saved or replaced. If its successor does not load or start, the
 * running program carries on and {@link #error} says why. Call it from the main thread only.
 */
public final class ProgramRunner implements RunningMachines, AutoCloseable {
    /** How long a notice is shown, in emulated time. An estimate of the time that it takes to find and read it. */
    private static final long NOTICE_PICOS = 20 * Time.SECOND;

    private final TextOutput output;
    private LoadedProgram program;
    private RunningProgram running;
    private List<Viewer> viewers;
    private MachineSetup machineSetup = MachineSetup.NONE;
    private MonitorSetup monitorSetup = MonitorSetup.NONE;
    private @Nullable SourceWatcher watcher;

    /** Why the running program stopped; null unless it has failed. */
    private @Nullable String failure;

    /** Why a successor was last refused; null if none has been since the running program started. */
    private @Nullable String refusal;

    /** Whether that was a choice of monitors, which the next good choice makes out of date. */
    private boolean setUpRefused;

    private String notice = "";
    private long noticeEndPicos;

    /** Starts the first program. Its files are not watched until {@link #reloadOnSave} is called. */
    public ProgramRunner(LoadedProgram first, TextOutput output) throws ProgramError {
        this.output = output;
        program = first;
        running = first.start(machineSetup);
        viewers = connectOrClose(running, monitorSetup);
        takeNotice();
    }

    public String programName() {
        return program.name();
    }

    /** The kind of each machine's display. */
    public List<DisplayKind> displays() {
        return running.displays();
    }

    @Override
    public List<Viewer> viewers() {
        return viewers;
    }

    @Override
    public Listing listing() {
        return program.listing();
    }

    @Override
    public void advance(int index, long timePicos) {
        try {
            running.advance(index, timePicos);
        } catch (ProgramError badInput) {
            fail(badInput);
        }
        takeNotice();
        if (failure == null) {
            running.failure().ifPresent(this::fail);
        }
    }

    /** Whether the running program has failed. A successor that was refused does not count. */
    public boolean failed() {
        return failure != null;
    }

    /** Whether the program has run for as long as the user asked, so that the window should close. */
    public boolean finished() {
        return running.finished();
    }

    /** Why a successor was refused, or else why the running program failed. The next start clears it. */
    public Optional<String> error() {
        return Optional.ofNullable(refusal != null ? refusal : failure);
    }

    /** The latest notice about the running program, for 20 emulated seconds after it came. */
    public Optional<String> notice() {
        return nowPicos() < noticeEndPicos ? Optional.of(notice) : Optional.empty();
    }

    /** Why a monitor's picture is missing or not steady, for as long as it is so. */
    public Optional<String> monitorFault() {
        return viewers.stream().flatMap(viewer -> viewer.fault().stream()).findFirst();
    }

    /** Starts the same program on new machines, keeping the user's set-up. */
    public void restart() {
        replace(() -> program, machineSetup, monitorSetup);
    }

    /** Runs another program, without the user's set-up, and watches its files. Returns whether it started. */
    public boolean open(ProgramSource source) {
        boolean started = replace(source, MachineSetup.NONE, MonitorSetup.NONE);
        if (started) {
            reloadOnSave();
        }
        return started;
    }

    /** Watches the running program's files, if it has any, in place of those that were being watched. */
    public void reloadOnSave() {
        stopWatching();
        watcher = program.watch().orElse(null);
    }

    /** Starts the new version of a program that has been saved. Call it regularly, even while paused. */
    public void pollForSave() {
        if (watcher == null) {
            return;
        }
        try {
            watcher.poll().ifPresent(saved -> replace(() -> saved, machineSetup, monitorSetup));
        } catch (ProgramError error) {
            refuse(error);
        }
    }

    @Override
    public void close() {
        stopWatching();
        running.close();
    }

    MachineSetup machineSetup() {
        return machineSetup;
    }

    MonitorSetup monitorSetup() {
        return monitorSetup;
    }

    VideoMode initialMode() {
        return running.initialMode();
    }

    /** Changes one setting of the monitors, or of how they are looked at. */
    void choose(String setting, String text) {
        setUp(machineSetup, monitorSetup.withInputs(monitorSetup.inputs().with(setting, text)));
    }

    /** Changes the set-up. The program is restarted unless new monitors on the running machines are enough. */
    void setUp(MachineSetup machines, MonitorSetup monitors) {
        // A storage tube holds the only copy of its picture, so the program must draw again on a new one.
        if (!machines.equals(machineSetup) || viewers.stream().anyMatch(Viewer::keepsStrokes)) {
            replace(() -> program, machines, monitors);
            return;
        }
        try {
            List<Viewer> connected = running.connectMonitors(monitors);
            viewers.forEach(Viewer::disconnect);
            viewers = connected;
            monitorSetup = monitors;
            refusal = setUpRefused ? null : refusal;
            setUpRefused = false;
        } catch (ProgramError error) {
            refuse(error);
            setUpRefused = true;
        }
    }

    /** Starts a program and only then closes the running one. Returns false if it was refused. */
    private boolean replace(ProgramSource source, MachineSetup machines, MonitorSetup monitors) {
        LoadedProgram loaded;
        RunningProgram started;
        try {
            loaded = source.load();
            started = loaded.start(machines);
            viewers = connectOrClose(started, monitors);
        } catch (ProgramError error) {
            refuse(error);
            return false;
        }
        running.close();
        program = loaded;
        running = started;
        machineSetup = machines;
        monitorSetup = monitors;
        failure = null;
        refusal = null;
        noticeEndPicos = 0;
        takeNotice();
        return true;
    }

    private static List<Viewer> connectOrClose(RunningProgram started, MonitorSetup monitors) throws ProgramError {
        try {
            return started.connectMonitors(monitors);
        } catch (ProgramError error) {
            started.close();
            throw error;
        }
    }

    private void takeNotice() {
        Optional<String> latest = running.takeNotice();
        if (latest.isPresent()) {
            notice = latest.get();
            noticeEndPicos = nowPicos() + NOTICE_PICOS;
        }
    }

    private long nowPicos() {
        return viewers.get(0).source().nowPicos();
    }

    private void fail(ProgramError error) {
        failure = error.getMessage();
        output.report(error);
    }

    /** Reports a refusal, without a stack trace, unless it repeats the one that is being shown. */
    private void refuse(ProgramError error) {
        setUpRefused = false;
        if (!error.getMessage().equals(refusal)) {
            refusal = error.getMessage();
            output.report(new ProgramError(refusal, null));
        }
    }

    private void stopWatching() {
        if (watcher != null) {
            watcher.close();
            watcher = null;
        }
    }
}
