package flyback.machine.drawing.scanconversion;

import flyback.signal.picture.Picture;

/** Lets the scan converters draw on a {@link Picture}, such as a chart or a caption, in place of video memory. */
public final class PicturePainter {
    private PicturePainter() {}

    /** A sink that paints in one 0xRRGGBB colour, and ignores pixels outside the picture. */
    public static SpanSink pen(Picture picture, int rgb) {
        return SpanSink.untimed((x, y, length) -> picture.fillRow(x, y, length, rgb));
    }

    /** Draws text whose baseline starts at (x, y), with y up. */
    public static void write(Picture picture, int x, int y, String text, BitmapFont font, int scale, int rgb) {
        int[] codePoints = text.codePoints().toArray();
        Clip clip = Clip.of(picture.width(), picture.height());
        font.draw(x, y, codePoints, codePoints.length, scale, clip, pen(picture, rgb));
    }
}
