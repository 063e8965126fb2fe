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
 * Lays monitors out side by side in an image, each with a caption under it if there are several.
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
        return new Size(
                each.width() * monitors, each.height() + (monitors == 1 ? 0 : CAPTION_ROWS * scale(each.width())));
    }

    public Area monitor(int index) {
        int above = spare() + captionHeight();
        return new Area(left(index), above, new Size(left(index + 1) - left(index), size.height() - above - spare()));
    }

    public Area caption(int index) {
        return new Area(left(index), spare(), new Size(left(index + 1) - left(index), captionHeight()));
    }

    /** Draws a heading and a line of figures. */
    public Picture paintCaption(int index, List<String> lines, BitmapFont font) {
        Size area = caption(index).size();
        Picture picture = new Picture(area.width(), area.height());
        Arrays.fill(picture.pixels(), BACKGROUND);
        int scale = scale(size.width() / monitors);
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
        return monitors == 1 ? 0 : Math.min(size.height() / 2, CAPTION_ROWS * scale(size.width() / monitors));
    }

    /** The rows above and below that several monitors do not need, so that their captions stay close under them. */
    private int spare() {
        return monitors == 1
                ? 0
                : Math.max(0, (size.height() - captionHeight() - shape.heightFor(size.width() / monitors)) / 2);
    }

    private int left(int index) {
        return size.width() * index / monitors;
    }

    private static int scale(int width) {
        return Math.max(1, width / (CAPTION_COLUMNS * 8));
    }
}
