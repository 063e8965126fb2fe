package flyback.machine.display;

import flyback.machine.controller.LookupTable;
import flyback.machine.processor.DisplayUnit;
import flyback.machine.processor.FileProcessor;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.signal.cable.Output;
import flyback.signal.cable.XyOutput;
import flyback.signal.xy.Extent;
import java.util.Optional;

/**
 * One kind of display, as the rest of the machine sees it. It belongs to the machine's thread, and it may lag behind
 * the clock until it is caught up. Times are in picoseconds.
 */
public interface Display extends DisplayUnit, DisplayTraits {
    /** What a notice calls it, such as "a storage tube". */
    String name();

    /** What the operands of its instructions are checked against. A change of mode changes them. */
    DrawingLimits limits();

    /** How the program's units lie on the face. */
    Extent extent();

    LookupTable table();

    /** Its video memory and controller, if it {@link #hasPixels}. */
    Optional<RasterHardware> raster();

    /** The socket that carries its picture. */
    Output output();

    /** The same socket, if it carries strokes. */
    Optional<XyOutput> xyOutput();

    /** The processor of its own that has the beam, if the display processor does not. */
    Optional<FileProcessor> ownProcessor();

    /** Catches up, and sends the output all of the signal so far. */
    void runUntil(long timePicos);

    /** How many frames have ended: frames on a raster, passes on random scan, and 60 Hz ticks on a storage tube. */
    long frames();

    /** When this frame began. */
    long frameStart();

    /** When this frame will end; or if that is not yet known, a later time by which only one can have ended. */
    long frameEnd(long nowPicos);

    Load load();

    /** Writes an entry of the lookup table, as 0xRRGGBB. */
    void writeTable(long timePicos, int index, int rgb);
}
