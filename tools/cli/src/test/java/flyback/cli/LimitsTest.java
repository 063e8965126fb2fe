package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.formats.files.TextFile;
import flyback.formats.pictures.ObjFile;
import flyback.graphics.TileMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Some of the manual's limits, from both sides. The parsers' others are in {@link ParserFuzzTest}. */
class LimitsTest {
    @TempDir
    Path folder;

    private Flyback renderWith(String option, String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        return Flyback.piped("clear 1", "render", "-", option, file, "--view", "signal", "-o", "-");
    }

    @Test
    void aHersheyFontHasUpTo4096Glyphs() throws IOException {
        String glyph = "    1  3JZRFRT\n";

        assertThat(renderWith("--font", "a.jhf", glyph.repeat(4096) + "\n").status())
                .isZero();
        assertThat(renderWith("--font", "a.jhf", glyph.repeat(4097)).err())
                .contains("a.jhf:4097:", "limit of 4096 glyphs");
    }

    @Test
    void commentsDoNotUseUpTheLinesOfAPalette() throws IOException {
        String palette = "GIMP Palette\n0 0 0\n" + "#abc\n".repeat(2000) + "255 128 0\n";

        assertThat(Flyback.pixels(renderWith("--palette", "a.gpl", palette).image())[0])
                .isEqualTo(0xFF8000);
    }

    @Test
    void aY4mHeaderThatIsTooLongIsToldTheLimit() {
        assertThat(Flyback.piped("YUV4MPEG2 W8 H8 X" + "a".repeat(1024) + "\n", "check", "-")
                        .err())
                .contains("no end within 1024 bytes");
    }

    @Test
    void aCProgramThatOutgrowsTheRamIsNamed() throws IOException {
        Flyback.needCompiler();
        Path file = Files.writeString(folder.resolve("a.c"), "char a[16 << 20]; int main(int n) { return a[n]++; }");

        assertThat(Flyback.run("check", file).err()).contains("a.c: the program and its variables do not fit");
    }

    @Test
    void aChainOfForwardSymbolsThatIsTooLongIsToldSo() {
        IntFunction<Flyback> withChain = length -> Flyback.piped(
                IntStream.range(0, length)
                        .mapToObj(i -> "A" + i + " = A" + (i + 1) + "\n")
                        .collect(Collectors.joining("", "S: BR S\n.WORD A0\n", "A" + length + " = 1\n.END S\n")),
                "render",
                "-",
                "--as",
                "mac",
                "--frames",
                1,
                "--size",
                "16x16",
                "-o",
                "-");

        assertThat(withChain.apply(8).status()).isZero();
        assertThat(withChain.apply(9).err()).contains("<stdin>:2:7: ", "after 10 passes");
    }

    @Test
    void aModelWithTooManyNormalsUsesNoneOfThem() {
        ObjFile model = ObjFile.read(TextFile.of(
                "a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + "vn 0 0 1\n".repeat(400_001) + "f 1//-1 2//-1 3//-1"));

        assertThat(model.faceNormals().get(0)).containsOnly(ObjFile.NO_NORMAL);
        assertThat(model.notices()).singleElement().asString().contains("more than 400000 normals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab\ncd", "ab\r\ncd\r\n", "ab\ncd\n\n\n"})
    void emptyLinesAtTheEndOfATileMapAddNoRows(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("map.txt"), text);

        assertThat(new TileMap(8, 8, text).rows()).isEqualTo(2);
        assertThat(TileMap.load(8, 8, file.toString()).rows()).isEqualTo(2);
    }

    @Test
    void anAreaOfTooManyPointsIsRefusedAtItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("A.java"), """
                public class A implements flyback.graphics.DisplayProgram {
                    public void run(flyback.graphics.Graphics g) {
                        g.area(new int[9][16000]);
                    }
                }""");

        assertThat(Flyback.run("check", file, "--frames", 2).err()).contains("A.java:3", "at most 65536 points");
    }
}
