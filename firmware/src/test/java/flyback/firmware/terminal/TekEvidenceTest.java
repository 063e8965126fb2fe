package flyback.firmware.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TekEvidenceTest {
    private static byte[] changed(byte[] bytes, IntUnaryOperator change) {
        byte[] result = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            result[i] = (byte) change.applyAsInt(bytes[i]);
        }
        return result;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\033\fHello",
                "\035 ` @7t?_\037",
                "\034,f0@,f0E",
                "\033\034w,f0@wE",
                "\033[?38h\033`",
                "\033;small text",
                "Needs a 4014.\n\0\0\0\035\033a,if0@E"
            })
    void aStreamIsKnownWithAnyParity(String stream) {
        byte[] bytes = stream.getBytes(StandardCharsets.US_ASCII);
        assertThat(List.of(
                        bytes,
                        changed(bytes, code -> code | 0x80),
                        changed(bytes, code -> code | Integer.bitCount(code) % 2 << 7),
                        changed(bytes, code -> code | (Integer.bitCount(code) + 1) % 2 << 7)))
                .allMatch(TekEvidence::isStream);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "plain words", "\033[32mok\033[0m passed", "id\037name\036one\037two\035", "\0\0\035\0"})
    void textAndOtherUsesOfTheSameCodesAreNot(String text) {
        assertThat(TekEvidence.isStream(text.getBytes(StandardCharsets.US_ASCII)))
                .isFalse();
    }

    @Test
    void noiseIsNotAStreamEvenIfItBeginsLikeOne() {
        Random random = new Random(4);
        for (int round = 0; round < 300; round++) {
            byte[] noise = new byte[random.nextInt(200, 3000)];
            random.nextBytes(noise);
            noise[0] = 0x1B;
            noise[1] = 0x0C;
            assertThat(List.of(noise, changed(noise, code -> code & 0x7F))).noneMatch(TekEvidence::isStream);
        }
    }
}
