package flyback.graphics;

import flyback.hardware.DisplayKind;
import flyback.hardware.Encoding;
import flyback.hardware.Flip;
import flyback.hardware.Key;
import flyback.hardware.StereoEye;
import flyback.hardware.VideoRegister;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The graphics package. Each call sends the display processor the instruction that assembly would, through the FIFO,
 * and returns without waiting unless it says otherwise.
 *
 * <p>Use it only from the program's own thread. Flyback implements this interface; programs do not, and methods may be
 * added to it.
 */
public interface Graphics extends Drawing {
    /** The number of the off-screen page. */
    int OFFSCREEN = 4;

    /** The width of the screen in pixels. */
    int width();

    /** The height of the screen in pixels. */
    int height();

    /** The bits in a pixel. */
    int depth();

    /** The kind of display that this run has. */
    DisplayKind display();

    /** Writes a lookup-table entry. */
    void lut(int index, int rgb);

    /** Fills the drawing page with 0, erases a storage tube, or empties a refresh display file. Segments stay. */
    void clear();

    /** Fills the drawing page with a pixel value. */
    void clear(int value);

    /**
     * Makes a segment, or gives the one of that name new contents and leaves the rest of its state alone. On a raster
     * or a storage tube, a program that waits before its first segment loses what it had drawn by then.
     */
    Segment segment(String name, Consumer<Drawing> contents);

    /** The segment that has a name, if one has. */
    Optional<Segment> segment(String name);

    /** Reads a pixel of the drawing page, once all drawing so far is done. Outside the page it is 0. */
    int pixel(int x, int y);

    /** Sets the drawing page: 0 to 3, or {@link #OFFSCREEN}. */
    void page(int page);

    /**
     * On a machine with two heads, selects 0 or 1, and waits for the processor to do so. Later drawing, swaps,
     * segments, table entries and registers are that head's. Each head keeps its drawing page, and they share the
     * attributes. An interrupt handler that selects a head must put the former one back.
     */
    void head(int head);

    /** The head that is selected. */
    int head();

    /** Copies a block of a page to the drawing page, through the raster operation and the plane mask. */
    void copy(int page, int x, int y, int width, int height, int toX, int toY);

    /** Draws a picture file with its lower left corner at a place. It is read once, by {@link Sprite#load}. */
    void sprite(String file, int x, int y);

    /** Draws a picture file, mirrored within the same rectangle. */
    void sprite(String file, int x, int y, Flip flip);

    /**
     * Draws a sprite with its lower left corner at a place, through the raster operation, the plane mask and the clip.
     * The first time, its colours are given free entries of the lookup table, and it is stored in the off-screen page.
     * It is refused if that page is full, or if the display has no pixels.
     */
    void sprite(Sprite sprite, int x, int y);

    /** The same, mirrored within the same rectangle. */
    void sprite(Sprite sprite, int x, int y, Flip flip);

    /**
     * Draws a tile map with its lower left corner at a place, so a map is scrolled to the right by making x more
     * negative. Each tile that is on the page is drawn as a sprite, and the others cost nothing.
     */
    void tileMap(TileMap map, int x, int y);

    /**
     * Keeps sprites out of so many rows at the bottom of the off-screen page. A program that has sprites must call this
     * before it draws on that page itself, and must then stay within those rows.
     */
    void reserveOffscreen(int rows);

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

    /**
     * Tells shutter glasses which eye the picture is for. On a raster it acts as soon as the drawing so far is done, so
     * call it just after the {@link #swap} that shows that eye's page. On random scan it is kept in the display file,
     * ahead of the drawing that follows it.
     */
    void eye(StereoEye eye);

    /**
     * On random scan, holds the drawing that follows until so many microseconds into each pass. It is kept in the
     * display file, so the beam waits and the program does not.
     */
    void waitTime(int microseconds);

    /**
     * Shows an image as the next frame: draws it in the middle of the page, as large as fits, then does a {@link #swap}
     * and writes its palette. An indexed image keeps its indices. Any other is quantized, unless the depth is direct
     * colour. Without a second page the drawing can be seen, so the palette is written first.
     *
     * <p>This swaps by itself, as the other two ways to present do. Do not call {@link #swap} as well: with two pages
     * that would show the old picture again, and with one it would halve the rate.
     */
    void present(BufferedImage image);

    /** The same, but a quantized image is dithered. */
    void presentDithered(BufferedImage image);

    /**
     * Shows a byte for each pixel of the page, top row first, as the next frame, and swaps. The lookup table stays as
     * it is.
     */
    void present(byte[] values);

    /** Waits while emulated time passes. */
    void sleep(Duration duration);

    /**
     * Keeps the CPU busy for so much emulated time, which stands for computing that Java does in none. Unlike {@link
     * #sleep} it is not a wait, so it can miss a refresh. The time that interrupt handlers take comes on top.
     */
    void work(Duration duration);

    /** Emulated time since power-on, in seconds. */
    double seconds();

    /** Whether a key or a pointer button is down. */
    boolean key(Key key);

    /** The column that the pointer is on. */
    int pointerX();

    /** The row that the pointer is on. */
    int pointerY();

    /** The head that the pointer and the light pen are on. */
    int pointerHead();

    /** The light pen's last hit, if it has seen the beam since this was last called. */
    Optional<PenHit> pen();

    /** How many clicks a dial, 0 to 3, has been turned since power-on. */
    int dial(int number);

    /** How far the joystick leans to the right, from -100 to 100. */
    int joystickX();

    /** How far it leans up. */
    int joystickY();

    /** The tablet's stylus, unless it is out of the tablet's range. */
    Optional<Stylus> tablet();

    /** Where the touch panel finds a finger, if it finds one. */
    Optional<Touch> touch();

    /** How many counts the trackball has rolled to the right since power-on. */
    int trackballX();

    /** How many it has rolled up. */
    int trackballY();

    /** The pushes and twists on the spaceball. */
    Spaceball spaceball();

    /** The lowest button of the button box that is down, from 1 to 16, or 0. Each is also a {@link Key}. */
    int buttonBox();

    /** The characters that have been typed since this was last called. */
    String typed();

    /** The CPU's own path to the video controller, which does not go through the FIFO. */
    Controller controller();

    /** The CPU's own path to the pixels of the drawing page, whichever page that is at each call. */
    FrameBuffer frameBuffer();
}
