package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import flyback.signal.picture.Rgb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dumps of simulated circuits, through each command. */
class VcdTest {
    @TempDir
    Path folder;

    private static Flyback run(String dump, String command) {
        return Flyback.piped(dump, (Object[]) command.split(" "));
    }

    private static int[] picture(String dump, String options) {
        return Flyback.pixels(
                run(dump, "render - --view signal -o - " + options).image());
    }

    private static List<JsonObject> findings(String dump, String options) {
        Flyback run = run(dump, "check - --json " + options);
        List<JsonObject> findings =
                JsonParser.parseString(run.printed()).getAsJsonObject().getAsJsonArray("findings").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .toList();
        assertThat(run.status()).isEqualTo(findings.isEmpty() ? 0 : 1);
        return findings;
    }

    /** Requires one finding, and that the line which it names gives the time which it names. */
    private static void assertFinds(String dump, String kind, long micros, String words) {
        assertThat(findings(dump, "")).singleElement().satisfies(finding -> {
            assertThat(finding.get("kind").getAsString()).isEqualTo(kind);
            assertThat(finding.get("message").getAsString()).contains(words);
            assertThat(finding.get("time_ns").getAsLong()).isEqualTo(1000 * micros);
            assertThat(dump.lines().skip(finding.get("line").getAsLong() - 1).findFirst())
                    .contains("#" + micros);
        });
    }

    private static long micros(int frame, int y, int x) {
        return 8 + 4 * ((frame * 60L + y) * 80 + x);
    }

    @ParameterizedTest
    @CsvSource({"false, 0, clk", "true, 0, clk", "false, 1, clk", "false, 2, clk", "true, 0, other", "false, 2, other"})
    void thePictureAndTheTimingAreTheCircuits(boolean positive, int colourDelay, String clock) {
        Dump dump = new Dump().with("clk", clock);
        dump.positive = positive;
        dump.colourDelay = colourDelay;
        String text = dump.text();
        assertThat(picture(text, "")).isEqualTo(Dump.expected());
        assertThat(picture(text, "--frames 1")).isEqualTo(Dump.expected());
        assertThat(findings(text, "")).isEmpty();
        String across = colourDelay == 2 ? "67 75" : "68 76";
        assertThat(run(text, "modes -").out())
                .contains("0.25 64 " + across + " 80 48 50 52 60 " + (positive ? "+hsync +vsync" : "-hsync -vsync"));
    }

    @Test
    void aMeasuredModeHasTheKeysOfAnyMode() throws IOException {
        Path file = Files.writeString(folder.resolve("a.vcd"), new Dump().text());
        assertThat(Flyback.run("modes", file, "--json").out())
                .isEqualTo(Flyback.run("modes", "measured 0.25 64 68 76 80 48 50 52 60", "--json")
                        .out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hsync | VGA_HS   | ''",
                "hsync | o_hsync_n | ''",
                "vsync | vgaVSync | ''",
                "red   | vga_r    | ''",
                "green | vgaGreen | ''",
                "blue  | B        | ''",
                "e_on  | video_on | ''",
                "hsync | line     | --wires hsync=line",
                "hsync | line     | --wires hsync=~tb.line",
                "red   | other    | --wires red=w_all[11:8]",
                "red   | other    | --wires red={w_all[11],other[2:1],w_all[8]},clock=none",
                "red   | other    | --wires r=other[3:2]+other[1:0]",
                "red   | other    | --wires rgb=w_all",
                "[3:0] | [0:3]    | --wires red=red[0:3]"
            })
    void wiresAreFoundByTheirNamesOrAsTheUserSays(String old, String name, String options) {
        assertThat(picture(new Dump().with(old, name).text(), options)).isEqualTo(Dump.expected());
    }

    @Test
    void aBusOfColourIsSplitAndAMonochromeWireDrivesAllGuns() {
        Dump dump = new Dump().with("red", "x1").with("green", "x2").with("blue", "x3");
        assertThat(picture(dump.with("w_all", "rgb").text(), "")).isEqualTo(Dump.expected());
        assertThat(picture(dump.text(), "--wires video=e_on"))
                .hasSize(Dump.WIDTH * Dump.HEIGHT)
                .containsOnly(0xFFFFFF);
    }

    @Test
    void theOutermostWiresWinAndTwoAsGoodAreRefused() {
        String inner =
                "$scope module dut $end $var wire 1 v hsync $end $var wire 4 g red $end $upscope $end\n$upscope $end";
        assertThat(picture(new Dump().with("$upscope $end", inner).text(), "")).isEqualTo(Dump.expected());
        Flyback twice = run(new Dump().with("e e_on", "e h_sync").text(), "check -");
        assertThat(twice.err()).contains("hsync could be tb.hsync or tb.h_sync");
    }

    @ParameterizedTest
    @CsvSource({"1us, 0.25, false", "100 ns, 2.5, false", "10ns, 25.0, false", "1 s, 0.288, true", "1fs, 0.288, true"})
    void theTimescaleSetsTheRateUnlessNoMonitorCouldTakeIt(String scale, String megahertz, boolean noted) {
        Flyback run = run(new Dump().with("1us", scale).text(), "modes - --json");
        assertThat(run.out()).contains("\"dot_clock_mhz\": " + megahertz + ",");
        assertThat(run.err().contains("$timescale")).isEqualTo(noted);
    }

    @Test
    void aLongLineIsOneFindingAtItsPlace() {
        Dump dump = new Dump();
        dump.frames = 7;
        dump.lineDots = (frame, y, x) -> frame == 1 && y == 20 ? 83 : 80;
        assertFinds(
                dump.with("e_on", "de").text(),
                "unstable-sync",
                micros(1, 21, 68 + 3),
                "this line lasted 83 dots, and the usual is 80");
        assertThat(findings(dump.text(), "--skip 2")).isEmpty();
        assertThat(picture(dump.text(), "")).isEqualTo(Dump.expected());
    }

    /** The unevenness is in the back porches, so the one row or frame after it is rightly out of place. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void thePictureStandsStillThroughJitterAndALongFrame(int frames) {
        Dump dump = new Dump().with("e_on", "de");
        dump.frames = 6;
        dump.lineDots = (frame, y, x) -> y >= 59 ? 80 : y % 7 == frame ? 82 : y % 11 == frame ? 79 : 80;
        dump.frameLines = frame -> frame == 3 ? 61 : 60;
        int[] seen = picture(dump.text(), "--frames " + frames);
        int[] expected = Dump.expected();
        for (int y = 0; y < Dump.HEIGHT; y++) {
            if (y == 0 || dump.lineDots.at(frames - 1, y - 1, 0) == 80) {
                int from = y * Dump.WIDTH;
                assertThat(Arrays.copyOfRange(seen, from, from + Dump.WIDTH))
                        .as("row %d", y)
                        .isEqualTo(Arrays.copyOfRange(expected, from, from + Dump.WIDTH));
            }
        }
    }

    @Test
    void aLongFrameIsOneFindingEvenAfterTheFramesThatAreMeasured() {
        Dump dump = new Dump().with("e_on", "de");
        dump.frames = 9;
        dump.frameLines = frame -> frame == 6 ? 61 : 60;
        assertFinds(
                dump.text(),
                "unstable-sync",
                micros(7, 50 + 1, 0),
                "this frame lasted 61 lines, and the usual is 60 lines");
    }

    @Test
    void lightInAPorchIsFoundByAnEnableWireOrAModeAndLightInSyncWithoutEither() {
        Dump dump = new Dump();
        Dump.ByDot<String> good = dump.colour;
        dump.colour = (frame, y, x) -> frame == 1 && y == 9 && x == 70 ? Dump.digits(0xF00) : good.at(frame, y, x);
        assertFinds(dump.text(), "video-in-blanking", micros(1, 9, 70), "the colour is #ff0000");
        dump.colour = (frame, y, x) -> frame == 1 && y == 9 && x == 65 ? Dump.digits(0xF00) : good.at(frame, y, x);
        assertThat(Flyback.piped(dump.text(), "check", "-", "--mode", "1 64 68 76 80 48 50 52 60")
                        .printed())
                .contains("at dot 65 of line 9");
        assertFinds(dump.with("e_on", "de").text(), "video-in-blanking", micros(1, 9, 65), "at dot 65 of line 9");
    }

    @Test
    void anUnknownColourIsBlackAndAFinding() {
        Dump dump = new Dump();
        Dump.ByDot<String> good = dump.colour;
        dump.colour = (frame, y, x) -> frame == 2 && y == 3 && x == 5 ? "xxxxzzzz1x11" : good.at(frame, y, x);
        assertFinds(dump.text(), "unknown-level", micros(2, 3, 5), "dot 5 of line 3");
        assertThat(picture(dump.text(), "")[3 * Dump.WIDTH + 5]).isEqualTo(17 * 0b1011);
    }

    @Test
    void syncThatStopsIsAFinding() {
        assertThat(findings(new Dump().text() + "#200000\n", ""))
                .extracting(finding -> finding.get("message").getAsString())
                .anyMatch(message -> message.startsWith("hsync stops"))
                .anyMatch(message -> message.startsWith("vsync stops"));
    }

    @Test
    void syncThatStopsIsAFindingEvenIfTheRunEndsBeforeTheDump() {
        Dump dump = new Dump();
        dump.frames = 12;
        String text = dump.text();
        int stop = text.indexOf("#" + micros(6, 0, 0) + "\n");
        text = text.substring(0, stop) + text.substring(stop).replace("\n0v\n", "\n");
        assertThat(findings(text, "--frames 6")).isEmpty();
        assertThat(findings(text, "--frames 10")).singleElement().satisfies(finding -> {
            assertThat(finding.get("message").getAsString()).startsWith("vsync stops");
            assertThat(finding.get("count").getAsLong()).isOne();
        });
    }

    @Test
    void changingPicturesAreCountedAndFlashingIsAWarning() {
        Dump dump = new Dump().with("e_on", "de");
        dump.frames = 20;
        dump.colour = (frame, y, x) -> Dump.digits(x < Dump.WIDTH && y < Dump.HEIGHT && frame % 4 < 2 ? 0xFFF : 0);
        assertThat(run(dump.text(), "check -").out())
                .contains("warning: flashing")
                .contains("20 frames at 52.08 Hz; 24.7 new pictures");
        assertThat(findings(dump.text(), "--strict --min-picture-rate 30"))
                .extracting(finding -> finding.get("kind").getAsString())
                .containsExactly("slow-picture", "flashing");
        assertThat(run(dump.with("1us", "10us").text(), "check -").printed()).contains("flicker: 5.21 fields a second");
    }

    @Test
    void aDumpThatIsCutShortIsPlayedAsFarAsItGoes() {
        String text = new Dump().text();
        Flyback cut = run(text.substring(0, text.indexOf("#" + micros(2, 30, 0)) + 3), "render - --view signal -o -");
        assertThat(Flyback.pixels(cut.image())).isEqualTo(Dump.expected());
        assertThat(cut.err()).contains("cut short");
    }

    @Test
    void aSettingForAnotherKindOfInputGetsANotice() {
        String options = "check - --wires enable=e_on --rate 13.5MHz --frame-rate 30";
        assertThat(run(new Dump().text(), options + " --cpu-clock 8").err())
                .contains("--rate has no effect", "--frame-rate has no effect", "--cpu-clock has no effect")
                .doesNotContain("--wires");
        assertThat(run("P2 1 1 4 2", options).err())
                .contains("--rate has no effect", "--wires has no effect")
                .doesNotContain("--frame-rate");
    }

    static Stream<Arguments> refusals() {
        String good = new Dump().text();
        return Stream.of(
                Arguments.of(good.substring(0, 100), "", "<stdin>:5: the dump is cut short: it ends in its header"),
                Arguments.of(
                        good.substring(0, good.indexOf("#800\n")), "", "vsync (tb.vsync) stays at 1 from #0 to #798"),
                Arguments.of(good.substring(0, good.indexOf("#20000\n")), "", "vsync pulses only once"),
                Arguments.of(good.replaceAll("(?m)^[01]h$", "xh"), "", "hsync (tb.hsync) is x or z"),
                Arguments.of(good.replace("#400\n", "#40\n"), "", "time goes backwards, from #398 to #40"),
                Arguments.of(
                        good.replace("#400\n", "#400\n1q\n"), "", "'1q' changes a wire that has not been declared"),
                Arguments.of(good.replace("#400\n", "hello\n"), "", "'hello' changes a wire"),
                Arguments.of(good + "#99999999999999\n", "", "no video wire changes in the 1000 frames"),
                Arguments.of(
                        good.replace("hsync", "line"),
                        "",
                        "no wire is named like hsync; say which it is"
                                + " with --wires hsync=NAME. The dump has clk, line,"),
                Arguments.of(good, "--wires hsync=vsync,vsync=hsync", "swapped"),
                Arguments.of(good, "--wires hsync=hsink", "did you mean 'hsync'?"),
                Arguments.of(good, "--wires hsync=red", "red has 4 bits"),
                Arguments.of(good, "--wires red=red[4]", "tb.red has no bit 4"),
                Arguments.of(good, "--wires green=red,rgb=w_all", "rgb drives all three guns, so green cannot"),
                Arguments.of(good, "--wires video=e_on,rgb=w_all", "so video cannot be named too"),
                Arguments.of(good, "--wires mauve=red", "unknown kind of wire 'mauve'"),
                Arguments.of(good, "--wires hsync", "does not name a wire"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusals")
    void whatCannotBeShownIsRefusedWithItsCause(String dump, String options, String message) {
        Flyback run = run(dump, "check - " + options);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    /** The times in these dumps are rounded, and they have no clock. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.3173 64 68 76 80 48 50 52 60 -hsync -vsync",
                "0.1571 64 68 76 80 48 52 56 61 interlace +hsync -vsync"
            })
    void theMachinesOwnWaveformComesBackAsItsModeAndItsPicture(String mode) {
        String program = "clear 1\ncolor 14\nline 0, 0, 63, 47\nline 3, 40, 50, 2\n";
        String dump = Flyback.piped(program, "render", "-", "--mode", mode, "--frames", 4, "--format", "vcd", "-o", "-")
                .out();
        assertThat(run(dump, "modes -").out()).contains(mode.replaceFirst(" [-+].*", ""));
        assertThat(picture(dump, ""))
                .isEqualTo(Flyback.pixels(Flyback.piped(
                                program, "render", "-", "--mode", mode, "--frames", 4, "--view", "signal", "-o", "-")
                        .image()));
    }

    /** Sync is registered, so it is a clock later than the colour. The counters are x until the reset. */
    @Test
    void icarusSimulatesATinyTapeoutDesign() throws IOException {
        Flyback.needProgram("iverilog");
        Path dump = folder.resolve("tt.vcd");
        Path source = Files.writeString(
                folder.resolve("tt.v"), """
            `timescale 1ns/1ps
            module tt_um(input clk, input rst_n, output [7:0] uo_out);
              reg [9:0] x, y;
              reg hsync, vsync;
              always @(posedge clk) begin
                hsync <= x >= 656 && x < 752;
                vsync <= y >= 490 && y < 492;
                x <= x == 799 || !rst_n ? 0 : x + 1;
                if (x == 799 || !rst_n) y <= y == 524 || !rst_n ? 0 : y + 1;
              end
              wire [5:0] c = x < 640 && y < 480 ? {x[6:5], y[5:4], 2'b01} : 0;
              assign uo_out = {hsync, c[0], c[2], c[4], vsync, c[1], c[3], c[5]};
            endmodule
            module tb;
              reg clk = 0, rst_n = 0;
              wire [7:0] uo_out;
              always #19.861 clk = ~clk;
              tt_um dut(clk, rst_n, uo_out);
              initial begin $dumpfile("DUMP"); $dumpvars(1, uo_out); #400 rst_n = 1; #33000000 $finish; end
            endmodule
            """.replace("DUMP", dump.toString().replace('\\', '/')));
        Flyback.tool("iverilog", "-o", folder.resolve("tt"), source);
        Flyback.tool("vvp", folder.resolve("tt"));
        assertThat(Flyback.run("modes", dump).out())
                .contains("25.174966 640 657 753 800 480 490 492 525 +hsync +vsync");
        assertThat(Flyback.run("check", dump).out()).startsWith("no findings");
        assertThat(Flyback.pixels(Flyback.run("render", dump, "--view", "signal", "-o", "-")
                        .image()))
                .isEqualTo(IntStream.range(0, 640 * 480)
                        .map(i -> Rgb.of(85 * (i % 640 >> 5 & 3), 85 * (i / 640 >> 4 & 3), 85))
                        .toArray());
    }
}
