package flyback.window.inspector;

import flyback.instruments.inside.MemoryRows;
import flyback.signal.picture.Rgb;
import flyback.window.widgets.Area;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;

/** A patch of video memory as numbers, each on the colour that it stands for. */
final class NumberGrid {
    /** The height of a cell, and the room beside its number, in points. */
    private static final float CELL_HEIGHT = Widgets.LINE + 10;

    private static final float MARGIN = 12;

    /**
     * Text is black on a colour whose luminance, taken from its stored levels, is above this; otherwise it is white.
     */
    private static final double LIGHT = 0.5 * 255;

    private NumberGrid() {}

    /**
     * Fills a canvas with the numbers around a cell, which is marked.
     *
     * @param tiled whether the patch stays still until the cell leaves it, instead of being centred on the cell
     */
    static void draw(Canvas canvas, MemoryRows memory, MemoryRows.Cell chosen, boolean tiled) {
        float left = canvas.widthOf(Integer.toString(memory.rows())) + 8;
        float top = Widgets.LINE + 2;
        float least = MARGIN
                + Math.max(
                        canvas.widthOf(memory.text(memory.depth().maxValue())),
                        canvas.widthOf(Integer.toString(memory.columns() - 1)));
        int columns = Math.max(1, (int) ((canvas.width() - left) / least));
        int rows = Math.max(1, (int) ((canvas.height() - top) / CELL_HEIGHT));
        MemoryRows.Patch patch = tiled ? memory.tileOf(chosen, columns, rows) : memory.around(chosen, columns, rows);
        float width = (int) ((canvas.width() - left) / columns);
        float height = (int) ((canvas.height() - top) / rows);
        for (int i = 0; i < patch.columns(); i++) {
            int column = patch.firstColumn() + i;
            String name = Integer.toString(column);
            canvas.text(
                    left + (i + 0.5f) * width - canvas.widthOf(name) / 2,
                    0,
                    name,
                    column == chosen.column() ? Colours.YELLOW : Colours.QUIET);
        }
        for (int line = 0; line < patch.rows(); line++) {
            int row = patch.firstRow() + (memory.linear() ? line : patch.rows() - 1 - line);
            float y = top + line * height;
            String name = Integer.toString(row);
            canvas.text(
                    left - 6 - canvas.widthOf(name),
                    y + (height - Widgets.LINE) / 2,
                    name,
                    row == chosen.row() ? Colours.YELLOW : Colours.QUIET);
            for (int i = 0; i < patch.columns(); i++) {
                MemoryRows.Cell cell = new MemoryRows.Cell(patch.block(), patch.firstColumn() + i, row);
                int value = memory.valueOf(cell);
                cell(
                        canvas,
                        new Area(left + i * width, y, width, height),
                        memory.text(value),
                        memory.colourOf(value),
                        cell.equals(chosen));
            }
        }
    }

    /** Draws text on a colour, in black or white, whichever is easier to read. A chosen cell has a yellow frame. */
    static void cell(Canvas canvas, Area at, String text, int rgb, boolean chosen) {
        canvas.fill(at.x(), at.y(), at.width(), at.height(), chosen ? Colours.YELLOW : Colours.BUTTON);
        float edge = chosen ? 4 : 1;
        if (chosen) {
            canvas.fill(at.x() + 3, at.y() + 3, at.width() - 6, at.height() - 6, Colours.WELL);
        }
        canvas.fill(at.x() + edge, at.y() + edge, at.width() - 2 * edge, at.height() - 2 * edge, rgb);
        boolean light = Rgb.luminance(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb)) > LIGHT;
        canvas.text(
                at.x() + (at.width() - canvas.widthOf(text)) / 2,
                at.y() + (at.height() - Widgets.LINE) / 2,
                text,
                light ? 0 : Rgb.WHITE);
    }
}
