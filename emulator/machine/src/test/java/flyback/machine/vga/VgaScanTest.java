package flyback.machine.vga;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Picture;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the CRTC and the attribute controller put on the screen, and when a write to them acts. */
class VgaScanTest {
    /** In Mode X a frame begins with 47 lines of blanking, and vertical sync begins 32 dots into line 10. */
    private static final int TOP = 47;

    /** Mode X, with a byte in each place that tells its linear address. */
    private static TestVga patterned() {
        TestVga card = TestVga.inMode(0x13).numberEntries().modeX();
        for (int plane = 0; plane < 4; plane++) {
            card.outWords(0x3C4, 0x100 << plane | 2);
            for (int offset = 0; offset < 0x10000; offset++) {
                card.vga.write(offset, pattern(4 * offset + plane), TestVga.LINE);
            }
        }
        return card;
    }

    private static int pattern(int linear) {
        return (linear & 0x3FFFF) * 0x9E3779B1 >>> 24;
    }

    private static void assertShows(Picture frame, IntBinaryOperator linearAddress) {
        int[] expected = IntStream.range(0, 320 * 240)
                .map(i -> pattern(linearAddress.applyAsInt(i % 320, i / 320)))
                .toArray();
        int[] shown = IntStream.range(0, 320 * 240)
                .map(i -> TestVga.entryAt(frame, i % 320, i / 320))
                .toArray();
        assertThat(Arrays.mismatch(shown, expected)).isEqualTo(-1);
    }

    private static void lineCompare(TestVga card, int line) {
        card.outWords(0x3D4, (line & 0xFF) << 8 | 0x18, 0x2E07 | (line & 0x100) << 4, 0x0109);
    }

    @Test
    void randomStartsOffsetsPansAndSplitsShowTheRightAddresses() {
        TestVga card = patterned();
        Random random = new Random(16);
        for (int round = 0; round < 25; round++) {
            int start = round % 2 == 0 ? random.nextInt(0x10000) : 0xFFFF - random.nextInt(8000);
            int offset = random.nextInt(256);
            int pan = random.nextInt(4);
            int compare = random.nextInt(512);
            int preset = random.nextInt(2);
            boolean pansSplit = random.nextBoolean();
            card.start(start);
            card.outWords(0x3D4, offset << 8 | 0x13, preset << 8 | 0x08);
            lineCompare(card, compare);
            card.attribute(0x13, 2 * pan);
            card.attribute(0x10, pansSplit ? 0x41 : 0x61);
            assertShows(
                    card.frame(),
                    (x, y) -> 2 * y > compare
                            ? (2 * y - compare - 1) / 2 * 8 * offset + x + (pansSplit ? pan : 0)
                            : 4 * start + (2 * y + preset) / 2 * 8 * offset + x + pan);
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 32, 4000", "10, 33, 0", "300, 0, 0"})
    void theStartAddressIsLatchedAsVerticalSyncBegins(int line, int dot, int shownAtOnce) {
        TestVga card = patterned();
        card.runTo(line, dot);
        card.start(1000);
        assertShows(card.frame(), (x, y) -> shownAtOnce + 320 * y + x);
        assertShows(card.frame(), (x, y) -> 4000 + 320 * y + x);
    }

    @Test
    void panningActsFromTheNextLineAndTheOffsetFromTheNextRow() {
        TestVga card = patterned();
        card.runTo(TOP + 20, 400);
        card.attribute(0x13, 6);
        card.runTo(TOP + 200, 400);
        card.outWords(0x3D4, 0x0013);
        assertShows(card.frame(), (x, y) -> 320 * Math.min(y, 100) + x + (y > 10 ? 3 : 0));
    }

    @Test
    void mode13WrapsAt64Kilobytes() {
        TestVga card = TestVga.inMode(0x13).numberEntries();
        card.vga.write(0, 99, TestVga.LINE);
        card.start(0x3FFF);
        assertThat(TestVga.entryAt(card.frame(), 4, 0)).isEqualTo(99);
    }

    @Test
    void sixteenColoursGoThroughThePlaneEnableThePaletteAndTheColourSelect() {
        TestVga card = TestVga.inMode(0x12);
        card.outWords(0x3C4, 0x0602);
        card.vga.write(0, 0x40, TestVga.LINE);
        assertThat(card.frame().pixels()).startsWith(0, 0xAA5500, 0);
        card.numberEntries().attribute(0x14, 0x09);
        assertThat(TestVga.entryAt(card.frame(), 1, 0)).isEqualTo(0x94);
        card.attribute(0x10, 0x81);
        card.attribute(0x12, 0x0B);
        card.attribute(0x02, 0x3D);
        card.attribute(0x13, 1);
        assertThat(TestVga.entryAt(card.frame(), 0, 0)).isEqualTo(0x9D);
    }

    @Test
    void thePaletteCanBeWrittenOnlyWhileThePictureShowsTheOverscanColour() {
        TestVga card = TestVga.inMode(0x0D).numberEntries();
        card.attribute(0x20, 0x15);
        card.attribute(0x11, 0x2A);
        assertThat(TestVga.entryAt(card.frame(), 5, 5)).isZero();
        card.vga.in(0x3DA);
        card.vga.out(0x3C0, 0, TestVga.LINE);
        assertThat(TestVga.entryAt(card.frame(), 5, 5)).isEqualTo(0x2A);
        card.outWords(0x3C4, 0x2901);
        assertThat(card.frame().pixels()).containsOnly(0);
    }
}
