package flyback.formats.pictures;

import static flyback.formats.pictures.Pictures.encoded;
import static flyback.formats.pictures.Pictures.fixture;
import static flyback.formats.pictures.Pictures.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteFileTest {
    private static List<Integer> text(String text) {
        return PaletteFile.read("p.txt", text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paintnet.txt", "riff.pal", "strip.png"})
    void theFormatsOfPaintProgramsAreRead(String name) {
        assertThat(PaletteFile.read(name, fixture(name))).containsExactly(0, 0xFF0000, 0x00FF00, 0x0000FF);
    }

    @Test
    void anAdobeTableWithAPartOfItsCountIsItsFirst768Bytes() {
        assertThat(PaletteFile.read("p.act", fixture("771.act"))).hasSize(256).startsWith(0, 0xFF0000, 0);
    }

    @Test
    void aRawTableHasSixBitsAGunUnlessALevelNeedsMore() {
        assertThat(PaletteFile.read("p.pal", Arrays.copyOf(hex("00003f 152a3f"), 768)))
                .startsWith(0x0000FF, 0x55AAFF);
        assertThat(PaletteFile.read("p.pal", Arrays.copyOf(hex("00003f 152a40"), 768)))
                .startsWith(0x00003F, 0x152A40);
        assertThat(PaletteFile.read("dark.act", Arrays.copyOf(hex("00003f"), 768)))
                .startsWith(0x00003F);
    }

    @Test
    void textThatHappensToHave768BytesIsStillText() {
        assertThat(text("123456\r~".repeat(96))).hasSize(96).containsOnly(0x123456);
    }

    @Test
    void aStripOfSwatchesKeepsItsRepeats() {
        int[] colours = {0x102030, 0x102030, 0xFF8000};
        BufferedImage strip = new BufferedImage(96, 32, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 96 * 32).forEach(i -> strip.setRGB(i % 96, i / 96, colours[i % 96 / 32]));
        assertThat(PaletteFile.read("p.png", encoded(strip, "png"))).containsExactly(0x102030, 0x102030, 0xFF8000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#112233 dusk~#ff8800 orange",
                "112233 ff8800",
                "#112233, #FF8800,",
                "# two colours~#123~#f80",
                "0x112233~0xFF8800",
                "#112233ff~#ff8800ff",
                "; Paint.NET~80112233~FFFF8800"
            })
    void noColourOfAListIsTakenForACommentOrDropped(String list) {
        assertThat(text(list)).containsExactly(0x112233, 0xFF8800);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "JASC-PAL~0100~1~1 2 3~4 5 6 | p.txt:5:1: the heading says that there are 1 colours",
                "11223380                    | could be AARRGGBB or RRGGBBAA",
                "Dear reader                 | GIMP .gpl, JASC or RIFF .pal, Paint.NET .txt, Adobe .act"
            })
    void anAmbiguousOrMalformedListIsRefused(String list, String message) {
        assertThatThrownBy(() -> text(list)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }

    @Test
    void binaryDataIsRefusedWithTheFormatsAndWithoutBeingQuoted() {
        assertThatThrownBy(() -> PaletteFile.read("p.pal", hex("01 02 e9 f0 03")))
                .isInstanceOf(BadInput.class)
                .hasMessage("p.pal: this is binary data of no known format; " + PaletteFile.FORMATS);
    }
}
