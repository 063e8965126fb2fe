package flyback.machine.drawing.scanconversion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitmapFontTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aMissingCharacterIsABoxThatIsEnlargedByWholeNumbers(int scale) {
        BitmapFont font = new BitmapFont(5, 6, Map.of());
        List<Plot.Pixel> expected = new ArrayList<>();
        for (int y = 0; y < 6 * scale; y++) {
            for (int x = 0; x < 10 * scale; x++) {
                // Each box is 4 by 6, and leaves the last column of its cell clear.
                int column = x / scale % 5;
                int row = y / scale;
                if (column < 4 && (column == 0 || column == 3 || row == 0 || row == 5)) {
                    expected.add(new Plot.Pixel(20 + x, 30 + y));
                }
            }
        }
        List<Plot.Pixel> drawn =
                Plot.of(sink -> font.draw(20, 30, new int[] {'a', 'b'}, 2, scale, Plot.EVERYWHERE, sink));
        assertThat(drawn.stream().sorted(Plot.ORDER).toList()).isEqualTo(expected);
    }
}
