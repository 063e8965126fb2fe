package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.gks.PolygonTable;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shading as the command shows it: the gallery's picture, a model, a trace, and the instruments. */
class ShadingCommandsTest {
    private static final String FACET = "0 0 0 -5 3 9  12 0 0 1 2 9  6 9 0 -2 6 9";

    @TempDir
    Path folder;

    private static BufferedImage signal(Object... arguments) {
        return Flyback.run(Stream.concat(
                                Stream.of("render", "--view", "signal", "--frames", 7, "-o", "-"),
                                Arrays.stream(arguments))
                        .toArray())
                .image();
    }

    @Test
    void theGalleryShowsTheHighlightThatGouraudMisses() {
        BufferedImage picture = signal("shadings");
        // The torus is red, so only a highlight has much green. The captions are left out.
        IntBinaryOperator greenest =
                (column, row) -> Arrays.stream(picture.getRGB(320 * column, 240 * row, 320, 200, null, 0, 320))
                        .map(Rgb::green)
                        .max()
                        .orElseThrow();
        assertThat(greenest.applyAsInt(1, 0)).as("Gouraud").isLessThan(100);
        assertThat(greenest.applyAsInt(0, 1)).as("Phong").isGreaterThan(245);
        assertThat(greenest.applyAsInt(1, 1)).as("fast Phong").isGreaterThan(245);
    }

    @Test
    void aModelIsShadedWithItsOwnNormals() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.obj"),
                "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nvn -1 0 1\nvn 1 0 1\nvn 0 1 1\nf 1//1 2//2 3//3");
        assertThat(Arrays.stream(Flyback.pixels(signal(model, "--shading", "constant", "--depth", 24)))
                        .distinct())
                .hasSize(2);
        assertThat(Arrays.stream(Flyback.pixels(signal(model, "--shading", "phong")))
                        .distinct()
                        .count())
                .isGreaterThan(50);
        assertThat(PolygonTable.readSmooth(model).normals().get(2).distance(0, Math.sqrt(0.5), Math.sqrt(0.5)))
                .isLessThan(1e-12);
    }

    @Test
    void theOptionSaysWhenItIsIdle() {
        assertThat(Flyback.piped("point 1, 1", "check", "-", "--as", "fba", "--shading", "phong")
                        .err())
                .contains("--shading has no effect: it is only for an .obj model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"constant", "gouraud", "phong", "fastphong"})
    void aTraceHasTheLevelsThatAreDrawn(String method) throws IOException {
        Path program = Files.writeString(
                folder.resolve("f.fba"), "shading " + method + "\nfacet " + FACET.replaceAll(" +", ", "));
        BufferedImage drawn = signal(program, "--depth", 24);
        assertThat(Flyback.run("trace", "facet", "2 " + FACET, "--algorithm", method, "--format", "csv")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(8)
                .allSatisfy(row -> {
                    String[] cells = row.split(",", -1);
                    assertThat(Math.round(Double.parseDouble(cells[1])))
                            .isEqualTo(Rgb.green(drawn.getRGB(Integer.parseInt(cells[2]), 479 - 2)));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "'', six numbers for each vertex",
        "9, the facet has no pixels on row 9",
        "-2147, no pixels on row -2147"
    })
    void aTraceRefusesABadRow(String row, String message) {
        Flyback result = Flyback.run("trace", "facet", "(" + row + ") " + FACET);
        assertThat(result.status()).isNotZero();
        assertThat(result.err()).contains(message);
    }

    @Test
    void explainNamesTheFacetThatWonTheDepthTest() throws IOException {
        Path program = Files.writeString(folder.resolve("z.fba"), """
                depthbuffer on
                facet 0,0,5, 0,0,1, 90,0,5, 0,0,1, 0,90,5, 0,0,1
                facet 0,0,0, 0,0,1, 90,0,90, 0,0,1, 0,90,0, 0,0,1
                """);
        assertThat(Flyback.run("explain", program, "--at", "2,9").out()).contains("z.fba:2: facet");
        assertThat(Flyback.run("explain", program, "--at", "20,9").out()).contains("z.fba:3: facet");
    }

    @Test
    void theCheckerSeesASlowFacetTearOnOnePageAndNotOnTwo() throws IOException {
        Path program = Files.writeString(folder.resolve("t.fba"), """
                shading phong
                top: add r0, 9
                clear
                facet 100,300,0, 0,0,1, 400,300,0, 1,0,1, r0,470,0, 0,1,1
                swap
                jump top
                """);
        assertThat(Flyback.run("check", program, "--frames", 12).printed()).contains("t.fba:4: tearing");
        assertThat(Flyback.run("check", program, "--frames", 12, "--pages", 2).status())
                .isZero();
    }

    @Test
    void aProgramInCCountsVertices() throws IOException {
        Flyback.needCompilerFor("fire");
        Path c = Files.writeString(folder.resolve("f.c"), """
                #include <flyback.h>
                int main(void) {
                    int v[] = {%s};
                    fb_shading(FB_SHADING_FASTPHONG);
                    fb_facet(v, 3);
                    for (;;) fb_wait_vblank();
                }
                """.formatted(FACET.replaceAll(" +", ", ")));
        Path fba =
                Files.writeString(folder.resolve("f.fba"), "shading fastphong\nfacet " + FACET.replaceAll(" +", ", "));
        assertThat(Arrays.mismatch(Flyback.pixels(signal(c, "--mode", "vga")), Flyback.pixels(signal(fba))))
                .isNegative();
    }

    @Test
    void onRandomScanTheGalleryIsCuedEdgesInDirectColourToo() {
        Flyback result =
                Flyback.run("render", "shadings", "--display", "vector", "--time", "0.1s", "--view", "beam", "-o", "-");
        assertThat(result.err()).contains("cannot shade").doesNotContain("depth buffer");
        assertThat(result.printed()
                        .lines()
                        .map(row -> row.substring(row.lastIndexOf(',')))
                        .distinct()
                        .count())
                .isGreaterThan(15);
    }

    @ParameterizedTest
    @CsvSource({"2, true", "6, false"})
    void aRenderThatEndsBeforeTheFirstPictureSaysSo(int frames, boolean noted) {
        String program =
                ".pages 2\nshading phong\ntop: facet 0,0,0, 0,0,1, 400,0,0, 1,0,1, 0,400,0, 0,1,1\nswap\njump top";
        String err = Flyback.piped(
                        program, "render", "-", "--as", "fba", "--view", "signal", "--frames", "" + frames, "-o", "-")
                .err();
        assertThat(err.contains("give more --frames or --time")).as(err).isEqualTo(noted);
    }
}
