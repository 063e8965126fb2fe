package flyback.firmware.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
}
