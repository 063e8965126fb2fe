package flyback.window.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.view.Viewer;
import flyback.signal.time.Time;
import flyback.window.app.FakeProgram;
import flyback.window.app.MachineSetup;
import flyback.window.app.MonitorSetup;
import flyback.window.app.ProgramError;
import flyback.window.app.RunningProgram;
import org.junit.jupiter.api.Test;

/** How bright the picture is after a step. */
class LongStepTest {
    @Test
    void onlyAStepOfLessThanAFewFramesIsDimmedAsSlowMotionIs() throws ProgramError {
        RunningProgram program = new FakeProgram("p").start(MachineSetup.NONE);
        Viewer viewer = program.connectMonitors(MonitorSetup.NONE).get(0);
        viewer.beginStep();
        program.advance(0, 50 * Time.MILLISECOND);
        viewer.endStep();
        assertThat(viewer.look(Transport.SLOWEST).gain()).isEqualTo(1);
        viewer.beginStep();
        program.advance(0, 51 * Time.MILLISECOND);
        viewer.endStep();
        assertThat(viewer.look(Transport.SLOWEST).gain()).isLessThan(0.5f);
    }
}
