package flyback.gks;

import flyback.firmware.services.EchoPicture;
import flyback.machine.drawing.geometry.StrokeFont;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector2dc;

/** Collects the echoes of several devices, in pixels. A mark that two of them make is kept once, or it would cancel. */
final class EchoCanvas {
    /** How far the arms of the cursor reach. */
    private static final int ARM = 6;

    private final Set<EchoPicture.Polyline> lines = new LinkedHashSet<>();
    private final Set<EchoPicture.Label> labels = new LinkedHashSet<>();

    /** Takes x and y of each point in turn. */
    void polyline(double... xy) {
        lines.add(new EchoPicture.Polyline(
                Arrays.stream(xy).mapToObj(EchoCanvas::coordinate).toList()));
    }

    void box(double left, double bottom, double right, double top) {
        polyline(left, bottom, right, bottom, right, top, left, top, left, bottom);
    }

    /** Draws a cross, if the cursor has a place. */
    void cursor(Cursor cursor) {
        if (cursor.present()) {
            Vector2dc at = cursor.place();
            polyline(at.x() - ARM, at.y(), at.x() + ARM, at.y());
            polyline(at.x(), at.y() - ARM, at.x(), at.y() + ARM);
        }
    }

    /** Writes text from a left end, centred on a row. */
    void text(double left, double middle, String text) {
        labels.add(new EchoPicture.Label(coordinate(left), coordinate(middle) - StrokeFont.HEIGHT / 2, text));
    }

    EchoPicture picture(int color) {
        return new EchoPicture(color, List.copyOf(lines), List.copyOf(labels));
    }

    private static int coordinate(double value) {
        return (int) Math.round(Math.max(-Short.MAX_VALUE / 2.0, Math.min(Short.MAX_VALUE / 2.0, value)));
    }
}
