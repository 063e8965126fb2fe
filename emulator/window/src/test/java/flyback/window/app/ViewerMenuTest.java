package flyback.window.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the viewer's page asks of the running program. */
class ViewerMenuTest {
    /** The fake program's mode is vga, which has 59.9405 fields a second. */
    @Test
    void aStepInEachRefreshBecomesASpeedAndNothingRestarts() throws ProgramError {
        FakeProgram program = new FakeProgram("p");
        ProgramRunner runner = new ProgramRunner(program, new FakeOutput());
        ViewerMenu menu = new ViewerMenu(runner);
        assertThat(menu.stereo()).isEqualTo("off");
        menu.follow(8, -1);
        menu.selectStereo("pair");

        assertThat(runner.monitorSetup().inputs().texts())
                .isEqualTo(Map.of("pursuit", "479.5238,-59.9405", "stereo", "pair"));
        assertThat(menu.stepOf(480)).isEqualTo(8);
        assertThat(program.starts).hasSize(1);
    }
}
