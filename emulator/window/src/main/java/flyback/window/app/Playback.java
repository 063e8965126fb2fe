package flyback.window.app;

import flyback.instruments.view.MachineSource;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.machine.input.InputEvent;
import flyback.signal.cable.SignalSource;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One start of a program, with the record of its input. A later playback can be given the same input at the same times,
 * and is then checked against this one.
 */
final class Playback implements AutoCloseable {
    /** How long a notice is shown, in emulated time. An estimate of the time that it takes to find and read it. */
    private static final long NOTICE_PICOS = 20 * Time.SECOND;

    private final RunningProgram running;
    private final List<Track> tracks = new ArrayList<>();
    private List<Viewer> viewers;

    /** How far the earlier playbacks went. Until then, the input is the recorded input. */
    private long recordedUntilPicos;

    private String notice = "";
    private long noticeEndPicos;

    /** What to tell the user if the program has not done what it did before; null while it has. */
    private @Nullable String divergence;

    private @Nullable ProgramError refusedInput;

    /** Connects monitors to a program at power-on, and closes the program if they are refused. */
    Playback(RunningProgram running, MonitorSetup monitors, @Nullable Playback earlier) throws ProgramError {
        this.running = running;
        try {
            viewers = running.connectMonitors(monitors);
        } catch (ProgramError error) {
            running.close();
            throw error;
        }
        for (Viewer viewer : viewers) {
            Machine machine = viewer.machine().orElse(null);
            if (machine != null && trackOf(machine) == null) {
                tracks.add(new Track(machine, earlier == null ? null : earlier.tracks.get(tracks.size())));
            }
        }
        recordedUntilPicos = earlier == null ? 0 : earlier.endPicos();
        takeNotice();
    }

    RunningProgram running() {
        return running;
    }

    List<Viewer> viewers() {
        return viewers;
    }

    /** Puts new, dark monitors in place of the present ones, which stay if the new ones are refused. */
    void connect(MonitorSetup monitors) throws ProgramError {
        List<Viewer> connected = running.connectMonitors(monitors);
        viewers.forEach(Viewer::disconnect);
        viewers = connected;
    }

    /** Runs one viewer's machine, as {@link RunningMachines#advance} describes. */
    void advance(int index, long timePicos) {
        SignalSource source = viewers.get(index).source();
        Track track = source instanceof MachineSource own ? trackOf(own.machine()) : null;
        try {
            long until;
            do {
                until = track == null ? timePicos : track.prepare(timePicos);
                running.advance(index, until);
                takeNotice();
                OptionalLong differsFrom = track == null ? OptionalLong.empty() : track.arrived();
                if (differsFrom.isPresent()) {
                    diverge(differsFrom.getAsLong(), source.nowPicos());
                }
            } while (until < timePicos && source.nowPicos() >= until);
        } catch (ProgramError badInput) {
            refusedInput = badInput;
        }
    }

    /** Why the program has stopped, if it has failed or its input has been refused. */
    Optional<ProgramError> failure() {
        return refusedInput != null ? Optional.of(refusedInput) : running.failure();
    }

    Optional<String> notice() {
        return nowPicos() < noticeEndPicos ? Optional.of(notice) : Optional.empty();
    }

    void showNotice(String text) {
        notice = text;
        noticeEndPicos = nowPicos() + NOTICE_PICOS;
    }

    /** Where the program went another way than before, if it has since the last call. */
    Optional<String> takeDivergence() {
        Optional<String> latest = Optional.ofNullable(divergence);
        divergence = null;
        return latest;
    }

    /** The latest time that this playback or an earlier one has reached. */
    long endPicos() {
        return Math.max(recordedUntilPicos, nowPicos());
    }

    boolean replaying() {
        return nowPicos() < recordedUntilPicos;
    }

    /**
     * Takes the user's input to a machine. While recorded input is being replayed, a deliberate event ends that, and
     * any other is ignored. Returns whether this one ended it.
     */
    boolean input(Machine machine, long earliestPicos, InputEvent event) {
        Track track = trackOf(machine);
        if (track == null) {
            return false;
        }
        boolean takesOver = replaying() && InputLog.isDeliberate(event);
        if (takesOver) {
            tracks.forEach(Track::takeOver);
            recordedUntilPicos = 0;
            running.leaveEarlierRuns();
        }
        if (replaying()) {
            track.ignore(event);
        } else {
            track.add(earliestPicos, event);
        }
        return takesOver;
    }

    /** Passes the first machine's input on from now, in this playback and in those that repeat it. */
    void recordTo(InputRecorder recorder) {
        tracks.get(0).recordTo(recorder);
    }

    Optional<String> whyNotReplayable() {
        return tracks.stream().anyMatch(Track::overflowed)
                ? Optional.of("the run has had more input than is kept; F5 starts a new one")
                : running.whyNotReplayable();
    }

    /** Starts the program again. What the user is holding is let go where the record ends, so that no key sticks. */
    Playback again(MonitorSetup monitors) throws ProgramError {
        tracks.forEach(track -> track.letGo(endPicos()));
        return new Playback(running.again(), monitors, this);
    }

    @Override
    public void close() {
        running.close();
    }

    private void diverge(long fromPicos, long toPicos) {
        tracks.forEach(Track::forgetEarlierRuns);
        divergence = String.format(
                Locale.ROOT,
                "the program does not repeat: it went another way between %.3f s and %.3f s, so this is a new run"
                        + " from there on. Look for Math.random, a Random with no seed, the wall clock, or a thread"
                        + " or a file of its own",
                Time.seconds(fromPicos),
                Time.seconds(toPicos));
    }

    private void takeNotice() {
        running.takeNotice().ifPresent(this::showNotice);
    }

    private long nowPicos() {
        return viewers.get(0).source().nowPicos();
    }

    private @Nullable Track trackOf(Machine machine) {
        for (int i = 0; i < tracks.size(); i++) {
            if (tracks.get(i).isOf(machine)) {
                return tracks.get(i);
            }
        }
        return null;
    }
}
