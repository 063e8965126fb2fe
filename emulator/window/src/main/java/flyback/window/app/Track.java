package flyback.window.app;

import flyback.machine.Machine;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputEvent;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One machine of a {@link Playback}: the input that it is given, and the digests of what its program does. */
final class Track {
    private final Machine machine;
    private final InputLog log;

    /** Null if the machine has no host. A display file always repeats. */
    private final @Nullable ProgramDigest digest;

    private final DigestLog made = new DigestLog();

    /** The digests of the longest earlier run; null if there has been none, or this run has left its course. */
    private @Nullable DigestLog expected;

    private @Nullable InputRecorder recorder;

    /** The machine has been given so many entries of the log, which are all those up to {@link #fedUntilPicos}. */
    private int fed;

    private long fedUntilPicos;

    /** Whether the log has outgrown its capacity, and so has lost its start. */
    private boolean overflowed;

    /** Where the pointer has been moved to while the recorded one was in use; null if it has not. */
    private InputEvent.@Nullable Pointer ignoredPointer;

    /** Takes a machine at power-on, and the same machine's track in the run that it is to repeat, if any. */
    Track(Machine machine, @Nullable Track earlier) {
        this.machine = machine;
        log = earlier == null ? new InputLog() : earlier.log;
        digest = machine.bus().host().isPresent() ? ProgramDigest.attach(machine) : null;
        if (earlier != null) {
            recorder = earlier.recorder;
            DigestLog older = earlier.expected;
            expected = older != null && older.nextPicos() > earlier.made.nextPicos() ? older : earlier.made;
        }
    }

    /** Whether it is this track's machine, at any of its heads. */
    boolean isOf(Machine other) {
        return other.input().equals(machine.input());
    }

    void recordTo(InputRecorder newRecorder) {
        recorder = newRecorder;
    }

    boolean overflowed() {
        return overflowed;
    }

    /** Gives the machine its input on the way to a time, and returns how far it may run before {@link #arrived}. */
    long prepare(long timePicos) {
        long until = digest == null ? timePicos : Math.min(timePicos, made.nextPicos());
        fedUntilPicos = Math.max(fedUntilPicos, until);
        for (; fed < log.size() && log.get(fed).pollPicos() <= fedUntilPicos; fed++) {
            machine.input().schedule(log.get(fed).pollPicos(), log.get(fed).event());
        }
        return until;
    }

    /** Takes the digest if one is due. If it differs from the earlier run's, returns when that may have begun. */
    OptionalLong arrived() {
        long now = machine.nowPicos();
        while (digest != null && made.nextPicos() <= now) {
            long value = made.nextPicos() == now ? digest.value() : DigestLog.UNKNOWN;
            made.add(value);
            if (expected != null
                    && value != DigestLog.UNKNOWN
                    && expected.at(now) != DigestLog.UNKNOWN
                    && expected.at(now) != value) {
                return OptionalLong.of(now - expected.periodPicos());
            }
        }
        return OptionalLong.empty();
    }

    /** Stops comparing this run with the earlier ones. */
    void forgetEarlierRuns() {
        expected = null;
    }

    /** Adds an event for the first poll that the machine has not reached and that is no sooner than a time. */
    void add(long earliestPicos, InputEvent event) {
        long poll = InputDevices.nextPoll(Math.max(earliestPicos - 1, machine.nowPicos()));
        log.add(new InputLog.Entry(poll, event));
        if (poll <= fedUntilPicos) {
            machine.input().schedule(poll, event);
            fed++;
        }
        if (recorder != null) {
            recorder.record(poll, event);
        }
        if (log.size() > InputLog.CAPACITY) {
            overflowed = true;
            log.remove(0, fed);
            fed = 0;
        }
    }

    /** Takes note of an event that the machine is not given. */
    void ignore(InputEvent event) {
        if (event instanceof InputEvent.Pointer moved) {
            ignoredPointer = moved;
        }
    }

    /** Lets go of whatever the log leaves held, after its last entry and after a time. */
    void letGo(long afterPicos) {
        long earliest = Math.max(afterPicos + 1, log.lastPollPicos());
        log.releases().forEach(release -> add(earliest, release));
    }

    /** Discards the input that has not been replayed yet, and hands the devices back to the user. */
    void takeOver() {
        log.remove(fed, log.size());
        if (recorder != null) {
            recorder.discardAfter(fedUntilPicos);
        }
        letGo(machine.nowPicos());
        if (ignoredPointer != null) {
            add(0, ignoredPointer);
            ignoredPointer = null;
        }
        forgetEarlierRuns();
    }
}
