package flyback.instruments.view;

import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.machine.drawing.scanconversion.PicturePainter;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Lays monitors out side by side in an image, each with a caption under it if there are several. Four stand in two
 * rows.
 *
 * @param shape that of the tallest monitor
 */
public record SideBySide(Size size, int monitors, AspectRatio shape) {
    /** In characters; a caption of this length fits. */
    private static final int CAPTION_COLUMNS = 42;

    /** In rows of the font: two lines and their margins. */
    private static final int CAPTION_ROWS = 36;

    private static final int LINE_ROWS = 15;
    /** The colour of whatever is not a monitor. */
    public static final int BACKGROUND = 0x161616;

    /** A rectangle of the image, from its lower left. */
    public record Area(int x, int y, Size size) {
        public Area raised(int pixels) {
            return new Area(x, y + pixels, size);
        }

        public boolean contains(double atX, double atY) {
            return atX >= x && atX < x + size.width() && atY >= y && atY < y + size.height();
        }
    }

    /** The layout for the monitors of one or more viewers. */
    public static SideBySide of(Size size, List<Viewer> viewers) {
        AspectRatio tallest = viewers.stream()
                .map(viewer -> viewer.monitor().shape())
                .min(Comparator.comparingDouble(AspectRatio::ratio))
                .orElseThrow();
        return new SideBySide(size, viewers.size(), tallest);
    }

    /** The size of an image that holds several monitors of one size, and their captions. */
    public static Size around(Size each, int monitors) {
        int rows = rowsFor(monitors);
        return new Size(
                each.width() * monitors / rows,
                rows * (each.height() + (monitors == 1 ? 0 : CAPTION_ROWS * scale(each.width()))));
    }

    public Area monitor(int index) {
        return new Area(
                left(index % columns()),
                bottom(index) + captionHeight(),
                new Size(width(index), rowHeight() - captionHeight()));
    }

    public Area caption(int index) {
        return new Area(left(index % columns()), bottom(index), new Size(width(index), captionHeight()));
    }

    /** The monitor that is nearest to a place in the image, counted from its lower left. */
    public int indexAt(double x, double y) {
        int column = (int) Math.max(0, Math.min(columns() - 1, x * columns() / Math.max(1, size.width())));
        return monitors > columns() && y < bottom(0) ? columns() + column : column;
    }

    /** Draws a heading and a line of figures. */
    public Picture paintCaption(int index, List<String> lines, BitmapFont font) {
        Size area = caption(index).size();
        Picture picture = new Picture(area.width(), area.height());
        Arrays.fill(picture.pixels(), BACKGROUND);
        int scale = scale(size.width() / columns());
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            // A narrow caption loses its last clauses.
            while (font.width(line, scale) > area.width() && line.matches(".+[,:] .*")) {
                line = line.replaceFirst("[,:] [^,:]*$", "");
            }
            int left = (area.width() - font.width(line, scale)) / 2;
            PicturePainter.write(
                    picture,
                    left,
                    area.height() - (i + 1) * LINE_ROWS * scale + scale,
                    line,
                    font,
                    scale,
                    i == 0 ? 0xF0F0F0 : 0xB0B0B0);
        }
        return picture;
    }

    private int captionHeight() {
        return monitors == 1
                ? 0
                : Math.min(size.height() / rowsFor(monitors) / 2, CAPTION_ROWS * scale(size.width() / columns()));
    }

    /** The rows above and below that several monitors do not need, so that their captions stay close under them. */
    private int spare() {
        return monitors == 1
                ? 0
                : Math.max(
                        0,
                        (size.height()
                                        - rowsFor(monitors)
                                                * (captionHeight() + shape.heightFor(size.width() / columns())))
                                / 2);
    }

    private static int rowsFor(int monitors) {
        return monitors == 4 ? 2 : 1;
    }

    private int columns() {
        return monitors / rowsFor(monitors);
    }

    /** That of a monitor with its caption. */
    private int rowHeight() {
        return (size.height() - 2 * spare()) / rowsFor(monitors);
    }

    private int bottom(int index) {
        return spare() + (monitors - 1 - index) / columns() * rowHeight();
    }

    private int width(int index) {
        return left(index % columns() + 1) - left(index % columns());
    }

    private int left(int column) {
        return size.width() * column / columns();
    }

    private static int scale(int width) {
        return Math.max(1, width / (CAPTION_COLUMNS * 8));
    }
}
