package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.lesson.LessonFile;
import flyback.firmware.fonts.RomFonts;
import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.TextFile;
import flyback.formats.fonts.FontFile;
import flyback.formats.frames.FrameReader;
import flyback.formats.input.InputScript;
import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.PaletteFile;
import flyback.signal.time.Time;
import flyback.toolchain.phosphors.PhosphorFile;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Any bytes must load or be refused with a message. The first chooses the parser. It is also a target for Jazzer. */
public class ParserFuzzTest {
    private record Parser(Consumer<byte[]> read, byte[] sample) {}

    private static final String ASSEMBLY = ".depth 4\nn = 3 * (1 + 2)\n.macro m a\nb: loop a, b\n.endm\nm r1\ntext 1,"
            + " n, \"a\\u{41}\"\nlut 1, #102030\npolygon 1, 2, r3, 4, 5, 6\nt: .word t, 0x10\n";

    private static final List<Parser> PARSERS = List.of(
            new Parser(bytes -> program(ProgramKind.FBA, bytes), Samples.text(ASSEMBLY)),
            new Parser(
                    bytes -> program(ProgramKind.FBD, bytes),
                    Flyback.piped(ASSEMBLY, "asm", "-", "-o", "-").bytes()),
            new Parser(
                    bytes -> program(ProgramKind.TEK, bytes), Samples.text("\033\f\035 ` @7t?_\037Hi\034!a!A\036PAB")),
            new Parser(
                    bytes -> program(ProgramKind.VT11, bytes),
                    Samples.text("2000: 117124 144 144\n110000 040310 0\n160000 2000")),
            new Parser(
                    bytes -> program(ProgramKind.TAPE, bytes),
                    HexFormat.of().parseHex("01000a000004549e00f40b010006000100f8")),
            new Parser(
                    bytes -> program(ProgramKind.MAC, bytes),
                    Samples.text("A: MOV #F,@#172000\n1$: INC F+<2*1>\nBR 1$\n"
                            + "F: 114000,'a,9.\n.ASCIZ /x/\n160000,F\n.END A")),
            new Parser(bytes -> ProgramKind.OBJ.load("f", Feed.of(bytes), Path.of("")), Samples.text(Samples.OBJ)),
            new Parser(
                    bytes -> Artwork.read(
                            "f",
                            ByteBuffer.allocate(4 + bytes.length)
                                    .put(Samples.text("FORM"))
                                    .put(bytes)
                                    .array()),
                    Arrays.copyOfRange(Samples.iff(true), 4, 90)),
            new Parser(bytes -> PaletteFile.read("f", bytes), Samples.text(Samples.GPL)),
            new Parser(bytes -> PaletteFile.read("f", bytes), Samples.text(Samples.JASC)),
            new Parser(bytes -> PaletteFile.read("f.act", bytes), Samples.act()),
            new Parser(bytes -> FontFile.read("f", bytes, RomFonts.FONTS), Samples.text(Samples.BDF)),
            new Parser(bytes -> FontFile.read("f", bytes, RomFonts.FONTS), Samples.psf()),
            new Parser(bytes -> FontFile.read("f.jhf", bytes, RomFonts.FONTS), Samples.text(Samples.JHF)),
            new Parser(
                    bytes -> InputScript.read(TextFile.decode("f", bytes)),
                    Samples.text("0 pointer 3 4\n1ms tap a\n2s type \"h\\n\"\n3s dial 0 -5")),
            new Parser(
                    bytes -> PhosphorFile.read("f", TextFile.decode("f", bytes)),
                    Samples.text("flyback-phosphor 1\nemitter 0.4 0.28\ndecay 5ms 40ms\npower 1 1us 1.2 1s")),
            new Parser(
                    bytes -> program(
                            ProgramKind.FBA, Samples.text(".mode " + new String(bytes, StandardCharsets.ISO_8859_1))),
                    Samples.text("4 96 100 104 110 80 82 84 91 interlace")),
            new Parser(ParserFuzzTest::recognised, Samples.text("\033\f\035 ` @7t?_\037Hi")),
            new Parser(ParserFuzzTest::recognised, Samples.text("o a\nv 0 0 0\nv 1 \\\n1 1\nl 1 2")),
            new Parser(ParserFuzzTest::picture, Samples.iffWithEveryChunk()),
            new Parser(ParserFuzzTest::picture, Samples.pcx()),
            new Parser(ParserFuzzTest::picture, Samples.image("png")),
            new Parser(ParserFuzzTest::picture, Samples.image("gif")),
            new Parser(ParserFuzzTest::picture, Samples.image("bmp")),
            new Parser(ParserFuzzTest::picture, Samples.image("tiff")),
            new Parser(ParserFuzzTest::picture, Samples.jpegWithExif()),
            new Parser(bytes -> PaletteFile.read("f", bytes), Samples.text(";paint.net\nFF102030\n#f80\n")),
            new Parser(bytes -> PaletteFile.read("f", bytes), Samples.riffPalette()),
            new Parser(bytes -> PaletteFile.read("f", bytes), Samples.image("bmp")),
            new Parser(
                    bytes -> signal(ProgramKind.WAV, bytes),
                    HexFormat.of()
                            .parseHex("524946463400000057415645666d7420"
                                    + "1000000001000200401f0000007d0000040010006461746110000000"
                                    + "0040000000000040ffbf00000000ffbf")),
            new Parser(bytes -> signal(ProgramKind.VCD, bytes), Samples.text(smallDump())),
            new Parser(
                    ParserFuzzTest::frames,
                    Samples.text("YUV4MPEG2 W3 H2 F25:1 It A1:1 C420p10\nFRAME\nabcdefghijklmnopqrst")),
            new Parser(ParserFuzzTest::frames, Samples.text("P6 1 1 255\nabcP2 # a\n2 1 9 3 4\nP4 9 1\nab")),
            new Parser(ParserFuzzTest::frames, Samples.image("png")),
            new Parser(
                    bytes -> LessonFile.read("f", TextFile.decode("f", bytes), program -> {}),
                    Samples.text(
                            "flyback-lesson 1\nprogram p\nstep a\nzoom 2 at 3,4\nstart 1ms\nchoice b\nset depth 1\n"
                                    + "choice c\nask 1,2 3,4\npause after dot")));

    public static void fuzzerTestOneInput(byte[] input) {
        // A program may name any file, and those that it finds are not the subject.
        if (input.length == 0
                || new String(input, StandardCharsets.ISO_8859_1)
                        .matches("(?is).*\\.(include|picture|mix|font|palette|phosphor).*")) {
            return;
        }
        try {
            PARSERS.get((input[0] & 0xFF) % PARSERS.size()).read().accept(Arrays.copyOfRange(input, 1, input.length));
        } catch (BadInput refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    /** Writes the samples to a folder, as a corpus to start from. */
    public static void main(String[] arguments) throws IOException {
        for (int i = 0; i < PARSERS.size(); i++) {
            Files.write(Files.createDirectories(Path.of(arguments[0])).resolve("sample-" + i), input(i));
        }
    }

    private static byte[] input(int parser) {
        byte[] sample = PARSERS.get(parser).sample();
        return ByteBuffer.allocate(1 + sample.length)
                .put((byte) parser)
                .put(sample)
                .array();
    }

    private static void recognised(byte[] bytes) {
        ProgramKind.guess("f", Feed.of(bytes));
    }

    /** Three frames of six lines, each of which has ten dots. */
    private static String smallDump() {
        StringBuilder dump = new StringBuilder(
                "$timescale 10us $end $scope module t $end $var wire 1 h hs $end $var wire 1 v vs $end"
                        + " $var wire 6 c rgb [5:0] $end $upscope $end $enddefinitions $end\n");
        for (int line = 0; line < 18; line++) {
            dump.append("#" + line + "0 0h " + (line % 6 == 4 ? 1 : 0) + "v b" + (line % 6 < 4 ? 101 : 0) + " c #"
                    + line + "7 b0 c #" + line + "8 1h\n");
        }
        return dump.toString();
    }

    /** Plays and checks its first frames. */
    private static void signal(ProgramKind kind, byte[] bytes) {
        try (Run run = new Run(kind.load("f", Feed.of(bytes), Path.of("")), Settings.NONE, RunPolicy.UNATTENDED)) {
            SignalCheck check = new SignalCheck(run, run.outside().orElseThrow(), 0);
            run.play(new RunLength.Frames(4), () -> {});
            if (run.source().frames() > 0) {
                check.judge(Set.of(), false, OptionalDouble.empty());
            }
        }
    }

    private static void frames(byte[] bytes) {
        FrameReader reader = FrameReader.open(Feed.of(bytes).stream("f", false));
        while (reader.next().isPresent()) {
            // Reading is the test.
        }
    }

    /** Reads it, and builds the machine that it asks for. */
    private static void picture(byte[] bytes) {
        ProgramKind.IMAGE.load("f", Feed.of(bytes), Path.of("")).settings().board();
    }

    /** Loads it and runs it for a moment, unless its memory would be slow to clear. */
    private static void program(ProgramKind kind, byte[] bytes) {
        Program program = kind.load("f", Feed.of(bytes), Path.of(""));
        if (program.settings()
                .get(Setting.MODE)
                .filter(mode -> mode.frameDots() > 2_000_000)
                .isEmpty()) {
            try (Run run = new Run(program, Settings.NONE.with(Setting.BAUD, "0"), RunPolicy.UNATTENDED)) {
                run.runUntil(200 * Time.MICROSECOND);
                run.failure()
                        .map(Failure::thrown)
                        .ifPresent(thrown -> assertThat(thrown).isInstanceOf(BadInput.class));
            }
        }
    }

    @Test
    void theSamplesLoadAndDamagedOnesAreRefusedInGoodOrder() {
        Random random = new Random(8);
        for (int parser = 0; parser < PARSERS.size(); parser++) {
            PARSERS.get(parser).read().accept(PARSERS.get(parser).sample());
            for (int round = 0; round < 150; round++) {
                byte[] input = input(parser);
                for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                    input[random.nextInt(1, input.length)] =
                            random.nextBoolean() ? (byte) random.nextInt() : input[random.nextInt(input.length)];
                }
                fuzzerTestOneInput(round % 4 == 0 ? Arrays.copyOf(input, random.nextInt(1, input.length)) : input);
            }
        }
    }
}
