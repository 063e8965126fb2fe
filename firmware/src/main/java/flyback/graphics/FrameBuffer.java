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
    /** Reads a pixel's value. Outside the page it is 0. */
    int get(int x, int y);

    /** Writes a pixel's value. Outside the page it does nothing. */
    void set(int x, int y, int value);

    /** Writes values from (x, y) to the right, a word at a time. Those that fall outside the page are left out. */
    void setRow(int x, int y, int... values);
}
