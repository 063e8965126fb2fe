package flyback.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TileMapTest {
    private final TileMap map = new TileMap(4, 3, "a\r\n.b#\n#..\n");

    @Test
    void theLastLineIsRowZeroAndShortLinesAreFilledOut() {
        map.set(1, 0, 'x');

        assertThat(List.of(map.columns(), map.rows())).containsExactly(3, 3);
        assertThat(List.of(map.get(0, 0), map.get(1, 0), map.get(1, 1), map.get(0, 2), map.get(2, 2), map.get(-1, 9)))
                .containsExactly('#', 'x', 'b', 'a', ' ', ' ');
    }

    @Test
    void aRectangleTouchesWhatAnyOfItsPixelsIsIn() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int[] at = random.ints(2, -9, 18).toArray();
            int[] size = random.ints(2, 0, 7).toArray();
            String wanted = List.of("#", "ab", " ").get(round % 3);
            boolean expected = IntStream.range(0, size[0] * size[1])
                    .map(i -> map.get(Math.floorDiv(at[0] + i % size[0], 4), Math.floorDiv(at[1] + i / size[0], 3)))
                    .anyMatch(found -> wanted.indexOf(found) >= 0);

            assertThat(map.touches(at[0], at[1], size[0], size[1], wanted)).isEqualTo(expected);
        }
    }

    @Test
    void mistakesAreRefusedWithTheirFigures() {
        assertThatThrownBy(() -> map.tile('#', SpriteTest.numbered(4, 4)))
                .hasMessage("the tile for '#' is 4 x 4, and this map's tiles are 4 x 3");
        assertThatThrownBy(() -> map.tiles("abc", SpriteTest.numbered(8, 3))).hasMessageContaining("only 2 tiles");
        assertThatThrownBy(() -> map.set(3, 0, 'x')).hasMessageContaining("columns 0 to 2");
        assertThatThrownBy(() -> new TileMap(4, 4, "#\n\t#")).hasMessageContaining("line 2");
        assertThatThrownBy(() -> new TileMap(4, 4, "\n")).hasMessageContaining("empty");
    }

    @Test
    void aFilesNameIsNotTakenForTheMap() {
        assertThatThrownBy(() -> new TileMap(16, 16, "levels/one.txt")).hasMessageContaining("use TileMap.load");
        assertThat(new TileMap(16, 16, "XX.ooo").columns()).isEqualTo(6);
    }
}
