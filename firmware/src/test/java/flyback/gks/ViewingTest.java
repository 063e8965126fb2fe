package flyback.gks;

import static flyback.firmware.TestCpu.litPixels;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.firmware.TestCpu;
import flyback.signal.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;

/** The way from world coordinates to the pixels of a 640 x 480 raster. */
class ViewingTest {
    @Test
    void anAreaCoversThePixelsWhoseCentresAreInsideItAndTheViewport() {
        // A world unit is 16 pixels, from (320, 160), so the area's sloping side is x + 2y = 837 on the screen.
        Picture page = TestCpu.draw(g -> Gks.open(g)
                .window(new Rectangle(0, 0, 10, 10))
                .viewport(new Rectangle(0.5, 0.25, 0.75, 0.5))
                .fillArea(Gks.points(-4, 1, 10.3125, 1, -4, 8.15625)));
        assertThat(litPixels(page))
                .isEqualTo(IntStream.range(0, 640 * 480)
                        .filter(i -> i % 640 >= 320
                                && i % 640 <= 480
                                && i / 640 >= 176
                                && i % 640 + 2 * (i / 640) + 1.5 < 837)
                        .mapToObj(i -> i % 640 + " " + i / 640)
                        .toList());
    }

    @Test
    void aSquareWorkstationWindowIsCentredWithItsShapeKept() {
        List<Vector2d> world = new ArrayList<>();
        TestCpu.draw(g -> {
            Rectangle unit = new Rectangle(0, 0, 1, 1);
            Gks gks = Gks.open(g).window(new Rectangle(0, 0, 480, 480)).viewport(unit);
            gks.workstation().window(unit);
            world.add(gks.toWorld(80, 479));
        });
        assertThat(world.get(0).distance(0.5, 479.5)).isLessThan(1e-9);
    }

    @Test
    void aLineFromFarOffTheScreenKeepsItsPlace() {
        Picture page = TestCpu.draw(
                g -> Gks.open(g).window(new Rectangle(0, 0, 640, 480)).polyline(Gks.points(-1e9, -1e9, 1e9, 1e9)));
        assertThat(litPixels(page))
                .isEqualTo(IntStream.range(0, 480).mapToObj(i -> i + " " + i).toList());
    }

    @Test
    void aBundleThatWasNeverMadeIsReadAsBundleOne() {
        List<Integer> widths = new ArrayList<>();
        TestCpu.draw(g -> {
            Gks gks = Gks.open(g).set(Aspect.LINE_WIDTH, 9);
            gks.workstation().bundle(1, Aspect.LINE_WIDTH, 3).bundle(2, Aspect.LINE_WIDTH, 5);
            widths.add(gks.bundle(Aspect.Family.LINE, 2).get(Aspect.LINE_WIDTH));
            widths.add(gks.source(Aspect.Family.LINE, Aspect.Source.BUNDLED).get(Aspect.LINE_WIDTH));
            widths.add(gks.bundle(Aspect.Family.LINE, 7).get(Aspect.LINE_WIDTH));
        });
        assertThat(widths).containsExactly(9, 5, 3);
    }
}
