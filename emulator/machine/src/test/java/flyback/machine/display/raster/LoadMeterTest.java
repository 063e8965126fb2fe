package flyback.machine.display.raster;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoModes;
import flyback.signal.time.Time;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadMeterTest {
    /** A frame is 100 by 100 dots, so it lasts 10 ms at 1 MHz. */
    private static final ScanTiming TEN_MS = timing("1", 0, 0);

    private final LoadMeter meter = new LoadMeter();

    private static ScanTiming timing(String megahertz, int startMillis, int framesBefore) {
        return new ScanTiming(
                VideoModes.parse(megahertz + " 80 84 88 100 80 84 88 100"), ms(startMillis), framesBefore);
    }

    private static long ms(int millis) {
        return millis * Time.MILLISECOND;
    }

    private double shareAt(int millis, ScanTiming timing) {
        meter.advance(ms(millis), timing);
        return meter.lastShare();
    }

    @Test
    void aFrameCountsFromTheMomentThatItEnds() {
        meter.add(ms(1), ms(2), TEN_MS);
        meter.add(ms(5), ms(7), TEN_MS);
        assertThat(shareAt(9, TEN_MS)).isZero();
        assertThat(shareAt(10, TEN_MS)).isEqualTo(0.3);
        assertThat(shareAt(20, TEN_MS)).isZero();
    }

    @Test
    void aLongStretchIsDividedAmongItsFrames() {
        meter.add(ms(6), ms(21), TEN_MS);
        assertThat(List.of(shareAt(10, TEN_MS), shareAt(20, TEN_MS), shareAt(30, TEN_MS)))
                .containsExactly(0.4, 1.0, 0.1);
    }

    @Test
    void eachFrameIsMeasuredAgainstItsOwnMode() {
        ScanTiming fortyMs = timing("0.25", 20, 2);
        meter.add(ms(2), ms(3), TEN_MS);
        meter.add(ms(12), ms(17), TEN_MS);
        meter.add(ms(25), ms(35), fortyMs);
        assertThat(shareAt(59, fortyMs)).isEqualTo(0.5);
        assertThat(shareAt(60, fortyMs)).isEqualTo(0.25);
    }
}
