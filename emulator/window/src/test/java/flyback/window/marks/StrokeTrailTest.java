package flyback.window.marks;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import org.junit.jupiter.api.Test;

class StrokeTrailTest {
    private final StrokeTrail trail = new StrokeTrail();
    private final Stroke reused = new Stroke();

    private Stroke stroke(long from, long to, double x0, double x1) {
        reused.set(from, to, x0, 0, x1, 0, Ink.FULL);
        return reused;
    }

    @Test
    void endsAtTheBeamThoughLaterStrokesHaveBeenSent() {
        trail.start(0, new Extent(1000, 1000, true));
        trail.move(stroke(0, 100, 0, 50));
        trail.stroke(stroke(100, 200, 50, 250));
        trail.stroke(stroke(200, 300, 250, 0));
        assertThat(trail.at(150)).containsExactly(new Leg(0, 0, 50, 0, false), new Leg(50, 0, 150, 0, true));
        assertThat(trail.idlePicos(150)).isZero();
        assertThat(trail.at(400)).last().isEqualTo(new Leg(0, 0, 0, 0, false));
        assertThat(trail.idlePicos(400)).isEqualTo(100);
    }

    @Test
    void givesOnlyTheRecentPathHoweverMuchHasBeenDrawn() {
        trail.start(0, new Extent(100, 100, true));
        for (int i = 0; i < 5000; i++) {
            trail.stroke(stroke(i, i + 1, 10.0 * i, 10.0 * (i + 1)));
        }
        assertThat(trail.at(5000)).hasSize(15).last().isEqualTo(new Leg(49_990, 0, 50_000, 0, true));
    }
}
