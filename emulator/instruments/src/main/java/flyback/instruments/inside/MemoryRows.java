package flyback.instruments.inside;

import flyback.instruments.check.MemoryGrid;
import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Explanation;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.LinearScan;
import flyback.machine.controller.VideoController;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.PlaneMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Video memory laid out as rows of pixels, as it is now. With pages, each page is a block of the screen's size whose
 * rows count from the bottom. A VGA's memory is one block whose rows are as long as the program's pitch, and count from
 * the top.
 */
public final class MemoryRows {
    /** A pixel of memory. The off-screen page is the block after the last page. */
    public record Cell(int block, int column, int row) {}

    /** A rectangle of cells in one block. Its first row is the one with the lowest number. */
    public record Patch(int block, int firstColumn, int firstRow, int columns, int rows) {}

    private final VideoController controller;
    private final PageLayout layout;
    private final MemoryGrid grid;
    private final boolean linear;
    private final int columns;
    private final int rows;

    public MemoryRows(VideoController controller) {
        this.controller = controller;
        layout = controller.layout();
        grid = new MemoryGrid(controller);
        linear = grid.linear();
        columns = grid.rowPixels();
        int pixels = Math.min(layout.totalPixels(), linear ? PlaneMap.pixelsAt(layout.depth()) : layout.pagePixels());
        rows = Math.max(1, pixels / columns);
    }

    /** Whether it is a VGA's memory, whose rows count from the top. */
    public boolean linear() {
        return linear;
    }

    public int columns() {
        return columns;
    }

    /** The rows in one block. */
    public int rows() {
        return rows;
    }

    public Depth depth() {
        return layout.depth();
    }

    /** What users call a block. */
    public String nameOf(int block) {
        return linear ? "the VGA's planes" : block == layout.pages() ? "the off-screen page" : "page " + block;
    }

    /** The cell at a pixel address; empty if that is in no block, as a negative address is not. */
    public Optional<Cell> cellAt(int address) {
        if (address < 0 || address >= layout.totalPixels()) {
            return Optional.empty();
        }
        int place = grid.placeOf(address);
        Cell cell = new Cell(place / columns / rows, place % columns, place / columns % rows);
        return cell.block() <= (linear ? 0 : layout.pages()) ? Optional.of(cell) : Optional.empty();
    }

    /** Whether a cell is in this memory. One that was chosen before a change of mode may not be. */
    public boolean contains(Cell cell) {
        return cell.block() <= (linear ? 0 : layout.pages()) && cell.column() < columns && cell.row() < rows;
    }

    /** A cell's address as programs give it: a count of pixels, or on a VGA a plane and an offset. */
    public String addressText(Cell cell) {
        PlaneMap planes = linear ? controller.linear().planes() : null;
        int address = addressOf(cell);
        return planes != null && planes.offsetOf(address) != PlaneMap.ABSENT
                ? Explanation.placeIn(planes, address)
                : "address " + address;
    }

    public int valueOf(Cell cell) {
        return controller.memory().read(addressOf(cell));
    }

    private int addressOf(Cell cell) {
        int place = ((cell.block() * rows + cell.row()) * columns + cell.column()) % layout.totalPixels();
        return grid.placeOf(place);
    }

    /** Reads the values of a whole row into an array of at least {@link #columns} elements. */
    public void readRow(int block, int row, int[] values) {
        if (linear) {
            for (int column = 0; column < columns; column++) {
                values[column] =
                        controller.memory().read(grid.placeOf((row * columns + column) % layout.totalPixels()));
            }
        } else {
            controller.memory().read(layout.address(block, 0, row), values, 0, columns);
        }
    }

    /** The colour that a value stands for through the table as it is now, as 0xRRGGBB. */
    public int colourOf(int value) {
        return controller
                .table()
                .colourOf(linear ? controller.linear().palette().entryOf(value) : value);
    }

    /** A value as it is written: a direct colour of more than a byte in hexadecimal, and any other in decimal. */
    public String text(int value) {
        int bits = layout.depth().bits();
        return bits > Byte.SIZE
                ? String.format(Locale.ROOT, bits > Short.SIZE ? "%06x" : "%04x", value)
                : Integer.toString(value);
    }

    /** The cell that a pixel of the screen was last read from; empty if it has none, or has not been scanned. */
    public Optional<Cell> shownAt(Analyser analyser, int x, int y) {
        return analyser.pixels().at(x, y).flatMap(pixel -> cellAt(pixel.address()));
    }

    /** The cell that the beam is showing. In blanking it is the one from which the next row began in the last frame. */
    public Optional<Cell> underBeam(Analyser analyser) {
        long dot = BeamSignal.lastDot(analyser.machine());
        return shownAt(
                analyser, controller.timing().column(dot), controller.timing().row(dot));
    }

    /** The parts of a VGA's memory that are on the screen: from the start address, and from 0 below a split. */
    public List<Patch> scanned() {
        LinearScan scan = controller.linear();
        int start = scan.inEffect(LinearRegister.START);
        int above = Math.min(
                layout.height(),
                (scan.inEffect(LinearRegister.LINE_COMPARE) + 1)
                        / controller.timing().mode().scansPerRow());
        int width = Math.min(columns, layout.width());
        int left = start % columns;
        int top = start / columns % rows;
        int beforeEdge = Math.min(width, columns - left);
        List<Patch> patches = new ArrayList<>();
        addWrapped(patches, left, top, beforeEdge, above);
        addWrapped(patches, 0, (top + 1) % rows, width - beforeEdge, above);
        addWrapped(patches, 0, 0, width, layout.height() - above);
        return patches;
    }

    /** Adds a patch, in two parts if it runs past the last row, and not at all if it is empty. */
    private void addWrapped(List<Patch> patches, int left, int top, int width, int height) {
        int beforeEnd = Math.min(height, rows - top);
        if (width > 0 && beforeEnd > 0) {
            patches.add(new Patch(0, left, top, width, beforeEnd));
        }
        if (width > 0 && height > beforeEnd) {
            patches.add(new Patch(0, left, 0, width, Math.min(rows, height - beforeEnd)));
        }
    }

    /** The largest patch, up to a size, that has a cell as near to its middle as the block's edges allow. */
    public Patch around(Cell cell, int mostColumns, int mostRows) {
        return patch(cell.block(), cell.column() - mostColumns / 2, cell.row() - mostRows / 2, mostColumns, mostRows);
    }

    /** The patch that holds a cell when the block is tiled with them. It stays still while the beam crosses it. */
    public Patch tileOf(Cell cell, int mostColumns, int mostRows) {
        return patch(
                cell.block(),
                cell.column() / mostColumns * mostColumns,
                cell.row() / mostRows * mostRows,
                mostColumns,
                mostRows);
    }

    private Patch patch(int block, int left, int first, int mostColumns, int mostRows) {
        int across = Math.min(columns, mostColumns);
        int down = Math.min(rows, mostRows);
        return new Patch(
                block,
                Math.max(0, Math.min(columns - across, left)),
                Math.max(0, Math.min(rows - down, first)),
                across,
                down);
    }
}
