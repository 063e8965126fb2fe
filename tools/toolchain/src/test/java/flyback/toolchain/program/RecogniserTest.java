package flyback.toolchain.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecogniserTest {
    private static final String TAPE = "0000 01000a000004549e00f40b 010006000100f8".replace(" ", "");

    /** A tilde is a line end and a caret is Escape. After a number sign come bytes in hexadecimal. */
    private static byte[] bytes(String content) {
        return content.startsWith("#")
                ? HexFormat.of().parseHex(content.substring(1).replace("TAPE", TAPE))
                : content.replace('~', '\n').replace('^', '\u001B').getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plot.dat | #1d2060204037743f5f                       | TEK",
                "plot.plt | #48690a1b0c                               | TEK",
                "text.tek | Only words                                | TEK",
                "gt40.bin | #TAPE                                     | TAPE",
                "odd.tek  | #89504e470d0a1a0a                         | IMAGE",
                "photo    | #ffd8ffe0001f                             | IMAGE",
                "art.001  | #0a0501081d1d                             | IMAGE",
                "a.fba    | P1~2                                      | FBA",
                "<stdin>  | ; four words of a comment~~frame: clear 1 | FBA",
                "<stdin>  | circl 1, 2, 3                             | FBA",
                "<stdin>  | import flyback.graphics.*;                | JAVA",
                "<stdin>  | o cube~v 0 -1.5 2e0                       | OBJ",
                "<stdin>  | 2000: 117124 144 144                      | VT11"
            })
    void aKindIsToldByItsEvidence(String name, String content, ProgramKind kind) {
        assertThat(ProgramKind.guess(name, Feed.of(bytes(content)))).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.plt   | IN;SP1;PU0,0;                 | an HPGL plot",
                "a.plt   | set term png~plot sin(x)      | plain text",
                "a.tek   | #524946461d1d000041564920     | an AVI video",
                "a.fba   | #504b030414000000             | a zip archive",
                "a.png   | %PDF-1.4                      | a PDF document",
                "a.log   | ^[32mok^[0m                   | text for an ANSI terminal",
                "letter  | Dear reader,~the day is long. | plain text",
                "a.txt   | clear 1                       | --as KIND",
                "<stdin> | #0000000000                   | binary data",
                "a.tek   | ''                            | file is empty",
                "<stdin> | ~ ~                           | no input"
            })
    void anythingElseIsRefusedAsWhatItIs(String name, String content, String message) {
        assertThatThrownBy(() -> ProgramKind.guess(name, Feed.of(bytes(content))))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(name + ": ")
                .hasMessageContaining(message);
    }

    @Test
    void aStreamMayHavePagesOfTextBeforeItsFirstCommandAndItsPadding() {
        byte[] stream = bytes("A line of the listing.~".repeat(500) + "^\f\0\0");
        assertThat(ProgramKind.guess("listing", Feed.of(stream))).isEqualTo(ProgramKind.TEK);
    }

    @Test
    void randomBytesAreNoProgram() {
        Random random = new Random(13);
        for (int round = 0; round < 300; round++) {
            byte[] noise = new byte[random.nextInt(100, 2000)];
            random.nextBytes(noise);
            assertThatThrownBy(
                            () -> ProgramKind.guess("<stdin>", Feed.of(noise)).load("f", Feed.of(noise), Path.of("")))
                    .isInstanceOf(BadInput.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"#48690a1b0c, TEK", "#89504e47, IMAGE", "; hello~clear 1~, FBA"})
    void aPipeIsKnownAsSoonAsItsEvidenceHasComeHoweverItIsCut(String content, ProgramKind kind) throws IOException {
        try (PipedOutputStream writer = new PipedOutputStream()) {
            InputStream trickle = new PipedInputStream(writer) {
                @Override
                public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
                    return super.read(buffer, offset, 1);
                }
            };
            writer.write(bytes(content));
            assertThat(ProgramKind.guess("<stdin>", Feed.from("<stdin>", trickle)))
                    .isEqualTo(kind);
        }
    }

    @Test
    void aSecondProgramOnATapeIsNoted() {
        assertThat(ProgramKind.TAPE
                        .load("t", Feed.of(bytes("#TAPE0000")), Path.of(""))
                        .notices())
                .isEmpty();
        assertThat(ProgramKind.TAPE
                        .load("t", Feed.of(bytes("#TAPETAPE")), Path.of(""))
                        .notices())
                .containsExactly("skipped 20 bytes after the tape's end block");
    }
}
