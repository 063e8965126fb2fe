package flyback.graphics;

import flyback.hardware.Encoding;
import flyback.hardware.FillRule;
import flyback.hardware.Key;
import flyback.hardware.RasterOp;
import flyback.hardware.VideoRegister;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * The graphics package. Each call sends the display processor the instruction that assembly would, through the FIFO,
 * and returns without waiting unless it says otherwise.
 *
 * <p>The origin is at the lower left, y goes up, and coordinates run from -32768 to 32767. Colours are 0xRRGGBB. An
 * argument out of range is refused with an {@link IllegalArgumentException}. Use it only from the program's own
 * thread. Flyback implements this interface; programs do not, and methods may be added to it.
 */
public interface Graphics {
    /** The number of the off-screen page. */
    int OFFSCREEN = 4;

    /** The width of the screen in pixels. */
    int width();

    /** The height of the screen in pixels. */
    int height();

    /** Sets the pixel value to draw with. */
    void color(int value);

    /** Draws with the pixel value whose colour is nearest to a colour. */
    void colorRgb(int rgb);

    /** Writes a lookup-table entry. */
    void lut(int index, int rgb);

    /** Sets how drawing combines with memory. */
    void op(RasterOp op);

    /** Sets which parts of a polygon are inside. */
    void rule(FillRule rule);

    /** Sets which bits of a pixel drawing may change. */
    void planes(int mask);

    /** Sets the height of capitals in pixels, to the nearest that the font has. */
    void textHeight(int height);

    /** Fills the drawing page with 0. */
    void clear();

    /** Fills the drawing page with a pixel value. */
    void clear(int value);

    /** Draws one pixel. */
    void point(int x, int y);

    /** Draws a line, both ends included. */
    void line(int x0, int y0, int x1, int y1);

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

    /** Reads a pixel of the drawing page, once all drawing so far is done. Outside the page it is 0. */
    int pixel(int x, int y);

    /** Sets the drawing page: 0 to 3, or {@link #OFFSCREEN}. */
    void page(int page);

    /** Copies a block of a page to the drawing page, through the raster operation and the plane mask. */
    void copy(int page, int x, int y, int width, int height, int toX, int toY);

    /** Sets a pixel value that {@link #copy} leaves out. */
    void transparent(int value);

    /** Makes {@link #copy} take every pixel again. */
    void opaque();

    /** Encodes a page into the drawing page, waits for that, and returns its size in bytes. */
    int encode(Encoding encoding, int page);

    /** Tells the controller how the shown page is encoded. */
    void format(Encoding encoding);

    /** Writes a register of the video controller, after the drawing so far. */
    void video(VideoRegister register, int value);

    /** Gives the controller a list to run by itself in every field from the next on. An empty one ends that. */
    void rasterList(Consumer<RasterListWriter> entries);

    /** Waits for the end of the frame and changes to a named mode or a modeline. Memory and attributes are reset. */
    void mode(String mode);

    /** Waits for the end of the frame and changes the bits in a pixel. Memory and attributes are reset. */
    void depth(int bits);

    /** Waits until all drawing so far is done. */
    void finish();

    /** Waits for the drawing so far, and then until the next vertical blanking begins. */
    void waitVblank();

    /** Waits for the drawing so far, and then until the horizontal blanking before a row next begins. */
    void waitRow(int y);

    /** Waits as {@link #waitVblank}, then shows the drawing page and draws on the next. */
    void swap();

    /** The same as soon as the drawing so far is done, wherever the beam is. */
    void swapNow();

    /** Lets emulated time pass. */
    void sleep(Duration duration);

    /** Emulated time since power-on, in seconds. */
    double seconds();

    /** Whether a key or a pointer button is down. */
    boolean key(Key key);

    /** The column that the pointer is on. */
    int pointerX();

    /** The row that the pointer is on. */
    int pointerY();

    /** The CPU's own path to the video controller, which does not go through the FIFO. */
    Controller controller();
}
