package flyback.machine.display;

import flyback.hardware.DisplayKind;
import flyback.hardware.VideoRegister;
import flyback.machine.controller.LookupTable;
import flyback.machine.controller.ScanTiming;
import flyback.machine.memory.PageLayout;
import flyback.machine.processor.DisplayUnit;
import flyback.signal.cable.Output;
import flyback.signal.cable.XyOutput;
import flyback.signal.xy.Extent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One kind of display, as the rest of the machine sees it. Like the video controller, it may lag behind the clock. */
public interface Display extends DisplayUnit {
    DisplayKind kind();

    /** The screen's size in the program's units, and what its pixel values mean. */
    PageLayout layout();

    /** The raster that the CPU's interrupts and status reads follow. Other displays keep the mode's, unseen. */
    ScanTiming timing();

    /** How the program's units lie on the face. */
    Extent extent();

    LookupTable table();

    /** The socket that carries its picture. */
    Output output();

    /** The same socket, if it carries strokes. */
    Optional<XyOutput> xyOutput();

    /** Whether what the beam draws stays on the screen until all of it is erased, as on a storage tube. */
    boolean keepsStrokes();

    void attach(@Nullable DisplayTap tap);

    /** Catches up, and sends the output all of the signal so far. */
    void runUntil(long time);

    /** Frames on a raster, passes on random scan, and ticks of the 60 Hz clock on a storage tube. */
    long frames();

    /** When this frame began. */
    long frameStart();

    /** When this frame will end; or if that is not yet known, a later time by which only one can have ended. */
    long frameEnd(long now);

    Load load();

    /** From the CPU's bus. */
    void writeTable(long time, int index, int rgb);

    /** From the CPU's bus. */
    void writeRegister(long time, VideoRegister register, int value);

    int register(VideoRegister register);

    /** A pixel of the drawing page. It may be called on the CPU's thread, while the processor is idle. */
    int pixel(int x, int y);
}
