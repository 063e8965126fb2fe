package flyback.window;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Size;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenTest {
    /** The primary screen, one to its right, and one above it and to its left. */
    private static final List<Screen> DESKTOP = List.of(
            new Screen(1, 0, 0, new Size(1920, 1080), 60, 1),
            new Screen(2, 1920, 0, new Size(1280, 1024), 75, 1),
            new Screen(3, -800, -600, new Size(800, 600), 60, 1));

    @ParameterizedTest
    @CsvSource({"100, 100, 1", "2000, 100, 2", "1599, 100, 1", "1601, 100, 2", "-700, -500, 3", "9000, 9000, 1"})
    void aWindowIsOnTheScreenThatShowsMostOfIt(int left, int top, long expected) {
        assertThat(Screen.showing(left, top, new Size(640, 480), DESKTOP).map(Screen::handle))
                .contains(expected);
    }

    @Test
    void aWindowTakesTheSameShareOfTheScreenAtAnyScale() {
        Size shape = new Size(4, 3);
        assertThat(new Screen(1, 0, 0, new Size(1920, 1080), 60, 1).fit(shape)).isEqualTo(new Size(1224, 918));
        assertThat(new Screen(1, 0, 0, new Size(3840, 2160), 60, 2).fit(shape)).isEqualTo(new Size(1224, 918));
    }
}
