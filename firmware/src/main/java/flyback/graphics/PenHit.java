package flyback.graphics;

import java.util.Optional;

/**
 * The position at which the light pen saw the beam, in pixels from the lower left.
 *
 * @param segment the segment that was being drawn, if any. It is always empty on a raster
 */
public record PenHit(Optional<Segment> segment, int x, int y) {}
