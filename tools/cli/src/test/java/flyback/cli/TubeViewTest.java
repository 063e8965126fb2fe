package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.formats.files.InputFiles;
import flyback.formats.pictures.ImageSequence;
import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TubeViewTest {
    @TempDir
    Path folder;

    private static BufferedImage tube(String source, Object... options) {
        return Flyback.piped(
                        source,
                        Stream.concat(Stream.of("render", "-", "--frames", "8", "-o", "-"), Arrays.stream(options))
                                .toArray())
                .image();
    }

    private static double linear(int level) {
        return Math.pow((level / 255.0 + 0.055) / 1.055, 2.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"delta", "inline", "grille"})
    void closeUpWhiteIsMadeOfRedGreenAndBlue(String mask) {
        int[] pixels = Flyback.pixels(tube("clear 7", "--mask", mask, "--zoom", "100", "--size", "320x240"));
        assertThat(Arrays.stream(pixels).map(Depth.THREE::valueOf).boxed().collect(Collectors.toSet()))
                .contains(0, 1, 2, 4)
                .doesNotContain(7);
    }

    @ParameterizedTest // The middle half of the rows is black, so the load is a half: 1 / sqrt(1 - sag / 2).
    @CsvSource({"tv,1.0102", "vga,1.0025", "plain,1"})
    void aBrightPictureSwells(String monitor, double swell) {
        double[] widths = Stream.of("", "rect 0, 0, 640, 120\nrect 0, 360, 640, 120\n")
                .map(load -> Flyback.piped(
                                "lut 1, #c0c0c0\n" + load + "color 1\nrect 36, 200, 8, 80\nrect 596, 200, 8, 80",
                                (Object[])
                                        ("render - --time 500ms --size 640x480 --mask none -o - --monitor " + monitor)
                                                .split(" "))
                        .image())
                .mapToDouble(image -> middleOfBar(image, 540, 610) - middleOfBar(image, 30, 100))
                .toArray();
        assertThat(widths[1] / widths[0]).isCloseTo(swell, within(0.0005));
    }

    private static double middleOfBar(BufferedImage image, int from, int to) {
        IntToDoubleFunction light = x -> Math.max(0, linear(Rgb.green(image.getRGB(x, 240))) - 0.02);
        return IntStream.range(from, to)
                        .mapToDouble(x -> x * light.applyAsDouble(x))
                        .sum()
                / IntStream.range(from, to).mapToDouble(light).sum();
    }

    @Test
    void theSpotWidensWithCurrentAndWithFocus() {
        ToIntFunction<BufferedImage> width = image -> {
            double[] column = IntStream.range(0, 480)
                    .mapToDouble(y -> linear(Rgb.green(image.getRGB(320, y))))
                    .toArray();
            double peak = Arrays.stream(column).max().orElseThrow();
            return (int) Arrays.stream(column).filter(light -> light > peak / 2).count();
        };
        Object[] close = {"--zoom", "40", "--mask", "none", "--size", "640x480"};
        int dim = width.applyAsInt(tube("lut 7, #606060\nline 0, 240, 639, 240", close));
        assertThat(width.applyAsInt(tube("lut 7, #d0d0d0\nline 0, 240, 639, 240", close)))
                .isGreaterThan(dim * 5 / 4);
        assertThat(width.applyAsInt(tube(".focus 2\nlut 7, #606060\nline 0, 240, 639, 240", close)))
                .isCloseTo(2 * dim, within(3));
    }

    @ParameterizedTest // Gamma 2.4, and then the sRGB curve.
    @CsvSource({"0,1,128,121", "0.2,1,128,175", "0,0.5,255,120", "0,1,255,255", "0,1,0,0"})
    void thePlainMonitorShowsTheGunsResponse(String brightness, String contrast, int drive, int shown) {
        BufferedImage image = tube(
                "lut 0, " + drive * 0x010101,
                "--monitor",
                "plain",
                "--brightness",
                brightness,
                "--contrast",
                contrast,
                "--size",
                "64x48");
        assertThat(Rgb.red(image.getRGB(32, 24))).isCloseTo(shown, within(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", "vector"})
    void retraceLinesCanBeMadeVisible(String display) {
        String source = ".display " + display + "\n.monitor plain\npoint 0, 0\npoint 639, 479";
        assertThat(Arrays.stream(Flyback.pixels(tube(source, "--size", "640x480")))
                        .filter(rgb -> Rgb.green(rgb) > 30)
                        .count())
                .isLessThan(40);
        assertThat(Arrays.stream(Flyback.pixels(tube(source, "--size", "640x480", "--retrace")))
                        .filter(rgb -> Rgb.green(rgb) > 30)
                        .count())
                .isGreaterThan(400);
    }

    @Test
    void displaysStandSideBySideWithCaptions() {
        BufferedImage image = tube("line 0, 240, 639, 240", "--display", "raster,vector,storage");
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(2880, 792);
        for (int panel = 0; panel < 3; panel++) {
            assertThat(Rgb.green(image.getRGB(480 + 960 * panel, 359))).isGreaterThan(120);
            assertThat(Flyback.pixels(image.getSubimage(960 * panel, 720, 960, 72)))
                    .contains(0xFFFFFF, 0xD0D0D0);
        }
    }

    @Test
    void theProbeWritesCsvAndAPlot() {
        List<String> rows = Flyback.piped(
                        "clear 4", "probe", "-", "--at", "320,240", "--time", "50.05ms", "--step", "16.683217ms")
                .out()
                .lines()
                .toList();
        assertThat(rows.get(0)).isEqualTo("time_ms,red,green,blue,luminance");
        assertThat(rows.get(2)).matches("16\\.683217,(1|1\\.0000\\d|0\\.9999\\d+),0,0,0\\.2\\d+");
        assertThat(Flyback.run("probe", "test-card", "--at", "640,0").err()).contains("off the screen");
        Path plot = folder.resolve("p.png");
        Flyback.run("probe", "test-card", "--at", "170,320", "--log", "-o", plot)
                .out();
        assertThat(Flyback.pixels(new Flyback(0, InputFiles.read(plot), "").image()))
                .contains(0xD83028, 0x209838, 0x2858E0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P22", "P39", "P7"})
    void aMovingBarAndItsTrailLookTheSameOnEveryRow(String phosphor) {
        String bar = ".pages 2\ntop: clear 0\nrect r0, 0, 40, 480\nswap\nadd r0, 60\njump top";
        BufferedImage image = tube(bar, "--monitor", "plain", "--phosphor", phosphor, "--size", "64x48");
        int[] top = Flyback.pixels(image.getSubimage(0, 1, 64, 1));
        assertThat(Arrays.stream(top).map(Rgb::green).distinct().count()).isGreaterThan(3);
        for (int y = 2; y < 47; y++) {
            assertThat(Flyback.pixels(image.getSubimage(0, y, 64, 1)))
                    .as("row %d", y)
                    .isEqualTo(top);
        }
    }

    private static Flyback testCard(String options) {
        return Flyback.run((Object[]) ("render test-card " + options).split(" "));
    }

    private static double meanGreen(int[] pixels) {
        return Arrays.stream(pixels).map(Rgb::green).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "10, --fps 25 --size 64x48",
        "24, --fps 60 --size 64x48",
        "2, --fps 5 --size 64x48",
        "10, --size 64x48 --mode pal",
        "10, --monitor terminal --size 64x48",
        "10, --phosphor P7 --size 64x48",
        "10, --exposure 100ms --size 64x48",
        "24, --fps 60 --view signal --mode vga13"
    })
    void everyFrameOfAFilmOfASteadyPictureIsAsBrightAsTheLast(int frames, String options) {
        byte[] film = testCard("--time 400ms --format raw -o - " + options).bytes();
        int length = options.contains("signal") ? 320 * 200 * 3 : 64 * 48 * 3;
        assertThat(film).hasSize(frames * length);
        long[] light = new long[frames];
        for (int i = 0; i < film.length; i++) {
            light[i / length] += film[i] & 255;
        }
        assertThat(Arrays.stream(light).boxed())
                .allSatisfy(each -> assertThat(each).isCloseTo(light[frames - 1], withinPercentage(1.5)));
    }

    @Test
    void aGifsFirstFrameAndAnEarlyStillAreAsBrightAsALateStill() {
        String terminal = "--monitor terminal --size 64x48 ";
        double late =
                meanGreen(Flyback.pixels(testCard(terminal + "--time 1s -o -").image()));
        assertThat(meanGreen(
                        Flyback.pixels(testCard(terminal + "--frames 2 -o -").image())))
                .isCloseTo(late, withinPercentage(1));
        assertThat(meanGreen(Flyback.pixels(
                        testCard(terminal + "--time 200ms --format gif -o -").image())))
                .isCloseTo(late, withinPercentage(1));
    }

    @Test
    void aGifHasAPaletteForEachFrame() throws IOException {
        Path file = folder.resolve("a.gif");
        Flyback result =
                Flyback.run("render", "vga-fade", "--view", "signal", "--time", "0.6s", "--fps", "10", "-o", file);
        assertThat(result.out()).isEmpty();
        ImageSequence frames = ImageSequence.open(file);
        for (int frame = 1; frame <= 6; frame++) {
            int[] expected = Flyback.pixels(
                    Flyback.run("render", "vga-fade", "--view", "signal", "--time", frame * 100 + "ms", "-o", "-")
                            .image());
            assertThat(Arrays.mismatch(frames.frame(frame - 1, 320, 200), expected))
                    .isEqualTo(-1);
        }
    }

    @Test
    void anApngHoldsTheRawFramesInSlowMotion() throws IOException {
        Object[] film = {
            "render", "test-card", "--speed", "0.05", "--time", "10ms", "--size", "96x72", "-o", "-", "--format"
        };
        byte[] raw = Flyback.run(
                        Stream.concat(Arrays.stream(film), Stream.of("raw")).toArray())
                .bytes();
        assertThat(raw).hasSize(5 * 96 * 72 * 3);
        Flyback.needProgram("apngdis");
        Files.write(
                folder.resolve("a.png"),
                Flyback.run(Stream.concat(Arrays.stream(film), Stream.of("apng"))
                                .toArray())
                        .bytes());
        Flyback.tool("apngdis", folder.resolve("a.png"), "f");
        for (int frame = 0; frame < 5; frame++) {
            int start = frame * 96 * 72 * 3;
            assertThat(Flyback.pixels(ImageIO.read(
                            folder.resolve("f" + (frame + 1) + ".png").toFile())))
                    .isEqualTo(IntStream.range(0, 96 * 72)
                            .map(i -> Rgb.of(
                                    raw[start + 3 * i] & 255,
                                    raw[start + 3 * i + 1] & 255,
                                    raw[start + 3 * i + 2] & 255))
                            .toArray());
        }
    }

    @Test
    void aFilesNameStaysTextInAnSvg() throws Exception {
        Path program = Files.writeString(folder.resolve("a&b's.fba"), ".display vector\nline 1, 2, 3, 4");
        org.w3c.dom.Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Flyback.run("render", program, "--format", "svg", "-o", "-")
                        .bytes()));
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).endsWith("a&b's.fba");
        assertThat(svg.getElementsByTagName("line")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("y2")
                        .getNodeValue())
                .isEqualTo("4");
    }
}
