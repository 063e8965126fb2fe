package flyback.toolchain.exercise;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.toolchain.trace.PngCanvas;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Draws the picture for a student: what was wanted, what the answer gave, and the wrong pixels in red. Below each is a
 * close-up of the first wrong pixel.
 */
final class DifferenceSheet {
    /** Sizes in pixels. A panel of a small mode is enlarged to at least {@code PANEL} in width. */
    private static final int PANEL = 480;

    private static final int GAP = 12;
    private static final int LABEL = 36;
    private static final int LETTERS = 14;
    private static final int CLOSE_UP_HEIGHT = 240;
    private static final int CLOSE_UP_ZOOM = 10;

    private static final int PAPER = 0x50545C;
    private static final int GRID = 0x303030;
    private static final int WRONG = 0xFF3030;

    private DifferenceSheet() {}

    static Picture ofColours(Difference difference) {
        return draw(difference, "", rgb -> rgb);
    }

    /** For pixel values, which are given false colours so that neighbouring values can be told apart. */
    static Picture ofValues(Difference difference) {
        return draw(
                difference,
                " in memory (false colours)",
                value -> value == 0 ? 0 : ((value * 0x3779B1) & Rgb.WHITE) | 0x404040);
    }

    private static Picture draw(Difference difference, String where, IntUnaryOperator colour) {
        int[] wanted = difference.wanted().pixels();
        int[] got = difference.got().pixels();
        List<Picture> panels = List.of(
                panel(difference, i -> colour.applyAsInt(wanted[i])),
                panel(difference, i -> colour.applyAsInt(got[i])),
                panel(difference, i -> difference.isWrong(i) ? WRONG : dimGrey(colour.applyAsInt(wanted[i]))));
        List<String> labels = List.of("Wanted" + where, "Got" + where, "Difference, in red");
        int zoom = (PANEL + difference.got().width() - 1) / difference.got().width();
        int width = zoom * difference.got().width();
        int height = zoom * difference.got().height();
        int upper = GAP + CLOSE_UP_HEIGHT + LABEL;
        PngCanvas canvas = new PngCanvas(GAP + 3 * (width + GAP), upper + height + LABEL);
        Picture sheet = canvas.picture();
        Arrays.fill(sheet.pixels(), PAPER);
        int x = difference.firstX();
        int y = difference.firstY();
        for (int i = 0; i < panels.size(); i++) {
            int left = GAP + i * (width + GAP);
            sheet.paste(enlarge(panels.get(i), x, y, zoom, new Picture(width, height)), left, upper);
            sheet.paste(enlarge(panels.get(i), x, y, CLOSE_UP_ZOOM, new Picture(width, CLOSE_UP_HEIGHT)), left, GAP);
            double middle = left + width / 2.0;
            canvas.text(middle, upper + height + LABEL / 2.0, LETTERS, labels.get(i), Rgb.WHITE);
            canvas.text(middle, upper - LABEL / 2.0, LETTERS, "Close to " + x + "," + y, Rgb.WHITE);
        }
        return sheet;
    }

    private static Picture panel(Difference difference, IntUnaryOperator pixelAt) {
        Picture panel = new Picture(difference.got().width(), difference.got().height());
        Arrays.setAll(panel.pixels(), pixelAt);
        return panel;
    }

    private static int dimGrey(int rgb) {
        int level = (Rgb.red(rgb) + Rgb.green(rgb) + Rgb.blue(rgb)) / 7;
        return Rgb.of(level, level, level);
    }

    /** Fills a view with as much of a picture as fits, around a pixel, and returns the view. */
    private static Picture enlarge(Picture picture, int aroundX, int aroundY, int zoom, Picture view) {
        int columns = view.width() / zoom;
        int rows = view.height() / zoom;
        int left = Math.max(0, Math.min(picture.width() - columns, aroundX - columns / 2));
        int bottom = Math.max(0, Math.min(picture.height() - rows, aroundY - rows / 2));
        for (int y = 0; y < view.height(); y++) {
            for (int x = 0; x < view.width(); x++) {
                int column = left + x / zoom;
                int row = bottom + y / zoom;
                boolean onGrid = zoom == CLOSE_UP_ZOOM && (x % zoom == 0 || y % zoom == 0);
                boolean inside = column < picture.width() && row < picture.height();
                view.fillRow(x, y, 1, inside && !onGrid ? picture.at(column, row) : GRID);
            }
        }
        return view;
    }
}
