package flyback.window.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.machine.Machine;
import flyback.machine.input.InputEvent;
import flyback.signal.time.Time;
import org.junit.jupiter.api.Test;

class ProgramRunnerTest {
    private final FakeProgram first = new FakeProgram("first");
    private final FakeProgram second = new FakeProgram("second");
    private final FakeOutput output = new FakeOutput();
    private final ProgramRunner runner;

    ProgramRunnerTest() throws ProgramError {
        runner = new ProgramRunner(first, output);
    }

    @Test
    void aRestartClosesTheOldMachinesAndBeginsAtTimeZero() {
        runner.advance(0, Time.MILLISECOND);
        assertThat(runner.viewers().get(0).source().nowPicos()).isEqualTo(Time.MILLISECOND);
        runner.restart();
        assertThat(first.starts).extracting(start -> start.closed).containsExactly(true, false);
        assertThat(runner.viewers().get(0).source().nowPicos()).isZero();
    }

    @Test
    void aProgramThatDoesNotLoadLeavesTheOldOneRunningAndWatched() {
        runner.reloadOnSave();
        assertThat(runner.open(FakeProgram.unloadable("no such file"))).isFalse();
        assertFirstStillRuns("no such file");
        assertThat(first.watchers.get(0).closed).isFalse();
    }

    @Test
    void aProgramThatDoesNotStartLeavesTheOldOneRunning() {
        second.startError = "memory too slow";
        assertThat(runner.open(second)).isFalse();
        assertFirstStillRuns("memory too slow");
    }

    @Test
    void aProgramWhoseMonitorIsRefusedIsClosed() {
        second.connectError = "no such phosphor";
        assertThat(runner.open(second)).isFalse();
        assertThat(second.latest().closed).isTrue();
        assertFirstStillRuns("no such phosphor");
    }

    @Test
    void aFirstProgramWhoseMonitorIsRefusedIsClosed() {
        second.connectError = "no such phosphor";
        assertThatThrownBy(() -> new ProgramRunner(second, output)).hasMessage("no such phosphor");
        assertThat(second.latest().closed).isTrue();
    }

    @Test
    void theSameRefusalIsReportedOnceUntilAProgramStarts() {
        runner.open(FakeProgram.unloadable("a"));
        runner.open(FakeProgram.unloadable("a"));
        runner.open(FakeProgram.unloadable("b"));
        runner.restart();
        assertThat(runner.error()).isEmpty();
        runner.open(FakeProgram.unloadable("b"));
        assertThat(output.errors).containsExactly("a", "b", "b");
    }

    @Test
    void aFailureIsReportedOnceAndClearedByARestart() {
        first.latest().failure = "division by zero";
        runner.advance(0, 1);
        runner.advance(0, 2);
        assertThat(output.errors).containsExactly("division by zero");
        assertThat(runner.error()).contains("division by zero");
        assertThat(runner.failed()).isTrue();
        runner.restart();
        assertThat(runner.error()).isEmpty();
        assertThat(runner.failed()).isFalse();
    }

    @Test
    void badInputWhileRunningIsAFailureAndALaterRefusalIsShownInItsPlace() {
        first.latest().inputError = "bad line";
        runner.advance(0, 1);
        assertThat(runner.error()).contains("bad line");
        runner.open(FakeProgram.unloadable("no such file"));
        assertThat(runner.error()).contains("no such file");
        assertThat(runner.failed()).isTrue();
    }

    @Test
    void aBadSaveIsShownUntilAGoodOneStartsWithTheSameSetUp() {
        MachineSetup machines = MachineSetup.NONE.withMode("ntsc");
        MonitorSetup monitors = MonitorSetup.NONE.withPhosphor("P39");
        runner.setUp(machines, monitors);
        runner.reloadOnSave();
        FakeProgram.Watcher watcher = first.watchers.get(0);
        watcher.saves.add(FakeProgram.unloadable("syntax error"));
        runner.pollForSave();
        runner.pollForSave();
        assertFirstStillRuns("syntax error");
        watcher.saves.add(second);
        runner.pollForSave();
        assertThat(runner.programName()).isEqualTo("second");
        assertThat(runner.error()).isEmpty();
        assertThat(second.latest().machineSetup).isEqualTo(machines);
        assertThat(second.latest().monitorSetup).isEqualTo(monitors);
        assertThat(watcher.closed).isFalse();
    }

    @Test
    void anotherProgramStartsWithoutTheSetUpAndIsWatchedInstead() {
        runner.reloadOnSave();
        runner.setUp(MachineSetup.NONE.withMode("ntsc"), MonitorSetup.NONE.withPhosphor("P39"));
        assertThat(runner.open(second)).isTrue();
        assertThat(second.latest().machineSetup).isEqualTo(MachineSetup.NONE);
        assertThat(second.latest().monitorSetup).isEqualTo(MonitorSetup.NONE);
        assertThat(first.watchers.get(0).closed).isTrue();
        assertThat(second.watchers.get(0).closed).isFalse();
    }

    @Test
    void aProgramWithNoFileEndsTheWatching() {
        runner.reloadOnSave();
        second.hasFile = false;
        runner.open(second);
        first.watchers.get(0).saves.add(first);
        runner.pollForSave();
        assertThat(runner.programName()).isEqualTo("second");
    }

    @Test
    void aNoticeIsShownForTwentyEmulatedSeconds() {
        assertThat(runner.notice()).isEmpty();
        first.latest().notices.add("nothing is shown");
        runner.advance(0, Time.SECOND);
        runner.advance(0, 21 * Time.SECOND - 1);
        assertThat(runner.notice()).contains("nothing is shown");
        runner.advance(0, 21 * Time.SECOND);
        assertThat(runner.notice()).isEmpty();
    }

    @Test
    void aNoticeDoesNotOutliveItsProgram() {
        first.latest().notices.add("nothing is shown");
        runner.advance(0, 1);
        runner.open(second);
        assertThat(runner.notice()).isEmpty();
    }

    @Test
    void closingEndsTheProgramAndTheWatching() {
        assertThat(first.watchers).isEmpty();
        runner.reloadOnSave();
        runner.close();
        assertThat(first.latest().closed).isTrue();
        assertThat(first.watchers.get(0).closed).isTrue();
    }

    private void assertFirstStillRuns(String error) {
        assertThat(runner.programName()).isEqualTo("first");
        assertThat(first.latest().closed).isFalse();
        assertThat(runner.error()).contains(error);
        assertThat(runner.failed()).isFalse();
        assertThat(output.errors).containsExactly(error);
    }

    @Test
    void inputBeyondWhatIsKeptStillArrivesButEndsReplays() throws ProgramError {
        try (ProgramRunner busy = new ProgramRunner(new FakeProgram("busy"), new FakeOutput())) {
            Machine machine = busy.viewers().get(0).machine().orElseThrow();
            InputEvent click = new InputEvent.Dial(0, 1);
            for (int i = 1; i <= InputLog.CAPACITY + 1000; i++) {
                busy.input(machine, 0, click);
                if (i % 1000 == 0) {
                    assertThat(busy.whyNotReplayable().isPresent()).isEqualTo(i > InputLog.CAPACITY);
                    busy.advance(0, machine.nowPicos() + Time.MILLISECOND);
                    assertThat(machine.input().at(machine.nowPicos()).dial(0)).isEqualTo(i);
                }
            }
        }
    }
}
