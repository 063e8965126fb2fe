package flyback.instruments.probe;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokeRecorderTest {
    /** A digit is a stroke at that x, and w a write-through. The rest are an erase, a refresh and a blanked move. */
    private static void play(String events, XySink sink) {
        Stroke stroke = new Stroke();
        for (char event : events.toCharArray()) {
            stroke.set(0, 1, event == 'w' ? 9 : event - '0', 0, 0, 0, new Ink(1, 0xFFFFFF, false, event == 'w'));
            switch (event) {
                case 'e' -> sink.erase(0, 1);
                case 'r' -> sink.refresh(0);
                case 'b' -> sink.move(stroke);
                default -> sink.stroke(stroke);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0, 12r3bwr5, 39, 2, false",
        "false, 0, 12, '', 0, false",
        "true, 0, '', '', 0, false",
        "true, 0, 1r2w, 12, 1, false",
        "true, 0, e1e2e3, 3, 3, false",
        "true, 0, 1e2eew, 2, 2, true",
        "true, 1, 1e2e3, 1, 3, true",
        "true, 2, 1e2e3, 2, 3, true",
        "true, 3, 1e2e3, 3, 3, false"
    })
    void keepsTheLastWholePassOrTheWantedPage(
            boolean storage, int page, String events, String kept, int count, boolean erased) {
        StrokeRecorder recorder = new StrokeRecorder(storage, page);
        play(events, recorder);
        assertThat(recorder.strokes().stream()
                        .map(stroke -> "" + (int) stroke.x0())
                        .collect(Collectors.joining()))
                .isEqualTo(kept);
        assertThat(recorder.count()).isEqualTo(count);
        assertThat(recorder.erased()).isEqualTo(erased);
    }
}
