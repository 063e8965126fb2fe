package flyback.machine.controller;

/** A video source locked to the controller's sync, such as a camera, which shows through the key value. */
public interface OutsidePicture {
    /**
     * The picture during a frame, as 0xRRGGBB with the top row first. It is only read, and only until the next call.
     */
    int[] frame(long number, int width, int height);
}
