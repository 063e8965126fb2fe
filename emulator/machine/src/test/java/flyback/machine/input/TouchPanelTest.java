package flyback.machine.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TouchPanelTest {
    private static InputReader touching(TouchPanel panel, int x, int y) {
        InputDevices devices = new InputDevices();
        devices.fit(panel);
        devices.schedule(0, new InputEvent.Finger(x, y, true));
        return devices.at(0);
    }

    /** At 64 pixels to the inch the beams are at 8, 24, 40 and so on, and the finger reaches 12 to each side. */
    @ParameterizedTest
    @CsvSource({"0, 8", "11, 8", "12, 16", "19, 16", "20, 24", "27, 24", "28, 32", "320, 320", "639, 632"})
    void anOpticalPanelReportsOneBeamOrTheMeanOfTwo(int finger, int reported) {
        assertThat(touching(TouchPanel.OPTICAL, finger, 0).touchX(640, 480)).isEqualTo(reported);
    }

    @ParameterizedTest
    @CsvSource({"640, 480", "320, 200", "1280, 1024"})
    void itsFortyByThirtyBeamsGiveTheSamePlacesInAnyMode(int width, int height) {
        assertThat(IntStream.range(0, width)
                        .map(x -> touching(TouchPanel.OPTICAL, x, 0).touchX(width, height))
                        .distinct())
                .hasSize(2 * 40 - 1);
        assertThat(IntStream.range(0, height)
                        .map(y -> touching(TouchPanel.OPTICAL, 0, y).touchY(width, height))
                        .distinct())
                .hasSize(2 * 30 - 1);
    }

    @Test
    void aResistivePanelFindsEachPixelUntilThereAreMoreThanItsConverterHasSteps() {
        assertThat(IntStream.range(0, 640))
                .allMatch(x -> touching(TouchPanel.RESISTIVE, x, 0).touchX(640, 480) == x);
        assertThat(IntStream.range(0, 2048)
                        .map(x -> touching(TouchPanel.RESISTIVE, x, 0).touchX(2048, 1536))
                        .distinct())
                .hasSize(1024);
    }

    @Test
    void aFingerBesideThePictureIsNotFoundOnEitherAxis() {
        InputReader beside = touching(TouchPanel.OPTICAL, 640, 100);
        assertThat(List.of(beside.touchX(640, 480), beside.touchY(640, 480))).containsOnly(InputReader.NOT_TOUCHED);
    }
}
