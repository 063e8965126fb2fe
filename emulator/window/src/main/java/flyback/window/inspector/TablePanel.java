package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Event;
import flyback.machine.display.Display;
import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.Optional;

/** Shows the lookup table's entries, and sets breakpoints on writes to them. */
final class TablePanel implements Panel {
    @Override
    public String name() {
        return "Table";
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        Display display = transport.machine().display();
        Depth depth = display.limits().depth();
        if (depth.direct()) {
            ui.text(
                    "At " + depth.bits() + " bits a pixel the value is the colour, and the table is not used.",
                    Colours.TEXT);
            return;
        }
        Breakpoints breakpoints = transport.breakpoints();
        int entries = depth.maxValue() + 1;
        int columns = Math.min(entries, entries > 16 ? 16 : 4);
        int rows = entries / columns;
        Canvas grid = ui.canvas(Math.max(rows * Widgets.LINE, ui.remaining() - 4 * Widgets.LINE - Widgets.ROW));
        float margin = 36;
        float width = (grid.width() - margin) / columns;
        float height = grid.height() / rows;
        for (int index = 0; index < entries; index++) {
            int row = index / columns;
            float x = margin + index % columns * width;
            if (index % columns == 0) {
                grid.text(0, (row + 0.5f) * height - Widgets.LINE / 2, Integer.toString(index), Colours.QUIET);
            }
            grid.fill(x, row * height, width - 2, height - 2, display.table().entry(index));
            if (breakpoints.onEntry(index)) {
                grid.mark(x + 7, row * height + 7, 7, Colours.RED);
            }
        }
        Optional<Integer> hovered = grid.pointer()
                .filter(at -> at.x >= margin)
                .map(at -> ((int) (at.y / height)) * columns + (int) ((at.x - margin) / width));
        hovered.filter(index -> grid.click().isPresent()).ifPresent(breakpoints::toggleEntry);
        Analyser analyser = transport.analyser();
        ui.canvas(Widgets.LINE)
                .text(
                        0,
                        0,
                        hovered.map(index -> analyser.lastWrite(index)
                                        .map(write -> FrameMap.describe(write, analyser))
                                        .orElse("entry " + index + " = "
                                                + Rgb.text(display.table().entry(index))))
                                .orElse("Point at an entry. Click it to stop when it is written."),
                        Colours.TEXT);
        long writes = analyser.events().stream()
                .filter(event -> event.type() == Event.Type.TABLE)
                .count();
        ui.text("Writes in the last frame: " + writes, Colours.QUIET);
        ui.row(1);
        if (ui.choice("Stop at every table write", breakpoints.onEveryEntry())) {
            breakpoints.setEveryEntry(!breakpoints.onEveryEntry());
        }
    }
}
