package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.ImageFiles;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Any bytes must load or be refused with a message. {@code tools/fuzz/run} tries the same targets for far longer. */
class ParserFuzzTest {
    private static final int ROUNDS = 40;
    private static final Pattern REPEAT = Pattern.compile("<(\\d+):([^<>]*)>");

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

    /**
     * These are short files that ask for much, or long ones that are mostly one thing. A tilde is a line end, and
     * {@code <3:ab>} is {@code ababab}. A number sign in that is the count so far.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ASSEMBLY | <40000:a>b: halt~jump <40000:a>c                    | unknown name",
                "ASSEMBLY | .macro m a~.word <20000:a+>1~.endm~m <20000:1+>1    | expand to more than",
                "ASSEMBLY | .rept 99999~<60000:a>: halt~.endr                   | expand to more than",
                "ASSEMBLY | .rept 900000~circl~.endr                            | did you mean 'circle'",
                "ASSEMBLY | n = <40000:0+>1~.word <40000:n,>#100                | is a colour",
                "ASSEMBLY | .focus <200000:1>x                                  | limit of 4096 characters",
                "MACRO11  | <50000:.=0~.BLKB 150000~>                           | limit of 1000000 bytes",
                "MACRO11  | <200000:A>:~<9000:#$:~>X                            | 'X' is not defined",
                "VT11     | <101:0:<1000: 0>~>                                  | limit of 100000 words",
                "INPUT    | <11:0 type \"<99000:a>\"~>                          | limit of 1000000 events",
                "INPUT    | <99000:1>x tap a                                    | is not a time",
                "LESSON   | flyback-lesson 1~pen 1<99000: >2                    | write one pixel",
                "LESSON   | <250001: ~>                                         | limit of 500000 characters",
                "EXERCISE | <250001: ~>                                         | limit of 500000 characters",
                "TILE_MAP | <50000:X><50000:~X>                                 | 50000 x 50001 tiles",
                "VCD      | <9:$scope module <500:a> $end >                     | more than 4096 characters",
                "VCD      | $date $end <215:$var wire 9999999 # hs $end >$enddefinitions $end | no wire is named like",
                "VCD      | red=m~$var wire 9999999 a m $end $enddefinitions $end | m has 9999999 bits",
                "FRAMES   | YUV4MPEG2 W4096 H4096 C444alpha16~                  | unknown Y4M colour space",
                "FRAMES   | P1 2 1 0 3                                          | must be 0 or 1"
            })
    void aFileThatAsksTooMuchIsRefusedWithTheCause(FuzzTarget target, String pattern, String cause) {
        String text = pattern.replace('~', '\n');
        while (REPEAT.matcher(text).find()) {
            text = REPEAT.matcher(text)
                    .replaceAll(repeat -> Matcher.quoteReplacement(IntStream.range(0, Integer.parseInt(repeat.group(1)))
                            .mapToObj(count -> repeat.group(2).replace("#", Integer.toString(count)))
                            .collect(Collectors.joining())));
        }
        assertThat(target.refusalOf(new FuzzReaders(folder), Samples.text(text)).orElseThrow())
                .contains(cause);
    }

    /** The floats are 0.5, 2 and -0.5. */
    @ParameterizedTest
    @CsvSource({"0x3F, 128", "0x40, 255", "0xBF, 0"})
    void aGreyThatIsAFloatKeepsItsLevelBetweenBlackAndWhite(int firstByte, int level) {
        byte[] tiff = FuzzSamples.greyTiff(16);
        tiff[FuzzSamples.TILE_OFFSET + 1] = (byte) firstByte;
        int[] row = new int[1];
        ImageFiles.readRowWithAlpha(Artwork.read("f", tiff).image(), 0, row);
        assertThat(row).containsExactly(0xFF000000 | level * 0x010101);
        assertThat(Artwork.read("f", tiff).notices().toString().contains("are clipped"))
                .isEqualTo(level != 128);
    }

    @Test
    void aSmallPictureCannotHaveAVastTile() {
        assertThat(FuzzTarget.PICTURE
                        .refusalOf(new FuzzReaders(folder), FuzzSamples.greyTiff(20_000))
                        .orElseThrow())
                .contains("a tile: the image is 20000 x 20000");
    }

    @Test
    void aClassMayGiveOneLongNameManyTimes() {
        int copies = 30_000;
        ByteBuffer file =
                ByteBuffer.allocate(60_021 + 5 * copies).putInt(0xCAFEBABE).putInt(61);
        file.putChar((char) (copies + 2)).put((byte) 1).putChar((char) 60_000).put(Samples.text("/a".repeat(30_000)));
        IntStream.range(0, copies).forEach(i -> file.put((byte) 7).putChar((char) 1));
        file.putChar((char) 0).putChar((char) 2).putChar((char) 2).putChar((char) copies);
        IntStream.range(0, copies).forEach(i -> file.putChar((char) (2 + i)));
        assertThat(FuzzTarget.JAR
                        .refusalOf(new FuzzReaders(folder), file.array())
                        .orElseThrow())
                .contains("no class here implements DisplayProgram");
    }

    /** Its tile is 239 x 4096, with 98 samples of 32 bits in each pixel. */
    @Test
    void aSmallTiffWithHugePixelsIsRefused() {
        byte[] tiff = Base64.getDecoder()
                .decode("TU0AKgAAAAgACwEAAAMAAAABAAEAAAEBAAMAAAABAAEAAAECAAMAAAABACAAAAEDAAMAAAABgAUAAAEGAAMA"
                        + "AAABAAEAAAEVAAMAAAABAGIAAAFCAAQAAAABAAAA7wFDAAQAAAABAAAQAAFEAAQAAAABAAAAkfdFAAQAAAAo"
                        + "AQAAACMBUwAAAwAAAAEAAwEAAADCwQAAAAA/AMEAwQDBAMEAwcHBwQAAAADBAMEAwQDBAMEAwQCA");
        assertThatThrownBy(() -> Artwork.read("f", tiff)).hasMessageContaining("f: a tile: the pixels would take more");
    }
}
