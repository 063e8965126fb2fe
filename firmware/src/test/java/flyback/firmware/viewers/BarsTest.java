package flyback.firmware.viewers;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.formats.pictures.ColourCycle;
import flyback.formats.pictures.IndexedPicture;
import flyback.signal.picture.Picture;
import java.util.List;
import org.junit.jupiter.api.Test;

class BarsTest {
    private static final List<Integer> TABLE = List.of(90, 10, 70, 80);

    private static IndexedPicture using(int... values) {
        Picture indices = new Picture(values.length, 1);
        System.arraycopy(values, 0, indices.pixels(), 0, values.length);
        return new IndexedPicture(indices, TABLE);
    }

    @Test
    void anEntryAfterTheTableOrAnUnusedOneIsMadeBlack() {
        assertThat(Bars.around(using(0, 1, 3), 16, 0, List.of())).isEqualTo(new Bars(4, List.of(90, 10, 70, 80, 0)));
        assertThat(Bars.around(using(0, 1, 3), 4, 0, List.of())).isEqualTo(new Bars(2, List.of(90, 10, 0, 80)));
    }

    @Test
    void anEntryThatIsUsedGivenOrCycledIsLeftAlone() {
        ColourCycle cycle = new ColourCycle(List.of(new ColourCycle.Entry(2), new ColourCycle.Entry(3)), 1);
        Bars darkest = new Bars(1, TABLE);
        assertThat(Bars.around(using(0, 1, 2, 3), 4, 0, List.of())).isEqualTo(darkest);
        assertThat(Bars.around(using(0), 4, 4, List.of())).isEqualTo(darkest);
        assertThat(Bars.around(using(0, 1, 3), 4, 0, List.of(cycle))).isEqualTo(darkest);
    }
}
