package flyback.gks;

import flyback.graphics.Drawing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector2dc;

/**
 * Sends shapes whose points are on the screen's grid but may be anywhere. They are first cut to a guard band, well
 * outside the screen, so that they fit the processor's coordinates; its own clip does the rest exactly.
 */
final class DeviceOutput {
    /** In pixels around the screen. */
    private static final int GUARD = 1100;

    /** Points in one instruction. */
    private static final int MOST_POINTS = 8000;

    private final Drawing out;
    private final Rectangle guard;
    private final int bits;

    DeviceOutput(Drawing out, int width, int height) {
        this.out = out;
        guard = guard(width, height);
        bits = Integer.numberOfLeadingZeros(Math.max(width, height) + GUARD) - Short.SIZE - 1;
    }

    static Rectangle guard(int width, int height) {
        return new Rectangle(-GUARD, -GUARD, width + GUARD, height + GUARD);
    }

    void polyline(List<Vector2dc> points) {
        List<Vector2dc> run = new ArrayList<>();
        for (int i = 0; i < Math.max(Math.min(1, points.size()), points.size() - 1); i++) {
            List<Vector2dc> part =
                    Clipper.cohenSutherland(points.get(i), points.get(Math.min(i + 1, points.size() - 1)), guard);
            if (!run.isEmpty()
                    && (part.isEmpty() || !part.get(0).equals(run.get(run.size() - 1)) || run.size() == MOST_POINTS)) {
                send(run, out::polyline);
                run.clear();
            }
            run.addAll(run.isEmpty() ? part : part.subList(1, 2));
        }
        send(run, out::polyline);
    }

    void markers(List<Vector2dc> points) {
        List<Vector2dc> near = points.stream().filter(this::near).toList();
        for (int from = 0; from < near.size(); from += MOST_POINTS) {
            send(near.subList(from, Math.min(near.size(), from + MOST_POINTS)), out::polymarker);
        }
    }

    void text(Vector2dc at, String text) {
        if (near(at)) {
            send(List.of(at), xy -> out.text(xy[0], xy[1], text));
        }
    }

    void area(List<List<Vector2dc>> contours) {
        out.subpixel(bits);
        out.area(contours.stream()
                .map(contour -> Clipper.sutherlandHodgman(contour, guard))
                .filter(contour -> !contour.isEmpty())
                .map(contour -> coordinates(contour, 0))
                .toArray(int[][]::new));
        out.subpixel(0);
    }

    private boolean near(Vector2dc point) {
        return !Clipper.cohenSutherland(point, point, guard).isEmpty();
    }

    /** The grid's lines run between pixels, while the processor's lines run through their centres. */
    private void send(List<Vector2dc> points, Consumer<int[]> primitive) {
        if (!points.isEmpty()) {
            out.subpixel(bits);
            primitive.accept(coordinates(points, -0.5));
            out.subpixel(0);
        }
    }

    private int[] coordinates(List<Vector2dc> points, double shift) {
        return IntStream.range(0, 2 * points.size())
                .map(i -> (int) Math.round((points.get(i / 2).get(i % 2) + shift) * (1 << bits)))
                .toArray();
    }
}
