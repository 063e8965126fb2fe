package flyback.gks;

import flyback.graphics.Segment;
import java.util.Objects;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** The value of a pick device. It cannot be changed. */
public final class Pick {
    private final Optional<Segment> segment;
    private final Vector2dc position;

    /** Makes a pick from a segment, if any, and a position in world coordinates. The position is copied. */
    public Pick(Optional<Segment> segment, Vector2dc position) {
        this.segment = segment;
        this.position = new Vector2d(position);
    }

    /** The visible segment that was picked, or empty if there was none at the position. */
    public Optional<Segment> segment() {
        return segment;
    }

    /** The position that the user pointed at, in world coordinates. */
    public Vector2dc position() {
        return position;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pick pick && segment.equals(pick.segment) && position.equals(pick.position);
    }

    @Override
    public int hashCode() {
        return Objects.hash(segment, position);
    }

    @Override
    public String toString() {
        return segment.map(Segment::name).orElse("no segment") + " at " + position.x() + ", " + position.y();
    }
}
