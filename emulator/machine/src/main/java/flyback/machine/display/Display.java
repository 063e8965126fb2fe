package flyback.machine.display;

import flyback.machine.controller.LookupTable;
import flyback.machine.processor.DisplayUnit;
import flyback.machine.processor.FileProcessor;
import flyback.signal.cable.Output;
import flyback.signal.cable.StereoOutput;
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

    /** The range of the program's coordinates, and how they map to the picture. */
    Extent extent();

    LookupTable table();

    /** Its video memory and controller, if it {@link #hasPixels}. */
    Optional<RasterHardware> raster();

    /** The socket that carries its picture. */
    Output output();

    /** The same output, if it carries strokes; empty on a raster. */
    Optional<XyOutput> xyOutput();

    /** The socket that tells shutter glasses which eye its picture is for. */
    StereoOutput stereoOutput();

    /** The processor that drives this display in place of the display processor, such as a VT11; usually empty. */
    Optional<FileProcessor> ownProcessor();

    /** Catches up, and sends the output all of the signal so far. */
    void runUntil(long timePicos);

    /** How many frames have ended: frames on a raster, passes on random scan, and 60 Hz ticks on a storage tube. */
    long frames();

    /** When the current frame began, in picoseconds. */
    long frameStartPicos();

    /**
     * When the current frame will end, in picoseconds. While random scan is still drawing, that is not known, and the
     * result is a time after {@code nowPicos} by which at most one frame can have ended.
     */
    long frameEndPicos(long nowPicos);

    Load load();

    /** Writes an entry of the lookup table, as 0xRRGGBB. */
    void writeTable(long timePicos, int index, int rgb);
}
