package flyback.gks;

import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Refuses arguments by name. */
final class Checks {
    /** The largest magnitude taken, so that no sum or product of a few numbers can overflow. */
    private static final double LARGEST = 1e60;

    private Checks() {}

    static double finite(String name, double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw new Refusal(name + " is " + value + ", and must be a finite number, within 1e60 of 0");
        }
        return value;
    }

    static double size(String name, double value) {
        if (finite(name, value) < 0) {
            throw new Refusal(name + " is " + value + ", and must not be negative");
        }
        return value;
    }

    static double positive(String name, double value) {
        if (finite(name, value) <= 0) {
            throw new Refusal(name + " is " + value + ", and must be more than 0");
        }
        return value;
    }

    /** Two depths, which grow away from the viewer. */
    static void depths(double front, double back) {
        if (finite("back", back) <= finite("front", front)) {
            throw new Refusal("front is " + front + " and back is " + back + ", but back must be the greater:"
                    + " they are distances in front of the viewer, and not values of z");
        }
    }

    /** A parameter from 0 to 1. */
    static double share(String name, double value) {
        return within(name, value, 0, 1);
    }

    static double within(String name, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            throw new Refusal(name + " is " + value + ", and must be from " + least + " to " + most);
        }
        return value;
    }

    /** The power of a superquadric. Beyond the limit it has shrunk to its axes, and its normals would overflow. */
    static double power(String name, double value) {
        if (!(value > 0 && value <= 6)) {
            throw new Refusal(name + " is " + value + ", and must be more than 0 and at most 6");
        }
        return value;
    }

    static int count(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new Refusal(name + " is " + value + ", and must be from " + least + " to " + most);
        }
        return value;
    }

    static Vector3dc finite(String name, Vector3dc point) {
        for (int axis = 0; axis < 3; axis++) {
            // The component's name is made only when it is needed.
            if (!(Math.abs(point.get(axis)) <= LARGEST)) {
                finite(name + "." + "xyz".charAt(axis), point.get(axis));
            }
        }
        return point;
    }

    /** Returns a copy of unit length. */
    static Vector3dc direction(String name, Vector3dc vector) {
        return vector.div(positive("the length of " + name, finite(name, vector).length()), new Vector3d());
    }

    static Vector2dc finite(String name, Vector2dc point) {
        return new Vector2d(finite(name + ".x", point.x()), finite(name + ".y", point.y()));
    }

    /** Returns copies. */
    static List<Vector2dc> points(String name, List<? extends Vector2dc> points) {
        List<Vector2dc> copies = new ArrayList<>();
        for (Vector2dc point : points) {
            boolean good = Math.abs(point.x()) <= LARGEST && Math.abs(point.y()) <= LARGEST;
            copies.add(good ? new Vector2d(point) : finite(name + "[" + copies.size() + "]", point));
        }
        return copies;
    }

    /** Returns copies. */
    static List<Vector3dc> points3(String name, List<? extends Vector3dc> points) {
        return IntStream.range(0, points.size())
                .<Vector3dc>mapToObj(i -> new Vector3d(finite(name + "[" + i + "]", points.get(i))))
                .toList();
    }
}
