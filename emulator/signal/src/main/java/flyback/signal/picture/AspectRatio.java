package flyback.signal.picture;

/** The shape of a picture, as a ratio of width to height. Both are positive. */
public record AspectRatio(int width, int height) {
    /**
     * Television's 4:3, for which the video modes and the stroke displays are designed. A machine always assumes this
     * shape, because it cannot know which monitor is plugged in.
     */
    public static final AspectRatio STANDARD = new AspectRatio(4, 3);

    /** The width divided by the height. */
    public double ratio() {
        return (double) width / height;
    }

    /** The width of a rectangle of this shape and the given height, rounded down. */
    public int widthFor(int givenHeight) {
        return givenHeight * width / height;
    }

    /** The height of a rectangle of this shape and the given width, rounded down. */
    public int heightFor(int givenWidth) {
        return givenWidth * height / width;
    }
}
