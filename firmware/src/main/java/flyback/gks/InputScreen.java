package flyback.gks;

import flyback.graphics.Graphics;
import flyback.machine.drawing.geometry.Box;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * The screen as the logical input devices see it. Places on it are in pixels, where a whole number is the middle of
 * one.
 */
final class InputScreen {
    /** The space between an echo and the edge of the screen, and the height of a line of its text. */
    static final int MARGIN = 8;

    static final int LINE = 20;

    private final Gks gks;
    private final Graphics graphics;

    InputScreen(Gks gks, Graphics graphics) {
        this.gks = gks;
        this.graphics = graphics;
    }

    int width() {
        return graphics.width();
    }

    int height() {
        return graphics.height();
    }

    /** Goes back through the window and the viewport as they are now. The modelling transform takes no part. */
    Vector2dc toWorld(Vector2dc pixel) {
        return worldToGrid().invert().transformPosition(new Vector2d(pixel).add(0.5, 0.5));
    }

    Vector2d toPixel(Vector2dc world) {
        return worldToGrid().transformPosition(new Vector2d(world)).sub(0.5, 0.5);
    }

    /** Converts a rectangle from normalized coordinates. */
    Box toPixels(Rectangle normalized) {
        Matrix3x2d matrix = gks.workstation().toScreen();
        Vector2d low = matrix.transformPosition(new Vector2d(normalized.left(), normalized.bottom()));
        Vector2d high = matrix.transformPosition(new Vector2d(normalized.right(), normalized.top()));
        return new Box(low.x, low.y, high.x - 1, high.y - 1);
    }

    private Matrix3x2d worldToGrid() {
        return gks.workstation().toScreen().mul(gks.window().onto(gks.viewport()));
    }
}
