package flyback.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PacerTest {
    private static final long MILLI = 1_000_000;

    /** The text after five seconds of steps, in which the machine runs the fraction {@code done} of what is due. */
    private static String lag(long stepMillis, double done, double speed) {
        Pacer pacer = new Pacer(0);
        for (long now = 0; now < 5000 * MILLI; now += stepMillis * MILLI) {
            pacer.recordProgress((long) (done * pacer.duePicos(now, speed)), speed);
        }
        return pacer.slowHostText();
    }

    @Test
    void tellsTheTrueSpeedOnlyWhenTheHostIsTooSlow() {
        assertThat(lag(40, 1, 1)).isEmpty();
        assertThat(lag(40, 1, 1e-6)).isEmpty();
        assertThat(lag(50, 0.6, 1)).isEqualTo("slow host: 60% of the speed");
        // A step stands for a tenth of a second at most.
        assertThat(lag(250, 1, 0.01)).isEqualTo("slow host: 40% of the speed");
        assertThat(lag(50, 0, 1)).isEqualTo("slow host: under 5% of the speed");
    }
}
