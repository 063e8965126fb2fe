package flyback.machine.display.vector.vt11;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DotFontTest {
    private static String picture(int code) {
        StringBuilder dots = new StringBuilder();
        for (int row = DotFont.ROWS - 1; row >= 0; row--) {
            for (int column = 0; column < DotFont.COLUMNS; column++) {
                dots.append(DotFont.hasDot(code, column, row) ? '#' : '.');
            }
        }
        return dots.toString();
    }

    @Test
    void everyCodeButSpaceAndShiftInHasAPatternOfItsOwn() {
        assertThat(IntStream.range(0, 0200).filter(code -> !picture(code).contains("#")))
                .containsExactly(017, 040);
        assertThat(IntStream.range(0, 0200).filter(code -> code != 017).mapToObj(DotFontTest::picture))
                .doesNotHaveDuplicates();
    }

    @Test
    void rowsCountFromTheBottomAndColumnsFromTheLeft() {
        assertThat(picture('L')).isEqualTo("#.....".repeat(7) + "######");
    }

    @Test
    void fiveLettersDescendByFourUnits() {
        assertThat(IntStream.range(0, 0200)
                        .filter(code -> DotFont.descent(code) == 4)
                        .mapToObj(Character::toString))
                .containsExactly("g", "j", "p", "q", "y");
    }
}
