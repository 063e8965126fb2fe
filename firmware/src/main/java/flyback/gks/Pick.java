package flyback.gks;

import flyback.graphics.Segment;
import java.util.Optional;
import org.joml.Vector2dc;

/**
 * The value of a pick device.
 *
 * @param segment the visible segment at the place, if there is one
 * @param position the place, in world coordinates
 */
public record Pick(Optional<Segment> segment, Vector2dc position) {}
