package flyback.machine.controller;

import static flyback.hardware.VideoRegister.PAGE;
import static flyback.hardware.VideoRegister.SCROLL_X;
import static flyback.hardware.VideoRegister.SCROLL_Y;
import static flyback.hardware.VideoRegister.SOURCE_HEIGHT;
import static flyback.hardware.VideoRegister.SOURCE_PAGE;
import static flyback.hardware.VideoRegister.SOURCE_WIDTH;
import static flyback.hardware.VideoRegister.SOURCE_X;
import static flyback.hardware.VideoRegister.SOURCE_Y;
import static flyback.hardware.VideoRegister.SPLIT;
import static flyback.hardware.VideoRegister.SPLIT_PAGE;
import static flyback.hardware.VideoRegister.START;
import static flyback.hardware.VideoRegister.WINDOW_HEIGHT;
import static flyback.hardware.VideoRegister.WINDOW_WIDTH;
import static flyback.hardware.VideoRegister.WINDOW_X;
import static flyback.hardware.VideoRegister.WINDOW_Y;
import static flyback.hardware.VideoRegister.ZOOM_X;
import static flyback.hardware.VideoRegister.ZOOM_Y;

import flyback.hardware.Encoding;
import flyback.machine.memory.PageCodes;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;

/**
 * Turns the controller's x and y registers into addresses, through scroll, zoom, split and window, and reads them. In a
 * {@link LinearScan} the {@link RowCounter} takes the place of y, so only the line that it is on can be asked for.
 */
final class AddressGenerator {
    /** From {@link #rowStart}: the row's pixels do not lie in one stretch of memory. */
    static final int SCATTERED = -1;

    private final VideoMemory memory;
    private final PageLayout layout;
    private final RegisterFile registers;

    /** Scratch space for a row's pixels before they are zoomed. */
    private final int[] unzoomed;

    private int[] located = new int[0];

    AddressGenerator(VideoMemory memory, RegisterFile registers) {
        this.memory = memory;
        this.registers = registers;
        layout = memory.layout();
        unzoomed = new int[layout.width()];
    }

    /** Reads what the screen shows in columns {@code from} to {@code to - 1} of row y, into the same indices. */
    void fetch(int y, int from, int to, int[] values) {
        RowCounter rows = registers.rows();
        if (rows != null) {
            for (int x = from, count; x < to; x += count) {
                count = Math.min(to - x, consecutive(rows, x));
                memory.read(linearAddressOf(rows, x), values, x, count);
            }
            return;
        }
        if (y < registers.get(SPLIT)) {
            memory.read(layout.address(registers.get(SPLIT_PAGE), from, y), values, from, to - from);
        } else {
            int zoom = registers.get(ZOOM_X);
            if (zoom == 1) {
                fetchScrolled(y, from, to, values);
            } else {
                fetchScrolled(y, from / zoom, (to - 1) / zoom + 1, unzoomed);
                for (int x = from; x < to; x++) {
                    values[x] = unzoomed[x / zoom];
                }
            }
        }
        if (windowCrosses(y)) {
            fetchWindow(y, from, to, values);
        }
    }

    /** The addresses from which {@link #fetch} reads those columns; -1 for a pixel that has none of its own. */
    int[] locate(int y, int from, int to) {
        located = located.length > 0 ? located : new int[layout.width()];
        RowCounter rows = registers.rows();
        if (rows != null) {
            for (int x = from; x < to; ) {
                int address = linearAddressOf(rows, x);
                for (int end = Math.min(to, x + consecutive(rows, x)); x < end; x++) {
                    located[x] = address++;
                }
            }
            return located;
        }
        int start = straightStart(y);
        for (int x = from; x < to; x++) {
            located[x] = start != SCATTERED ? start + x : addressOf(x, y);
        }
        return located;
    }

    private int addressOf(int x, int y) {
        int intoWindow = x - registers.get(WINDOW_X);
        if (windowCrosses(y) && intoWindow >= 0 && intoWindow < registers.get(WINDOW_WIDTH)) {
            boolean onPage = layout.contains(sourceColumn(x), sourceRow(y));
            return onPage ? layout.address(registers.get(SOURCE_PAGE), sourceColumn(x), sourceRow(y)) : -1;
        }
        if (y < registers.get(SPLIT)) {
            return layout.address(registers.get(SPLIT_PAGE), x, y);
        }
        int column = Math.floorMod((long) (x / registers.get(ZOOM_X)) + registers.get(SCROLL_X), layout.width());
        return registers.format() == Encoding.PLAIN
                ? (base() + pageRow(y) * layout.width() + column) % layout.totalPixels()
                : -1;
    }

    /** The first of the page-wide range of addresses from which row y is read, or {@link #SCATTERED}. */
    int rowStart(int y) {
        RowCounter rows = registers.rows();
        if (rows != null) {
            return consecutive(rows, 0) == layout.width() ? linearAddressOf(rows, 0) : SCATTERED;
        }
        if (windowCrosses(y) || registers.format() != Encoding.PLAIN) {
            return SCATTERED;
        }
        if (y < registers.get(SPLIT)) {
            return layout.address(registers.get(SPLIT_PAGE), 0, y);
        }
        int start = wrap(base() + (long) pageRow(y) * layout.width(), layout.totalPixels());
        return start + layout.width() > layout.totalPixels() ? SCATTERED : start;
    }

    /** As {@link #rowStart}, but {@link #SCATTERED} also if horizontal scroll or zoom reorders the columns. */
    int straightStart(int y) {
        return straight() ? rowStart(y) : SCATTERED;
    }

    boolean straight() {
        return registers.rows() != null || (registers.get(ZOOM_X) == 1 && registers.get(SCROLL_X) == 0);
    }

    private int linearAddressOf(RowCounter rows, int column) {
        int page = rows.belowSplit() ? 0 : layout.base(registers.get(PAGE));
        return layout.topDown(wrap((long) page + rows.addressOf(column), layout.totalPixels()));
    }

    /** How many pixels of a linear scan, from a column on, have consecutive addresses. */
    private int consecutive(RowCounter rows, int column) {
        int linear = rows.addressOf(column);
        return Math.min(layout.width() - linear % layout.width(), rows.wrapPixels() - linear);
    }

    private void fetchScrolled(int y, int from, int to, int[] values) {
        int column = Math.floorMod((long) from + registers.get(SCROLL_X), layout.width());
        int beforeWrap = Math.min(to - from, layout.width() - column);
        PageCodes.decode(registers.format(), memory, base(), column, pageRow(y), values, from, beforeWrap);
        if (from + beforeWrap < to) {
            PageCodes.decode(
                    registers.format(),
                    memory,
                    base(),
                    0,
                    pageRow(y),
                    values,
                    from + beforeWrap,
                    to - from - beforeWrap);
        }
    }

    private void fetchWindow(int y, int from, int to, int[] values) {
        int left = registers.get(WINDOW_X);
        int width = registers.get(WINDOW_WIDTH);
        int row = sourceRow(y);
        for (int x = Math.max(from, left); x < Math.min(to, left + width); x++) {
            values[x] = memory.pixel(registers.get(SOURCE_PAGE), sourceColumn(x), row);
        }
    }

    private int sourceColumn(int x) {
        return registers.get(SOURCE_X)
                + (x - registers.get(WINDOW_X)) * registers.get(SOURCE_WIDTH) / registers.get(WINDOW_WIDTH);
    }

    private int sourceRow(int y) {
        return registers.get(SOURCE_Y)
                + (y - registers.get(WINDOW_Y)) * registers.get(SOURCE_HEIGHT) / registers.get(WINDOW_HEIGHT);
    }

    private boolean windowCrosses(int y) {
        int above = y - registers.get(WINDOW_Y);
        return above >= 0 && above < registers.get(WINDOW_HEIGHT) && registers.get(WINDOW_WIDTH) > 0;
    }

    private int base() {
        return wrap((long) layout.base(registers.get(PAGE)) + registers.get(START), layout.totalPixels());
    }

    private int pageRow(int y) {
        int zoom = registers.get(ZOOM_Y);
        return wrap((long) (zoom == 1 ? y : y / zoom) + registers.get(SCROLL_Y), layout.height());
    }

    /** Most values are in range already, and a division is slow. */
    private static int wrap(long value, int size) {
        return value >= 0 && value < size ? (int) value : Math.floorMod(value, size);
    }
}
