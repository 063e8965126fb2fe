package flyback.instruments.check;

import flyback.machine.controller.PixelRun;

/**
 * Groups a host's writes into shapes. The display processor's instructions say where one shape ends and the next
 * begins, but a host writes only words. Its writes make one shape for as long as each touches the rectangle that holds
 * those before it, as in a loop that fills a block or copies a page. They may come from several lines, as from the two
 * branches of an if.
 */
final class HostShape {
    private final MemoryGrid grid;
    private boolean open;

    /** The bounding rectangle, with both ends included. Rows count on through the pages. */
    private int left;

    private int right;
    private int bottom;
    private int top;

    /** The {@linkplain MemoryGrid#placeOf place} of the last pixel that was written. */
    private int lastPlace;

    HostShape(MemoryGrid grid) {
        this.grid = grid;
    }

    boolean isOpen() {
        return open;
    }

    /** Whether a run belongs to the open shape. */
    boolean continues(PixelRun run) {
        int place = grid.placeOf(run.address());
        int x = place % grid.rowPixels();
        int y = place / grid.rowPixels();
        int stride = grid.stride();
        // A linear picture may start in mid-row, and then its rows run on from one row of memory into the next.
        boolean runsOn = grid.linear() && Math.abs(place - lastPlace) <= stride;
        return open
                && (runsOn
                        || (x <= right + stride
                                && x + run.count() - 1 >= left - stride
                                && y >= bottom - 1
                                && y <= top + 1));
    }

    /** Adds a run to the open shape, or opens one with it. */
    void add(PixelRun run) {
        int place = grid.placeOf(run.address());
        int x = place % grid.rowPixels();
        int y = place / grid.rowPixels();
        lastPlace = place + run.count() - 1;
        int last = x + run.count() - 1;
        left = isOpen() ? Math.min(left, x) : x;
        right = isOpen() ? Math.max(right, last) : last;
        bottom = isOpen() ? Math.min(bottom, y) : y;
        top = isOpen() ? Math.max(top, y) : y;
        open = true;
    }

    void close() {
        open = false;
    }
}
