package flyback.window.widgets;

import org.joml.Vector2fc;

/** Draws lines and labels. Places and widths are in pixels, from the window's lower left. */
public interface Pen {
    /** A straight line. Its opacity runs from 0 to 1. */
    void line(Vector2fc from, Vector2fc to, float width, int rgb, float opacity);

    /** Text on a solid ground, with its lower left at a place. Returns the x of its right edge. */
    float label(float x, float y, String text, int rgb, int ground);

    /** The pixels for each point, by which marks grow with the text. */
    float scale();
}
