package flyback.window.app;

import flyback.hardware.DisplayKind;
import flyback.instruments.debug.Listing;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.machine.controller.VideoMode;
import flyback.machine.input.InputEvent;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs one program at a time, until it is restarted, saved or replaced. If its successor does not load or start, the
 * running program carries on and {@link #error} says why. Call it from the main thread only.
 */
public final class ProgramRunner implements RunningMachines, AutoCloseable {
    private final TextOutput output;
    private LoadedProgram program;
    private Playback playback;
    private MachineSetup machineSetup = MachineSetup.NONE;
    private MonitorSetup monitorSetup = MonitorSetup.NONE;
    private @Nullable SourceWatcher watcher;

    /** Why the running program stopped; null unless it has failed. */
    private @Nullable String failure;

    /** Why a successor was last refused; null if none has been since the running program started. */
    private @Nullable String refusal;

    /** Whether that was a choice of monitors, which the next good choice makes out of date. */
    private boolean setUpRefused;

    /** The last failure that was printed since the program was started; a replay does not print it again. */
    private @Nullable String printedFailure;

    private boolean divergencePrinted;
    private int revision;

    /** The replay that was last started, or null. */
    private @Nullable Replay replay;

    /** Starts the first program. Its files are not watched until {@link #reloadOnSave} is called. */
    public ProgramRunner(LoadedProgram first, TextOutput output) throws ProgramError {
        this.output = output;
        program = first;
        playback = new Playback(first.start(machineSetup), monitorSetup, null);
    }

    public String programName() {
        return program.name();
    }

    /** The kind of each machine's display. */
    public List<DisplayKind> displays() {
        return playback.running().displays();
    }

    @Override
    public List<Viewer> viewers() {
        return playback.viewers();
    }

    @Override
    public Listing listing() {
        return program.listing();
    }

    @Override
    public void advance(int index, long timePicos) {
        playback.advance(index, timePicos);
        takeNews();
    }

    /** Whether the running program has failed. A successor that was refused does not count. */
    public boolean failed() {
        return printedFailure != null;
    }

    /** Whether the program has run for as long as the user asked, so that the window should close. */
    public boolean finished() {
        return playback.running().finished();
    }

    /** Why a successor was refused, or else why the running program failed. The next start clears it. */
    public Optional<String> error() {
        return Optional.ofNullable(refusal != null ? refusal : failure);
    }

    /** The latest notice about the running program, for 20 emulated seconds after it came. */
    public Optional<String> notice() {
        return playback.notice();
    }

    /** Why a monitor's picture is missing or not steady, for as long as it is so. */
    public Optional<String> monitorFault() {
        return viewers().stream().flatMap(viewer -> viewer.fault().stream()).findFirst();
    }

    /**
     * Gives one of the machines an event from the user, and records it for replays. The first poll that is in the
     * future, and no sooner than {@code earliestPicos}, finds it. While {@link #replaying}, a press or a turn discards
     * the rest of the record, and a mere move of the mouse is ignored. While a {@link #replay} is open, all is ignored.
     */
    public void input(Machine machine, long earliestPicos, InputEvent event) {
        if ((replay == null || replay.over()) && playback.input(machine, earliestPicos, event)) {
            revision++;
        }
    }

    /** Copies the first machine's input to a recorder until the program is restarted. There must be a machine. */
    public void recordTo(InputRecorder recorder) {
        playback.recordTo(recorder);
    }

    /** The latest time that the run has reached, which is in the future after the user has gone back. */
    public long endPicos() {
        return playback.endPicos();
    }

    /** Whether the run is short of {@link #endPicos}, and so is being given recorded input. */
    public boolean replaying() {
        return playback.replaying();
    }

    /** It changes whenever what was learnt from one replay may not hold for the next. */
    public int revision() {
        return revision;
    }

    /** Why the run cannot be made again, if it cannot. */
    public Optional<String> whyNotReplayable() {
        return playback.whyNotReplayable().map(reason -> "cannot go back: " + reason);
    }

    /** Starts the run again, out of sight. The caller must show or close it. A new start closes it too. */
    public Replay replay() throws ProgramError {
        Optional<String> reason = whyNotReplayable();
        if (reason.isPresent()) {
            throw new ProgramError(programName() + ": " + reason.get(), null);
        }
        closeReplay();
        replay = new Replay(this, playback.again(monitorSetup));
        return replay;
    }

    /** Shows a notice under the tube, and does not print it. */
    public void showNotice(String text) {
        playback.showNotice(text);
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
        closeReplay();
        playback.close();
    }

    /** Takes a replay's machines in place of the running ones. */
    void adopt(Playback replayed) {
        playback.close();
        playback = replayed;
        failure = null;
        takeNews();
    }

    MachineSetup machineSetup() {
        return machineSetup;
    }

    MonitorSetup monitorSetup() {
        return monitorSetup;
    }

    VideoMode initialMode() {
        return playback.running().initialMode();
    }

    /** Changes one setting of the monitors, or of how they are looked at. */
    void choose(String setting, String text) {
        setUp(machineSetup, monitorSetup.withInputs(monitorSetup.inputs().with(setting, text)));
    }

    /** Changes the set-up. The program is restarted unless new monitors on the running machines are enough. */
    void setUp(MachineSetup machines, MonitorSetup monitors) {
        // A storage tube holds the only copy of its picture, so the program must draw again on a new one.
        if (!machines.equals(machineSetup) || viewers().stream().anyMatch(Viewer::keepsStrokes)) {
            replace(() -> program, machines, monitors);
            return;
        }
        try {
            playback.connect(monitors);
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
        Playback started;
        try {
            loaded = source.load();
            started = new Playback(loaded.start(machines), monitors, null);
        } catch (ProgramError error) {
            refuse(error);
            return false;
        }
        closeReplay();
        playback.close();
        program = loaded;
        playback = started;
        machineSetup = machines;
        monitorSetup = monitors;
        failure = null;
        refusal = null;
        printedFailure = null;
        divergencePrinted = false;
        revision++;
        return true;
    }

    private void closeReplay() {
        if (replay != null) {
            replay.close();
            replay = null;
        }
    }

    private void takeNews() {
        if (failure == null) {
            playback.failure().ifPresent(this::fail);
        }
        playback.takeDivergence().ifPresent(this::reportDivergence);
    }

    private void reportDivergence(String text) {
        String note = programName() + ": note: " + text;
        revision++;
        // This waits until a replay is shown, or each step back would print all since the divergence again.
        playback.running().leaveEarlierRuns();
        playback.showNotice(note);
        if (!divergencePrinted) {
            divergencePrinted = true;
            output.report(new ProgramError(note, null));
        }
    }

    private void fail(ProgramError error) {
        failure = error.getMessage();
        if (!failure.equals(printedFailure)) {
            printedFailure = failure;
            output.report(error);
        }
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
