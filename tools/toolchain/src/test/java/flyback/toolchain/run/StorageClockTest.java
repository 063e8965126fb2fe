package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.machine.display.Display;
import flyback.machine.display.Load;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.TestScreen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a storage tube a frame is a tick of 60 Hz, and an erase takes half a second. */
class StorageClockTest {
    private static final double TICK = Time.SECOND / 60.0;

    @Test
    void theTubeIsToldOfEachTickAndFramesAreCountedByThem() {
        List<Long> ticks = new ArrayList<>();
        try (Run run = start(".display storage\na: wait vblank\njump a")) {
            Display display = run.machine().display();
            new TestScreen() {
                @Override
                public void refresh(long time) {
                    ticks.add(time);
                }
            }.plugInto(run);
            long now = 90 * Time.MILLISECOND;
            run.runUntil(now);
            assertThat(ticks.stream().mapToDouble(time -> time / TICK).toArray())
                    .containsExactly(new double[] {1, 2, 3, 4, 5}, within(1e-9));
            assertThat(display.frames()).isEqualTo(5);
            assertThat(display.frameStartPicos() / TICK).isCloseTo(5, within(1e-9));
            assertThat(display.frameEndPicos(now) / TICK).isCloseTo(6, within(1e-9));
            // The tube keeps the picture, so it needs no refresh and no memory.
            assertThat(display.load()).isEqualTo(new Load(0, 0, 0));
        }
    }

    @ParameterizedTest
    @CsvSource({"wait vblank, 1", "wait vblank~swap~wait vblank, 3", "clear, 30", "clear~wait vblank, 31"})
    void drawingGoesOnAfterTheTickOrTheErase(String waits, int ticks) {
        List<Stroke> lit = strokes(start(".display storage\n" + waits.replace('~', '\n') + "\nline 0, 0, 9, 0"));
        // The set-up of the line takes 5 us, and the instructions a fraction of one.
        assertThat((lit.get(0).startPicos() - ticks * TICK) / Time.MICROSECOND).isBetween(5.0, 6.0);
    }
}
