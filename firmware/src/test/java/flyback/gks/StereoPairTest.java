package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.StereoEye;
import java.util.Random;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The viewer is 600 mm from a screen that is 300 mm high, with eyes 63 mm apart. */
class StereoPairTest {
    private static final Vector3dc HEAD = new Vector3d(0, 0, 600);
    private static final StereoPair PAIR =
            StereoPair.of(HEAD, new Vector3d(), new Vector3d(0, 1, 0), Math.toDegrees(2 * Math.atan(0.25)), 63);

    @Test
    void aPointZBehindTheScreenHasAParallaxOfEZOverDPlusZAndNoneUpwards() {
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            double behind = random.nextDouble(-300, 2000);
            Vector3d point = new Vector3d(random.nextDouble(-200, 200), random.nextDouble(-150, 150), -behind);
            Vector2d parallax = seen(PAIR, StereoEye.RIGHT, point).sub(seen(PAIR, StereoEye.LEFT, point));
            assertThat(parallax.x).isCloseTo(63 * behind / (600 + behind), within(1e-9));
            assertThat(parallax.y).isCloseTo(0, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"90, 0, 600, 0, 600", "0, 90, 0, 600, 600", "-90, 30, -519.615242, 300, 600"})
    void aTurnedHeadHasWhatItFacesInTheMiddleForBothEyes(double right, double up, double x, double y, double z) {
        for (StereoEye eye : StereoEye.values()) {
            assertThat(seen(PAIR.turned(right, up), eye, new Vector3d(x, y, z)).length())
                    .isLessThan(1e-5);
        }
    }

    @Test
    void aNegativeSeparationIsRefusedByName() {
        assertThatThrownBy(() -> StereoPair.of(HEAD, new Vector3d(), new Vector3d(0, 1, 0), 30, -1))
                .hasMessageContaining("separation is -1");
    }

    /** In millimetres on the screen. */
    private static Vector2d seen(StereoPair pair, StereoEye eye, Vector3dc point) {
        return new Vector2d(pair.view(eye).project(point).orElseThrow()).mul(150);
    }
}
