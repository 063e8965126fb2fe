package flyback.firmware.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.drawing.geometry.Figure;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RomFontsTest {

    @Test
    void bothFontsHaveAllOfLatin1() {
        List<Integer> latin1 = IntStream.concat(IntStream.range(0x20, 0x7F), IntStream.range(0xA0, 0x100))
                .boxed()
                .toList();
        assertThat(latin1)
                .noneMatch(c -> RomFonts.BITMAP.glyph(c) == RomFonts.BITMAP.glyph(0x2603)
                        || RomFonts.stroke().glyph(c) == RomFonts.stroke().glyph(0x2603));
    }

    /** A bitmap glyph's pixels, as x and y from its origin. */
    private static Set<List<Integer>> pixels(int codePoint) {
        Set<List<Integer>> pixels = new HashSet<>();
        RomFonts.BITMAP
                .glyph(codePoint)
                .runs((x, y, length) ->
                        IntStream.range(x, x + length).forEach(column -> pixels.add(List.of(column, y))));
        return pixels;
    }

    @Test
    void noTwoAsciiCharactersLookAlikeAndAllKeepToTheirCells() {
        List<Set<List<Integer>>> glyphs =
                IntStream.range(0x20, 0x7F).mapToObj(RomFontsTest::pixels).toList();
        assertThat(glyphs).doesNotHaveDuplicates();
        // The last of a cell's 8 columns is the gap, and there are 3 rows for descenders.
        assertThat(glyphs.stream().flatMap(Set::stream))
                .allMatch(pixel -> pixel.get(0) >= 0 && pixel.get(0) < 7 && pixel.get(1) >= -3 && pixel.get(1) < 9);
    }

    @Test
    void capitalsCoverNineRowsInBothFonts() {
        for (char capital : "ABCDEFGHIJKLMNOPRSTUVWXYZ".toCharArray()) {
            assertThat(pixels(capital).stream().map(pixel -> pixel.get(1)).distinct())
                    .as("%c", capital)
                    .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8);
            Figure lines = RomFonts.stroke().glyph(capital).lines();
            DoubleSummaryStatistics heights =
                    IntStream.range(0, lines.points()).mapToDouble(lines::y).summaryStatistics();
            assertThat(List.of(heights.getMin(), heights.getMax()))
                    .as("%c", capital)
                    .containsExactly(0.0, 8.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"É, E, 9, 11", "ñ, n, 7, 9", "Ç, C, -3, -1"})
    void anAccentedLetterIsItsBaseWithAMarkClearOfIt(char letter, char base, int lowest, int highest) {
        Set<List<Integer>> mark = pixels(letter);
        assertThat(mark).containsAll(pixels(base));
        mark.removeAll(pixels(base));
        assertThat(mark).isNotEmpty().allMatch(pixel -> pixel.get(1) >= lowest && pixel.get(1) <= highest);
    }
}
