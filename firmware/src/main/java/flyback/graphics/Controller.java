package flyback.graphics;

import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import org.jspecify.annotations.Nullable;

/**
 * The video controller as the CPU reaches it over the bus. These calls act at once, however much drawing is waiting in
 * the FIFO. Each takes 0.1 microseconds, and a port takes 1. Programs do not implement this interface.
 */
public interface Controller {
    /** Reads the status register. */
    ScanStatus status();

    /** Writes a lookup-table entry. */
    void lut(int index, int rgb);

    /** Reads a lookup-table entry. */
    int lut(int index);

    /** Writes a register. */
    void video(VideoRegister register, int value);

    /** Reads a register. */
    int video(VideoRegister register);

    /** Calls a handler as each vertical blanking begins; null stops that. */
    void onRetrace(@Nullable Runnable handler);

    /** Calls a handler as the horizontal blanking before a row begins; null stops that. */
    void onRow(int y, @Nullable Runnable handler);

    /** Writes the low byte of a value to one of the VGA's ports, from 0x3C0 to 0x3DF. The manual lists them. */
    void out(int port, int value);

    /** Reads one of the VGA's ports, or its status at 0x3DA. */
    int in(int port);
}
