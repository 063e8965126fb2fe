package flyback.window.app;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.monitor.decoder.Separation;
import flyback.signal.composite.Cable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the cable page asks of the running program. */
class CableMenuTest {
    private final FakeProgram program = new FakeProgram("p");
    private final ProgramRunner runner;
    private final CableMenu menu;

    CableMenuTest() throws ProgramError {
        runner = new ProgramRunner(program, new FakeOutput());
        menu = new CableMenu(runner);
    }

    @Test
    void choicesAddUpAndOutlastAChangeOfMonitorWithoutARestart() {
        menu.select(Cable.RF);
        menu.select(Separation.COMB);
        menu.turn(CableMenu.Knob.VERTICAL_HOLD, menu.notch(CableMenu.Knob.VERTICAL_HOLD) + 3);
        menu.turn(CableMenu.Knob.GHOST, CableMenu.Knob.GHOST.notches());
        new SetupMenu(runner, List.of()).select(SetupMenu.Item.MONITOR, "studio");
        assertThat(runner.monitorSetup().inputs().texts())
                .isEqualTo(Map.of("cable", "rf", "decoder", "comb", "vertical-hold", "1.5", "ghost", "0.50"));
        assertThat(program.starts).hasSize(1);
    }

    @Test
    void rgbHasOnlyTheHoldsAndStrokesHaveNothing() {
        assertThat(menu.knobs()).containsExactly(CableMenu.Knob.HORIZONTAL_HOLD, CableMenu.Knob.VERTICAL_HOLD);
        assertThat(menu.applies()).isTrue();
        new SetupMenu(runner, List.of()).select(SetupMenu.Item.DISPLAY, "vector");
        assertThat(menu.applies()).isFalse();
    }
}
