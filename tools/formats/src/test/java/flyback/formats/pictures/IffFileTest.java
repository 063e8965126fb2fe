package flyback.formats.pictures;

import static flyback.formats.pictures.Pictures.colours;
import static flyback.formats.pictures.Pictures.fixture;
import static flyback.formats.pictures.Pictures.hex;
import static flyback.formats.pictures.Pictures.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.formats.files.BadInput;
import flyback.formats.pictures.ColourCycle.Entry;
import flyback.formats.pictures.ColourCycle.Spare;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IffFileTest {
    private static final String FOUR_COLOURS = "000000 ff0000 00ff00 0000ff";

    private static byte[] chunk(String tag, byte[] data) {
        return ByteBuffer.allocate(8 + data.length + data.length % 2)
                .put(tag.getBytes(StandardCharsets.US_ASCII))
                .putInt(data.length)
                .put(data)
                .array();
    }

    private static byte[] chunk(String tag, String digits) {
        return chunk(tag, hex(digits));
    }

    private static byte[] header(int width, int height, int planes, int flags, int xAspect, int yAspect) {
        return chunk(
                "BMHD",
                "%04x %04x 00000000 %02x 0000 %02x 0000 %02x %02x 00000000"
                        .formatted(width, height, planes, flags, xAspect, yAspect));
    }

    private static byte[] form(byte[]... chunks) {
        return chunk("FORM", join("ILBM".getBytes(StandardCharsets.US_ASCII), join(chunks)));
    }

    /** One row of up to 16 values. */
    private static byte[] row(int planes, int[] values, byte[]... chunks) {
        return form(header(values.length, 1, planes, 0, 1, 1), join(chunks), body(planes, values));
    }

    private static byte[] body(int planes, int... values) {
        ByteBuffer body = ByteBuffer.allocate(2 * planes);
        for (int plane = 0; plane < planes; plane++) {
            int word = 0;
            for (int x = 0; x < values.length; x++) {
                word |= (values[x] >> plane & 1) << (15 - x);
            }
            body.putShort((short) word);
        }
        return chunk("BODY", body.array());
    }

    private static List<ColourCycle> cycles(byte[]... ranges) {
        return Artwork.read("f", row(2, new int[1], chunk("CMAP", FOUR_COLOURS), join(ranges)))
                .cycles();
    }

    @Test
    void sixPlanesWithoutViewModesAreHalfBriteWith32ColoursAndHoldAndModifyWith16() {
        int[] values = {1, 33};
        assertThat(colours(row(6, values, chunk("CMAP", "ff4081".repeat(32))))).containsExactly(0xFF4081, 0x7F2040);
        assertThat(colours(row(6, values, chunk("CMAP", "ff4081".repeat(16))))).containsExactly(0xFF4081, 0x114081);
        assertThat(colours(row(6, values, chunk("CMAP", "ff4081".repeat(64))))).containsOnly(0xFF4081);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00000800", "00021800", "dead0800"})
    void holdAndModifyChangesBlueRedAndGreenStartingFromColourZero(String viewModes) {
        byte[] file =
                row(6, new int[] {0x1F, 0x28, 0x34, 1, 0x10}, chunk("CAMG", viewModes), chunk("CMAP", "112233 aabbcc"));
        assertThat(colours(file)).containsExactly(0x1122FF, 0x8822FF, 0x8844FF, 0xAABBCC, 0xAABB00);
        assertThat(Artwork.read("f", file).directColour()).isTrue();
    }

    /** Netpbm's ppmtoilbm wrote the IFF file, and its ilbmtoppm decoded that for the PNG. */
    @Test
    void holdAndModifyInEightPlanesAgreesWithNetpbm() {
        assertThat(colours(fixture("ham8.iff"))).isEqualTo(colours(fixture("ham8.png")));
    }

    @Test
    void junkInTheHighWordOfTheViewModesIsNoMode() {
        assertThat(colours(row(6, new int[] {33}, chunk("CAMG", "08800000"), chunk("CMAP", "123456".repeat(64)))))
                .containsExactly(0x123456);
    }

    @Test
    void withoutAColourMapThePictureIsGrey() {
        assertThat(colours(row(2, new int[] {0, 1, 2, 3}))).containsExactly(0, 0x555555, 0xAAAAAA, 0xFFFFFF);
    }

    @Test
    void aColourMapOfFourBitsIsWidenedUnlessTheHeaderDeclaresEight() {
        byte[] map = chunk("CMAP", "102030 f0f0f0");
        assertThat(colours(row(1, new int[] {0, 1}, map))).containsExactly(0x112233, 0xFFFFFF);
        assertThat(colours(form(header(2, 1, 1, 0x80, 1, 1), map, body(1, 0, 1))))
                .containsExactly(0x102030, 0xF0F0F0);
        assertThat(colours(row(1, new int[] {0, 1}, chunk("CMAP", "102031 f0f0f0"))))
                .containsExactly(0x102031, 0xF0F0F0);
    }

    @Test
    void eachFormOfRangeGivesItsCellsAndRate() {
        ColourCycle up = new ColourCycle(List.of(new Entry(1), new Entry(2), new Entry(3)), 60);
        List<ColourCycle.Cell> down = List.of(new Entry(3), new Entry(2), new Entry(1));
        assertThat(cycles(chunk("CRNG", "0000 4000 0001 01 03"))).containsExactly(up);
        assertThat(cycles(chunk("CRNG", "0000 4000 0003 01 03"))).containsExactly(new ColourCycle(down, 60));
        assertThat(cycles(chunk("CCRT", "ffff 01 03 00000000 0003d090 0000")))
                .containsExactly(new ColourCycle(down, 4));
        assertThat(cycles(chunk("DRNG", "00 02 4000 0001 01 02 01ff8000 0201 0003")))
                .containsExactly(new ColourCycle(List.of(new Entry(3), new Spare(0xFF8000), new Entry(1)), 60));
        assertThat(cycles(chunk("CRNG", "0000 4000 0001 01 03"), chunk("DRNG", "00 02 4000 0001 00 03 0001 0102 0203")))
                .as("one range in two forms")
                .containsExactly(up);
    }

    @ParameterizedTest
    @CsvSource({
        "CRNG, 0000 4000 0000 01 03",
        "CRNG, 0000 0024 0001 01 03",
        "CRNG, 0000 4000 0001 01 04",
        "CCRT, 0000 01 03 00000001 00000000 0000",
        "DRNG, 00 01 4000 0000 00 02 0001 0102"
    })
    void aRangeThatIsOffOrOutsideThePaletteDoesNotCycle(String tag, String data) {
        assertThat(cycles(chunk(tag, data))).isEmpty();
    }

    @Test
    void halfBrightValuesCycleWithTheirRegisters() {
        byte[] file = row(6, new int[1], chunk("CMAP", "ff4081".repeat(32)), chunk("CRNG", "0000 4000 0001 01 02"));
        assertThat(Artwork.read("f", file).cycles())
                .extracting(ColourCycle::cells)
                .containsExactly(List.of(new Entry(1), new Entry(2)), List.of(new Entry(33), new Entry(34)));
    }

    @ParameterizedTest
    @CsvSource({
        "736, 283, 22, 44, 00029000, 0.5",
        "320, 200,  1,  1, 00000000, 1",
        "640, 200, 10, 11, 00008000, 0.4167",
        "320, 256,  0,  0, 00000000, 1.0667",
        "704, 240, 10, 11, 00008000, 0.4545",
        "352, 480,  0,  0, 00000004, 2"
    })
    void theAspectIsTheHeadersUnlessThatIsADefault(int width, int height, int x, int y, String modes, double aspect) {
        byte[] file = form(
                header(width, height, 1, 0, x, y), chunk("CAMG", modes), chunk("BODY", new byte[width / 8 * height]));
        assertThat(Artwork.read("f", file).pixelAspect()).hasValueCloseTo(aspect, within(1e-4));
    }

    @Test
    void aPaletteForEachLineIsRefusedRatherThanShownInTheWrongColours() {
        assertThatThrownBy(() -> colours(row(4, new int[1], chunk("PCHG", "0000"))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("PCHG");
    }
}
