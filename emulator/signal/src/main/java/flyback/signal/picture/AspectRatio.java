package flyback.signal.picture;

/** The shape of a picture, as a ratio of width to height. */
public record AspectRatio(int width, int height) {
    /** Television's 4:3, for which the video modes and the stroke displays are designed. */
    public static final AspectRatio STANDARD = new AspectRatio(4, 3);

    /** The width divided by the height. */
    public double ratio() {
        return (double) width / height;
    }
}
