package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import flyback.formats.files.InputFiles;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @Test
    void aProgramNeitherPrintsIntoAResultNorEndsTheCommand(@TempDir Path scratch) throws Exception {
        String program = "class P implements flyback.graphics.DisplayProgram {\n public void"
                + " run(flyback.graphics.Graphics g) { %s } }";
        Path file = Files.writeString(
                scratch.resolve("P.java"), program.formatted("System.out.println(\"System.exit(0)\");"));
        Process process = Flyback.process("check", file, "--json").start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .startsWith("{");
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("System.exit(0)");

        Files.writeString(file, program.formatted("System.exit(0);"));
        assertThat(Flyback.run("check", file).err()).contains("P.java:2:49: System.exit would end Flyback too");
    }

    private static final String SPLIT = """
            .mode vga
                    rect 0, 0, 640, 480
            frame:  wait vblank
                    lut 7, #ff8000
                    wait y 239
                    lut 7, #0040ff
                    jump frame
            """;

    @TempDir
    Path folder;

    @Test
    void oneValueInMemoryShowsAs240OrangeRowsAbove240Blue() {
        Flyback signal = Flyback.piped(SPLIT, "render", "-", "--view", "signal", "-o", "-");
        int[] pixels = Flyback.pixels(signal.image());
        assertThat(pixels).hasSize(640 * 480);
        assertThat(Arrays.stream(pixels, 0, 640 * 240).distinct()).containsExactly(0xFF8000);
        assertThat(Arrays.stream(pixels, 640 * 240, 640 * 480).distinct()).containsExactly(0x0040FF);
        assertThat(signal.err()).contains("still running after 5 s");

        BufferedImage memory = Flyback.piped(SPLIT, "render", "-", "--view", "memory", "-o", "-")
                .image();
        assertThat(Arrays.stream(memory.getRaster().getPixels(0, 0, 640, 480, (int[]) null))
                        .distinct())
                .containsExactly(7);
    }

    @Test
    void theMemoryViewStaysIndexedUnderAGreyPalette() {
        String greys = "a: rgb r1, r0, r0, r0\nlut r0, r1\nadd r0, 1\njlt r0, 256, a\npoint 0, 479";
        Flyback memory = Flyback.piped(greys, "render", "-", "--view", "memory", "-o", "-");
        assertThat(memory.bytes()[25]).as("PNG colour type").isEqualTo((byte) 3);
        assertThat(memory.image().getRaster().getSample(0, 0, 0)).isEqualTo(7);
    }

    @Test
    void optionsOverrideTheProgram() {
        BufferedImage image = Flyback.piped(
                        ".mode svga\n.dac 8\nlut 0, #7fc0ff",
                        "render",
                        "-",
                        "--mode",
                        "240p",
                        "--dac",
                        "2",
                        "--view",
                        "signal",
                        "-o",
                        "-")
                .image();
        assertThat(List.of(image.getWidth(), image.getHeight(), Flyback.pixels(image)[0]))
                .containsExactly(720, 240, 0x55FFFF);
    }

    @Test
    void theTubeShowsThePhosphorsColour() {
        int green = Flyback.piped(
                        "clear 7", "render", "-", "--phosphor", "p39", "--time", "1s", "--size", "160x120", "-o", "-")
                .image()
                .getRGB(80, 60);
        assertThat(Rgb.green(green))
                .isGreaterThan(220)
                .isGreaterThan(2 * Rgb.red(green))
                .isGreaterThan(2 * Rgb.blue(green));
        int white = Flyback.piped("clear 7", "render", "-", "--time", "1s", "--size", "160x120", "-o", "-")
                .image()
                .getRGB(80, 60);
        assertThat(Rgb.red(white))
                .isGreaterThan(220)
                .isCloseTo(Rgb.green(white), within(1))
                .isCloseTo(Rgb.blue(white), within(1));
    }

    @Test
    void aFailedRunLeavesTheOldFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("old.png"), "precious");
        assertThat(Flyback.piped("div r0, 0", "render", "-", "-o", file).status())
                .isEqualTo(1);
        assertThat(Flyback.piped("dvi r0, 0", "render", "-", "-o", file).status())
                .isEqualTo(2);
        assertThat(file).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("old.png");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "rendr ! did you mean 'render'?",
                "a.fba ! try 'flyback run a.fba'",
                "render test-card ! --output",
                "render test-crad -o - ! did you mean 'test-card'?",
                "render test-card -o - --veiw signal ! did you mean '--view'?",
                "render test-card -o - --view singal ! did you mean 'signal'?",
                "render test-card -o x.jpg ! not .jpg",
                "render test-card -o no/such/x.png ! no such folder",
                "render test-card -o - --time 5 ! not a time",
                "render test-card -o - --frames 0 ! whole number",
                "render test-card -o - --frames 1 --time 1s ! not both",
                "render test-card -o - --size 0x0 ! each side",
                "render test-card -o - --depth 7 ! no depth of 7",
                "render test-card -o - --view signal --time 1ms ! needs a whole frame, which takes 16.68 ms",
                "render test-card -o - --memory-cycle 400ns --fetch 8 ! due every 317.8 ns",
                "render test-card -o - --mix none.png ! none.png: no such file",
                "run test-card --speed 0 ! the speed is '0'",
                "disasm palette-cycling ! only assembly",
                "new a.txt ! .fba",
                "modes 25 640 600 752 800 480 490 492 525 ! horizontal sync start"
            })
    void badUsageIsExplainedWithNoStackTrace(String arguments, String cause) {
        Flyback result = Flyback.run((Object[]) arguments.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause).doesNotContain("\tat ", "Exception");
        assertThat(result.bytes()).isEmpty();
    }

    @Test
    void debugShowsTheStackTrace() {
        assertThat(Flyback.run("render", "nothing", "-o", "-", "--debug").err()).contains("\tat flyback.");
    }

    @Test
    void assemblesAndDisassembles() {
        Path binary = folder.resolve("a b.fbd");
        assertThat(Flyback.run("asm", "bricks", "-o", binary).out()).isEmpty();
        assertThat(Flyback.piped(Flyback.run("disasm", binary).out(), "asm", "-", "-o", "-")
                        .bytes())
                .isEqualTo(InputFiles.read(binary));

        Flyback.piped("clear\ndiv r0, r1", "asm", "-", "-o", binary).out();
        assertThat(Flyback.run("render", binary, "-o", "-").err())
                .contains("address 1: division by zero", "div r0, r1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"first.fba", "my first-try.java", "3d.java", "graphics.java"})
    void aStarterRunsAndIsNeverOverwritten(String name) throws IOException {
        Path file = folder.resolve(name);
        Flyback.run("new", file).out();
        assertThat(Flyback.pixels(Flyback.run("render", file, "--frames", "3", "--view", "signal", "-o", "-")
                        .image()))
                .contains(0xFF9020);
        Files.writeString(file, "mine");
        assertThat(Flyback.run("new", file).status()).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    @Test
    void modesGivesTheFiguresAsJson() {
        JsonObject mode = JsonParser.parseString(
                        Flyback.run("modes", "xga-i", "--json", "--depth", "4").out())
                .getAsJsonObject();
        assertThat(Stream.of(
                                "width",
                                "height",
                                "h_total",
                                "v_total",
                                "dot_clock_mhz",
                                "interlaced",
                                "frame_buffer_bytes",
                                "peak_bytes_per_second")
                        .map(key -> mode.get(key).toString()))
                .containsExactly("1024", "768", "1264", "817", "44.9", "true", "393216", "22450000");
        assertThat(mode.get("line_khz").getAsDouble()).isCloseTo(35.522, within(0.0005));
        assertThat(mode.get("field_hz").getAsDouble()).isCloseTo(86.958, within(0.0005));
        assertThat(Flyback.run((Object[]) "modes 25.175 640 656 752 800 480 490 492 525 -hsync -vsync".split(" "))
                        .out())
                .contains("59.940 Hz");
    }

    @Test
    void anInterlacedModeFromCvtComesWithTheXServersHalfLine() {
        Flyback.needProgram("cvt");
        String pasted = new String(Flyback.tool("cvt", "-i", 800, 600, 60), StandardCharsets.UTF_8);
        String report = Flyback.run("modes", pasted).out();
        assertThat(report).contains("would make it 651");
        String offered = report.replaceFirst("(?s).*use '(.*)'.*", "$1");
        Flyback odd = Flyback.run("modes", offered, "--json");
        assertThat(odd.out()).contains("\"v_total\": 651", "\"interlaced\": true");
        assertThat(odd.err()).isEmpty();
        assertThat(Flyback.piped("clear", "render", "-", "--mode", pasted, "--view", "signal", "-o", "-")
                        .err())
                .contains(offered);
    }

    @Test
    void aRowThatIsScannedThreeTimesIsOneRowOfTheSignal() {
        BufferedImage signal = Flyback.piped(
                        ".mode 1 4 5 6 8 2 3 4 5 vscan 3\npoint 1, 0", "render", "-", "--view", "signal", "-o", "-")
                .image();
        assertThat(Flyback.pixels(signal)).containsExactly(0, 0, 0, 0, 0, 0xFFFFFF, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {".mode %s", "mode %s", ".mode \"%s\""})
    void anAbsurdModeIsRefusedAtItsLine(String statement) {
        Flyback result = Flyback.piped(statement.formatted("4000 1 2 3 4 1 2 3 4"), "render", "-", "-o", "-");
        assertThat(result.err()).contains("<stdin>:1:", "the line rate");
        assertThat(result.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".include \"%s\"",
                ".picture 0, 0, \"%s\"",
                ".palette \"%s\"",
                ".font \"%s\"",
                ".mix \"%s\"",
                ".phosphor \"%s\"",
                ".display vector\n.phosphor \"%s\""
            })
    void aDeviceAPipeOrAFolderThatAProgramNamesIsRefused(String statement) throws IOException {
        Flyback.needProgram("mkfifo");
        Path pipe = folder.resolve("pipe");
        Flyback.tool("mkfifo", pipe);
        for (Path file : List.of(pipe, Path.of("/dev/zero"), Files.createDirectory(folder.resolve("empty")))) {
            Flyback result = Flyback.piped(statement.formatted(file), "render", "-", "-o", "-");
            assertThat(result.err()).contains(file + ": ", Files.isDirectory(file) ? "folder" : "a device or a pipe");
            assertThat(result.status()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Assets.picture", "Assets.palette", "flyback.gks.PolygonTable.read"})
    void aDeviceThatJavaCodeNamesIsRefused(String reader) {
        Flyback.need(Files.exists(Path.of("/dev/zero")), "/dev/zero");
        String source = "import flyback.graphics.*; class T implements DisplayProgram { public void run(Graphics g) {"
                + reader + "(java.nio.file.Path.of(\"/dev/zero\")); }}";
        Flyback result = Flyback.piped(source, "check", "-", "--as", "java");
        assertThat(result.err()).contains("/dev/zero: this is a device or a pipe");
        assertThat(result.status()).isNotZero();
    }

    /** With two displays there are two machines, and each needs the file. */
    @ParameterizedTest
    @CsvSource({
        "--palette, tools/formats/src/test/resources/flyback/formats/pictures/paintnet.txt",
        "--mix, tools/formats/src/test/resources/flyback/formats/pictures/strip.png",
        "--font, font.bdf",
        "--phosphor, tools/toolchain/src/main/resources/flyback/toolchain/phosphors/P1.phosphor"
    })
    void anOptionMayNameAPipeButNotAnEndlessDevice(String option, String name) throws IOException {
        Flyback.needProgram("mkfifo");
        Path file = option.equals("--font")
                ? Files.writeString(folder.resolve(name), Samples.BDF)
                : Flyback.ROOT.resolve(name);
        assertThat(file).isRegularFile();
        Path pipe = folder.resolve("pipe");
        Flyback.tool("mkfifo", pipe);
        Process writer = new ProcessBuilder("cp", file.toString(), pipe.toString()).start();
        try {
            assertThat(Flyback.pixels(renderWith(option, pipe).image()))
                    .isEqualTo(Flyback.pixels(renderWith(option, file).image()));
        } finally {
            writer.destroy();
        }
        Flyback endless = renderWith(option, Path.of("/dev/zero"));
        assertThat(endless.err()).contains("/dev/zero: the file is larger than the limit");
        assertThat(endless.status()).isEqualTo(2);
    }

    private static Flyback renderWith(String option, Path file) {
        String source = ".mode vga13\n.display raster,vector\nvideo key, 0\ncolor 1\ntext 9, 9, \"H\"";
        return Flyback.piped(source, "render", "-", option, file, "--frames", 2, "--size", "128x48", "-o", "-");
    }

    @Test
    void gtkwavesToolsReadTheWaveform() {
        Flyback.needProgram("vcd2fst");
        Path vcd = folder.resolve("a.vcd");
        Flyback.piped(
                        ".mode 1 8 9 11 12 4 5 6 7 +hsync\ncolor 5\npoint 2, 3",
                        "render",
                        "-",
                        "--frames",
                        "1",
                        "-o",
                        vcd)
                .out();
        Flyback.tool("vcd2fst", vcd, folder.resolve("a.fst"));
        String back = new String(Flyback.tool("fst2vcd", folder.resolve("a.fst")), StandardCharsets.US_ASCII);
        assertThat(back)
                .contains(
                        " hsync ",
                        " vsync ",
                        " hblank ",
                        " vblank ",
                        " x [11:0] ",
                        " y [11:0] ",
                        " red [7:0] ",
                        "#84000000");
        // Three lines of 12 dots, 4 dots of blanking and 2 pixels, at 1 us each.
        assertThat(back.substring(back.indexOf("#42000000"), back.indexOf("#43000000")))
                .contains("b000000000000000000000101 ", "b11111111 ", "b000000000010 ");
    }

    @Test
    void withNoScreenRunNamesRenderAndTheGalleryWritesANewFile() throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux can be without a screen");
        assertThat(withNoScreen(2, "run", "test-card")).contains("no screen", "flyback render test-card");
        Files.writeString(folder.resolve("flyback-test-card.png"), "mine");
        assertThat(withNoScreen(0)).contains("no screen", "flyback-test-card-2.png");
        assertThat(ImageIO.read(folder.resolve("flyback-test-card-2.png").toFile())
                        .getWidth())
                .isEqualTo(1920);
        assertThat(folder.resolve("flyback-test-card.png")).hasContent("mine");
    }

    private String withNoScreen(int status, Object... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder =
                Flyback.process(arguments).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}
