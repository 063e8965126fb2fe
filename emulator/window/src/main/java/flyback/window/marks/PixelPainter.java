package flyback.window.marks;

import flyback.instruments.view.SideBySide;
import flyback.signal.picture.Size;
import flyback.window.app.FaceMarks;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Pen;
import flyback.window.widgets.Widgets;
import org.joml.Vector2d;
import org.joml.Vector2f;

/** Draws the edges of the pixels on a face, and the marks of those that have been asked. */
final class PixelPainter {
    /** The grid is drawn when a pixel of the source spans this many of the window's each way. */
    private static final float LEAST_CELL = 6;

    /** A mid grey, which shows on both black and white. */
    private static final int GRID = 0x808890;

    /** The straight pieces in which each line of the grid bends with the glass. */
    private static final int PIECES = 8;

    /** The least half-width of a mark, in points. */
    private static final float LEAST_MARK = 6;

    private PixelPainter() {}

    /** Draws nothing if the pixels are too small. */
    static void grid(Pen pen, FaceMap face) {
        Vector2f centre = face.area().centre();
        Vector2d middle = face.sourceAt(centre.x, centre.y);
        Vector2f cell = face.windowAt(middle.x + 1, middle.y + 1).sub(face.windowAt(middle.x, middle.y));
        if (Math.min(cell.x, cell.y) < LEAST_CELL) {
            return;
        }
        // The glass bends the pane's edges, so their middles count as well as the corners.
        Vector2d low = new Vector2d(middle);
        Vector2d high = new Vector2d(middle);
        Size size = face.area().size();
        for (int across = -1; across <= 1; across++) {
            for (int up = -1; up <= 1; up++) {
                Vector2d at = face.sourceAt(centre.x + across * size.width() / 2f, centre.y + up * size.height() / 2f);
                low.min(at);
                high.max(at);
            }
        }
        low.floor().max(new Vector2d()).sub(0.5, 0.5);
        high.ceil()
                .min(new Vector2d(face.extent().width() - 1, face.extent().height() - 1))
                .add(0.5, 0.5);
        for (int i = 0; i <= high.x - low.x; i++) {
            gridLine(pen, face, new Vector2d(low.x + i, low.y), new Vector2d(low.x + i, high.y));
        }
        for (int i = 0; i <= high.y - low.y; i++) {
            gridLine(pen, face, new Vector2d(low.x, low.y + i), new Vector2d(high.x, low.y + i));
        }
    }

    /**
     * Draws a box round a pixel, with its letter. A's is above it and B's below, so that neighbours can both be read.
     */
    static void mark(Pen pen, FaceMap face, int x, int y, int index) {
        Vector2f centre = face.windowAt(x, y);
        float width = 2 * pen.scale();
        Vector2f half = face.windowAt(x + 0.5, y + 0.5)
                .sub(centre)
                .add(width, width)
                .max(new Vector2f(LEAST_MARK * pen.scale()));
        box(pen, centre, half, 2 * width, Colours.WELL);
        box(pen, centre, half, width, Colours.ofAsked(index));
        float line = Widgets.LINE * pen.scale();
        float above = centre.y + half.y + width;
        float below = centre.y - half.y - width - line;
        SideBySide.Area area = face.area();
        boolean goesAbove = index == 0 ? above + line <= area.y() + area.size().height() : below < area.y();
        pen.label(
                centre.x - line / 2,
                goesAbove ? above : below,
                FaceMarks.letter(index),
                Colours.WELL,
                Colours.ofAsked(index));
    }

    private static void gridLine(Pen pen, FaceMap face, Vector2d from, Vector2d to) {
        Vector2f start = face.windowAt(from.x, from.y);
        for (int i = 1; i <= PIECES; i++) {
            Vector2d at = from.lerp(to, i / (double) PIECES, new Vector2d());
            Vector2f end = face.windowAt(at.x, at.y);
            if (face.showsMask()) {
                // A grey line would be lost among the dots.
                pen.line(start, end, 3, Colours.WELL, 0.6f);
            }
            pen.line(start, end, 1, face.showsMask() ? Colours.TEXT : GRID, 0.8f);
            start = end;
        }
    }

    static void box(Pen pen, Vector2f centre, Vector2f half, float width, int rgb) {
        float reach = half.x + width / 2;
        for (int sign = -1; sign <= 1; sign += 2) {
            float x = centre.x + sign * half.x;
            float y = centre.y + sign * half.y;
            pen.line(new Vector2f(centre.x - reach, y), new Vector2f(centre.x + reach, y), width, rgb, 1);
            pen.line(new Vector2f(x, centre.y - half.y), new Vector2f(x, centre.y + half.y), width, rgb, 1);
        }
    }
}
