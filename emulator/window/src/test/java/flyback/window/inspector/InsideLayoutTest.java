package flyback.window.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.instruments.debug.Analyser;
import flyback.instruments.inside.BlockDiagram;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.PanelSpec;
import flyback.monitor.panel.PanelType;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.window.app.FakeProgram;
import flyback.window.inspector.Signals.Signal;
import flyback.window.widgets.Area;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the Diagram, Memory and Scope panels lay out, as far as that needs no window. */
class InsideLayoutTest {
    private static Analyser analyser(DisplayKind kind) {
        VideoBoard board = new VideoBoard(VideoModes.VGA, Depth.EIGHT, 1, OptionalInt.empty(), MemoryChips.STANDARD);
        Machine machine = Machine.forHost(new MachineSpec(
                kind,
                board,
                new Extent(640, 480, false),
                20 * Time.NANOSECOND,
                Time.SECOND / 60,
                false,
                FakeProgram.FONTS));
        return Analyser.attach(machine, new FakeProgram("test").listing());
    }

    private static void assertApartAndWithin(List<Area> areas, float width, float height) {
        for (int i = 0; i < areas.size(); i++) {
            Area one = areas.get(i);
            assertThat(one.x() + one.width()).isLessThan(width + 1);
            assertThat(one.y() + one.height()).isLessThan(height + 1);
            assertThat(areas.subList(0, i))
                    .noneMatch(other -> one.x() < other.x() + other.width()
                            && other.x() < one.x() + one.width()
                            && one.y() < other.y() + other.height()
                            && other.y() < one.y() + one.height());
        }
    }

    @ParameterizedTest
    @EnumSource(DisplayKind.class)
    void theBlocksOfEachDisplayDoNotOverlap(DisplayKind kind) {
        BlockDiagram diagram =
                BlockDiagram.of(analyser(kind), PanelSpec.of(PanelType.TFT), MonitorModel.of(PanelType.TFT));
        for (float height : new float[] {278, 540}) {
            List<Area> places =
                    List.copyOf(DiagramPanel.places(diagram, 540, height).values());
            assertThat(places).hasSameSizeAs(diagram.blocks());
            assertApartAndWithin(places, 540, height);
        }
    }

    /** Two pages lie one above the other in a tall panel, and side by side in a low one. */
    @ParameterizedTest
    @CsvSource({"1, 500, 540", "2, 500, 304", "2, 240, 266", "4, 500, 266"})
    void pagesAreAsLargeAsFits(int count, float height, float expectedWidth) {
        List<Area> areas = MemoryPictures.tile(count, 540, height, 4 / 3.0);
        assertThat(areas).hasSize(count).allMatch(area -> Math.abs(area.width() - expectedWidth) < 1);
        assertApartAndWithin(areas, 540, height);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RASTER | vga | video, h. sync, v. sync, x yoke, y yoke",
                "RASTER | tft | video, h. sync, v. sync",
                "VECTOR | oscilloscope | beam on, x plate, y plate",
                "VECTOR | plato | beam on, x in, y in"
            })
    void theScopeTracesOnlyTheDeflectionThatTheMonitorHas(DisplayKind kind, String monitor, String names) {
        assertThat(Signals.of(analyser(kind), MonitorModel.parse(monitor)))
                .extracting(Signal::name)
                .containsExactly(names.split(", "));
    }
}
