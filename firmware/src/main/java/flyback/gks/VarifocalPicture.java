package flyback.gks;

import flyback.firmware.services.DriverServices;
import flyback.graphics.Graphics;
import flyback.signal.picture.AspectRatio;
import flyback.signal.time.Time;
import flyback.signal.xy.VarifocalMirror;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A picture in three dimensions for the varifocal mirror, which {@code @Setup(varifocal = true)} asks for. Add points
 * and lines to it, and then {@link #plot} it.
 *
 * <p>The volume runs from -4/3 to 4/3 across, from -1 to 1 up, and from -1.2 to 1.2 towards the viewer. Whatever is
 * outside it is left out. A unit is 105 mm.
 */
public final class VarifocalPicture {
    /** In metres: the largest for which the tube can still fill the volume's front, where the mirror shrinks it. */
    private static final double UNIT = 0.105;

    private static final Vector3dc CORNER = new Vector3d(4 / 3.0, 1, 1.2);

    /** How far the middle of the volume is behind the mirror, in metres. */
    private static final double MIDDLE =
            (VarifocalMirror.depth(0) + VarifocalMirror.depth(VarifocalMirror.CYCLE_PICOS / 2.0)) / 2;

    /** The points of a line are at least so many units apart, and further if there would be more than so many. */
    private static final double CLOSEST = 0.012;

    private static final int USUAL_POINTS = 1200;

    /** However many single points there are, lines get about this many. */
    private static final int FEWEST_FOR_LINES = 200;

    private record Line(Vector3dc from, Vector3dc to) {}

    private final List<Vector3dc> points = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    /** Creates a picture with no points or lines. */
    public VarifocalPicture() {}

    /** Adds a point. */
    public VarifocalPicture point(Vector3dc point) {
        if (inside(Checks.finite("point", point))) {
            points.add(new Vector3d(point));
        }
        return this;
    }

    /** Adds a line, which is plotted as a row of points. */
    public VarifocalPicture line(Vector3dc from, Vector3dc to) {
        Vector3d along = Checks.finite("to", to).sub(Checks.finite("from", from), new Vector3d());
        double enter = 0;
        double leave = 1;
        for (int axis = 0; axis < 3; axis++) {
            double side = Math.copySign(CORNER.get(axis), along.get(axis));
            if (along.get(axis) != 0) {
                enter = Math.max(enter, (-side - from.get(axis)) / along.get(axis));
                leave = Math.min(leave, (side - from.get(axis)) / along.get(axis));
            } else if (Math.abs(from.get(axis)) > CORNER.get(axis)) {
                return this;
            }
        }
        if (enter <= leave) {
            lines.add(new Line(from.fma(enter, along, new Vector3d()), from.fma(leave, along, new Vector3d())));
        }
        return this;
    }

    /** Adds lines through some points. */
    public VarifocalPicture polyline(List<? extends Vector3dc> corners) {
        for (int i = 1; i < corners.size(); i++) {
            line(corners.get(i - 1), corners.get(i));
        }
        return this;
    }

    /** Adds every edge of a solid. None is hidden, since a point of light cannot hide another. */
    public VarifocalPicture wireframe(PolygonTable solid, Matrix4dc modelToVolume) {
        List<Vector3d> placed = solid.vertices().stream()
                .map(vertex -> modelToVolume.transformPosition(vertex, new Vector3d()))
                .toList();
        solid.edges().forEach(edge -> line(placed.get(edge.from()), placed.get(edge.to())));
        return this;
    }

    /**
     * Adds the picture to the display file, in the present colour. Its points are sorted by depth, and each is timed
     * for both swings of the mirror and moved to undo the mirror's magnification. It fills a whole pass, so clear the
     * file first and plot only one picture. The subpixel attribute is left at 0.
     *
     * @return the furthest that any point is from its depth, in units, because the beam was busy with others
     * @throws IllegalArgumentException if the beam cannot plot so many points in one swing
     */
    public double plot(Graphics graphics) {
        List<PlotSchedule.Dot> dots = PlotSchedule.of(samples().stream()
                .map(point -> PlotSchedule.Dot.at(UNIT * point.x(), UNIT * point.y(), MIDDLE - UNIT * point.z()))
                .toList());
        DriverServices.of(graphics).atomically(() -> send(dots, graphics));
        double error = dots.stream()
                .mapToDouble(dot -> Math.abs(VarifocalMirror.depth(dot.picos()) - dot.depth()))
                .max()
                .orElse(0);
        return error / UNIT;
    }

    /** Spaces points evenly along all the lines, as if they were one, so that short lines are no brighter than long. */
    private List<Vector3dc> samples() {
        double length = lines.stream()
                .mapToDouble(line -> line.from().distance(line.to()))
                .sum();
        double spacing = Math.max(CLOSEST, length / Math.max(FEWEST_FOR_LINES, USUAL_POINTS - points.size()));
        List<Vector3dc> samples = new ArrayList<>(points);
        double next = 0;
        for (Line line : lines) {
            double own = line.from().distance(line.to());
            for (; next < own; next += spacing) {
                samples.add(line.from().lerp(line.to(), next / own, new Vector3d()));
            }
            next -= own;
        }
        return samples;
    }

    private static void send(List<PlotSchedule.Dot> dots, Graphics graphics) {
        int width = graphics.width();
        int height = graphics.height();
        int bits = Math.min(8, Integer.numberOfLeadingZeros(Math.max(width, height)) - Short.SIZE - 1);
        graphics.subpixel(bits);
        PlotSchedule.Dot before = null;
        for (int i = 0; i < 2 * dots.size(); i++) {
            boolean outwards = i < dots.size();
            PlotSchedule.Dot dot = dots.get(outwards ? i : 2 * dots.size() - 1 - i);
            double picos = outwards ? dot.picos() : VarifocalMirror.CYCLE_PICOS - dot.picos();
            graphics.waitTime(
                    (int) ((picos - PlotSchedule.leadPicos(before == null ? dot : before, dot)) / Time.MICROSECOND));
            Vector2d place = dot.onTube();
            graphics.point(
                    (int) Math.round(((0.5 + place.x / AspectRatio.STANDARD.ratio()) * width - 0.5) * (1 << bits)),
                    (int) Math.round(((0.5 + place.y) * height - 0.5) * (1 << bits)));
            before = dot;
        }
        graphics.subpixel(0);
    }

    private static boolean inside(Vector3dc point) {
        return Math.abs(point.x()) <= CORNER.x()
                && Math.abs(point.y()) <= CORNER.y()
                && Math.abs(point.z()) <= CORNER.z();
    }
}
