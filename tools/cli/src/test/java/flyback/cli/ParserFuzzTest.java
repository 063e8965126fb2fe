package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Any bytes must load or be refused with a message. {@code tools/fuzz/run} tries the same targets for far longer. */
class ParserFuzzTest {
    private static final int ROUNDS = 80;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theSamplesLoadAndDamagedOnesAreRefusedInGoodOrder(FuzzTarget target) {
        FuzzReaders readers = new FuzzReaders(folder);
        List<byte[]> samples = target.samples();
        samples.forEach(sample -> assertThat(target.refusalOf(readers, sample)).isEmpty());
        Random random = new Random(8);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] input = samples.get(round % samples.size()).clone();
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                input[random.nextInt(input.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : input[random.nextInt(input.length)];
            }
            target.refusalOf(
                    readers, random.nextInt(4) == 0 ? Arrays.copyOf(input, random.nextInt(input.length)) : input);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ASSEMBLY | .incbin \"../a\"",
                "ASSEMBLY | .inc\u200Bbin \"\\u{2e}\\u{2e}\"",
                "ASSEMBLY | .m\u0131x /a",
                "EXERCISE | answer ../a.fba",
                "JAR      | Main-Class: %2e%2e",
                "DOS_C    | #include \"../a.h\"",
                "SETTINGS | font a"
            })
    void anInputThatMightNameAFileElsewhereIsNotRead(FuzzTarget target, String text) {
        assertThat(target.refusalOf(new FuzzReaders(folder), Samples.text(text)))
                .contains("it might name a file outside the folder");
    }
}
