package flyback.cli;

import flyback.formats.files.TextFile;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.assembly.BinaryFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Good files of the binary formats and of the signals. They are small, so that most changes to them matter. */
final class FuzzSamples {
    /** Where the pixels of {@link #greyTiff} begin, in bytes. */
    static final int TILE_OFFSET = 146;

    private static final int RAM = 0x8000_0000;

    /** A version 4 unit of the line table, and a version 5 unit whose names are in a section of their own. */
    private static final String LINE_TABLE = "37000000" + "0400" + "1F000000" + "010101FB0E0D"
            + "000101010100000001000001" + "7372630000" + "612E630001000000" + "00050200000080" + "0309012D0206"
            + "0001010606"
            + "48000000" + "05000400" + "2A000000" + "010101FB0E0D" + "000101010100000001000001" + "01011F0104000000"
            + "02011F020F02" + "0000000000" + "0000000000" + "0512" + "00050200000080" + "14" + "0902000801"
            + "0401000101";

    private FuzzSamples() {}

    static List<byte[]> dumps() {
        String plain = "$timescale 10us $end $scope module t $end $var wire 1 h hs $end $var wire 1 v vs $end"
                + " $var wire 6 c rgb [5:0] $end $var reg 1 e de $end $upscope $end $enddefinitions $end\n";
        String unusual = "$date a $end $timescale 1 ns $end $scope module t $end $var wire 1 h a $end"
                + " $var wire 1 v b $end $var wire 6 c d [0:5] $end $var real 1 n n $end $scope begin u $end"
                + " $var wire 1 e pclk $end $var wire 1 e vga_r0 $end $var wire 8 u uo_out [7:0] $end $upscope $end"
                + " $upscope $end $enddefinitions $end $dumpvars xh zv bx c r1.5 n $end\n";
        return FuzzTexts.texts(
                plain + changes(6, 0),
                plain + changes(6, 5),
                "hsync=t.a,vsync=~b,red={d[0],d[1]},green=d[2:3],blue=d[4]+d[5],enable=none\n" + unusual
                        + changes(6, 0));
    }

    /** Eighteen lines of ten dots. Each field has so many lines, and so many dots more. */
    private static String changes(int fieldLines, int moreDots) {
        StringBuilder dump = new StringBuilder();
        String before = "";
        for (int dot = 0; dot < 180; dot++) {
            int inField = dot % (10 * fieldLines + moreDots);
            boolean lit = dot % 10 < 7 && inField < 40;
            String levels = (dot % 10 == 8 ? "1h " : "0h ")
                    + (inField / 10 == 4 ? "1v " : "0v ")
                    + (lit ? "b101 c 1e\n" : "b0 c 0e\n");
            dump.append(levels.equals(before) ? "" : "#" + dot + " " + levels);
            before = levels;
        }
        return dump.toString();
    }

    /** In 16 bits, in floats with three channels and an extensible header, and in big-endian mu-law. */
    static List<byte[]> sounds() {
        return hex(
                "524946463400000057415645666d7420" + "1000000001000200640000009001000004001000" + "6461746110000000"
                        + "0040000000000040ffbf00000000ffbf" + "4c495354",
                "524636340000000057415645" + "4a554e4b0100000000" + "00" + "666d742028000000"
                        + "feff03003c000000d00200000c002000" + "1600200000000000" + "03000000000010008000"
                        + "00aa00389b71"
                        + "64617461ffffffff" + "0000803f000000bf0000803f".repeat(4),
                "524946580000000057415645666d7420" + "00000010000700010000001e0000001e00010008" + "6461746100000004"
                        + "0080ff7f");
    }

    /** Twelve lines of 63.5 us, as 2 million samples a second, and the same with the last samples left out. */
    static List<byte[]> composite() {
        ByteBuffer samples = ByteBuffer.allocate(2 * 12 * 127).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 12 * 127)
                .map(at -> at % 127)
                .forEach(at -> samples.putShort((short) (at < 9 ? -9400 : at < 20 || at > 123 ? 0 : 180 * at)));
        return IntStream.of(0, 2, 4)
                .mapToObj(cut -> Arrays.copyOf(samples.array(), samples.limit() - cut))
                .toList();
    }

    static List<byte[]> frames() {
        byte[] png = Samples.image("png");
        return List.of(
                Samples.text("YUV4MPEG2 W3 H2 F25:1 It A1:1 C420p10\nFRAME\nabcdefghijklmnopqrst"),
                Samples.text("YUV4MPEG2 W1 H2 C444alpha XCOLORRANGE=FULL\nFRAME Ip\nabcdefghFRAME\nabcdefgh"),
                Samples.text("P6 1 1 255\nabcP2 # a\n2 1 9 3 4\nP4 9 1\nabP1 2 1 01 P5 1 1 65535\nab"),
                ByteBuffer.allocate(2 * png.length).put(png).put(png).array());
    }

    /** A display file alone, and a program that starts one. */
    static List<byte[]> tapes() {
        return hex(
                "01000a000004549e00f40b010006000100f8",
                "0000" + "01001200" + "0002" + "df150802" + "00f4ff01" + "549e00f4" + "00" + "00" + "010006000002"
                        + "00");
    }

    static List<byte[]> executables() {
        byte[] names = Samples.text("\0.shstrtab\0.debug_line\0.debug_line_str\0.flyback.setup\0");
        List<byte[]> sections = List.of(
                names,
                HexFormat.of().parseHex(LINE_TABLE),
                Samples.text("a.c\0.\0"),
                Samples.text("depth=4\0palette=two.hex\0"));
        int table = 92;
        ByteBuffer file = ByteBuffer.allocate(table
                        + 200
                        + sections.stream().mapToInt(each -> each.length).sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        // The header, one segment, and two instructions.
        IntStream.of(0x464C_457F, 0x01_0101, 0, 0, 243 << 16 | 2, 1, RAM, 52, table, 1)
                .forEach(file::putInt);
        IntStream.of(32 << 16 | 52, 40 << 16 | 1, 1 << 16 | 5).forEach(file::putInt);
        IntStream.of(1, 84, RAM, RAM, 8, 16, 5, 4, 0x13, 0x73).forEach(file::putInt);
        file.position(table + 40);
        int[] nameOffsets = {1, 11, 23, 39};
        int at = table + 200;
        for (int i = 0; i < sections.size(); i++) {
            byte[] section = sections.get(i);
            IntStream.of(nameOffsets[i], i == 0 ? 3 : 1, 0, 0, at, section.length, 0, 0, 1, 0)
                    .forEach(file::putInt);
            file.put(at, section);
            at += section.length;
        }
        return List.of(file.array());
    }

    static List<byte[]> jars() {
        byte[] manifest = Samples.text("Manifest-Version: 1.0\nMain-Class: a.B\nClass-Path: f.jar a%41\n b.jar x:y\n");
        return List.of(
                programClass(),
                manifest,
                jar(JarFile.MANIFEST_NAME, manifest),
                Samples.text("/* a */ package a.b;\nabstract class A<T> implements DisplayProgram { char c = '}'; }\n"
                        + "@Setup(mode = \"vga\") final class B extends A<String> {"
                        + " String s = \"\"\"\n\"\"\"; } // c"));
    }

    /** The class a.B, which implements DisplayProgram. Its constants include a long, which takes two indices. */
    private static byte[] programClass() {
        ByteBuffer file = ByteBuffer.allocate(128).put(HexFormat.of().parseHex("cafebabe0000003d0009"));
        for (String name : List.of("a/B", "java/lang/Object", "flyback/graphics/DisplayProgram")) {
            file.put((byte) 1).putShort((short) name.length()).put(Samples.text(name));
        }
        file.put(HexFormat.of().parseHex("070001070002070003050000000000000001" + "00210004000500010006000000000000"));
        return Arrays.copyOf(file.array(), file.position());
    }

    /** A jar with one file. If that is the manifest, a class follows it. */
    static byte[] jar(String name, byte[] contents) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(entry(name));
            zip.write(contents);
            if (name.equals(JarFile.MANIFEST_NAME)) {
                zip.putNextEntry(entry("a/B.class"));
                zip.write(programClass());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    /** Its time is fixed, so that the sample is always the same. */
    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }

    static List<byte[]> pictures() {
        return Stream.concat(
                        Stream.of(
                                Samples.iff(true),
                                Samples.iff(false),
                                Samples.iffWithEveryChunk(),
                                Samples.pcx(),
                                Samples.jpegWithExif(),
                                greyTiff(16)),
                        Stream.of("png", "gif", "bmp", "tiff").map(Samples::image))
                .toList();
    }

    /** One grey pixel of 0.5, as a float in the corner of a square tile whose side should be 16. */
    static byte[] greyTiff(int tileSide) {
        // Each tag is followed by its value. The image is in PackBits.
        int[] image = {256, 1, 257, 1, 258, 32, 259, 32773, 262, 1, 277, 1};
        int[] tile = {322, tileSide, 323, tileSide, 324, TILE_OFFSET, 325, 35, 339, 3};
        int[] tags = IntStream.concat(IntStream.of(image), IntStream.of(tile)).toArray();
        ByteBuffer file =
                ByteBuffer.allocate(TILE_OFFSET + 35).put(HexFormat.of().parseHex("4d4d002a00000008000b"));
        for (int i = 0; i < tags.length; i += 2) {
            // The sizes and offsets of tiles are longs, and the rest are shorts.
            boolean isLong = tags[i] >= 322 && tags[i] <= 325;
            file.putShort((short) tags[i])
                    .putShort((short) (isLong ? 4 : 3))
                    .putInt(1)
                    .putInt(tags[i + 1] << (isLong ? 0 : 16));
        }
        return file.putInt(0)
                .put(HexFormat.of().parseHex("003f" + "c200" + "c100".repeat(15) + "80"))
                .array();
    }

    static List<byte[]> palettes() {
        return Stream.concat(
                        FuzzTexts.texts(
                                Samples.GPL, Samples.JASC, ";paint.net\nFF102030\n#f80\n", "#102030ff, 0x405060 a\n")
                                .stream(),
                        Stream.of(Samples.act(), new byte[48], Samples.riffPalette(), Samples.pcx()))
                .toList();
    }

    static List<byte[]> fonts() {
        return List.of(Samples.text(Samples.BDF), Samples.psf(), Samples.psfVersion1(), Samples.text(Samples.JHF));
    }

    static List<byte[]> displayFiles() {
        return List.of(BinaryFormat.write(Assembler.assemble(TextFile.of("f", FuzzTexts.ASSEMBLY), Path.of(""))));
    }

    /** For the recogniser. Each has an odd length, so that it is read with no ending to its name. */
    static List<byte[]> ofEachKind() {
        return Stream.of(
                        FuzzTexts.texts("import a.*;", "#include <a.h>", "; a\nb: clear 1", "circl 1", "$date a $end"),
                        FuzzTexts.tektronix(),
                        FuzzTexts.listings(),
                        FuzzTexts.models(),
                        tapes().stream().map(Checksums::ofTape).toList(),
                        sounds(),
                        frames(),
                        displayFiles(),
                        List.of(Samples.pcx()))
                .flatMap(List::stream)
                .map(bytes -> bytes.length % 2 == 1
                        ? bytes
                        : ByteBuffer.allocate(bytes.length + 1)
                                .put(bytes)
                                .put((byte) '\n')
                                .array())
                .toList();
    }

    private static List<byte[]> hex(String... files) {
        return Stream.of(files).map(HexFormat.of()::parseHex).toList();
    }
}
