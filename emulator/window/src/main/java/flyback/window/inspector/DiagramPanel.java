package flyback.window.inspector;

import flyback.instruments.inside.BlockDiagram;
import flyback.instruments.inside.BlockDiagram.Block;
import flyback.instruments.inside.BlockDiagram.Link;
import flyback.instruments.inside.BlockDiagram.Part;
import flyback.instruments.inside.BlockDiagram.Slot;
import flyback.instruments.view.Viewer;
import flyback.window.widgets.Area;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Sketch;
import flyback.window.widgets.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The machine's block diagram, on a grid of three columns and four rows, with its present values. */
final class DiagramPanel implements Panel {
    private static final int COLUMNS = 3;
    private static final int ROWS = 4;

    /** Between two columns, and inside a block's edge, in points. */
    private static final float GAP = 28;

    private static final float PADDING = 7;

    /** The height of a block's title, and the greatest of a whole block, in points. */
    private static final float TITLE = Widgets.LINE + 4;

    private static final float TALLEST = 96;

    /** Between two rows, in points: room for a link's value. */
    private static final float ROW_GAP = Widgets.LINE + 8;

    /** The least height of a block, in points: its title, a row of slots and a line of text. */
    private static final float SHORTEST = TITLE + 2 * Widgets.LINE + 10;

    /** The least height of the diagram, in points. Below it, the pane scrolls. */
    private static final float LOWEST = ROWS * SHORTEST + (ROWS - 1) * ROW_GAP;

    @Override
    public String name() {
        return "Diagram";
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        Viewer viewer = transport.viewer();
        BlockDiagram diagram = BlockDiagram.of(transport.analyser(), viewer.screen(), viewer.monitor());
        Sketch sketch = ui.sketch(Math.max(LOWEST, Math.min(ui.remaining(), 1.2f * ui.width())));
        Map<Part, Area> places =
                places(diagram, sketch.canvas().width(), sketch.canvas().height());
        for (Link link : diagram.links()) {
            link(
                    sketch,
                    link,
                    Objects.requireNonNull(places.get(link.from())),
                    Objects.requireNonNull(places.get(link.to())));
        }
        for (Block block : diagram.blocks()) {
            block(sketch, block, Objects.requireNonNull(places.get(block.part())));
        }
    }

    /** The place of each block on a canvas of a size. */
    static Map<Part, Area> places(BlockDiagram diagram, float width, float height) {
        float blockWidth = (width - (COLUMNS - 1) * GAP) / COLUMNS;
        float blockHeight = Math.min(TALLEST, (height - (ROWS - 1) * ROW_GAP) / ROWS);
        float rowPitch = (height - blockHeight) / (ROWS - 1);
        Map<Part, Area> places = new EnumMap<>(Part.class);
        for (Block block : diagram.blocks()) {
            Cells cells = cellsOf(block.part(), diagram);
            places.put(
                    block.part(),
                    new Area(
                            Math.round(cells.first() * (blockWidth + GAP)),
                            Math.round(cells.row() * rowPitch),
                            (int) (blockWidth + (cells.last() - cells.first()) * (blockWidth + GAP)),
                            (int) blockHeight));
        }
        return places;
    }

    /** A block's row, and its first and last columns. */
    private record Cells(int row, int first, int last) {}

    private static Cells cellsOf(Part part, BlockDiagram diagram) {
        boolean raster = diagram.block(Part.MEMORY).isPresent();
        return switch (part) {
            case CPU -> new Cells(0, 0, 0);
            case FIFO -> new Cells(0, 1, 1);
            case DISPLAY_FILE -> new Cells(0, diagram.block(Part.CPU).isPresent() ? 1 : 0, 1);
            case PROCESSOR -> new Cells(0, 2, 2);
            case MEMORY -> new Cells(1, 1, 2);
            case REFRESH_FILE -> new Cells(1, 2, 2);
            case VECTOR_GENERATOR ->
                new Cells(1, 0, diagram.block(Part.REFRESH_FILE).isPresent() ? 1 : 2);
            case REGISTERS -> new Cells(raster ? 1 : 2, 0, 0);
            case COLOUR -> new Cells(2, 1, 2);
            case DEFLECTION -> new Cells(3, 0, 0);
            case GUNS -> new Cells(3, 1, 2);
        };
    }

    private static void link(Sketch sketch, Link link, Area from, Area to) {
        int rgb = link.active() ? Colours.YELLOW : Colours.QUIET;
        Sketch wire = sketch.faded(link.active() ? 1 : 0.6f);
        float width = link.active() ? 3 : 2;
        float start = from.y() + from.height();
        if (to.y() < start) {
            float y = from.y() + from.height() / 2;
            boolean right = to.x() > from.x();
            wire.arrow(rgb, width, from.x() + (right ? from.width() : 0), y, to.x() + (right ? 0 : to.width()), y);
            return;
        }
        float left = Math.max(from.x(), to.x());
        float right = Math.min(from.x() + from.width(), to.x() + to.width());
        float textY = (start + to.y() - Widgets.LINE) / 2;
        Canvas canvas = sketch.canvas();
        if (left < right) {
            float x = (left + right) / 2;
            wire.arrow(rgb, width, x, start, x, to.y());
            float room = canvas.widthOf(link.value()) + 12;
            canvas.text(x + room <= canvas.width() ? x + 12 : x - room, textY, link.value(), rgb);
        } else {
            float x = from.x() + from.width() - 16;
            float y = start + (to.y() - start - 10) / 2;
            wire.arrow(rgb, width, x, start, x, y, to.x() + 16, y, to.x() + 16, to.y());
            canvas.text(to.x() + 28, textY, link.value(), rgb);
        }
    }

    private static void block(Sketch sketch, Block block, Area at) {
        Canvas canvas = sketch.canvas();
        canvas.fill(at.x(), at.y(), at.width(), at.height(), block.active() ? Colours.BLUE : Colours.HOVER);
        canvas.fill(at.x() + 2, at.y() + 2, at.width() - 4, at.height() - 4, Colours.WELL);
        canvas.fill(
                at.x() + 2, at.y() + 2, at.width() - 4, TITLE - 2, block.active() ? Colours.CHOSEN : Colours.BUTTON);
        int columns = Widgets.columns(at.width() - 2 * PADDING + 4);
        canvas.text(at.x() + PADDING, at.y() + 2, cut(block.title(), columns), Colours.TEXT);
        float y = at.y() + TITLE + 3;
        float bottom = at.y() + at.height() - 2;
        if (!block.slots().isEmpty()) {
            float height = Math.min(Widgets.LINE + 14, Math.max(Widgets.LINE + 2, bottom - y - Widgets.LINE - 4));
            slots(canvas, block.slots(), new Area(at.x() + PADDING, y + 2, at.width() - 2 * PADDING, height));
            y += height + 5;
        }
        for (String line : block.lines()) {
            for (String piece : Widgets.wrap(line, columns)) {
                if (y + Widgets.LINE <= bottom + 3) {
                    canvas.text(at.x() + PADDING, y, piece, block.active() ? Colours.TEXT : Colours.QUIET);
                }
                y += Widgets.LINE;
            }
        }
    }

    private static void slots(Canvas canvas, List<Slot> slots, Area row) {
        float width = row.width() / slots.size();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            NumberGrid.cell(
                    canvas,
                    new Area(row.x() + i * width, row.y(), width, row.height()),
                    slot.text(),
                    slot.rgb(),
                    slot.chosen());
        }
    }

    private static String cut(String text, int columns) {
        return text.substring(0, Math.min(text.length(), columns));
    }
}
