package flyback.machine.drawing.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;

/** The crossings and outcodes are worked out from the geometry, for a box from (0, 0) to (10, 10). */
class ClippingTest {
    private static final Box BOX = new Box(0, 0, 10, 10);

    private final List<String> steps = new ArrayList<>();
    private final ClipTrace trace = (value, x, y, note) -> steps.add(note);

    private static Vector2d at(double x, double y) {
        return new Vector2d(x, y);
    }

    @Test
    void aLineIsCutAtOneSideAfterAnother() {
        assertThat(Clipping.cohenSutherland(at(-2, -6), at(8, 14), BOX, trace)).containsExactly(at(1, 0), at(6, 10));
        assertThat(steps)
                .containsExactly(
                        "0101 and 1000: cut at the left",
                        "0100 and 1000: cut at the bottom",
                        "0000 and 1000: cut at the top",
                        "0000 and 0000: accepted");
    }

    @Test
    void aLineThatPassesOutsideACornerIsRejectedAfterOneCut() {
        assertThat(Clipping.cohenSutherland(at(-2, 9), at(3, 14), BOX, trace)).isEmpty();
        assertThat(steps).containsExactly("0001 and 1000: cut at the left", "1000 and 1000: rejected");
    }

    @Test
    void aPolygonGainsAVertexWhereItGoesOutAndWhereItComesIn() {
        assertThat(Clipping.sutherlandHodgman(List.of(at(6, 2), at(14, 4), at(6, 8)), BOX, trace))
                .containsExactlyInAnyOrder(at(6, 2), at(10, 3), at(10, 6), at(6, 8));
        assertThat(steps)
                .filteredOn(step -> step.startsWith("right"))
                .containsExactly("right: kept", "right: goes out", "right: comes in", "right: kept");
    }
}
