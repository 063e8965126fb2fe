package flyback.toolchain.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DisplayFileTest {
    /** A version 1 file with '.pages 2' and 'color 5'. Every later release must still open it. */
    private static final String VERSION_1 =
            "8946424400000001000000010000000570616765730000000132" + "0000000270000000000000051a3824c7";

    @Test
    void aVersionOneFileOpens() {
        DisplayFile file = BinaryFormat.read("old.fbd", HexFormat.of().parseHex(VERSION_1));
        assertThat(Disassembler.disassemble(file)).isEqualTo(".pages 2\n        color 5\n");
        assertThat(HexFormat.of().formatHex(BinaryFormat.write(file))).isEqualTo(VERSION_1);
    }

    @Test
    void everyTruncationAndEveryFlippedBitIsRefused() {
        byte[] good = HexFormat.of().parseHex(VERSION_1);
        for (int bit = 0; bit < 8 * good.length; bit++) {
            byte[] cut = Arrays.copyOf(good, bit / 8);
            byte[] flipped = good.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            assertThatThrownBy(() -> BinaryFormat.read("x.fbd", cut))
                    .isInstanceOf(BadInput.class)
                    .hasMessageStartingWith("x.fbd: ");
            assertThatThrownBy(() -> BinaryFormat.read("x.fbd", flipped)).isInstanceOf(BadInput.class);
        }
    }

    @Test
    void anyWordsDisassembleToSourceThatGivesThemBack() {
        Random random = new Random(6);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < 300; i++) {
            IntStream.Builder builder = IntStream.builder();
            for (int n = 0; n < 60; n++) {
                addNearlyAnInstruction(random, builder);
            }
            int[] words = builder.build().toArray();
            Settings settings = Settings.NONE.with(Setting.MODE, "Modeline \"a;b\" 1 8 9 10 11 8 9 10 11");
            String source = Disassembler.disassemble(DisplayFile.of(words, settings));
            DisplayFile again =
                    Assembler.assemble(TextFile.decode("t", source.getBytes(StandardCharsets.UTF_8)), Path.of(""));
            assertThat(again.words()).as(source).isEqualTo(words);
            assertThat(again.settings()).isEqualTo(settings);
            source.lines().forEach(line -> seen.add(line.strip().split(" ")[0]));
        }
        assertThat(seen).containsAll(Forms.firstWords());
    }

    private static void addNearlyAnInstruction(Random random, IntStream.Builder words) {
        Opcode opcode = Opcode.values()[random.nextInt(Opcode.values().length)];
        int[] tail = opcode.tail()
                .map(kind -> switch (kind) {
                    case MODE -> "pal".chars().toArray();
                    case VERTICES ->
                        random.ints(18, -9, random.nextBoolean() ? 9 : 33_000).toArray();
                    case VALUES -> random.ints(4, 0, 9).toArray();
                    case TEXT ->
                        random.ints(random.nextInt(5), 0, random.nextBoolean() ? 300 : 0x11000)
                                .toArray();
                    default ->
                        random.ints(6, -9, 9)
                                .map(n -> n < -4 ? Words.tailRegister(-n) : n)
                                .toArray();
                })
                .orElse(new int[0]);
        words.add(Words.header(
                opcode,
                opcode.targets() | random.nextInt(1 << opcode.fixed()) & random.nextInt() & random.nextInt(),
                tail.length));
        for (int i = 0; i < opcode.fixed(); i++) {
            words.add(random.nextInt(12) == 0 ? random.nextInt() : random.nextInt(random.nextBoolean() ? 3 : 16));
        }
        Arrays.stream(tail).forEach(words);
        IntStream.range(0, random.nextInt(10) == 0 ? random.nextInt(20) : 0)
                .forEach(n -> words.add(random.nextInt(8) / 7));
    }
}
