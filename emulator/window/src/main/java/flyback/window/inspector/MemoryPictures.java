package flyback.window.inspector;

import flyback.hardware.VideoRegister;
import flyback.instruments.inside.BeamSignal;
import flyback.instruments.inside.MemoryRows;
import flyback.machine.Machine;
import flyback.machine.controller.VideoController;
import flyback.signal.picture.Picture;
import flyback.window.widgets.Area;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Texture;
import flyback.window.widgets.Widgets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Pictures of video memory, through the table as it stands, as large as a canvas allows. */
final class MemoryPictures {
    /** Between two pictures, in points. */
    private static final float GAP = 8;

    /** The off-screen page is left out if it would be lower than this, in points. */
    private static final float SMALLEST = 54;

    /** The most strips into which a VGA's long memory is cut. */
    private static final int MOST_STRIPS = 8;

    private final List<Texture> textures = new ArrayList<>();

    /** The largest pictures of a shape, in rows and columns, that fit in a size with a line of text above each. */
    static List<Area> tile(int count, float width, float height, double shape) {
        float best = 0;
        int across = 1;
        for (int columns = 1; columns <= count; columns++) {
            int rows = (count + columns - 1) / columns;
            float each = (float)
                    Math.min((width + GAP) / columns - GAP, shape * ((height + GAP) / rows - GAP - Widgets.LINE));
            across = each > best ? columns : across;
            best = Math.max(best, each);
        }
        float eachHeight = (float) (best / shape);
        List<Area> areas = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int row = i / across;
            areas.add(new Area(
                    i % across * (best + GAP),
                    Widgets.LINE + row * (eachHeight + Widgets.LINE + GAP),
                    best,
                    eachHeight));
        }
        return areas;
    }

    /** Draws the pages, and the off-screen page in the room that they leave. Returns the cell that was clicked. */
    Optional<MemoryRows.Cell> pages(Widgets ui, Canvas canvas, Transport transport, boolean offScreenOnly) {
        int pages = transport.machine().controller().layout().pages();
        double shape = transport.viewer().monitor().shape().ratio();
        List<Area> areas = new ArrayList<>(
                tile(offScreenOnly ? 1 : pages == 3 ? 4 : pages, canvas.width(), canvas.height(), shape));
        if (!offScreenOnly && areas.size() == pages) {
            spare(areas.get(pages - 1), canvas, shape).ifPresent(areas::add);
        }
        Optional<MemoryRows.Cell> clicked = Optional.empty();
        for (int i = 0; i < areas.size(); i++) {
            Optional<MemoryRows.Cell> cell = page(ui, canvas, transport, offScreenOnly ? pages : i, areas.get(i));
            clicked = cell.isPresent() ? cell : clicked;
        }
        return clicked;
    }

    /** The larger of the pictures that fit to the right of the last page and under it. */
    private static Optional<Area> spare(Area last, Canvas canvas, double shape) {
        float right = last.x() + last.width() + GAP;
        float under = last.y() + last.height() + GAP;
        Area beside = tile(1, canvas.width() - right, canvas.height(), shape).get(0);
        Area below = tile(1, canvas.width(), canvas.height() - under, shape).get(0);
        return Optional.of(
                        beside.width() > below.width()
                                ? new Area(right, beside.y(), beside.width(), beside.height())
                                : new Area(0, under + below.y(), below.width(), below.height()))
                .filter(area -> area.height() >= SMALLEST);
    }

    private Optional<MemoryRows.Cell> page(Widgets ui, Canvas canvas, Transport transport, int page, Area at) {
        Machine machine = transport.machine();
        VideoController controller = machine.controller();
        MemoryRows memory = new MemoryRows(controller);
        int pages = controller.layout().pages();
        boolean shown = Math.min(pages, controller.register(VideoRegister.PAGE)) == page;
        boolean drawn = Math.min(pages, machine.display().raster().orElseThrow().drawingPage()) == page;
        canvas.text(
                at.x(),
                at.y() - Widgets.LINE,
                (page == pages ? "off-screen" : "page " + page)
                        + (shown ? ", shown" : "")
                        + (drawn ? ", drawn on" : ""),
                shown ? Colours.YELLOW : Colours.TEXT);
        MemoryRows.Patch whole = new MemoryRows.Patch(page, 0, 0, memory.columns(), memory.rows());
        picture(ui, canvas, page, memory, whole, at);
        markBeam(canvas, transport, memory, whole, at);
        return clicked(canvas, memory, whole, at);
    }

    /**
     * Draws a VGA's memory as one long picture, cut into strips that stand side by side. Returns the cell that was
     * clicked.
     */
    Optional<MemoryRows.Cell> planes(Widgets ui, Canvas canvas, Transport transport) {
        VideoController controller = transport.machine().controller();
        MemoryRows memory = new MemoryRows(controller);
        float scale = 0;
        for (int count = 1; count <= Math.min(MOST_STRIPS, memory.rows()); count++) {
            int rows = (memory.rows() + count - 1) / count;
            float fits = Math.min(
                    ((canvas.width() + GAP) / count - GAP) / memory.columns(), (canvas.height() - Widgets.LINE) / rows);

            scale = Math.max(scale, fits);
        }
        int stripRows = Math.max(1, Math.round((canvas.height() - Widgets.LINE) / scale));
        Optional<MemoryRows.Cell> clicked = Optional.empty();
        for (int strip = 0; strip * stripRows < memory.rows(); strip++) {
            int first = strip * stripRows;
            MemoryRows.Patch patch =
                    new MemoryRows.Patch(0, 0, first, memory.columns(), Math.min(stripRows, memory.rows() - first));
            Area at = new Area(
                    strip * (memory.columns() * scale + GAP),
                    Widgets.LINE,
                    memory.columns() * scale,
                    patch.rows() * scale);
            canvas.text(at.x(), 0, "row " + first, Colours.TEXT);
            picture(ui, canvas, strip, memory, patch, at);
            for (MemoryRows.Patch shown : memory.scanned()) {
                frame(canvas, memory, shown, patch, at, Colours.BLUE);
            }
            markBeam(canvas, transport, memory, patch, at);
            Optional<MemoryRows.Cell> cell = clicked(canvas, memory, patch, at);
            clicked = cell.isPresent() ? cell : clicked;
        }
        return clicked;
    }

    /** Draws a patch of memory over an area. Each picture in a frame needs its own {@code index}. */
    void picture(Widgets ui, Canvas canvas, int index, MemoryRows memory, MemoryRows.Patch patch, Area at) {
        while (textures.size() <= index) {
            textures.add(new Texture());
        }
        textures.get(index).load(reduced(memory, patch, ui.pixels(at.width()), ui.pixels(at.height())), true);
        canvas.fill(at.x() - 1, at.y() - 1, at.width() + 2, at.height() + 2, Colours.HOVER);
        canvas.image(at.x(), at.y(), at.width(), at.height(), textures.get(index));
    }

    /** Draws a frame around the rows of one patch that lie within another, whose picture is at an area. */
    private static void frame(
            Canvas canvas, MemoryRows memory, MemoryRows.Patch inner, MemoryRows.Patch outer, Area at, int rgb) {
        int first = Math.max(inner.firstRow(), outer.firstRow());
        int end = Math.min(inner.firstRow() + inner.rows(), outer.firstRow() + outer.rows());
        if (first < end) {
            float top = Math.min(yOf(memory, outer, at, first), yOf(memory, outer, at, end));
            float height = Math.max(2, at.height() * (end - first) / outer.rows());
            float left = at.x() + at.width() * inner.firstColumn() / outer.columns();
            float width = Math.max(2, at.width() * inner.columns() / outer.columns());
            canvas.fill(left, top, width, 2, rgb);
            canvas.fill(left, top + height - 2, width, 2, rgb);
            canvas.fill(left, top, 2, height, rgb);
            canvas.fill(left + width - 2, top, 2, height, rgb);
        }
    }

    static Optional<MemoryRows.Cell> clicked(Canvas canvas, MemoryRows memory, MemoryRows.Patch patch, Area at) {
        return canvas.click()
                .filter(click -> click.x >= at.x()
                        && click.x < at.x() + at.width()
                        && click.y >= at.y()
                        && click.y < at.y() + at.height())
                .map(click -> {
                    int line = Math.min(patch.rows() - 1, (int) ((click.y - at.y()) / at.height() * patch.rows()));
                    int column =
                            Math.min(patch.columns() - 1, (int) ((click.x - at.x()) / at.width() * patch.columns()));
                    return new MemoryRows.Cell(
                            patch.block(),
                            column,
                            patch.firstRow() + (memory.linear() ? line : patch.rows() - 1 - line));
                });
    }

    private static void markBeam(
            Canvas canvas, Transport transport, MemoryRows memory, MemoryRows.Patch patch, Area at) {
        if (BeamSignal.of(transport.analyser()).phase() == BeamSignal.Phase.VERTICAL_RETRACE) {
            return;
        }
        memory.underBeam(transport.analyser())
                .filter(cell -> cell.block() == patch.block()
                        && cell.row() >= patch.firstRow()
                        && cell.row() < patch.firstRow() + patch.rows())
                .ifPresent(cell -> mark(canvas, memory, cell, patch, at));
    }

    /** Marks a cell and its row on the picture of a patch. */
    static void mark(Canvas canvas, MemoryRows memory, MemoryRows.Cell cell, MemoryRows.Patch patch, Area at) {
        float y = yOf(memory, patch, at, cell.row() + 0.5f);
        canvas.fill(at.x(), y, at.width(), 1, Colours.YELLOW);
        canvas.mark(at.x() + at.width() * (cell.column() + 0.5f) / patch.columns(), y, 6, Colours.YELLOW);
    }

    private static float yOf(MemoryRows memory, MemoryRows.Patch patch, Area at, float row) {
        float share = (row - patch.firstRow()) / patch.rows();
        return at.y() + at.height() * (memory.linear() ? share : 1 - share);
    }

    /** Each of its pixels has the brightest that it covers in each gun, so that thin lines are not lost. */
    private static Picture reduced(MemoryRows memory, MemoryRows.Patch patch, int mostWidth, int mostHeight) {
        Picture small = new Picture(Math.min(mostWidth, patch.columns()), Math.min(mostHeight, patch.rows()));
        int[] values = new int[memory.columns()];
        int[] columns = new int[values.length];
        Arrays.setAll(columns, x -> x * small.width() / columns.length);
        for (int y = 0; y < patch.rows(); y++) {
            memory.readRow(patch.block(), patch.firstRow() + y, values);
            int line = y * small.height() / patch.rows();
            int row = (memory.linear() ? line : small.height() - 1 - line) * small.width();
            for (int x = 0; x < values.length; x++) {
                int old = small.pixels()[row + columns[x]];
                int rgb = memory.colourOf(values[x]);
                small.pixels()[row + columns[x]] = Math.max(old & 0xFF0000, rgb & 0xFF0000)
                        | Math.max(old & 0xFF00, rgb & 0xFF00)
                        | Math.max(old & 0xFF, rgb & 0xFF);
            }
        }
        return small;
    }
}
