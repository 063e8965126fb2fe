package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, with a panel as the monitor. */
class PanelCommandTest {
    /** A white box at the lower left. Its signal is small, so that it costs little. */
    private static final String BOX = ".mode 0.594 96 100 104 110 80 82 84 90\ncolor 7\nrect 0, 0, 48, 40\n";

    private static Flyback run(String program, String command, String options) {
        return Flyback.piped(
                program, (Object[]) (command + " - " + options).strip().split(" +"));
    }

    private static double explainedRed(String program, String options) {
        return Double.parseDouble(
                run(program, "explain", options).out().replaceFirst("(?s).*light +red ([\\d.]+).*", "$1"));
    }

    @ParameterizedTest
    @CsvSource({
        "plasma, 15/15 of its row's 34.72 us",
        "plato, until it is erased",
        "pdp, 1+2+4+8+16+32+64+128",
        "el, 4 of every 4 frames",
        "led, 2047 of 2047 units",
        "stn, its RMS voltage",
        "tft, 'held, and passing red 1.000'"
    })
    void theProbeReadsWhatExplainDoesAndThatNamesTheCell(String panel, String drive) {
        String options = "--monitor " + panel + " --at 47,39";
        assertThat(run(BOX, "explain", options).out())
                .containsPattern("cell +\\d+,\\d+ of " + panel + "'s ")
                .contains(drive);
        List<String> rows = run(BOX, "probe", options + " --from 600ms --time 1100ms --step 500ms")
                .out()
                .lines()
                .toList();
        double explained = explainedRed(BOX, options);
        assertThat(explained).isGreaterThan(0.7);
        assertThat(Double.parseDouble(rows.get(1).split(",", -1)[1])).isCloseTo(explained, within(0.01));
    }

    @Test
    void theProbeFindsTheLastPixelOfAPictureWithMorePixelsThanCells() {
        assertThat(run("clear 7", "probe", "--monitor led --at 639,479 --from 40ms --time 44.25776ms --step 4.25776ms")
                        .out())
                .endsWith(",1,1,1,1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--monitor tft --phosphor P1 | the phosphor setting has no effect on a panel",
                "--monitor pdp --mask grille | the mask setting has no effect on a panel",
                "--monitor led --focus 2 | the focus setting has no effect on a panel",
                "--monitor el --retrace | the retrace setting has no effect on a panel",
                "--monitor tft --scan-rate 30 | it is only for --monitor plasma or el or led",
                "--response 20ms | --response has no effect: it is only for --monitor stn or tft",
                "--monitor tft --lit-by room | --lit-by has no effect: it is only for --monitor stn",
                "--monitor plato --display vector | the strokes are scan converted",
                "--monitor vga,stn --phosphor P1 --lit-by room | ''"
            })
    void aSettingThatNoMonitorCanUseGetsANote(String options, String note) {
        String err = run(BOX, "check", "--frames 3 " + options).err();
        assertThat(err).contains(note).hasLineCount(note.isEmpty() ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--scan-rate 500 | from 10 to 240",
                "--response 2s | from 1us to 1s",
                "--multiplex 1 | from 2 to 480",
                "--lit-by sun | backlight, room",
                "--write-width 0 | from 1 to 512"
            })
    void aValueOutOfRangeIsRefused(String option, String cause) {
        Flyback refused = run(BOX, "check", option);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--display vector --refresh 20 | 20.0 refreshes a second is too few for P31",
                "--display vector --refresh 20 --monitor tft | ''",
                "--display vector --refresh 20 --monitor plasma | ''",
                "--monitor plasma --scan-rate 30 | 30.0 refreshes a second is too few for plasma",
                "--monitor led --scan-rate 30 --display storage | raise the panel's scan-rate to 50 or more"
            })
    void flickerIsJudgedByThePanelsOwnScan(String options, String finding) {
        Flyback checked = run("line 0, 0, 9, 9", "check", "--frames 6 " + options);
        assertThat(checked.printed()).contains(finding);
        assertThat(checked.status()).isEqualTo(finding.isEmpty() ? 0 : 1);
    }

    @Test
    void aShortExposureShowsTheLedMatrixInBandsAndAnEyeDoesNot() {
        String options = "--monitor led --time 50ms --size 160x120 -o -";
        assertThat(bands(run(BOX + "clear 7", "render", options).image())).isEqualTo(1);
        assertThat(bands(run(BOX + "clear 7", "render", options + " --exposure 1ms")
                        .image()))
                .isBetween(6L, 7L);
    }

    private static long bands(BufferedImage image) {
        IntPredicate bright = y -> Rgb.green(image.getRGB(80, y)) > 200;
        return IntStream.range(1, image.getHeight())
                .filter(y -> bright.test(y) && !bright.test(y - 1))
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"stn", "plato --write-width 1"})
    void aStillWaitsForASlowPanelUnlessItIsGivenALength(String monitor) {
        String late = BOX.replace("color 7", "set r0, 8\nidle: wait vblank\nloop r0, idle\ncolor 7");
        String options = "--at 20,2 --monitor " + monitor;
        assertThat(explainedRed(late, options)).isGreaterThan(0.7);
        assertThat(explainedRed(late, options + " --frames 10")).isLessThan(0.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--display vector", "--display storage", "--mode ntsc --cable composite"})
    void strokesAndCompositeReachThePanel(String signal) {
        String program = "color 7\nline 0, 100, 639, 100\nrect 200, 50, 200, 100";
        assertThat(explainedRed(program, "--monitor tft --at 300,100 " + signal))
                .isGreaterThan(0.8);
        assertThat(explainedRed(program, "--monitor tft --at 300,300 " + signal))
                .isLessThan(0.02);
    }

    @Test
    void tubesListsEveryPanelWithItsGrid() {
        assertThat(Flyback.run("tubes").out())
                .containsPattern("plato +512x512")
                .contains("plasma", "pdp", "el ", "led", "stn", "tft");
    }

    @Test
    void aProgramThatReadsTheLightPenIsToldThatAPanelHasNoBeam() {
        assertThat(run(BOX + "pen r0, r1, r2", "check", "--frames 3 --monitor stn")
                        .err())
                .contains("a light pen needs the flash of a tube's beam")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--monitor lcd | unknown monitor 'lcd'; did you mean 'stn' or 'tft'?",
                "--monitor television | did you mean 'tv'?",
                "--monitor tfy | did you mean 'tft'?",
                "--monitor projector | unknown monitor 'projector'; 'flyback tubes' lists them",
                "--mode 1080p | unknown mode '1080p'; 'flyback modes' lists them"
            })
    void anUnknownMonitorOrModeLeadsToTheKnownOnes(String option, String advice) {
        assertThat(run(BOX, "check", option).err()).contains(advice);
    }
}
