package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.gks.PolygonTable;
import flyback.graphics.Assets;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Order(1)
class UsersFilesTest {
    @TempDir
    Path folder;

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private Path image(String name, BufferedImage image) throws IOException {
        ImageIO.write(image, name.replaceAll(".*\\.", ""), folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    private static BufferedImage render(String input, Object... arguments) {
        return Flyback.piped(
                        input,
                        Stream.concat(Stream.of("render", "-o", "-"), Stream.of(arguments))
                                .toArray())
                .image();
    }

    /** The same text as other editors and systems save it. */
    private static Stream<byte[]> forms(String text, boolean anyCase) {
        Stream<String> texts = Stream.of(
                text,
                "\uFEFF" + text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", "  \n\n"),
                text.strip(),
                text.replace(' ', '\u00A0'));
        Stream<String> loose = anyCase
                ? Stream.of(
                        text.toUpperCase(Locale.ROOT),
                        text.toLowerCase(Locale.ROOT),
                        text.replace(" ", "\t "),
                        text.replace(" -", " \u2212"))
                : Stream.empty();
        return Stream.concat(
                Stream.concat(texts, loose).map(Samples::text),
                Stream.of(
                        text.getBytes(StandardCharsets.UTF_16),
                        text.replace(' ', '\u00A0').getBytes(Charset.forName("windows-1252"))));
    }

    private static String lit(BufferedImage image, int width, int height) {
        return IntStream.range(0, height)
                .mapToObj(y -> IntStream.range(0, width)
                        .mapToObj(x -> (image.getRGB(x, image.getHeight() - height + y) & 1) == 0 ? "." : "#")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void everyFormOfEveryPaletteIsTheSame() throws IOException {
        for (byte[] bytes : Stream.of(Samples.GPL, Samples.JASC, Samples.HEX)
                .flatMap(text -> forms(text, true))
                .toList()) {
            assertThat(Assets.palette(file("mes couleurs é.pal", bytes))).containsExactly(0x102030, 0xFF8000);
        }
        BufferedImage shown =
                render("color 1\npoint 0, 479", "-", "--view", "signal", "--palette", file("p.act", Samples.act()));
        assertThat(Arrays.copyOf(Flyback.pixels(shown), 2)).containsExactly(0xFF8000, 0x102030);
    }

    @Test
    void everyFormOfEveryBitmapFontIsTheSame() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(Samples.psf());
        }
        for (byte[] font : Stream.concat(
                        forms(Samples.BDF, true), Stream.of(Samples.psf(), Samples.psfVersion1(), zipped.toByteArray()))
                .toList()) {
            assertThat(lit(render("text 0, 0, \"H\"", "-", "--view", "signal", "--font", file("font", font)), 5, 4))
                    .isEqualTo("..... .#.#. .###. .#.#.");
        }
    }

    @Test
    void aHersheyFontIsTheStrokeFont() throws IOException {
        for (byte[] font : forms(Samples.JHF, false).toList()) {
            // The space is 16 units and the upright is 5 into its cell: 21, which is also a capital's height.
            assertThat(lit(
                            render(
                                    "font stroke\ntext 0, 0, \" !\"",
                                    "-",
                                    "--view",
                                    "signal",
                                    "--font",
                                    file("f.jhf", font)),
                            12,
                            10))
                    .matches("\\.{12}( \\.{8,9}#\\.{2,3}){9}");
        }
    }

    @Test
    void everyFormOfAModelIsTheSameAndItTurns() throws IOException {
        for (byte[] model : forms(Samples.OBJ, true).toList()) {
            PolygonTable table = PolygonTable.read(file("m.obj", model));
            assertThat(table.faces()).containsExactly(List.of(0, 1, 2, 3));
            assertThat(table.vertices().get(3).x()).isEqualTo(-1);
        }
        int[] early = Flyback.pixels(render("", folder.resolve("m.obj"), "--view", "signal", "--frames", 3));
        assertThat(Arrays.stream(early).filter(rgb -> rgb != 0).count()).isGreaterThan(800);
        assertThat(Arrays.mismatch(
                        early, Flyback.pixels(render("", folder.resolve("m.obj"), "--view", "signal", "--frames", 30))))
                .isNotNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp"})
    void anIndexedPictureKeepsItsIndicesAndPalette(String format) throws IOException {
        int[] palette = new Random(1).ints(256, 0, 1 << 24).toArray();
        palette[200] = palette[3];
        BufferedImage picture = new BufferedImage(
                640,
                480,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, 256, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
        int[] indices = new Random(2).ints(640 * 480, 0, 256).toArray();
        picture.getRaster().setPixels(0, 0, 640, 480, indices);
        Path file = image("p." + format, picture);
        Path program = file("p.fba", Samples.text(".picture 0, 0, \"p." + format + "\""));
        for (Path either : List.of(file, program)) {
            assertThat(Arrays.mismatch(
                            render("", either, "--view", "memory").getRaster().getPixels(0, 0, 640, 480, (int[]) null),
                            indices))
                    .isEqualTo(-1);
            assertThat(Arrays.mismatch(Flyback.pixels(render("", either, "--view", "signal")), Flyback.pixels(picture)))
                    .isEqualTo(-1);
        }
    }

    @Test
    void ditheringKeepsTheMeanOfAGrey() throws IOException {
        BufferedImage grey = new BufferedImage(640, 480, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 640 * 480).forEach(i -> grey.setRGB(i % 640, i / 640, 0x404040));
        Path picture = image("grey.png", grey);
        Path palette = file("bw.hex", Samples.text("000000\nffffff"));
        ToDoubleFunction<String> white = dither -> Arrays.stream(Flyback.pixels(
                        render("", picture, "--view", "signal", "--palette", palette, "--dither", dither)))
                .map(rgb -> rgb & 1)
                .average()
                .orElseThrow();
        assertThat(white.applyAsDouble("none")).isZero();
        assertThat(white.applyAsDouble("diffused")).isCloseTo(0.25, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void coloursCycleThroughTheTableAtTheirRate(boolean planar) throws IOException {
        Path file = file("c.iff", Samples.iff(planar));
        IntFunction<List<Integer>> colours = frames -> {
            int[] signal = Flyback.pixels(render("", file, "--view", "signal", "--frames", frames));
            return IntStream.of(1, 2, 3)
                    .mapToObj(value -> signal[240 * 640 + 80 + 160 * value])
                    .toList();
        };
        // It is shown from frame 1, and takes a step every four frames.
        assertThat(colours.apply(4)).containsExactly(0xFF0000, 0x00FF00, 0x0000FF);
        assertThat(colours.apply(8)).containsExactly(0x0000FF, 0xFF0000, 0x00FF00);
        assertThat(colours.apply(12)).containsExactly(0x00FF00, 0x0000FF, 0xFF0000);
    }

    @Test
    void aRingWithASpareColourBringsItOnToTheScreenAndTakesItOffAgain() throws IOException {
        // Entry 1 and a spare orange change places 15 times a second.
        String drng = "44524e470000000e" + "0001100000010101" + "01ff8000" + "0001";
        Path file = file(
                "d.iff",
                HexFormat.of()
                        .parseHex(HexFormat.of()
                                .formatHex(Samples.iff(true))
                                .replace("43524e47000000080000100000010103", drng)));
        assertThat(IntStream.of(4, 8, 12)
                        .map(frames -> render("", file, "--view", "signal", "--frames", frames)
                                        .getRGB(240, 240)
                                & 0xFFFFFF))
                .containsExactly(0xFF0000, 0xFF8000, 0xFF0000);
    }

    @Test
    void aPictureIn24PlanesIsNotQuantized() throws IOException {
        byte[] body = new byte[640 * 3];
        new Random(3).nextBytes(body);
        String header = "464f524d00000000494c424d424d484400000014" + "0280000100000000180000000000010100000000";
        Path file = file(
                "d.iff",
                HexFormat.of()
                        .parseHex(header + "424f445900000780" + HexFormat.of().formatHex(body)));
        assertThat(Flyback.pixels(render("", file, "--view", "signal")))
                .containsSequence(Flyback.pixels(Assets.picture(file)));
    }

    @Test
    void aCutOffFileIsNamedWithItsCause() throws IOException {
        Flyback result = Flyback.run("render", file("cut.iff", Arrays.copyOf(Samples.iff(true), 87)), "-o", "-");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("cut.iff", "cut off");
        assertThatThrownBy(() -> Assets.palette(file("p.pal", Samples.text(Samples.JASC.replace("\n2\n", "\n3\n")))))
                .hasMessageContaining("cut off after 2 colours");
        assertThatThrownBy(() -> PolygonTable.read(file("m.obj", Samples.text("v 0 0 0\nf 1 1 2"))))
                .hasMessageContaining("m.obj:2:7: there is no vertex 2");
        assertThatThrownBy(() -> PolygonTable.read(file("m.obj", Samples.text("v 0 0,5 0"))))
                .hasMessageContaining("m.obj:1:5: y is '0,5', and must be a number");
        assertThatThrownBy(() -> Assets.palette(file("p.gpl", Samples.text("GIMP Palette\n0 256 0"))))
                .hasMessageContaining("p.gpl:2:3: green is '256', and must be a number from 0 to 255");
    }

    @Test
    void anEmptyInputScriptIsMentionedAndAnEmptyFontIsRefused() throws IOException {
        assertThat(Flyback.run("check", "test-card", "--input", file("a.input", new byte[0]))
                        .err())
                .contains("a.input: the input script has no events");
        assertThat(Flyback.run("check", "test-card", "--font", file("a.bdf", Samples.text("STARTFONT 2.1\nENDFONT")))
                        .err())
                .contains("a.bdf: the font has no glyphs");
    }

    @ParameterizedTest
    @CsvSource({
        "long.fba,halt~,900000",
        "lines.hex.fba,~,20000000",
        "wide.fba,1 ,15000000",
        "m.obj,v 0 0 0~,500000",
        "quotes.fba,; it’s a comment of forty characters~,800000",
        "wide.obj,f 1 ,7000000",
        "wide.vt11,1 ,15000000",
        "A.java,int a;,5000000"
    })
    @Tag("slow")
    void pastALimitTheRefusalFitsIn256Megabytes(String name, String part, int times)
            throws IOException, InterruptedException {
        Path big = file(
                name, Samples.text((part.replace('~', '\n') + (name.startsWith("wide") ? " " : "")).repeat(times)));
        ProcessBuilder builder = Flyback.process("render", big, "-o", folder.resolve("out.png"));
        builder.command().add(1, "-Xmx256m");
        Process process = builder.start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(name, "limit");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
