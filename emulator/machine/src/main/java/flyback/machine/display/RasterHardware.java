package flyback.machine.display;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.VideoController;

/** The parts that only a raster display has: video memory, and the controller that scans it. */
public interface RasterHardware {
    VideoController controller();

    /** The page that the display processor draws on. */
    int drawingPage();

    /** Writes one of the controller's registers. */
    void writeRegister(long timePicos, VideoRegister register, int value);
}
