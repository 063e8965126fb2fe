package flyback.graphics;

import flyback.hardware.FillRule;
import flyback.hardware.Font;
import flyback.hardware.LineType;
import flyback.hardware.RasterOp;

/**
 * Shapes and their attributes: what can be drawn on the screen, or kept in a {@link Segment}.
 *
 * <p>The origin is at the lower left, y goes up, and coordinates run from -32768 to 32767. Colours are 0xRRGGBB. An
 * argument out of range is refused with an {@link IllegalArgumentException}. Flyback implements this interface;
 * programs do not, and methods may be added to it.
 */
public interface Drawing {
    /** Sets the pixel value to draw with. A display that draws strokes takes the brightness and hue of its colour. */
    void color(int value);

    /** Draws with the pixel value whose colour is nearest to a colour. */
    void colorRgb(int rgb);

    /** Sets how drawing combines with memory. */
    void op(RasterOp op);

    /** Sets which parts of a polygon are inside. */
    void rule(FillRule rule);

    /** Sets which bits of a pixel drawing may change. */
    void planes(int mask);

    /** Sets the height of capitals, to the nearest that the font has. */
    void textHeight(int height);

    /** Sets how characters are made. */
    void font(Font font);

    /** Sets the dashes of lines and curves. */
    void lineType(LineType type);

    /** Sets them as a pattern such as {@code "1111000"}, of up to 32 places that are each so many units long. */
    void lineMask(String pattern, int scale);

    /** On a display that draws strokes, sets the beam current from 0 to 7. */
    void intensity(int level);

    /** On a display that draws strokes, sets the writing speed in percent of the usual. Slower is brighter. */
    void writeSpeed(int percent);

    /** On a display that draws strokes, makes what follows blink. */
    void blink(boolean on);

    /** On a display that draws strokes, widens the spot. */
    void defocus(boolean on);

    /** On a storage tube, draws without storing. */
    void writeThrough(boolean on);

    /** Draws one pixel, or a dot. */
    void point(int x, int y);

    /** Draws a line, both ends included. */
    void line(int x0, int y0, int x1, int y1);

    /** Draws lines through some points, given as x and y of each in turn. */
    void polyline(int... points);

    /** Sets the current position. */
    void moveTo(int x, int y);

    /** Draws a line from the current position, and moves there. */
    void drawTo(int x, int y);

    /** Moves the current position by an offset. */
    void moveBy(int dx, int dy);

    /** Draws a line by an offset from the current position, and moves there. */
    void drawBy(int dx, int dy);

    /** Draws the outline of a circle. */
    void circle(int xc, int yc, int radius);

    /** Draws the outline of an ellipse. */
    void ellipse(int xc, int yc, int rx, int ry);

    /** Fills a rectangle, given its lower left corner. */
    void rect(int x, int y, int width, int height);

    /** Fills a polygon, given x and y of each vertex in turn. */
    void polygon(int... points);

    /** Fills the 4-connected region that has the value of a pixel. */
    void flood(int x, int y);

    /** Writes text from the left end of its baseline. */
    void text(int x, int y, String text);
}
