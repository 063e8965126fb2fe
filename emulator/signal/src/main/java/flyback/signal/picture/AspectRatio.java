package flyback.signal.picture;

/** The shape of a picture: so many units wide for so many high. */
public record AspectRatio(int width, int height) {
    /** The shape that the video modes and the stroke displays make their pictures for, as television's was. */
    public static final AspectRatio STANDARD = new AspectRatio(4, 3);

    /** The width divided by the height. */
    public double ratio() {
        return (double) width / height;
    }
}
