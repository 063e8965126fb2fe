package flyback.machine.video;

import flyback.hardware.VideoRegister;

/** Test points in the video path. They only listen, and are passed over while nothing is attached. */
public interface VideoTap {
    /** The processor is about to write consecutive pixels. */
    void storing(int address, int count);

    /** The controller has read the columns from one up to another, each from the address at the same place. */
    void fetched(int from, int to, int[] addresses);

    /** Whether it is to be told of each pixel that is {@link #shown}, rather than just the last of each stretch. */
    default boolean seesEveryPixel() {
        return true;
    }

    /** The pixel in a column has begun to go out, with its value after the mask and its drive after the DACs. */
    void shown(long time, int x, int y, int value, int drive);

    void tableWritten(long time, int index, int rgb, boolean byRasterList);

    void registerWritten(long time, VideoRegister register, int value, boolean byRasterList);
}
