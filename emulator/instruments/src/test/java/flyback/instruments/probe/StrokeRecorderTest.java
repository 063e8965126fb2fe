package flyback.instruments.probe;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.signal.beam.BeamSink;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokeRecorderTest {
    /** A digit is a stroke at that x, and w a write-through. The rest are erase, retrace, blanked and unlock. */
    private static void play(String events, BeamSink sink) {
        Stroke stroke = new Stroke();
        for (char event : events.toCharArray()) {
            stroke.set(0, 1, event == 'w' ? 9 : event - '0', 0, 0, 0, new Ink(1, 0xFFFFFF, false, event == 'w'));
            switch (event) {
                case 'e' -> sink.erase(0, 1);
                case 'r' -> sink.retrace(0);
                case 'b' -> sink.blanked(stroke);
                case 'u' -> sink.unlock(0, new Extent(1, 1, false));
                default -> sink.stroke(stroke);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "VECTOR, 0, 12r3bwr5, 39, 2, false",
        "VECTOR, 0, 12, '', 0, false",
        "STORAGE, 0, '', '', 0, false",
        "STORAGE, 0, 1r2w, 12, 1, false",
        "STORAGE, 0, e1e2e3, 3, 3, false",
        "STORAGE, 0, 1e2eew, 2, 2, true",
        "STORAGE, 1, 1e2e3, 1, 3, true",
        "STORAGE, 2, 1e2e3, 2, 3, true",
        "STORAGE, 3, 1e2e3, 3, 3, false"
    })
    void keepsTheLastWholePassOrTheWantedPage(
            DisplayKind kind, int page, String events, String kept, int count, boolean erased) {
        StrokeRecorder recorder = new StrokeRecorder(kind, page, new BeamSink() {});
        play(events, recorder);
        assertThat(recorder.strokes().stream()
                        .map(stroke -> "" + (int) stroke.x0())
                        .collect(Collectors.joining()))
                .isEqualTo(kept);
        assertThat(recorder.count()).isEqualTo(count);
        assertThat(recorder.erased()).isEqualTo(erased);
    }

    @Test
    void passesEverythingOn() {
        StringBuilder heard = new StringBuilder();
        StrokeRecorder recorder = new StrokeRecorder(DisplayKind.STORAGE, 0, new BeamSink() {
            @Override
            public void unlock(long time, Extent extent) {
                heard.append('u');
            }

            @Override
            public void stroke(Stroke stroke) {
                heard.append((int) stroke.x0());
            }

            @Override
            public boolean seesBlanked() {
                return true;
            }

            @Override
            public void blanked(Stroke move) {
                heard.append('b');
            }

            @Override
            public void retrace(long time) {
                heard.append('r');
            }

            @Override
            public void erase(long time, long picos) {
                heard.append('e');
            }
        });
        play("u1bwre", recorder);
        assertThat(heard).hasToString("u1b9re");
        assertThat(recorder.seesBlanked()).isTrue();
        assertThat(new StrokeRecorder(DisplayKind.VECTOR, 0, new BeamSink() {}).seesBlanked())
                .isFalse();
    }
}
