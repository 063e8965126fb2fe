package flyback.graphics;

import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import org.jspecify.annotations.Nullable;

/**
 * The video controller as the CPU reaches it over the bus. These calls act at once, however much drawing is waiting in
 * the FIFO. Each takes 0.1 microseconds, and a port takes 1. Programs do not implement this interface.
 */
public interface Controller {
    /** Returns the beam's position, the blanking flags and the frame count at this moment. */
    ScanStatus status();

    /** Sets a lookup-table entry to a colour, 0xRRGGBB, without waiting for the commands in the FIFO. */
    void lut(int index, int rgb);

    /** Returns the colour of a lookup-table entry, as 0xRRGGBB. */
    int lut(int index);

    /** Writes a register of the video controller, without waiting for the commands in the FIFO. */
    void video(VideoRegister register, int value);

    /** Returns the value of a register of the video controller. */
    int video(VideoRegister register);

    /** Sets the interrupt handler that runs as each vertical blanking begins. Null removes the handler. */
    void onRetrace(@Nullable Runnable handler);

    /**
     * Sets the interrupt handler that runs as the horizontal blanking before row y begins. Row 0 is at the bottom. Null
     * removes the handler.
     */
    void onRow(int y, @Nullable Runnable handler);

    /** Writes the low byte of a value to one of the VGA's ports, from 0x3C0 to 0x3DF. The manual lists them. */
    void out(int port, int value);

    /**
     * Reads a byte from one of the VGA's ports, from 0x3C0 to 0x3DF. At the status port 0x3DA, bit 3 is set during
     * vertical sync and bit 0 during any blanking.
     */
    int in(int port);
}
