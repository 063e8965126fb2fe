package flyback.toolchain.trace;

import flyback.gks.Polygons;
import flyback.gks.Rectangle;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.Clipping;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.LiangBarsky;
import flyback.machine.drawing.geometry.NichollLeeNicholl;
import flyback.machine.drawing.geometry.Splitter;
import flyback.machine.drawing.geometry.WeilerAtherton;
import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.joml.Vector2dc;

/** Traces the algorithms whose result is an outline and not pixels: clipping and splitting. */
final class OutlineTraces {
    /** The clipping algorithms, in the order in which they are offered. */
    enum Clipper {
        COHEN_SUTHERLAND,
        LIANG_BARSKY,
        NICHOLL_LEE_NICHOLL,
        SUTHERLAND_HODGMAN,
        WEILER_ATHERTON;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private OutlineTraces() {}

    /** Clips a line or a polygon to a rectangle. */
    static void clip(Box box, List<Vector2dc> points, Clipper clipper, Trace trace) {
        boolean forLines = clipper != Clipper.SUTHERLAND_HODGMAN && clipper != Clipper.WEILER_ATHERTON;
        if (forLines && points.size() > 2) {
            throw new Refusal("this algorithm clips a line, which has two points;"
                    + " sutherland-hodgman clips a polygon, and so does weiler-atherton");
        }
        if (box.left() >= box.right() || box.bottom() >= box.top()) {
            throw new Refusal("the rectangle needs LEFT less than RIGHT, and BOTTOM less than TOP");
        }
        List<Vector2dc> window = new Rectangle(box.left(), box.bottom(), box.right(), box.top()).corners();
        Vector2dc from = points.get(0);
        Vector2dc to = points.get(1);
        show(List.of(points), trace.ideal());
        show(List.of(window), trace.window());
        if (clipper == Clipper.NICHOLL_LEE_NICHOLL) {
            window.forEach(corner -> trace.rays().moveTo(from.x(), from.y()).lineTo(corner.x(), corner.y()));
        }
        show(
                switch (clipper) {
                    case COHEN_SUTHERLAND -> List.of(Clipping.cohenSutherland(from, to, box, trace));
                    case LIANG_BARSKY -> List.of(new LiangBarsky().traced(trace).clip(from, to, box));
                    case NICHOLL_LEE_NICHOLL -> List.of(NichollLeeNicholl.clip(from, to, box, trace));
                    case SUTHERLAND_HODGMAN -> List.of(Clipping.sutherlandHodgman(points, box, trace));
                    case WEILER_ATHERTON -> weilerAtherton(points, window, trace);
                },
                trace.result());
    }

    /** Clips a polygon to another by Weiler-Atherton. */
    static void clip(List<Vector2dc> window, List<Vector2dc> points, Trace trace) {
        show(List.of(points), trace.ideal());
        show(weilerAtherton(points, window, trace), trace.result());
    }

    /** Shows the window going round the way that it is followed, which is the polygon's. */
    private static List<List<Vector2dc>> weilerAtherton(List<Vector2dc> points, List<Vector2dc> window, Trace trace) {
        show(List.of(going(window, Polygons.area(points))), trace.window().clear());
        return WeilerAtherton.clip(withArea(points), window, trace);
    }

    /** A copy that goes anticlockwise if {@code sense} is positive, and otherwise clockwise. */
    private static List<Vector2dc> going(List<Vector2dc> outline, double sense) {
        List<Vector2dc> copy = new ArrayList<>(outline);
        if (Polygons.area(outline) * sense < 0) {
            Collections.reverse(copy);
        }
        return copy;
    }

    static void split(List<Vector2dc> points, Splitter.Method method, Trace trace) {
        show(List.of(going(points, 1)), trace.ideal());
        show(Splitter.split(withArea(points), method, trace), trace.result());
    }

    /** Adds outlines to a figure. All but a single line are closed. */
    static Figure show(List<List<Vector2dc>> outlines, Figure figure) {
        for (List<Vector2dc> points : outlines) {
            IntStream.range(0, points.size())
                    .forEach(i ->
                            figure.to(i == 0, points.get(i).x(), points.get(i).y()));
            if (!points.isEmpty() && points.size() != 2) {
                figure.close();
            }
        }
        return figure;
    }

    /** A polygon that has no area would leave the table empty, with nothing to say why. */
    private static List<Vector2dc> withArea(List<Vector2dc> points) {
        if (IntStream.range(1, points.size())
                .allMatch(i -> points.stream()
                        .allMatch(point -> Polygons.area(List.of(points.get(0), points.get(i), point)) == 0))) {
            throw new Refusal("this algorithm takes a polygon, which needs three points that are not on one line");
        }
        return points;
    }
}
