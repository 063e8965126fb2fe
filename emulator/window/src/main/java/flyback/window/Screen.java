package flyback.window;

import flyback.signal.picture.Size;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One of the host's monitors.
 *
 * @param handle GLFW's handle for the monitor
 * @param x the position of its left edge on the desktop
 * @param y the position of its top edge
 * @param mode the size of its current video mode, in pixels
 * @param hertz its refresh rate; 0 if it is not known
 * @param scale pixels for each window unit
 */
record Screen(long handle, int x, int y, Size mode, int hertz, float scale) {
    /** The fraction of the screen's height or width that a window takes when no size is given. */
    private static final double DEFAULT_FRACTION = 0.85;

    /** The screen that shows the most of a window. Ties go to the first; it is empty only if the list is. */
    static Optional<Screen> showing(int left, int top, Size window, List<Screen> screens) {
        return screens.stream().min(Comparator.comparingLong(screen -> -screen.overlap(left, top, window)));
    }

    /** The default size on this screen, in window units, of a window with the proportions of {@code shape}. */
    Size fit(Size shape) {
        double factor = DEFAULT_FRACTION
                / scale
                * Math.min(mode.height() / (double) shape.height(), mode.width() / (double) shape.width());
        return new Size((int) (factor * shape.width()), (int) (factor * shape.height()));
    }

    private long overlap(int left, int top, Size window) {
        int across = Math.min(left + window.width(), x + mode.width()) - Math.max(left, x);
        int down = Math.min(top + window.height(), y + mode.height()) - Math.max(top, y);
        return (long) Math.max(0, across) * Math.max(0, down);
    }
}
