package flyback.formats.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileFormatTest {
    @ParameterizedTest
    @CsvSource({
        "524946462400000057415645666d7420, a WAV sound",
        "7f454c4602010100, an ELF executable",
        "504b0304140000000800, a zip archive",
        "1f8b080000000000, a gzip archive",
        "cafebabe0000003d, a compiled Java class",
        "464f524d00001000414e494d, an IFF ANIM animation",
        "000000186674797068656963, a HEIF or AVIF picture",
        "0000000000000000, binary data of no known format",
        "'', an empty file"
    })
    void binaryFormatsAreNamed(String hex, String description) {
        assertThat(FileFormat.describe(HexFormat.of().parseHex(hex))).isEqualTo(description);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IN;SP1;PU0,0;PD4000,0;                  | an HPGL plot",
                "^.Y~^.I81;;17:^.N;19:^.M500:~IN;~SC0,9; | an HPGL plot",
                "^E^%0B~BP;IN;PS10668;                   | an HPGL plot",
                "%PDF-1.7                                | a PDF document",
                "<?xml version=\"1.0\"?>~<svg>           | an SVG drawing",
                "P6~4 4~255~                             | a Netpbm (PBM, PGM or PPM) picture",
                "FORMAT = 3                              | plain text",
                "BM: jump BM ; a label, not a bitmap     | plain text",
                "P1 = 3                                  | plain text",
                "INTENSITY 3; PU                         | plain text"
            })
    void textFormatsAreNamedAndAssemblyIsNoneOfThem(String text, String description) {
        assertThat(FileFormat.describe(
                        text.replace('^', '\u001B').replace('~', '\n').getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(description);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void textIsTextInEveryEncoding(String encoding) {
        assertThat(TextFile.isText("text 0, 0, \"café\"\r\n".getBytes(Charset.forName(encoding))))
                .isTrue();
    }

    @Test
    void randomBytesAreNotText() {
        Random random = new Random(1);
        byte[] noise = new byte[300];
        for (int round = 0; round < 2000; round++) {
            random.nextBytes(noise);
            assertThat(TextFile.isText(noise)).isFalse();
        }
    }

    @Test
    void aReaderOfTextSaysWhatItWasGivenInstead() {
        assertThatThrownBy(() -> TextFile.decode("m.obj", HexFormat.of().parseHex("7f454c4602010100")))
                .isInstanceOf(BadInput.class)
                .hasMessage("m.obj: this is not a text file, but an ELF executable");
    }
}
