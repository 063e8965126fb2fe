package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.StrokeHistory;
import flyback.machine.display.Display;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.Lines;
import flyback.machine.drawing.scanconversion.PicturePainter;
import flyback.signal.picture.Picture;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Texture;
import flyback.window.widgets.Widgets;
import java.util.Arrays;
import org.joml.Vector2d;

/** Draws the beam's path: the strokes of this pass and the last, the blanked moves between them, and the beam. */
final class StrokeMap {
    private static final int LAST_PASS = 0x2F7048;
    private static final int BLANKED_MOVE = 0x3E5480;

    private final Texture texture = new Texture();

    void show(Widgets ui, Transport transport, float height) {
        Canvas canvas = ui.canvas(Math.max(100, height));
        Display display = transport.machine().display();
        Extent extent = display.extent();
        float pointsPerUnit = Math.min(canvas.width() / extent.width(), canvas.height() / extent.height());
        Picture map =
                new Picture(ui.pixels(pointsPerUnit * extent.width()), ui.pixels(pointsPerUnit * extent.height()));
        Arrays.fill(map.pixels(), Colours.WELL);
        StrokeHistory history = transport.analyser().strokes();
        double scale = map.width() / (double) extent.width();
        Stroke before = null;
        for (StrokeHistory.Drawn drawn : history.all()) {
            if (before != null) {
                line(map, scale, new Vector2d(before.x1(), before.y1()), drawn.placeAt(0), BLANKED_MOVE);
            }
            before = drawn.stroke();
        }
        long now = transport.machine().nowPicos();
        for (StrokeHistory.Drawn drawn : history.all()) {
            boolean earlier = display.redrawsFile() && drawn.pass() < display.frames();
            line(map, scale, drawn.placeAt(0), drawn.placeAt(now), earlier ? LAST_PASS : Colours.GREEN);
        }
        texture.load(map, true);
        float bottom = pointsPerUnit * extent.height();
        canvas.image(0, 0, pointsPerUnit * extent.width(), bottom, texture);
        transport
                .breakpoints()
                .beam()
                .ifPresent(at -> canvas.mark(at.x() * pointsPerUnit, bottom - at.y() * pointsPerUnit, 9, Colours.RED));
        history.latest()
                .map(drawn -> drawn.placeAt(now))
                .ifPresent(at -> canvas.mark(
                        (float) at.x * pointsPerUnit, bottom - (float) at.y * pointsPerUnit, 8, Colours.YELLOW));
        canvas.click()
                .filter(at -> at.y < bottom && at.x < pointsPerUnit * extent.width())
                .ifPresent(at -> transport
                        .breakpoints()
                        .setBeam(new Breakpoints.Position(
                                (int) (at.x / pointsPerUnit), (int) ((bottom - at.y) / pointsPerUnit))));
        Canvas legend = ui.canvas(Widgets.LINE);
        float x = legend.legendItem(
                legend.legendItem(legend.legendItem(0, 0, "beam", Colours.YELLOW), 0, "drawn", Colours.GREEN),
                0,
                "blanked move",
                BLANKED_MOVE);
        if (display.redrawsFile()) {
            legend.legendItem(x, 0, "last pass", LAST_PASS);
        }
    }

    private static void line(Picture map, double scale, Vector2d from, Vector2d to, int rgb) {
        Lines.bresenham(
                (int) (from.x * scale),
                (int) (from.y * scale),
                (int) (to.x * scale),
                (int) (to.y * scale),
                Clip.of(map.width(), map.height()),
                PicturePainter.pen(map, rgb));
    }
}
