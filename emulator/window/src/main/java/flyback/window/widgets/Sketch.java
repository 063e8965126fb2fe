package flyback.window.widgets;

/**
 * Draws smooth lines and shapes on a {@link Canvas}, for one frame. A list of points is x, y, x, y and so on. Positions
 * are in the sketch's own units, which are stretched over a part of the canvas; widths and text are in points.
 */
public final class Sketch {
    private static final int ELLIPSE_CORNERS = 20;

    /** The length of an arrow's head, in points. */
    private static final float ARROW_HEAD = 11;

    /** From one dash to the next, in points. */
    private static final float DASH_PITCH = 14;

    private final Canvas canvas;
    private final ShapeList shapes;
    private final float scaleX;
    private final float scaleY;
    private final float opacity;

    Sketch(Canvas canvas, ShapeList shapes, float scaleX, float scaleY, float opacity) {
        this.canvas = canvas;
        this.shapes = shapes;
        this.scaleX = scaleX;
        this.scaleY = scaleY;
        this.opacity = opacity;
    }

    /** A sketch in which the canvas is so many units wide and high. */
    public Sketch spanning(float width, float height) {
        return new Sketch(canvas, shapes, canvas.width() / width, canvas.height() / height, opacity);
    }

    /** A sketch whose shapes let what is under them show. Opacity is from 0 to 1. */
    public Sketch faded(float newOpacity) {
        return new Sketch(canvas, shapes, scaleX, scaleY, Math.max(0, Math.min(1, newOpacity)));
    }

    /** Converts an x in units to points on the canvas. */
    public float x(float units) {
        return units * scaleX;
    }

    /** Converts a y in units to points on the canvas. */
    public float y(float units) {
        return units * scaleY;
    }

    public Canvas canvas() {
        return canvas;
    }

    /** Fills a convex polygon. */
    public void polygon(int rgb, float... points) {
        add(points, true, 0, rgb);
    }

    public void box(int rgb, float left, float top, float right, float bottom) {
        polygon(rgb, left, top, right, top, right, bottom, left, bottom);
    }

    public void line(int rgb, float width, float... points) {
        add(points, false, width, rgb);
    }

    /** Draws a thin straight line in dashes. */
    public void dashes(int rgb, float fromX, float fromY, float toX, float toY) {
        int count = Math.max(1, (int) (Math.hypot(x(toX - fromX), y(toY - fromY)) / DASH_PITCH));
        float stepX = (toX - fromX) / count;
        float stepY = (toY - fromY) / count;
        for (int dash = 0; dash < count; dash++) {
            float x = fromX + dash * stepX;
            float y = fromY + dash * stepY;
            line(rgb, 1.5f, x, y, x + stepX / 2, y + stepY / 2);
        }
    }

    /** Draws a line that comes back to its first point. */
    public void outline(int rgb, float width, float... points) {
        add(points, true, width, rgb);
    }

    /** Fills a circle whose radius is in points, so that it is round however the sketch is stretched. */
    public void disc(int rgb, float x, float y, float radius) {
        polygon(rgb, ellipse(x, y, radius / scaleX, radius / scaleY));
    }

    /** Draws a line with a head at its last point. */
    public void arrow(int rgb, float width, float... points) {
        int end = points.length - 2;
        float x = points[end];
        float y = points[end + 1];
        float length = (float) Math.hypot(x(x - points[end - 2]), y(y - points[end - 1]));
        float alongX = x(x - points[end - 2]) / length * ARROW_HEAD;
        float alongY = y(y - points[end - 1]) / length * ARROW_HEAD;
        float baseX = x - alongX / scaleX;
        float baseY = y - alongY / scaleY;
        float[] shaft = points.clone();
        shaft[end] = baseX;
        shaft[end + 1] = baseY;
        line(rgb, width, shaft);
        float sideX = 0.6f * alongY / scaleX;
        float sideY = 0.6f * alongX / scaleY;
        polygon(rgb, x, y, baseX + sideX, baseY - sideY, baseX - sideX, baseY + sideY);
    }

    /** Draws text that is centred on a position, or moved from there as far as it takes to stay on the canvas. */
    public void text(int rgb, float x, float y, String text) {
        float width = canvas.widthOf(text);
        float left = Math.max(0, Math.min(canvas.width() - width, x(x) - width / 2));
        float top = Math.max(0, Math.min(canvas.height() - Widgets.LINE, y(y) - Widgets.LINE / 2));
        canvas.text(left, top, text, rgb);
    }

    /** The corners of an ellipse. */
    public static float[] ellipse(float x, float y, float radiusX, float radiusY) {
        float[] points = new float[2 * ELLIPSE_CORNERS];
        for (int i = 0; i < ELLIPSE_CORNERS; i++) {
            double angle = 2 * Math.PI * i / ELLIPSE_CORNERS;
            points[2 * i] = x + radiusX * (float) Math.cos(angle);
            points[2 * i + 1] = y + radiusY * (float) Math.sin(angle);
        }
        return points;
    }

    private void add(float[] points, boolean closed, float width, int rgb) {
        Area area = canvas.area();
        float[] placed = new float[points.length];
        for (int i = 0; i < points.length; i += 2) {
            placed[i] = area.x() + x(points[i]);
            placed[i + 1] = area.y() + y(points[i + 1]);
        }
        shapes.add(canvas.commands(), area, new ShapeList.Shape(placed, closed, width, canvas.shown(rgb), opacity));
    }
}
