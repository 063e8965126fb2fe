package flyback.monitor.sync;

import flyback.signal.picture.AspectRatio;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.FrameFormat;

/**
 * The pattern that the deflection traces on the face, which a monitor learns from the sync pulses.
 *
 * @param pictureDots dots across the picture
 * @param pictureLines scan lines down the picture, of both fields together
 * @param borderDots dots of border at each side
 * @param borderLines scan lines of border above and below
 * @param dotPicos how long the beam spends on a dot
 * @param framePicos how long it takes to come back to the same dot
 * @param fields how many times it goes down the face in that time
 */
public record Raster(
        int pictureDots,
        int pictureLines,
        int borderDots,
        int borderLines,
        double dotPicos,
        long framePicos,
        int fields) {
    /** The most lines of a {@link #grid}. */
    public static final int FINEST_GRID = 1536;

    /**
     * Square cells that cover a picture of the given shape, on which a tube keeps strokes. Nothing scans them, so the
     * time of a dot is 0, and light is reckoned against a frame of a 60th of a second.
     */
    public static Raster grid(int lines, AspectRatio shape) {
        int border = 2 + lines / 48;
        return new Raster(shape.widthFor(lines), lines, shape.widthFor(border), border, 0, Time.SECOND / 60, 1);
    }

    /** The raster of a signal that has been measured. */
    static Raster of(FrameFormat format, Oscillator dotClock) {
        return new Raster(
                format.pictureDots(),
                format.pictureLines(),
                format.borderDots(),
                format.borderLines(),
                Time.SECOND / (double) dotClock.hertz(),
                dotClock.timeOf(format.frameDots()) - dotClock.timeOf(0),
                format.fields());
    }

    public boolean isGrid() {
        return dotPicos == 0;
    }

    public int dots() {
        return pictureDots + 2 * borderDots;
    }

    public int lines() {
        return pictureLines + 2 * borderLines;
    }

    public long fieldPicos() {
        return framePicos / fields;
    }
}
