package flyback.window.app;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupMenuTest {
    private final FakeProgram program = new FakeProgram("p");
    private final ProgramRunner runner;
    private final SetupMenu menu;

    SetupMenuTest() throws ProgramError {
        runner = new ProgramRunner(program, new FakeOutput());
        menu = new SetupMenu(runner, List.of("P22", "P39"));
    }

    private String current(SetupMenu.Item item) {
        return menu.rows().stream()
                .filter(row -> row.item() == item)
                .findFirst()
                .orElseThrow()
                .current();
    }

    @ParameterizedTest
    @CsvSource({
        "DISPLAY, vector, true",
        "DISPLAY, all three, true",
        "MODE, xga, true",
        "INTERLACE, on, true",
        "INTERLACE, off, false",
        "MONITOR, radar, false",
        "PHOSPHOR, P39, false",
        "MASK, grille, false"
    })
    void onlyAChangeToTheMachineRestartsTheProgram(SetupMenu.Item item, String choice, boolean restarts) {
        menu.select(item, choice);
        assertThat(current(item)).isEqualTo(choice);
        assertThat(program.starts).hasSize(restarts ? 2 : 1);
    }

    @Test
    void aNewPhosphorRestartsTheProgramIfAnyTubeStoresItsPicture() {
        menu.select(SetupMenu.Item.DISPLAY, "all three");
        assertThat(runner.displays()).containsExactly(DisplayKind.RASTER, DisplayKind.VECTOR, DisplayKind.STORAGE);
        menu.select(SetupMenu.Item.PHOSPHOR, "P39");
        assertThat(program.starts).hasSize(3);
        assertThat(current(SetupMenu.Item.PHOSPHOR)).isEqualTo("P39");
    }

    @Test
    void aMonitorBringsItsOwnPhosphorAndAPhosphorKeepsTheMonitor() {
        menu.select(SetupMenu.Item.PHOSPHOR, "P39");
        menu.select(SetupMenu.Item.MONITOR, "radar");
        assertThat(current(SetupMenu.Item.PHOSPHOR)).isEqualTo("P7");
        menu.select(SetupMenu.Item.PHOSPHOR, "P39");
        assertThat(current(SetupMenu.Item.MONITOR)).isEqualTo("radar");
    }

    @Test
    void aMonitorBringsItsOwnMaskAndATubeWithOneGunOffersNone() {
        menu.select(SetupMenu.Item.MASK, "none");
        menu.select(SetupMenu.Item.MONITOR, "studio");
        assertThat(current(SetupMenu.Item.MASK)).isEqualTo("grille");
        menu.select(SetupMenu.Item.PHOSPHOR, "P39");
        assertThat(menu.rows()).extracting(SetupMenu.Row::item).doesNotContain(SetupMenu.Item.MASK);
    }

    @Test
    void choicesAddUpAndOutlastARestart() {
        menu.select(SetupMenu.Item.PHOSPHOR, "P39");
        menu.select(SetupMenu.Item.MODE, "xga");
        menu.select(SetupMenu.Item.DISPLAY, "vector");
        runner.restart();
        assertThat(menu.rows())
                .extracting(SetupMenu.Row::current)
                .containsExactly("vector", "xga", "off", "vga", "P39");
    }

    @Test
    void aChoiceThatIsRefusedIsForgotten() {
        program.startError = "memory too slow";
        menu.select(SetupMenu.Item.MODE, "xga");
        assertThat(runner.error()).contains("memory too slow");
        program.startError = null;
        runner.restart();
        assertThat(current(SetupMenu.Item.MODE)).isEqualTo("vga");
    }

    @Test
    void aPanelOffersItsOwnOptionsInPlaceOfATubesAndTheNextMonitorForgetsThem() {
        menu.select(SetupMenu.Item.PHOSPHOR, "P39");
        menu.select(SetupMenu.Item.MONITOR, "stn");
        assertThat(menu.rows()).extracting(row -> row.item().label()).endsWith("monitor", "multiplex", "lit-by");
        assertThat(runner.monitorSetup().phosphor()).isEmpty();
        menu.select(SetupMenu.Item.LIT_BY, "room");
        assertThat(runner.monitorSetup().inputs().texts()).containsEntry("lit-by", "room");
        menu.select(SetupMenu.Item.MONITOR, "tft");
        assertThat(current(SetupMenu.Item.RESPONSE)).isEqualTo("4ms");
        assertThat(runner.monitorSetup().inputs().texts()).isEmpty();
    }
}
