package flyback.gks;

import flyback.machine.drawing.geometry.Box;
import org.jspecify.annotations.Nullable;

/** Where a valuator, a choice or a string is echoed. */
final class EchoArea {
    private final InputScreen screen;
    private final int width;
    private final int height;
    private final int fromTop;
    private final boolean atRight;
    private @Nullable Rectangle chosen;

    /** Until another is chosen, it has a size in pixels, and lies so many pixels below one of the top corners. */
    EchoArea(InputScreen screen, int width, int height, int fromTop, boolean atRight) {
        this.screen = screen;
        this.width = width;
        this.height = height;
        this.fromTop = fromTop;
        this.atRight = atRight;
    }

    void choose(Rectangle normalized) {
        chosen = normalized;
    }

    /** In pixels. */
    Box box() {
        if (chosen != null) {
            return screen.toPixels(chosen);
        }
        int wide = Math.min(width, screen.width() - 1 - 2 * InputScreen.MARGIN);
        int left = atRight ? screen.width() - 1 - InputScreen.MARGIN - wide : InputScreen.MARGIN;
        int top = screen.height() - 1 - InputScreen.MARGIN - fromTop;
        return new Box(left, Math.max(0, top - height), left + wide, top);
    }
}
