package flyback.firmware.services;

import flyback.graphics.Graphics;
import java.util.Optional;
import java.util.function.Supplier;

/** What the driver offers to the firmware that is built on {@link Graphics}, and does not offer to programs. */
public interface DriverServices {
    /**
     * The services behind a {@code Graphics}. One that is not the driver's own, such as a test's mock, has no
     * interrupts.
     */
    static DriverServices of(Graphics graphics) {
        return graphics instanceof DriverServices services ? services : new WithoutDriver();
    }

    /**
     * Makes several calls as one, so that nothing which an interrupt handler sends can come between their commands.
     * The calls may draw, set attributes and wait for the display. They must not read anything from the machine, use
     * the controller or a segment, or run code of the program's.
     */
    void atomically(Runnable calls);

    /** Whether the caller is an interrupt handler. */
    boolean inHandler();

    /** Whether drawing goes to the only page that there is, and so is seen before any swap. */
    boolean drawsOnOnlyPage();

    /** Whether the display is a raster. If it is not, it draws strokes. */
    boolean hasPixels();

    /** Whether it keeps its picture by executing a display file again in each pass. */
    boolean redrawsFile();

    /** Tells the user something about the program, once. */
    void note(String text);

    /**
     * Something in three dimensions has been drawn. Until one such thing has been in sight, the supplier is asked why
     * this one is not, and gives nothing if it is.
     */
    void projected(Supplier<Optional<String>> whyUnseen);

    /** The services for logical input devices. A {@code Graphics} that is not the driver's refuses them. */
    InputServices inputServices();
}
