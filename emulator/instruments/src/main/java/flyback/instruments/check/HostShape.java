package flyback.instruments.check;



import flyback.machine.controller.PixelRun;

/**
 * Groups a host's writes into shapes. The display processor's instructions say where one shape ends and the next
 * begins, but a host writes only words. Its writes make one shape for as long as each touches the rectangle that holds
 * those before it, as in a loop that fills a block or copies a page. They may come from several lines, as from the two
 * branches of an if.
 */
final class HostShape {
    private final int width;
    private boolean open;

    /** The bounding rectangle, with both ends included. Rows count on through the pages. */
    private int left;

    private int right;
    private int bottom;
    private int top;

    /** Follows writes to a memory whose rows have so many pixels. */
    HostShape(int width) {
        this.width = width;
    }

    boolean isOpen() {
        return open;
    }

    /** Whether a run belongs to the open shape. */
    boolean continues(PixelRun run) {
        int x = run.address() % width;
        int y = run.address() / width;
        return open && x <= right + 1 && x + run.count() >= left && y >= bottom - 1 && y <= top + 1;
    }

    /** Adds a run to the open shape, or opens one with it. */
    void add(PixelRun run) {
        int x = run.address() % width;
        int y = run.address() / width;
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
