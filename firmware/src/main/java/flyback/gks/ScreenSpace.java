package flyback.gks;

import flyback.machine.processor.isa.Vertices;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/**
 * Takes points in a viewer's coordinates to the display processor's X, Y and Z. What is sent is clipped to the view
 * volume, and to a guard band well outside the screen; the processor's own clip does the rest.
 */
final class ScreenSpace {
    /** The bits of fraction in X and Y. */
    static final int FRACTION_BITS = 8;

    /** In a parallel view, Z reaches so many heights of the picture each way. */
    private static final double PARALLEL_REACH = 10_000;

    /** The length at which a direction is sent. */
    private static final double DIRECTION_LENGTH = Short.MAX_VALUE;

    /**
     * Lines are given the Z of a place nearer by the width of so many pixels, so that the faces on which they lie do
     * not hide them. It is an estimate, which is enough until a face is almost edge on.
     */
    private static final double LINE_BIAS_PIXELS = 5;

    /** A point in the viewer's coordinates, and the surface's normal there. */
    record Vertex(Vector3dc seen, Vector3dc normal) {
        private Vertex towards(Vertex other, double share) {
            return new Vertex(
                    ViewVolume.between(seen, other.seen, share), ViewVolume.between(normal, other.normal, share));
        }
    }

    private final Projection view;
    private final Matrix3x2dc toScreen;

    /** Its planes are in the coordinates of {@link #homogeneous}. */
    private final ViewVolume guard;

    /** What is taken from a depth before it becomes a Z: a length, or in perspective a share of the depth. */
    private final double bias;

    private ScreenSpace(ScreenSpace other, double bias) {
        view = other.view;
        toScreen = other.toScreen;
        guard = other.guard;
        this.bias = bias;
    }

    ScreenSpace(Projection view, Matrix3x2dc toScreen, Rectangle band) {
        bias = 0;
        this.view = view;
        this.toScreen = toScreen;
        guard = new ViewVolume(List.of(
                new Vector4d(1, 0, -band.left(), 0),
                new Vector4d(-1, 0, band.right(), 0),
                new Vector4d(0, 1, -band.bottom(), 0),
                new Vector4d(0, -1, band.top(), 0)));
    }

    /** A vector as the three whole numbers that the processor takes for a direction. All are 0 if it has none. */
    static int[] direction(Vector3dc vector) {
        Vector3d unit = unit(vector).mul(DIRECTION_LENGTH);
        return new int[] {(int) Math.round(unit.x), (int) Math.round(unit.y), (int) Math.round(unit.z)};
    }

    /** Adds the X and Y of each vertex of so many words to a list, in pixels. */
    static void addPixels(int[] words, int stride, List<Vector2dc> pixels) {
        for (int at = 0; at < words.length; at += stride) {
            pixels.add(new Vector2d(words[at], words[at + 1]).div(1 << FRACTION_BITS));
        }
    }

    /** A copy at unit length, however long or short the vector is; or 0 if it is 0. */
    static Vector3d unit(Vector3dc vector) {
        double largest = Math.abs(vector.get(vector.maxComponent()));
        return largest == 0
                ? new Vector3d()
                : new Vector3d(vector.x() / largest, vector.y() / largest, vector.z() / largest).normalize();
    }

    /** The same space, with every Z brought a little forward. */
    ScreenSpace forLines() {
        double inPicture = Math.min(1, LINE_BIAS_PIXELS / Math.sqrt(Math.abs(toScreen.determinant())));
        double inWorld = inPicture / view.magnification();
        return new ScreenSpace(this, view.isPerspective() ? Math.min(0.5, inWorld) : inWorld);
    }

    /** Whether Z is a constant divided by the depth. If not, it falls evenly with the depth. */
    boolean reciprocal() {
        return view.isPerspective();
    }

    /** 1 if what is anticlockwise to the viewer is so on the screen, and -1 if the picture is mirrored. */
    int handedness() {
        return toScreen.determinant() < 0 ? -1 : 1;
    }

    /** Whether clipping leaves a point alone. */
    boolean contains(Vector3dc seen) {
        return view.bounds().contains(seen) && guard.contains(homogeneous(seen));
    }

    /** What is left of a polygon. Two that share an edge still do. */
    List<Vertex> clip(List<Vertex> polygon) {
        List<Vertex> inVolume = view.bounds().clip(polygon, Vertex::seen, Vertex::towards);
        return guard.clip(inVolume, vertex -> homogeneous(vertex.seen()), Vertex::towards);
    }

    /** The ends of what is left of a line: two, or none. */
    List<Vector3dc> clip(Vector3dc from, Vector3dc to) {
        List<Vector3dc> ends = part(from, to, view.bounds().range(from, to));
        return ends.isEmpty()
                ? ends
                : part(ends.get(0), ends.get(1), guard.range(homogeneous(ends.get(0)), homogeneous(ends.get(1))));
    }

    /** X, Y and Z of a point that has been clipped, after a shift along both X and Y in pixels. */
    int[] place(Vector3dc seen, double shift) {
        Vector2d at = toScreen.transformPosition(view.flat(seen), new Vector2d());
        double z = z(-seen.z());
        if (Math.abs(z) > Vertices.FURTHEST_Z) {
            throw new Refusal("a vertex is at a depth of " + -seen.z() + ", and the depth buffer reaches only "
                    + (int) PARALLEL_REACH
                    + " times the height of a parallel view; bring the eye nearer, or give the view a volume");
        }
        return new int[] {fixed(at.x + shift), fixed(at.y + shift), (int) Math.round(z)};
    }

    /** The Z of a depth, or the nearest that there is. */
    int nearestZ(double depth) {
        return (int) Math.round(Math.max(-Vertices.FURTHEST_Z, Math.min(Vertices.FURTHEST_Z, z(depth))));
    }

    /** In perspective it is the reciprocal of the depth that changes evenly across a flat face on the screen. */
    private double z(double depth) {
        if (view.isPerspective()) {
            return Vertices.FURTHEST_Z * (view.nearest() / Math.max(view.nearest(), depth * (1 - bias)));
        }
        double origin = Double.isFinite(view.front()) ? view.front() : 0;
        return Vertices.FURTHEST_Z * (origin - depth + bias) * view.magnification() / (2 * PARALLEL_REACH);
    }

    /** The place on the screen as (x w, y w, w), which changes evenly along a line in space. */
    private Vector3dc homogeneous(Vector3dc seen) {
        Vector2d at = toScreen.transformPosition(view.flat(seen), new Vector2d());
        return new Vector3d(at, 1).mul(view.isPerspective() ? Math.max(view.front(), -seen.z()) : 1);
    }

    private static List<Vector3dc> part(Vector3dc from, Vector3dc to, double[] range) {
        return Arrays.stream(range)
                .mapToObj(share -> ViewVolume.between(from, to, share))
                .toList();
    }

    private static int fixed(double pixels) {
        return (int) Math.floor(pixels * (1 << FRACTION_BITS) + 0.5);
    }
}
