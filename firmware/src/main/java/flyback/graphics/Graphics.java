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
    /** The number of the off-screen page, for {@link #page} and {@link #copy}. */
    int OFFSCREEN = 4;

    /** The width of the screen in pixels. */
    int width();

    /** The height of the screen in pixels. */
    int height();

    /** The number of bits in a pixel: 1, 2, 3, 4, 6, 8, 16 or 24. */
    int depth();

    /** The kind of display that this run has. */
    DisplayKind display();

    /** Sets a lookup-table entry to a colour, 0xRRGGBB, after the earlier drawing. Direct colour has no table. */
    void lut(int index, int rgb);

    /** Fills the drawing page with 0, erases a storage tube, or empties random scan's display file. Segments stay. */
    void clear();

    /** Fills the drawing page with a pixel value. */
    void clear(int value);

    /**
     * Creates a named segment from what {@code contents} draws. If the name is in use, that segment gets the new
     * contents, and keeps its transform, visibility and highlighting. On a raster or a storage tube, a program that
     * waits before its first segment loses what it had drawn by then.
     */
    Segment segment(String name, Consumer<Drawing> contents);

    /** Returns the segment with this name, or empty if there is none. */
    Optional<Segment> segment(String name);

    /** Waits for all earlier drawing, and returns the value of a pixel of the drawing page, or 0 outside the page. */
    int pixel(int x, int y);

    /** Chooses the page that later drawing goes to: 0 to 3, or {@link #OFFSCREEN}. */
    void page(int page);

    /**
     * On a machine with two heads, selects head 0 or 1, and waits until the display processor has done so. Later
     * drawing, swaps, segments, table entries and registers apply to that head. Each head keeps its own drawing page,
     * and both share the attributes. An interrupt handler that selects a head must restore the earlier selection.
     */
    void head(int head);

    /** The number of the selected head, 0 or 1. */
    int head();

    /**
     * Copies a rectangle of a page, with its lower left corner at (x, y), to (toX, toY) on the drawing page. The copy
     * obeys {@link #op}, {@link #planes}, {@link #transparent} and {@link #flip}.
     */
    void copy(int page, int x, int y, int width, int height, int toX, int toY);

    /** Draws a picture file with its lower left corner at (x, y). The file is read once, by {@link Sprite#load}. */
    void sprite(String file, int x, int y);

    /** Draws a picture file mirrored, in the rectangle whose lower left corner is (x, y). */
    void sprite(String file, int x, int y, Flip flip);

    /**
     * Draws a sprite with its lower left corner at (x, y), obeying {@link #op}, {@link #planes} and {@link #clip}. When
     * a sprite is first drawn, its colours take free entries of the lookup table, and it is stored in the off-screen
     * page. The call fails if one frame's sprites do not fit in that page, or if the display is not a raster.
     */
    void sprite(Sprite sprite, int x, int y);

    /** Draws a sprite mirrored, in the rectangle whose lower left corner is (x, y). */
    void sprite(Sprite sprite, int x, int y, Flip flip);

    /**
     * Draws a tile map with its lower left corner at (x, y), in pixels. To scroll, draw it at minus the camera's
     * position. Each tile that is on the page is drawn as a sprite, and the others cost nothing.
     */
    void tileMap(TileMap map, int x, int y);

    /**
     * Keeps sprites out of this many rows at the bottom of the off-screen page. A program that uses sprites must call
     * this before it draws on that page itself, and must then stay within those rows.
     */
    void reserveOffscreen(int rows);

    /** Writes an encoded copy of a page into the drawing page, waits for it, and returns its size in bytes. */
    int encode(Encoding encoding, int page);

    /** Tells the controller how the shown page is encoded. */
    void format(Encoding encoding);

    /** Writes a register of the video controller, after the earlier drawing. {@link Controller} writes at once. */
    void video(VideoRegister register, int value);

    /**
     * Gives the video controller a list of waits and writes, which it runs by itself in every later field. The list
     * holds up to 16,384 entries. An empty list turns this off.
     */
    void rasterList(Consumer<RasterListWriter> entries);

    /**
     * Waits for the end of the frame, and changes to a video mode, which is given by its name or as an X11 modeline.
     * This clears video memory and resets the attributes.
     */
    void mode(String mode);

    /**
     * Waits for the end of the frame, and sets the bits in a pixel to 1, 2, 3, 4, 6, 8, 16 or 24. This clears video
     * memory and resets the attributes.
     */
    void depth(int bits);

    /** Waits until all drawing so far is done. */
    void finish();

    /** Waits for the drawing so far, and then until the next vertical blanking begins. */
    void waitVblank();

    /** Waits for earlier drawing, and then for the horizontal blanking before row y. Row 0 is at the bottom. */
    void waitRow(int y);

    /**
     * Waits for earlier drawing and the next vertical blanking, then shows the drawing page and makes the next page the
     * drawing page. With only one page it just waits, so use {@code @Setup(pages = 2)} for double buffering.
     */
    void swap();

    /** Swaps the pages as soon as the earlier drawing is done, without waiting for vertical blanking. It can tear. */
    void swapNow();

    /**
     * Tells shutter glasses which eye the picture is for. On a raster, this takes effect as soon as the earlier drawing
     * is done, so call it just after the {@link #swap} that shows that eye's page. On random scan, it is stored in the
     * display file, so call it before that eye's drawing.
     */
    void eye(StereoEye eye);

    /**
     * On random scan, delays later drawing until this many microseconds, 0 to 1,000,000, into each pass. The delay is
     * stored in the display file, so the beam waits and the program does not.
     */
    void waitTime(int microseconds);

    /**
     * Shows an image as the next frame. This draws the image in the middle of the page, as large as fits, then calls
     * {@link #swap} and writes the image's palette. An indexed image keeps its indices. Any other image is quantized,
     * unless the depth is direct colour. With only one page the drawing is visible, so the palette is written first.
     *
     * <p>Do not call {@link #swap} as well. With two pages that would show the old picture again, and with one page it
     * would halve the frame rate.
     */
    void present(BufferedImage image);

    /** Shows an image and swaps, as {@link #present(BufferedImage)} does, but dithers it if it is quantized. */
    void presentDithered(BufferedImage image);

    /**
     * Shows an array of pixel values as the next frame, and swaps the pages. The array has one byte for each pixel of
     * the page, with the top row first. The lookup table is not changed.
     */
    void present(byte[] values);

    /** Waits while emulated time passes. */
    void sleep(Duration duration);

    /**
     * Keeps the CPU busy for a span of emulated time. This stands for computation, because Java code itself takes no
     * emulated time. Unlike {@link #sleep}, it counts as work, and can cause a missed refresh. Time spent in interrupt
     * handlers is added to it.
     */
    void work(Duration duration);

    /** Emulated time since power-on, in seconds. */
    double seconds();

    /** Whether a key or a pointer button is down. */
    boolean key(Key key);

    /** The pointer's x, in pixels from the left. */
    int pointerX();

    /** The pointer's y, in pixels from the bottom. */
    int pointerY();

    /** The number of the head, 0 or 1, that the pointer and the light pen are on. */
    int pointerHead();

    /** The light pen's last hit, or empty if the pen has not seen the beam since the previous call. */
    Optional<PenHit> pen();

    /** The signed number of clicks by which a dial, 0 to 3, has been turned since power-on. */
    int dial(int number);

    /** How far the joystick leans to the right, from -100 to 100. */
    int joystickX();

    /** How far the joystick leans upwards, from -100 to 100. */
    int joystickY();

    /** The position and pressure of the tablet's stylus, or empty while the stylus is out of range. */
    Optional<Stylus> tablet();

    /** The position of the finger on the touch panel, or empty if there is no finger. */
    Optional<Touch> touch();

    /** How many counts the trackball has rolled to the right since power-on. */
    int trackballX();

    /** How many counts the trackball has rolled upwards since power-on. */
    int trackballY();

    /** The three forces and three twists on the spaceball, each from -100 to 100. */
    Spaceball spaceball();

    /** The lowest pressed button of the button box, 1 to 16, or 0 if none is. Each button is also a {@link Key}. */
    int buttonBox();

    /** The characters that have been typed since this was last called. */
    String typed();

    /** The CPU's own path to the video controller, which does not go through the FIFO. */
    Controller controller();

    /** The CPU's own path to the pixels of the drawing page, whichever page that is at each call. */
    FrameBuffer frameBuffer();
}
