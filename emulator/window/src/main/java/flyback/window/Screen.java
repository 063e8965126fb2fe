package flyback.window;

import flyback.signal.picture.Size;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One of the host's monitors.
 *
 * @param handle GLFW's
 * @param x of its left edge on the desktop
 * @param y of its top edge
 * @param mode the size of its present video mode
 * @param scale how many of the mode's pixels make one of the units in which windows are measured
 */
record Screen(long handle, int x, int y, Size mode, int hertz, float scale) {
    /** The share of the screen's height or width that a window takes when no size is asked for. */
    private static final double USUAL_SHARE = 0.85;

    /** The screen that shows most of a window. If several show as much, or none shows any, it is the first of them. */
    static Optional<Screen> showing(int left, int top, Size window, List<Screen> screens) {
        return screens.stream().min(Comparator.comparingLong(screen -> -screen.overlap(left, top, window)));
    }

    /** The usual size of a window of some shape on this screen, in window units. */
    Size fit(Size shape) {
        double factor = USUAL_SHARE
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
