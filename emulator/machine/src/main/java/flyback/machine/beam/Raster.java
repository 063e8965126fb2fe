package flyback.machine.beam;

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
