package flyback.gks;

import flyback.firmware.services.DriverServices;
import flyback.graphics.Drawing;
import flyback.graphics.Graphics;
import flyback.graphics.Segment;
import flyback.hardware.DisplayKind;
import flyback.hardware.Interior;
import flyback.hardware.LineType;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Draws in world coordinates. A point goes through the modelling transform, from the window to the viewport in
 * normalized coordinates, and from the workstation's window to the screen.
 *
 * <p>It sets the attributes of its {@link Graphics} as it needs them. Those that have no {@link Aspect}, such as caps,
 * the fill rule or antialiasing, are set on the {@code Graphics} and apply here too.
 *
 * <p>An interrupt handler never comes between the parts of one primitive. The window, the aspects and the rest of this
 * object's state are shared by all who use it, so a handler that changes them should open a {@code Gks} of its own.
 */
public final class Gks {
    private final Graphics graphics;
    private final Map<DisplayKind, Workstation> workstations = new EnumMap<>(DisplayKind.class);
    private final AspectState aspects;
    private final Matrix3x2d model = new Matrix3x2d();
    private final Vector2d position = new Vector2d();
    private final Vector2d textUp = new Vector2d(0, 1);
    private final DriverServices driver;
    private final RampNotice ramps;

    /** Where drawing goes: to the display, or to a segment that is being made. A handler has its own. */
    private Drawing mainOut;

    private Drawing handlerOut;
    private Rectangle window = new Rectangle(0, 0, 1, 0.75);
    private Rectangle viewport = window;
    private boolean clipping = true;
    private double textHeight;
    private @Nullable Input input;

    private Gks(Graphics graphics) {
        this.graphics = graphics;
        driver = DriverServices.of(graphics);
        ramps = new RampNotice(graphics);
        mainOut = graphics;
        handlerOut = graphics;
        aspects = new AspectState(workstation(graphics.display()));
    }

    /** Creates a {@code Gks} that draws on a display. The window and the viewport both start as 0 to 1 by 0 to 0.75. */
    public static Gks open(Graphics graphics) {
        return new Gks(graphics);
    }

    /** Makes a list of points from the numbers x0, y0, x1, y1 and so on. */
    public static List<Vector2dc> points(double... xy) {
        if (xy.length % 2 != 0) {
            throw new Refusal("xy has " + xy.length + " numbers, and points come as pairs");
        }
        return IntStream.range(0, xy.length / 2)
                .<Vector2dc>mapToObj(i -> new Vector2d(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    /** The bundle, colour and pattern tables for a kind of display, whether or not the program is running on it. */
    public Workstation workstation(DisplayKind kind) {
        return workstations.computeIfAbsent(kind, unused -> new Workstation(kind, graphics));
    }

    /** The bundle, colour and pattern tables for the display that the program is running on. */
    public Workstation workstation() {
        return workstation(graphics.display());
    }

    /** The logical input devices. */
    public Input input() {
        input = input == null ? new Input(this, graphics) : input;
        return input;
    }

    /** Sets the window, which is the rectangle of world coordinates that is mapped to the viewport. */
    public Gks window(Rectangle world) {
        window = world;
        return this;
    }

    /** The window, which is the rectangle of world coordinates that is mapped to the viewport. */
    public Rectangle window() {
        return window;
    }

    /** Sets where the window is shown, in normalized coordinates. By default, the screen is 0 to 1 by 0 to 0.75. */
    public Gks viewport(Rectangle normalized) {
        viewport = normalized;
        return this;
    }

    /** The viewport, which is the rectangle of normalized coordinates in which the window is shown. */
    public Rectangle viewport() {
        return viewport;
    }

    /** Sets whether drawing is clipped to the viewport, as it is at first. */
    public Gks clipping(boolean on) {
        clipping = on;
        return this;
    }

    /** Sets the modelling transform, which takes the points that are drawn to world coordinates. It is copied. */
    public Gks transform(Matrix3x2dc modelToWorld) {
        Arrays.stream(modelToWorld.get(new double[6])).forEach(part -> Checks.finite("a part of modelToWorld", part));
        model.set(modelToWorld);
        return this;
    }

    /** A copy of the modelling transform. */
    public Matrix3x2d transform() {
        return new Matrix3x2d(model);
    }

    /** Sets an aspect's individual value, which is used unless the aspect's source is BUNDLED. */
    public <T> Gks set(Aspect<T> aspect, T value) {
        aspects.set(aspect, value);
        return this;
    }

    /** The value of an aspect that is in effect, whether it is individual or comes from a bundle. */
    public <T> T get(Aspect<T> aspect) {
        return aspects.get(aspect);
    }

    /** Chooses the bundle for a kind of primitive. It supplies the aspects whose source is BUNDLED. */
    public Gks bundle(Aspect.Family family, int index) {
        aspects.bundle(family, index);
        return this;
    }

    /** The index of the bundle that is chosen for a kind of primitive. The default is 1. */
    public int bundle(Aspect.Family family) {
        return aspects.bundle(family);
    }

    /** Sets whether all the aspects of a kind of primitive take their individual values or their bundle's. */
    public Gks source(Aspect.Family family, Aspect.Source source) {
        aspects.source(family, source);
        return this;
    }

    /** Sets whether one aspect takes its individual value or its bundle's. */
    public Gks source(Aspect<?> aspect, Aspect.Source source) {
        aspects.source(aspect, source);
        return this;
    }

    /** Whether an aspect takes its individual value, which is the default, or its bundle's. */
    public Aspect.Source source(Aspect<?> aspect) {
        return aspects.source(aspect);
    }

    /** Sets the height of capitals in world units. 0, the default, means the font's own size in pixels. */
    public Gks textHeight(double height) {
        textHeight = Checks.size("height", height);
        return this;
    }

    /** Rotates text so that its up direction is the vector (dx, dy) in world coordinates. The default is (0, 1). */
    public Gks textUp(double dx, double dy) {
        Checks.positive("the length of (dx, dy)", Math.hypot(Checks.finite("dx", dx), Checks.finite("dy", dy)));
        textUp.set(dx, dy).normalize();
        return this;
    }

    /** Draws connected lines through points. A single point draws a dot, and an empty list draws nothing. */
    public void polyline(List<? extends Vector2dc> points) {
        List<Vector2dc> placed = toScreen("points", points);
        draw(Aspect.Family.LINE, device -> device.polyline(placed));
    }

    /** Draws a marker at each point. */
    public void polymarker(List<? extends Vector2dc> points) {
        List<Vector2dc> placed = toScreen("points", points);
        draw(Aspect.Family.MARKER, device -> device.markers(placed));
    }

    /** Fills a polygon. */
    public void fillArea(List<? extends Vector2dc> points) {
        fillAreaSet(List.of(points));
    }

    /** Fills several contours as one area. */
    public void fillAreaSet(List<? extends List<? extends Vector2dc>> contours) {
        List<List<Vector2dc>> placed =
                contours.stream().map(contour -> toScreen("points", contour)).toList();
        draw(Aspect.Family.FILL, device -> device.area(placed));
    }

    /**
     * Fills a rectangle with a grid of pixel values, listed row by row from the top, with {@code columns} in each row.
     * The cells rotate and shear with the modelling transform.
     */
    public void cellArray(Rectangle place, int columns, int... colors) {
        if (colors.length == 0 || colors.length % Checks.count("columns", columns, 1, Integer.MAX_VALUE) != 0) {
            throw new Refusal("colors has " + colors.length + " values, which do not make whole rows of " + columns);
        }
        int rows = colors.length / columns;
        Matrix3x2d cells = toScreen().mul(new Rectangle(0, 0, columns, rows).onto(place));
        Drawing out = out();
        draw(Aspect.Family.FILL, device -> {
            out.interior(Interior.SOLID);
            out.edge(-1, 1, LineType.SOLID);
            for (int i = 0; i < colors.length; i++) {
                int x = i % columns;
                int y = rows - 1 - i / columns;
                out.color(colors[i]);
                device.area(List.of(moved(cells, points(x, y, x + 1, y, x + 1, y + 1, x, y + 1))));
            }
        });
    }

    /** Draws text at (x, y) in world coordinates. Set its path and alignment on the {@link Graphics}. */
    public void text(double x, double y, String text) {
        Vector2dc at = toScreen().transformPosition(new Vector2d(Checks.finite("x", x), Checks.finite("y", y)));
        Vector2d up = toScreen().transformDirection(new Vector2d(textUp));
        double height = textHeight == 0 ? StrokeFont.HEIGHT : textHeight * up.length();
        Vector2d direction = up.lengthSquared() > 0 ? up.normalize(Short.MAX_VALUE - 1) : up.set(0, 1);
        draw(Aspect.Family.TEXT, device -> {
            out().textHeight((int) Math.max(1, Math.min(1024, Math.round(height))));
            out().textUp((int) Math.round(direction.x), (int) Math.round(direction.y));
            device.text(at, text);
        });
    }

    /** The generalized drawing primitive: draws a curve, as finely as the screen shows it. */
    public void draw(Curve curve) {
        polyline(flatten(curve));
    }

    /** Fills a curve, closed by a straight line. */
    public void fill(Curve curve) {
        fillArea(flatten(curve));
    }

    /**
     * Draws the edges of a solid's faces that point towards the viewer. A projected picture is centred on the origin,
     * with y from -1 to 1, so set the window to match.
     */
    public void wireframe(PolygonTable solid, Matrix4dc modelToWorld, Projection view) {
        polylines(solid.visibleEdges(modelToWorld, view), solid::vertices, modelToWorld, view, Unseen.FACES_AWAY);
    }

    /** Draws lines through points in three dimensions, clipped to the view's volume. */
    public void polyline(List<? extends Vector3dc> points, Matrix4dc modelToWorld, Projection view) {
        List<Vector3dc> chain = Checks.points3("points", points);
        polylines(view.polylines(chain, modelToWorld), () -> chain, modelToWorld, view, Unseen.CLIPPED);
    }

    /**
     * Draws a surface as {@code uCurves} curves of constant u and {@code vCurves} of constant v, clipped to the view
     * volume.
     */
    public void curves(Surface surface, int uCurves, int vCurves, Matrix4dc modelToWorld, Projection view) {
        polylines(
                new SurfaceCurves(surface, modelToWorld, view, toScreen(), false).of(uCurves, vCurves),
                surface::samples,
                modelToWorld,
                view,
                "no curve of the surface is in view");
    }

    /** Draws a surface as {@link #curves} does, but only the parts that face the viewer. */
    public void frontCurves(Surface surface, int uCurves, int vCurves, Matrix4dc modelToWorld, Projection view) {
        polylines(
                new SurfaceCurves(surface, modelToWorld, view, toScreen(), true).of(uCurves, vCurves),
                surface::samples,
                modelToWorld,
                view,
                Unseen.SURFACE_FACES_AWAY);
    }

    /** Sets the current position, from which {@link #lineTo} and {@link #lineBy} draw. */
    public Gks moveTo(double x, double y) {
        position.set(Checks.finite("x", x), Checks.finite("y", y));
        return this;
    }

    /** Moves the current position by an offset. */
    public Gks moveBy(double dx, double dy) {
        return moveTo(position.x + Checks.finite("dx", dx), position.y + Checks.finite("dy", dy));
    }

    /** Draws a line from the current position to (x, y), which becomes the current position. */
    public Gks lineTo(double x, double y) {
        driver.atomically(() -> {
            polyline(points(position.x, position.y, Checks.finite("x", x), Checks.finite("y", y)));
            moveTo(x, y);
        });
        return this;
    }

    /** Draws a line from the current position by an offset. The line's end becomes the current position. */
    public Gks lineBy(double dx, double dy) {
        return lineTo(position.x + Checks.finite("dx", dx), position.y + Checks.finite("dy", dy));
    }

    /** A copy of the current position. */
    public Vector2d position() {
        return new Vector2d(position);
    }

    /** Converts a pixel, such as the pointer's, to world coordinates. The modelling transform is not undone. */
    public Vector2d toWorld(int x, int y) {
        return workstation()
                .toScreen()
                .mul(window.onto(viewport))
                .invert()
                .transformPosition(new Vector2d(x + 0.5, y + 0.5));
    }

    /** Creates or replaces a named segment, which holds whatever this {@code Gks} draws while {@code contents} runs. */
    public Segment segment(String name, Runnable contents) {
        return graphics.segment(name, segment -> {
            Drawing before = out();
            drawOn(segment);
            try {
                contents.run();
            } finally {
                drawOn(before);
            }
        });
    }

    RampNotice ramps() {
        return ramps;
    }

    Graphics graphics() {
        return graphics;
    }

    /** Sends commands as one primitive, with the viewport's clip and the aspects of lines. */
    void send(Consumer<Drawing> commands) {
        draw(Aspect.Family.LINE, device -> commands.accept(out()));
    }

    /**
     * Draws the picture of a model as one primitive, so that the attributes are sent once. The other arguments are for
     * {@link Unseen#why}.
     */
    private void polylines(
            List<List<Vector2dc>> chains,
            Supplier<List<Vector3dc>> points,
            Matrix4dc modelToWorld,
            Projection view,
            String otherwise) {
        List<List<Vector2dc>> placed =
                chains.stream().map(chain -> toScreen("points", chain)).toList();
        driver.projected(() -> Unseen.why(
                this, placed.stream().flatMap(List::stream).toList(), points.get(), modelToWorld, view, otherwise));
        draw(Aspect.Family.LINE, device -> placed.forEach(device::polyline));
    }

    private Drawing out() {
        return driver.inHandler() ? handlerOut : mainOut;
    }

    private void drawOn(Drawing out) {
        if (driver.inHandler()) {
            handlerOut = out;
        } else {
            mainOut = out;
        }
    }

    private void draw(Aspect.Family family, Consumer<DeviceOutput> primitive) {
        driver.atomically(() -> draw(family, out(), primitive));
    }

    private void draw(Aspect.Family family, Drawing out, Consumer<DeviceOutput> primitive) {
        aspects.apply(family, out, (1 << graphics.depth()) - 1);
        Rectangle shown = workstation().window();
        Rectangle limit = clipping ? viewport : shown;
        List<Vector2dc> corners = moved(
                workstation().toScreen(),
                points(
                        Math.max(shown.left(), Math.min(shown.right(), limit.left())),
                                Math.max(shown.bottom(), Math.min(shown.top(), limit.bottom())),
                        Math.max(shown.left(), Math.min(shown.right(), limit.right())),
                                Math.max(shown.bottom(), Math.min(shown.top(), limit.top()))));
        // A line along the viewport's side is kept, so the clip takes in each pixel that the side touches.
        int left = (int) Math.floor(corners.get(0).x() + 1e-6);
        int bottom = (int) Math.floor(corners.get(0).y() + 1e-6);
        out.clip(
                left,
                bottom,
                (int) (corners.get(1).x() + 1e-6) + 1 - left,
                (int) (corners.get(1).y() + 1e-6) + 1 - bottom);
        primitive.accept(new DeviceOutput(out, graphics.width(), graphics.height()));
        out.noClip();
    }

    private List<Vector2dc> flatten(Curve curve) {
        return curve.flatten(toScreen(), DeviceOutput.guard(graphics.width(), graphics.height()));
    }

    Matrix3x2d toScreen() {
        return workstation().toScreen().mul(window.onto(viewport)).mul(model);
    }

    private List<Vector2dc> toScreen(String name, List<? extends Vector2dc> points) {
        return Checks.points("the transformed " + name, moved(toScreen(), Checks.points(name, points)));
    }

    private static List<Vector2dc> moved(Matrix3x2dc matrix, List<Vector2dc> points) {
        return points.stream()
                .<Vector2dc>map(point -> matrix.transformPosition(point, new Vector2d()))
                .toList();
    }
}
