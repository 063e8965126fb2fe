package rift;

import flyback.gks.Aspect;
import flyback.gks.Gks;
import flyback.gks.PolygonTable;
import flyback.gks.Projection;
import flyback.gks.Rectangle;
import flyback.gks.Renderer;
import flyback.graphics.Graphics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws a flight from behind the ship. It collects the lines that can be seen, and has them projected and dimmed. */
final class View {
    private static final int FLOOR = 0x00E0FF;
    private static final int HILLS = 0x2870FF;

    /** The beam is at full strength up to the first distance, and dark at the second. */
    private static final double BRIGHT = 26;

    private static final double DARK = Flight.REACH + 20;

    /** The game's z runs ahead, while a viewer's runs backwards. */
    private static final Matrix4dc AHEAD = new Matrix4d().scaling(1, 1, -1);

    private final Gks gks;
    private final Renderer renderer;
    private final Instruments instruments;
    private final Horizon horizon = new Horizon();
    private final Sky sky = new Sky();
    private final Map<Kind, PolygonTable> shapes = new EnumMap<>(Kind.class);
    private final Vector3d eye = new Vector3d();

    /** The lines of this picture, by colour, measured from the eye. */
    private final Map<Integer, PolygonTable> lines = new LinkedHashMap<>();

    View(Graphics g) {
        gks = Gks.open(g).window(new Rectangle(-4 / 3.0, -1, 4 / 3.0, 1));
        renderer = new Renderer(gks).depthCue(BRIGHT, DARK, 0);
        instruments = new Instruments(g);
    }

    void draw(Flight flight, boolean demo) {
        Thing ship = flight.ship;
        double middle = Canyon.middle(ship.at.z - 6);
        eye.set(middle + 0.75 * (ship.at.x - middle), 4.2 + 0.75 * ship.at.y, ship.at.z - 13);
        double bank = -0.3 * ship.roll + 0.002 * flight.hurt * Math.sin(flight.hurt);
        Projection view = Projection.perspective(
                new Vector3d(), new Vector3d(0.12 * ship.speed.x, -0.06, -1), new Vector3d(bank, 1, 0), 58);

        lines.clear();
        horizon.clear();
        addShip(flight);
        addLand(flight);
        add(sky.planet, 0x802C08);
        add(sky.rings, 0x604020);
        add(sky.stars, 0x383840);

        // A segment changes between two passes of the beam, so no pass shows half a picture.
        gks.segment(
                "canyon",
                () -> lines.forEach((rgb, table) -> {
                    gks.set(Aspect.LINE_COLOR, rgb);
                    renderer.wireframe(table, AHEAD, view);
                }));
        instruments.draw(flight, demo);
    }

    private void addShip(Flight flight) {
        Thing ship = flight.ship;
        if (ship.broken < 3 * Flight.BREAK_UP) {
            add(ship, flight.hurt > 0 ? Kind.DRONE.rgb : Kind.SHIP.rgb);
        }
        if (ship.broken > 0) {
            return;
        }
        Matrix4d place = place(ship);
        Vector3d flame = place.transformPosition(new Vector3d(0, 0, -2.4 - 0.25 * (ship.age % 3)));
        for (int side = -1; side <= 1; side += 2) {
            line(place.transformPosition(new Vector3d(0.3 * side, 0, -1.1)), flame, 0xFF7020);
            // The sights, which are where a shot will be when it has gone some way.
            Vector3d sight = new Vector3d(ship.at).add(1.2 * side, 0, 30).sub(eye);
            line(sight, new Vector3d(sight).add(-0.5 * side, 0.6, 0), Kind.SHOT.rgb);
            line(sight, new Vector3d(sight).add(-0.5 * side, -0.6, 0), Kind.SHOT.rgb);
        }
    }

    /** Adds the rows of the land from near to far, and each thing just before the first row that is beyond it. */
    private void addLand(Flight flight) {
        List<Thing> waiting = new ArrayList<>(flight.things);
        waiting.addAll(flight.shots);
        waiting.sort(Comparator.comparingDouble(thing -> thing.at.z));
        int first = (int) Math.floor(eye.z / Canyon.ROW_SPACING);
        List<Vector3d> near = row(first);
        for (int number = first + 1; number * Canyon.ROW_SPACING < eye.z + DARK; number++) {
            List<Vector3d> far = row(number);
            while (!waiting.isEmpty() && waiting.get(0).at.z < number * Canyon.ROW_SPACING) {
                Thing thing = waiting.remove(0);
                add(thing, thing.kind.rgb);
            }
            for (int i = 0; i < far.size(); i++) {
                line(near.get(i), far.get(i), Math.abs(i - Canyon.SIDE) <= 2 ? FLOOR : HILLS);
            }
            for (int i = 1; i < far.size(); i++) {
                line(far.get(i - 1), far.get(i), Math.abs(i - 0.5 - Canyon.SIDE) < 2 ? FLOOR : HILLS);
            }
            for (int i = 0; i < far.size(); i++) {
                horizon.raise(near.get(i), far.get(i));
                horizon.raise(far.get(Math.max(0, i - 1)), far.get(i));
            }
            near = far;
        }
    }

    private List<Vector3d> row(int number) {
        List<Vector3d> points = new ArrayList<>();
        for (int column = -Canyon.SIDE; column <= Canyon.SIDE; column++) {
            points.add(Canyon.point(number, column).sub(eye));
        }
        return points;
    }

    private Matrix4d place(Thing thing) {
        return new Matrix4d()
                .translation(new Vector3d(thing.at).sub(eye))
                .rotateY(thing.kind == Kind.SHIP ? 0.6 * thing.speed.x : 0)
                .rotateX(thing.kind == Kind.SHIP ? -0.1 - 1.2 * thing.speed.y : 0)
                .rotateZ(thing.roll);
    }

    /** Adds a thing. If it is broken, each of its lines spins away on its own, and shrinks. */
    private void add(Thing thing, int rgb) {
        PolygonTable shape = shapes.computeIfAbsent(thing.kind, Kind::shape);
        Matrix4d place = place(thing);
        Random scatter = new Random(1);
        double gone = thing.broken / (Flight.BREAK_UP * (thing.kind == Kind.SHIP ? 3.0 : 1.0));
        for (List<Integer> ends : shape.faces()) {
            Vector3dc from = shape.vertices().get(ends.get(0));
            Vector3dc to = shape.vertices().get(ends.get(1));
            Vector3d centre = from.lerp(to, 0.5, new Vector3d());
            Vector3d half = new Vector3d(to).sub(centre).mul(1 - gone);
            if (thing.kind == Kind.GATE) {
                centre.mul(1 + gone);
            } else if (thing.broken > 0) {
                half.rotateZ(9 * gone * scatter.nextGaussian());
                centre.fma(
                        4 * Math.sqrt(gone),
                        new Vector3d(scatter.nextGaussian(), scatter.nextGaussian(), scatter.nextGaussian()));
            }
            line(
                    place.transformPosition(new Vector3d(centre).sub(half)),
                    place.transformPosition(centre.add(half)),
                    rgb);
        }
    }

    private void add(PolygonTable shape, int rgb) {
        shape.faces()
                .forEach(ends ->
                        line(shape.vertices().get(ends.get(0)), shape.vertices().get(ends.get(1)), rgb));
    }

    private void line(Vector3dc from, Vector3dc to, int rgb) {
        horizon.addVisible(from, to, lines.computeIfAbsent(rgb, unused -> new PolygonTable()));
    }
}
