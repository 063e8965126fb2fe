package flyback.machine.display;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.VideoController;
import flyback.machine.diagnostics.SourcePosition;

/** The parts that only a raster display has: video memory, and the controller that scans it. */
public interface RasterHardware {
    VideoController controller();

    /** The page that the display processor draws on. */
    int drawingPage();

    /**
     * Writes consecutive pixels of one word for a host, whose program is at a position. The arguments are not checked.
     */
    void writePixels(long timePicos, int address, int[] values, int offset, int count, SourcePosition source);

    /** Writes one of the controller's registers. */
    void writeRegister(long timePicos, VideoRegister register, int value);
}
