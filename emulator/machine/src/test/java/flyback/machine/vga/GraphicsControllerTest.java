package flyback.machine.vga;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Picture;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads and writes through the latches, against {@link PlainVga} and a worked example. */
class GraphicsControllerTest {
    private static final int ADDRESSES = 48;

    @ParameterizedTest
    @CsvSource({"0x00, C3 3C FC 03", "0x18, FF 3C CC 0F"})
    void writeMode2GivesTheWorkedExample(int function, String expected) {
        TestVga card = TestVga.inMode(0x12);
        int[] latches = {0xFF, 0x00, 0xF0, 0x0F};
        for (int plane = 0; plane < 4; plane++) {
            card.outWords(0x3C4, 0x100 << plane | 2);
            card.vga.write(0, latches[plane], TestVga.LINE);
        }
        card.outWords(0x3C4, 0x0F02);
        card.outWords(0x3CE, 0x0205, 0x3C08, function << 8 | 3);
        card.vga.read(0);
        card.vga.write(1, 0x06, TestVga.LINE);
        byte[] stored = new byte[4];
        for (int plane = 0; plane < 4; plane++) {
            card.outWords(0x3CE, plane << 8 | 4);
            stored[plane] = (byte) card.vga.read(1);
        }
        assertThat(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(stored)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0x12, 1", "0x0D, 2", "0x13, 3", "0x13, 4"})
    void randomAccessesLeaveWhatThePlainModelDoes(int mode, long seed) {
        TestVga card = TestVga.inMode(mode).numberEntries();
        PlainVga plain = new PlainVga();
        Random random = new Random(seed);
        for (int step = 0; step < 30_000; step++) {
            if (step % 3000 == 0) {
                // Neither the chain nor the CRTC's addressing moves anything in the planes.
                plain.chained = random.nextBoolean();
                card.outWords(0x3C4, plain.chained ? 0x0E04 : 0x0604);
                card.outWords(0x3D4, random.nextBoolean() ? 0x4014 : 0x0014, random.nextBoolean() ? 0xE317 : 0xA317);
                card.endFrame();
            }
            int address = random.nextInt(ADDRESSES) + (random.nextBoolean() ? 0 : 0xFFF0 - ADDRESSES);
            int bytes = 1 << random.nextInt(3);
            int value = random.nextInt();
            switch (random.nextInt(4)) {
                case 0 -> setARegister(card, plain, random, mode == 0x13 ? 0x40 : 0);
                case 1 ->
                    assertThat(card.vga.read(address, bytes))
                            .as("step %d", step)
                            .isEqualTo(IntStream.range(0, bytes)
                                    .map(i -> plain.read(address + i) << 8 * i)
                                    .sum());
                default -> {
                    card.vga.write(address, value, bytes, TestVga.LINE);
                    IntStream.range(0, bytes).forEach(i -> plain.write(address + i, value >>> 8 * i & 0xFF));
                }
            }
        }
        assertThat(topRow(card, mode))
                .isEqualTo(IntStream.range(0, 4 * ADDRESSES)
                        .map(x -> mode == 0x13
                                ? plain.planes[x % 4][x / 4]
                                : IntStream.range(0, 4)
                                        .map(plane -> PlainVga.bit(plain.planes[plane][x / 8], 7 - x % 8) << plane)
                                        .sum())
                        .toArray());
    }

    private static int[] topRow(TestVga card, int mode) {
        card.outWords(0x3D4, 0x0014, 0xE317);
        for (int value = 0; mode != 0x13 && value < 16; value++) {
            card.attribute(value, value);
        }
        Picture frame = card.endFrame().frame();
        return IntStream.range(0, 4 * ADDRESSES)
                .map(x -> TestVga.entryAt(frame, x, 0))
                .toArray();
    }

    /** Half of the values are those at reset, so that the plain paths are taken too. */
    private static void setARegister(TestVga card, PlainVga plain, Random random, int shiftMode) {
        int index = random.nextInt(9);
        int value = random.nextBoolean() ? random.nextInt(256) : index >= 6 ? 0xFF : 0;
        if (index == 6) {
            plain.mapMask = value;
            card.outWords(0x3C4, value << 8 | 2);
        } else {
            plain.graphics[index] = index == 5 ? value & 0x0B | shiftMode : value;
            card.outWords(0x3CE, plain.graphics[index] << 8 | index);
        }
    }
}
