package flyback.window.app;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.time.Time;
import org.junit.jupiter.api.Test;

class DigestLogTest {
    @Test
    void aLongRunKeepsFewerDigestsEachAtItsOwnTime() {
        DigestLog log = new DigestLog();
        while (log.nextPicos() <= 600 * Time.SECOND) {
            log.add(log.nextPicos());
        }
        assertThat(log.periodPicos()).isEqualTo(8 * Time.MILLISECOND);
        for (long millis : new long[] {8, 131_072, 300_008, 600_000}) {
            assertThat(log.at(millis * Time.MILLISECOND)).isEqualTo(millis * Time.MILLISECOND);
        }
        assertThat(log.at(12 * Time.MILLISECOND)).isEqualTo(DigestLog.UNKNOWN);
        assertThat(log.at(600_008 * Time.MILLISECOND)).isEqualTo(DigestLog.UNKNOWN);
    }
}
