package flyback.gks;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The pictures of the curves on a surface along which one parameter is constant. */
final class SurfaceCurves {
    /** A step is halved at most this often, and until it strays less than {@link #FLATNESS} pixels. */
    private static final int MOST_HALVINGS = 6;

    /** Coarser than a {@link Curve}'s, since a stroke display must redraw every chord of many curves. */
    private static final double FLATNESS = 0.3;

    /** The halvings that find where a curve goes over the silhouette. */
    private static final int SILHOUETTE_HALVINGS = 12;

    private final Surface surface;
    private final Projection view;
    private final Matrix4d toView;
    private final Matrix3d normalsToView;
    private final Matrix3x2dc toScreen;
    private final boolean frontOnly;
    private final List<List<Vector2dc>> chains = new ArrayList<>();

    // The current curve: whether u is the constant parameter, and its value.
    private boolean constantU;
    private double constant;

    /**
     * Prepares to draw one view of a surface.
     *
     * @param toScreen from the view's picture to pixels
     * @param frontOnly whether to leave out the parts that face away
     */
    SurfaceCurves(Surface surface, Matrix4dc modelToWorld, Projection view, Matrix3x2dc toScreen, boolean frontOnly) {
        this.surface = surface;
        this.view = view;
        this.toScreen = toScreen;
        this.frontOnly = frontOnly;
        toView = view.from(modelToWorld);
        // The cofactors are the inverse transpose times the determinant, and exist even if the model is flattened.
        normalsToView = toView.cofactor3x3(new Matrix3d()).scale(toView.determinant3x3() < 0 ? -1 : 1);
    }

    /** Polylines in the view's picture, clipped to its volume. */
    List<List<Vector2dc>> of(int uCurves, int vCurves) {
        Checks.count("uCurves", uCurves, 0, Surface.MOST_STEPS);
        Checks.count("vCurves", vCurves, 0, Surface.MOST_STEPS);
        for (int i = 0; i < uCurves + vCurves; i++) {
            constantU = i < uCurves;
            constant = constantU ? place(i, uCurves) : place(i - uCurves, vCurves);
            for (int step = 0; step < surface.steps(); step++) {
                step(step / (double) surface.steps(), (step + 1.0) / surface.steps());
            }
        }
        return chains;
    }

    /** Spaces curves evenly. A patch has one on each edge, a seam has just one, and a pole has none. */
    private double place(int curve, int count) {
        return switch (surface.form()) {
            case PATCH -> count == 1 ? 0.5 : curve / (count - 1.0);
            case SPHERE -> constantU ? curve / (double) count : (curve + 1.0) / (count + 1);
            case TORUS -> curve / (double) count;
        };
    }

    private void step(double from, double to) {
        boolean starts = shown(from);
        boolean ends = shown(to);
        if (starts && ends) {
            halve(from, to, 0);
        } else if (starts) {
            halve(from, silhouette(from, to), 0);
        } else if (ends) {
            halve(silhouette(to, from), to, 0);
        }
    }

    private double silhouette(double front, double back) {
        double shown = front;
        double hidden = back;
        for (int i = 0; i < SILHOUETTE_HALVINGS; i++) {
            double middle = (shown + hidden) / 2;
            if (shown(middle)) {
                shown = middle;
            } else {
                hidden = middle;
            }
        }
        return shown;
    }

    private void halve(double from, double to, int halvings) {
        Vector3dc start = seen(from);
        Vector3dc end = seen(to);
        Vector3dc middle = seen((from + to) / 2);
        List<Vector2dc> chord = view.line(start, end);
        boolean unseen = chord.isEmpty()
                && view.line(start, middle).isEmpty()
                && view.line(middle, end).isEmpty();
        if (!unseen && halvings < MOST_HALVINGS && stray(start, middle, end) > FLATNESS) {
            halve(from, (from + to) / 2, halvings + 1);
            halve((from + to) / 2, to, halvings + 1);
        } else {
            Projection.join(chains, chord);
        }
    }

    /** How far the middle of a step is from its chord, in pixels. */
    private double stray(Vector3dc start, Vector3dc middle, Vector3dc end) {
        Vector2d chord = toScreen.transformDirection(view.flat(end).sub(view.flat(start), new Vector2d()));
        Vector2d half = toScreen.transformDirection(view.flat(middle).sub(view.flat(start), new Vector2d()));
        double along = chord.lengthSquared() == 0 ? 0 : half.dot(chord) / chord.lengthSquared();
        return half.distance(chord.mul(Math.max(0, Math.min(1, along))));
    }

    private boolean shown(double t) {
        if (!frontOnly) {
            return true;
        }
        Vector3d normal = constantU ? surface.normal(constant, t) : surface.normal(t, constant);
        return normalsToView.transform(normal).dot(view.towardViewer(seen(t))) >= 0;
    }

    private Vector3dc seen(double t) {
        return toView.transformPosition(constantU ? surface.at(constant, t) : surface.at(t, constant));
    }
}
