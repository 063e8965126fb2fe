package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.inside.BeamSignal;
import flyback.instruments.inside.MemoryRows;
import flyback.machine.Machine;
import flyback.machine.memory.PageLayout;
import flyback.signal.picture.Rgb;
import flyback.window.widgets.Area;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Video memory: as pictures through the table as it stands, or as numbers that follow the beam or the pointer. */
final class MemoryPanel implements Panel {
    /** The height of the small picture that shows where the numbers are, in points. */
    private static final float LOCATOR = 5 * Widgets.LINE;

    /** The least height of the pictures or the numbers, in points. Below it, the pane scrolls. */
    private static final float LOWEST = 6 * Widgets.LINE;

    private final MemoryPictures pictures = new MemoryPictures();
    private InspectorPage view = InspectorPage.MEMORY;

    /** The pointer's last place: a pixel of the screen, or else a cell that was clicked in a picture of memory. */
    private Breakpoints.@Nullable Position pointed;

    private MemoryRows.@Nullable Cell clicked;

    @Override
    public String name() {
        return "Memory";
    }

    Panel select(InspectorPage chosen) {
        view = chosen;
        return this;
    }

    void pointAt(Breakpoints.Position at) {
        pointed = at;
        clicked = null;
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        Machine machine = transport.machine();
        if (!machine.display().hasPixels()) {
            ui.text(
                    machine.display().keepsStrokes()
                            ? "A storage tube has no video memory. The picture is a charge behind the phosphor."
                            : "Random scan has no video memory, only a display file of "
                                    + machine.display().load().memoryBytes() + " bytes. The Program panel follows it.",
                    Colours.TEXT);
            return;
        }
        MemoryRows memory = new MemoryRows(machine.controller());
        chooseView(ui, memory.linear());
        Optional<MemoryRows.Cell> click;
        if (view == InspectorPage.NUMBERS || view == InspectorPage.POINTER_NUMBERS) {
            click = numbers(ui, transport, memory);
        } else if (memory.linear()) {
            ui.text(
                    Panel.format(
                            "%d rows of %d pixels. Blue frames what is on the screen, and yellow marks the beam.",
                            memory.rows(), memory.columns()),
                    Colours.QUIET);
            click = pictures.planes(ui, ui.canvas(Math.max(LOWEST, ui.remaining())), transport);
        } else {
            PageLayout layout = machine.controller().layout();
            ui.text(
                    Panel.format(
                            "%d x %d x %s: %,d bytes a page.",
                            layout.width(), layout.height(), layout.depth(), layout.pageBytes()),
                    Colours.QUIET);
            click = pictures.pages(
                    ui, ui.canvas(Math.max(LOWEST, ui.remaining())), transport, view == InspectorPage.OFF_SCREEN);
        }
        if (click.isPresent()) {
            clicked = click.get();
            view = InspectorPage.POINTER_NUMBERS;
        }
    }

    private void chooseView(Widgets ui, boolean linear) {
        List<InspectorPage> views =
                new ArrayList<>(List.of(InspectorPage.MEMORY, InspectorPage.NUMBERS, InspectorPage.POINTER_NUMBERS));
        List<String> names = new ArrayList<>(List.of(linear ? "Planes" : "Pages", "Numbers: beam", "Numbers: pointer"));
        if (!linear) {
            views.add(1, InspectorPage.OFF_SCREEN);
            names.add(1, "Off-screen");
        }
        view = views.get(ui.tabs(names, Math.max(0, views.indexOf(view))));
    }

    /** Shows the grid under a small picture of its place, and returns the cell that was clicked in that picture. */
    private Optional<MemoryRows.Cell> numbers(Widgets ui, Transport transport, MemoryRows memory) {
        boolean followsBeam = view == InspectorPage.NUMBERS;
        Analyser analyser = transport.analyser();
        Optional<MemoryRows.Cell> found = followsBeam ? memory.underBeam(analyser) : underPointer(analyser, memory);
        if (found.isEmpty()) {
            ui.text(
                    "That pixel has no address: it has not been scanned yet, or it is snow, or its page is encoded.",
                    Colours.TEXT);
            return Optional.empty();
        }
        MemoryRows.Cell cell = found.get();
        Canvas head = ui.canvas(LOCATOR);
        NumberGrid.draw(ui.canvas(Math.max(LOWEST, ui.remaining())), memory, cell, followsBeam);
        MemoryRows.Patch whole = new MemoryRows.Patch(cell.block(), 0, 0, memory.columns(), memory.rows());
        Area locator = new Area(
                1,
                1,
                Math.max(Widgets.LINE, Math.min(2 * LOCATOR, LOCATOR * memory.columns() / memory.rows())),
                LOCATOR - 2);
        pictures.picture(ui, head, 0, memory, whole, locator);
        MemoryPictures.mark(head, memory, cell, whole, locator);
        String heading = !followsBeam
                ? "Point at the tube, or click this picture"
                : BeamSignal.of(analyser).unblanked() ? "The beam is showing" : "In blanking. Next comes";
        int value = memory.valueOf(cell);
        float left = locator.width() + 14;
        head.text(left, 0, heading, Colours.QUIET);
        head.text(
                left,
                Widgets.LINE,
                cell.column() + "," + cell.row() + " of " + memory.nameOf(cell.block()),
                Colours.YELLOW);
        head.text(left, 2 * Widgets.LINE, memory.addressText(cell), Colours.TEXT);
        head.text(
                left,
                3 * Widgets.LINE,
                "value " + memory.text(value) + ", which is " + Rgb.text(memory.colourOf(value)),
                Colours.TEXT);
        return MemoryPictures.clicked(head, memory, whole, locator);
    }

    /** Until the pointer has been anywhere, it counts as being at the middle of the screen. */
    private Optional<MemoryRows.Cell> underPointer(Analyser analyser, MemoryRows memory) {
        if (clicked != null && memory.contains(clicked)) {
            return Optional.of(clicked);
        }
        PageLayout layout = analyser.machine().controller().layout();
        return pointed != null && layout.contains(pointed.x(), pointed.y())
                ? memory.shownAt(analyser, pointed.x(), pointed.y())
                : memory.shownAt(analyser, layout.width() / 2, layout.height() / 2);
    }
}
