package flyback.graphics;

import java.util.Optional;

/**
 * Where the light pen saw the beam.
 *
 * @param segment on a display that draws strokes, the segment that was being drawn, if any
 */
public record PenHit(Optional<Segment> segment, int x, int y) {}
