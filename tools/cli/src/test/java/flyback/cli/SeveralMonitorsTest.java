package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several monitors on one signal. Each must show, and measure, just what it would alone. */
class SeveralMonitorsTest {
    private static final String PICTURE = "clear 4\ncolor 2\nline 0, 240, 639, 240";

    private static Flyback run(String command) {
        return Flyback.piped(PICTURE, (Object[]) command.split(" "));
    }

    @Test
    void eachPictureIsThatOfItsMonitorAlone() {
        String render = "render - -o - --format png --frames 2 --monitor ";
        BufferedImage both = run(render + "vga,terminal --size 640x284").image();
        List<String> names = List.of("vga", "terminal");
        for (int i = 0; i < names.size(); i++) {
            assertThat(Flyback.pixels(both.getSubimage(320 * i, 0, 320, 240)))
                    .isEqualTo(Flyback.pixels(
                            run(render + names.get(i) + " --size 320x240").image()));
        }
    }

    @ParameterizedTest
    @CsvSource({"--monitor,vga,terminal", "--mode 240p --cable,rgb,composite", "--display,raster,vector"})
    void theProbeHasColumnsForEach(String option, String first, String second) {
        String probe = "probe - --at 320,200 --time 40ms --step 2ms " + option + " ";
        String source = "color 2\nline 0, 200, 639, 200";
        Function<String, List<String>> rows = value -> Flyback.piped(source, (Object[]) (probe + value).split(" "))
                .out()
                .lines()
                .toList();
        List<String> both = rows.apply(first + "," + second);
        List<String> left = rows.apply(first);
        List<String> right = rows.apply(second);
        assertThat(both.get(0)).startsWith("time_ms," + first + "_red,").endsWith("," + second + "_luminance");
        assertThat(left).isNotEqualTo(right);
        for (int i = 1; i < left.size(); i++) {
            assertThat(both.get(i))
                    .isEqualTo(left.get(i) + right.get(i).substring(right.get(i).indexOf(',')));
        }
    }

    @Test
    void explainAnswersForEach() {
        String explain = "explain - --at 5,5 --frames 3 --monitor ";
        assertThat(run(explain + "vga,terminal").out())
                .contains(
                        "on           vga",
                        run(explain + "vga").out(),
                        "on           terminal",
                        run(explain + "terminal").out());
    }

    @Test
    void checkFindsFlickerOnAnyOfThem() {
        Function<String, Flyback> check = monitors -> Flyback.piped(
                PICTURE,
                "check",
                "-",
                "--frames",
                3,
                "--allow",
                "flashing",
                "--mode",
                "18 640 656 752 800 480 490 492 525",
                "--monitor",
                monitors);
        assertThat(check.apply("terminal").status()).isZero();
        assertThat(check.apply("terminal,vga").printed()).contains("too few for P22");
    }

    @Test
    void whatCannotServeSeveralSaysSo() {
        assertThat(run("render - -o - --format png --view guns --monitor vga,tv")
                        .err())
                .contains("the guns view is for one monitor");
        assertThat(run("render - -o - --format png --monitor vga,vga").err()).contains("named twice");
        assertThat(run("render - -o - --format svg --view beam --display vector,storage")
                        .err())
                .contains("takes only the vector display");
    }

    @Test
    void twoHeadsAreBothShownExplainedAndChosenBetween() {
        Function<String, Flyback> heads =
                command -> Flyback.piped(".heads 2\nclear 1\nhead 1\nclear 2", (Object[]) command.split(" "));
        assertThat(heads.apply("explain - --at 5,5").out())
                .containsSubsequence(
                        "on           head0", "<stdin>:2: clear 1", "on           head1", "<stdin>:4: clear 2");
        String signal = "render - -o - --format png --view signal";
        assertThat(heads.apply(signal).err()).contains("shows only head 0");
        assertThat(heads.apply(signal + " --only-head 1").image().getRGB(5, 5))
                .isEqualTo(Flyback.piped("clear 2", (Object[]) signal.split(" "))
                        .image()
                        .getRGB(5, 5));
        assertThat(heads.apply(signal + " --heads 1").err()).contains("this machine has one head");
    }

    @ParameterizedTest
    @CsvSource({"'tv,tft,plain', vga, rgb", "'tft,tv,pdp', ntsc228, svideo"})
    void eachIsCentredOnThePixelThatIsLookedAt(String monitors, String mode, String cable) {
        String command = "render - -o - --size 480x164 --time 0.1s --zoom 30 --look-at 600,20 --monitor " + monitors
                + " --mode " + mode + " --cable " + cable;
        BufferedImage image = Flyback.piped("color 7\nrect 597, 19, 7, 3", (Object[]) command.split(" "))
                .image();

        for (int monitor = 0; monitor < 3; monitor++) {
            double total = 0;
            double across = 0;
            double down = 0;
            for (int y = 0; y < 120; y++) {
                for (int x = 0; x < 160; x++) {
                    int light = Math.max(0, Rgb.green(image.getRGB(160 * monitor + x, y)) - 100);
                    total += light;
                    across += light * (x + 0.5);
                    down += light * (y + 0.5);
                }
            }
            // A pixel of the program is about 7 of the image's wide.
            assertThat(across / total).as("monitor %d", monitor).isCloseTo(80, within(8.0));
            assertThat(down / total).as("monitor %d", monitor).isCloseTo(60, within(8.0));
        }
    }

    @Test
    void aDirectiveThatIsGivenTwiceGetsANote(@TempDir Path sources) throws IOException {
        String twice = ".monitor vga\n.depth 4\n.monitor tft\n.depth 4\nhalt\n";
        Path file = Files.writeString(sources.resolve("twice.fba"), twice);
        for (Object program : List.of("-", file)) {
            assertThat(Flyback.piped(twice, "check", program, "--frames", 2).err())
                    .contains("'monitor' was given as 'vga' and then as 'tft'", "with a comma", "(line 3 of ")
                    .doesNotContain("'depth'");
        }
    }

    @Test
    void anOptionThatIsGivenTwiceGetsANote() {
        assertThat(run("check - --frames 2 --monitor vga --monitor tft").err())
                .contains("only the last counts", "write --monitor vga,tft");
        assertThat(run("check - --frames 2 --depth 4 --depth 8").err())
                .contains("--depth was given more than once")
                .doesNotContain("side by side");
        assertThat(run("check - --frames 2 --depth 4 --depth 4 --retrace").err())
                .isEmpty();
    }
}
