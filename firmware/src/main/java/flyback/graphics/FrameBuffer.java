package flyback.graphics;

/**
 * The CPU's own path to the drawing page, which does not go through the display processor. Each call first waits for
 * the drawing so far, and then takes 100 ns for each 32-bit word of memory that it touches; longer if the memory is
 * slow, or has a single port that the beam is using. Attributes such as the raster operation and the clipping rectangle
 * play no part.
 *
 * <p>Flyback implements this interface; programs do not, and methods may be added to it.
 */
public interface FrameBuffer {
    /** Returns the value of a pixel of the drawing page, or 0 outside the page. Row 0 is at the bottom. */
    int get(int x, int y);

    /** Writes the value of a pixel of the drawing page. Row 0 is at the bottom. Outside the page it does nothing. */
    void set(int x, int y, int value);

    /** Writes pixel values from (x, y) to the right, a 32-bit word at a time. Those outside the page are ignored. */
    void setRow(int x, int y, int... values);
}
