package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import flyback.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @Test
    void aRunThatJudgesNoFrameDoesNotPass() {
        for (Flyback result : List.of(
                Flyback.run("check", "one-page", "--frames", 5, "--skip", 5),
                Flyback.piped(".display vector\nx: circle 9, 9, 5\njump x", "check", "-", "--time", "100ms"))) {
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("nothing has been checked");
        }
    }

    @Test
    void aPipeIsCheckedToItsEnd() {
        Flyback result = Flyback.piped(
                ".mode 1 96 100 104 110 80 82 84 90\n" + "wait vblank\n".repeat(700) + "div r0, 0\n", "check", "-");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("<stdin>:702:1: division by zero");
    }

    private static Flyback check(String source, Object... more) {
        return Flyback.piped(
                source.replace('~', '\n'),
                Stream.concat(Stream.of("check", "-", "--frames", 12), Stream.of(more))
                        .toArray());
    }

    private static JsonObject json(String source, Object... more) {
        return JsonParser.parseString(check(
                                source,
                                Stream.concat(Stream.of("--json"), Stream.of(more))
                                        .toArray())
                        .printed())
                .getAsJsonObject();
    }

    private static List<String> findings(JsonObject report) {
        return report.getAsJsonArray("findings").asList().stream()
                .map(one -> one.getAsJsonObject().get("kind").getAsString() + " "
                        + one.getAsJsonObject().get("line"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                // A moving bar redrawn half way down; on two pages; in blanking; and each half just behind the beam.
                "a: wait y 240~add r0, 9~clear~rect r0, 0, 50, 480~jump a ! tearing",
                ".pages 2~a: wait y 240~add r0, 9~clear~rect r0, 0, 50, 480~swap~jump a ! ",
                "a: wait vblank~add r0, 9~rect r0, 0, 50, 480~jump a ! ",
                "a: wait y 239~add r0, 9~rect r0, 240, 50, 240~wait vblank~rect r0, 0, 50, 240~jump a ! ",
                // The clear overruns blanking, but only rewrites black there.
                "a: wait vblank~add r0, 9~clear~rect r0, 0, 50, 100~jump a ! ",
                "a: wait y 240~rect 0, 0, 50, 480~jump a ! ",
                ".pages 2~a: add r0, 1~clear r0~wait y 240~swap now~jump a ! tearing",
                ".mode ntsc~.pages 2~a: add r0, 1~clear r0~swap~jump a ! ",
                "clear 7~a: wait y 240~line 0, 0, 639, 0~lut 7, r0~add r0, 9~jump a ! visible-lut-write",
                "clear 7~a: wait y 240~lut 7, r0~add r0, 9~jump a ! ",
                "video latch, 1~a: wait y 240~line 0, 0, 639, 0~lut 7, r0~jump a ! ",
                "list begin~list lut 0, 1~list wait 9, 50~list lut 0, 5~list end ! visible-lut-write",
                "a: set r0, 479~b: wait y r0~lut 0, r0~loop r0, b~jump a ! ",
                ".pages 2~a: set r0, 12~b: clear~loop r0, b~swap~jump a ! missed-refresh",
                ".display vector~set r0, 400~a: line 0, r0, 639, r0~loop r0, a ! missed-refresh flicker",
                ".display vector~set r0, 40~a: line 0, r0, 639, r0~loop r0, a ! ",
                ".display storage~line 0, 0, 99, 99 ! "
            })
    void findsWhatWasPlantedAndNothingElse(String source, String kinds) {
        assertThat(findings(json(source)).stream()
                        .map(finding -> finding.split(" ")[0])
                        .distinct()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(kinds == null ? "" : kinds);
        assertThat(check(source).status()).isEqualTo(kinds == null ? 0 : 1);
    }

    @Test
    void aFindingHasItsFrameBeamLineAndRemedy() {
        // The write comes 644 + 6 cycles, or 13 us, into a line whose blanking is 6.36 us: at about dot 168.
        String source = "clear 7~a: wait y 240~line 0, 0, 639, 0~lut 7, r0~add r0, 9~jump a";
        JsonObject report = json(source);
        JsonObject first = report.getAsJsonArray("findings").get(0).getAsJsonObject();
        assertThat(Stream.of("frame", "y", "line", "count")
                        .map(key -> first.get(key).getAsInt()))
                .containsExactly(1, 240, 4, 11);
        assertThat(first.get("x").getAsInt()).isBetween(165, 172);
        assertThat(report.get("refresh_hz").getAsDouble()).isEqualTo(59.94);
        assertThat(report.keySet()).contains("frames", "torn_frames", "missed_refreshes", "processor_load", "flicker");
        assertThat(check(source).printed())
                .contains("<stdin>:4: visible-lut-write in frame 1", "lut 7, r0", "To mend it");
        assertThat(json(source, "--skip", 5).get("visible_lut_writes").getAsInt())
                .isEqualTo(7);
        assertThat(check(source, "--allow", "flicker,visible-lut-write").status())
                .isZero();
        assertThat(check(source, "--allow", "taring").err()).contains("did you mean 'tearing'");
    }

    @Test
    void aWarningIsPrintedAndFailsOnlyAStrictCheck() {
        String source = ".pages 2~a: clear~disc 99, 99, 50~wait vblank~jump a";
        assertThat(check(source).status()).isZero();
        assertThat(check(source).printed()).contains("<stdin>:3: warning: never-shown", "no findings, 1 warning");
        JsonObject lenient = json(source);
        JsonObject strict = json(source, "--strict");
        assertThat(lenient.getAsJsonArray("findings")).isEmpty();
        assertThat(findings(strict)).containsExactly("never-shown 3");
        assertThat(lenient.get("warnings")).isEqualTo(strict.get("findings"));
        assertThat(strict.getAsJsonArray("warnings")).isEmpty();
        assertThat(check(source, "--strict").status()).isEqualTo(1);
        assertThat(check(source, "--strict", "--allow", "never-shown").status()).isZero();
    }

    @Test
    void aSlowPictureIsAFindingOnlyIfARateIsAskedFor() {
        // Every other frame differs from the one before. 4 ms of each 33 are sums.
        String source = ".pages 2~a: add r0, 1~rect r0, 0, 9, 9~set r1, 50000~b: loop r1, b~wait vblank~swap~jump a";
        JsonObject report = json(source);
        assertThat(report.get("picture_hz").getAsDouble()).isCloseTo(59.94 / 2, within(0.001));
        assertThat(report.get("processor_busy").getAsDouble()).isEqualTo(0.12);
        assertThat(report.get("cpu_busy").getAsDouble()).isZero();
        assertThat(check(source, "--min-picture-rate", "25").status()).isZero();
        assertThat(findings(json(source, "--min-picture-rate", "50Hz"))).containsExactly("slow-picture null");
        assertThat(check(source, "--min-picture-rate", "50").status()).isEqualTo(1);
        assertThat(check(source, "--min-picture-rate", "NaN").err()).contains("must be a rate in hertz");
        assertThat(Flyback.run("check", "two-pages", "--frames", 1, "--min-picture-rate", 9)
                        .err())
                .contains("needs two frames");
    }

    @Test
    void whatAPipeHasLeftUnreadIsMentioned() {
        assertThat(check("halt~bogus 1~").err()).contains("<stdin> was not read beyond line 1");
        assertThat(check("a: wait vblank~jump a~bogus 1~").err()).contains("not read beyond line 2");
        assertThat(check("a: wait vblank~jump a~~; the end~").err()).isEmpty();
        assertThat(check("clear 1~").err()).isEmpty();
    }

    @Test
    void javaThatSleepsBetweenDrawingsIsCheckedToo() {
        String source = """
                import flyback.graphics.*;
                class T implements DisplayProgram { public void run(Graphics g) { for (int n = 1; ; n++) {
                    g.color(n % 7); g.rect(0, 0, 50, 480);
                    g.sleep(java.time.Duration.ofMillis(7)); } } }""";
        assertThat(findings(json(source, "--as", "java"))).containsExactly("tearing 3");
    }

    @Test
    void aPipeThatNeverEndsIsRunAsItArrives() {
        InputStream endless = new InputStream() {
            private final byte[] frame = "add r0, 1\r\nlut 0, r0\r\nwait vblank\r\n".getBytes(StandardCharsets.UTF_8);
            private int sent;

            @Override
            public int read() {
                return frame[sent++ % frame.length];
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Main.execute(new Console(endless, out, out), "check", "-", "--frames", "9"))
                .isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).startsWith("no findings: 9 frames");
    }

    @Test
    void aPipeWaitsForLaterLabelsAndNamesItsErrors() {
        assertThat(check("set r1, 2~load r0, t, r1~jeq r0, 3, end~div r0, 0~t: .word 1~.word"
                                + " 2~.word 3~end: halt~div r0, r9")
                        .status())
                .isZero();
        assertThat(check("clear~jump nowhere~clear").err()).contains("<stdin>:2:6: unknown name 'nowhere'");
        assertThat(check("clear~.depth 4").err()).contains("<stdin>:2:1", "before the first instruction");
        assertThat(check("clear~return").err()).contains("<stdin>:2:1: return without a call");
    }
}
