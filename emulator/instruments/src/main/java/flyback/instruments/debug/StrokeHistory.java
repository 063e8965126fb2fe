package flyback.instruments.debug;

import flyback.machine.display.Display;
import flyback.monitor.light.Volume;
import flyback.signal.xy.Stroke;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Remembers the strokes that are on the face, and who drew each: this pass and the last, or all since an erase. */
public final class StrokeHistory {
    /** A stroke, which nothing changes. */
    public record Drawn(Stroke stroke, long pass, @Nullable Cause cause) {
        double distanceTo(double x, double y) {
            return at(stroke.nearestTo(x, y)).distance(x, y);
        }

        /** Where the beam is at a time; before the stroke, at its start, and after it, at its end. */
        public Vector2d placeAt(long time) {
            double share = (time - stroke.startPicos()) / (double) Math.max(1, stroke.endPicos() - stroke.startPicos());
            return at(Math.max(0, Math.min(1, share)));
        }

        private Vector2d at(double share) {
            return new Vector2d(stroke.x0(), stroke.y0()).lerp(new Vector2d(stroke.x1(), stroke.y1()), share);
        }
    }

    /** About 25 MB. */
    private static final int MOST_KEPT = 200_000;

    /** A stroke is at a place if it passes within this share of the screen's height. */
    private static final double NEAR = 1 / 120.0;

    private final Deque<Drawn> strokes = new ArrayDeque<>();
    private final Display display;

    StrokeHistory(Display display) {
        this.display = display;
    }

    /** Oldest first. */
    public Collection<Drawn> all() {
        return strokes;
    }

    public Optional<Drawn> latest() {
        return Optional.ofNullable(strokes.peekLast());
    }

    /** The nearest stroke, and of several the latest, if any is near. */
    public Optional<Drawn> at(int x, int y) {
        return strokes.stream()
                .filter(drawn -> passes(drawn, x, y))
                .reduce((a, b) -> a.distanceTo(x, y) < b.distanceTo(x, y) ? a : b);
    }

    /** The same for the place at which strokes are seen in a volume. */
    Optional<Drawn> seenAt(int x, int y, Volume volume) {
        ToDoubleFunction<Drawn> distance = drawn -> {
            Stroke stroke = drawn.stroke();
            Vector3dc from = volume.seenAt(stroke.x0(), stroke.y0(), stroke.startPicos());
            Vector3dc to = volume.seenAt(stroke.x1(), stroke.y1(), stroke.endPicos());
            Stroke seen = new Stroke();
            seen.set(stroke.startPicos(), stroke.endPicos(), from.x(), from.y(), to.x(), to.y(), stroke.ink());
            return new Drawn(seen, drawn.pass(), null).distanceTo(x, y);
        };
        return strokes.stream()
                .filter(drawn ->
                        distance.applyAsDouble(drawn) <= NEAR * display.extent().height())
                .min(Comparator.comparingDouble(distance));
    }

    boolean passes(Drawn drawn, int x, int y) {
        return drawn.distanceTo(x, y) <= NEAR * display.extent().height();
    }

    Drawn add(Stroke stroke, @Nullable Cause cause) {
        Drawn drawn = new Drawn(new Stroke().copy(stroke), display.frames(), cause);
        strokes.addLast(drawn);
        forgetOld();
        return drawn;
    }

    void forgetOld() {
        long oldest = display.redrawsFile() ? display.frames() - 1 : 0;
        while (strokes.size() > MOST_KEPT
                || (!strokes.isEmpty() && strokes.getFirst().pass() < oldest)) {
            strokes.removeFirst();
        }
    }

    void erase() {
        strokes.clear();
    }
}
