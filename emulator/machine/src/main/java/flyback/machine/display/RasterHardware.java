package flyback.machine.display;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.VideoController;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.drawing.Attributes;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Instruction;

/** The parts that only a raster display has: video memory, and the controller that scans it. */
public interface RasterHardware {
    VideoController controller();

    /** The page that the display processor draws on. */
    int drawingPage();

    PageUse pageUse();

    /**
     * Writes consecutive pixels of one word for a host, whose program is at a position. The arguments are not checked.
     */
    void writePixels(long timePicos, int address, int[] values, int offset, int count, SourcePosition source);

    /** Writes one of the controller's registers. */
    void writeRegister(long timePicos, VideoRegister register, int value);

    /** The drawing attributes and the current position. They are replaced when the mode changes. */
    Attributes attributes();

    /**
     * Draws from now on with the attributes of another head, unless those were made for another depth than this one's.
     */
    void takeOver(Attributes shared, Depth depth, long timePicos);

    /** Orders the change that a mode or depth instruction asks for, and returns the last time of the present mode. */
    long changeMode(Instruction instruction, long timePicos);
}
