package flyback.machine.controller;

/** A video source locked to the controller's sync, such as a camera, which shows through the key value. */
public interface OutsidePicture {
    /**
     * The picture for a frame, counted from 0, as 0xRRGGBB with the top row first. The caller does not change the
     * array, and uses it only until the next call.
     */
    int[] frame(long number, int width, int height);
}
