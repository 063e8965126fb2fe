package rift;

import flyback.gks.PolygonTable;
import java.util.Random;
import java.util.function.Predicate;
import org.joml.Vector3d;

/** Stars and a ringed planet. They are too far away to move, so they are flat shapes at a fixed place from the eye. */
final class Sky {
    /** Near enough to escape the dimming. */
    private static final double DISTANCE = 10;

    private static final double PLANET_X = 3;
    private static final double PLANET_Y = 1.5;
    private static final double RADIUS = 1.45;

    /** How far the planet's axis leans to the side, and towards the eye, in radians. */
    private static final double LEAN = 0.33;

    private static final double TIP = 0.26;
    private static final int CHORDS = 36;

    final PolygonTable stars = new PolygonTable();
    final PolygonTable planet = new PolygonTable();
    final PolygonTable rings = new PolygonTable();

    Sky() {
        Random random = new Random(3);
        for (int i = 0; i < 70; i++) {
            double x = random.nextDouble(-9, 9);
            double y = random.nextDouble(0.3, 6);
            if (Math.hypot(x - PLANET_X, y - PLANET_Y) > RADIUS + 0.1) {
                stars.face(stars.vertex(x, y, DISTANCE), stars.vertex(x + random.nextDouble(0.01, 0.04), y, DISTANCE));
            }
        }
        circle(planet, RADIUS, 0, Math.PI / 2, point -> true);
        for (double latitude : new double[] {-0.6, 0.2, 0.5, 0.8}) {
            circle(planet, RADIUS * Math.cos(latitude), RADIUS * Math.sin(latitude), TIP, point -> point.z < 0);
        }
        for (double size : new double[] {1.5, 1.85, 2}) {
            circle(rings, size * RADIUS, 0, TIP, point -> point.z < 0 || Math.hypot(point.x, point.y) > RADIUS);
        }
    }

    /** Adds the part that passes a test of a circle round the planet's axis. */
    private static void circle(PolygonTable lines, double radius, double height, double tip, Predicate<Vector3d> seen) {
        // It is tested in steps finer than its chords, so that it ends neatly at the planet's edge.
        int fine = 10;
        int last = -1;
        for (int i = 0; i <= CHORDS * fine; i++) {
            Vector3d point = around(i / (double) (CHORDS * fine), radius, height, tip);
            boolean goesOn = seen.test(around((i + 1.0) / (CHORDS * fine), radius, height, tip));
            if (!seen.test(point)) {
                last = -1;
            } else if (last < 0 || i % fine == 0 || !goesOn) {
                int vertex = lines.vertex(PLANET_X + point.x, PLANET_Y + point.y, DISTANCE);
                if (last >= 0) {
                    lines.face(last, vertex);
                }
                last = vertex;
            }
        }
    }

    private static Vector3d around(double turns, double radius, double height, double tip) {
        return new Vector3d(radius, height, 0)
                .rotateY(2 * Math.PI * turns)
                .rotateX(-tip)
                .rotateZ(LEAN);
    }
}
