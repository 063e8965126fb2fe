package flyback.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.time.Time;
import flyback.toolchain.Programs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a program can send to shutter glasses, and when; and waits within a pass. Times are whole microseconds. */
class StereoSocketTest {
    /** A frame of vga120 is 420,000 dots at 50.35 MHz, or 8341.6 us. */
    @Test
    void theEyeChangesInTheBlankingAfterEachSwap() {
        assertThat(changes(
                        Programs.start(".mode vga120\n.pages 2\ntop: swap\neye left\nswap\neye right\njump top"), 26))
                .containsExactly("8341 LEFT", "16683 RIGHT", "25024 LEFT");
    }

    /** Row 239 is the 241st of the picture, after 45 lines of blanking: 285 lines of 31.78 us into a frame. */
    @Test
    void aRasterListCanChangeTheEyeHalfWayDown() {
        String list = "list begin\nlist video eye, 1\nlist wait 239\nlist video eye, 2\nlist end";
        assertThat(changes(Programs.start(list), 34)).containsExactly("16683 LEFT", "25739 RIGHT", "33366 LEFT");
    }

    @Test
    void aChangeOfModeOpensBothLenses() {
        assertThat(changes(Programs.start("eye right\nmode \"svga\""), 20)).containsExactly("0 RIGHT", "16683 BOTH");
    }

    @Test
    void aDisplayFileFromJavaRepeatsItsEyesAndWaitsInEveryPass() {
        String body = "g.eye(StereoEye.LEFT); g.waitTime(8000); g.eye(StereoEye.RIGHT);";
        assertThat(changes(Programs.start(Programs.java("display = \"vector\", refresh = 50", body)), 50))
                .containsExactly("20000 LEFT", "28000 RIGHT", "40000 LEFT", "48000 RIGHT");
    }

    @Test
    void aWaitForATimeThatHasPassedTakesNone() {
        String file = ".display vector\nwait time 900\neye left\nwait time 500\neye right";
        assertThat(changes(Programs.start(file), 5)).containsExactly("900 LEFT", "900 RIGHT");
    }

    @Test
    void aRasterSaysThatItHasNoPassesToWaitIn() {
        try (Run run = Programs.start("wait time 900")) {
            run.runUntil(Time.MILLISECOND);
            assertThat(Programs.notices(run)).singleElement().asString().contains("a raster makes no passes");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".display vector~point 1, 1~swap~eye left | name each eye before its drawing",
                ".pages 1~point 1, 1~swap~eye left | 'pages 2'",
                ".pages 2~point 1, 1~swap~eye left |",
                ".display vector~eye left~point 1, 1~swap~eye right~point 9, 1 |",
                ".pages 1~clear~swap~eye left~point 1, 1~swap~eye right |"
            })
    void anEyeThatIsNamedAfterItsPictureWasShownGetsANote(String program, @Nullable String remedy) {
        try (Run run = Programs.start(program.replace('~', '\n'))) {
            run.runUntil(40 * Time.MILLISECOND);
            assertThat(Programs.notices(run))
                    .filteredOn(note -> note.contains("an eye that is named"))
                    .hasSize(remedy == null ? 0 : 1)
                    .allMatch(note -> note.contains(remedy));
        }
    }

    private static List<String> changes(Run run, int millis) {
        try (run) {
            List<String> changes = new ArrayList<>();
            run.source()
                    .stereoOutput()
                    .orElseThrow()
                    .connect((time, lenses) -> changes.add(time / Time.MICROSECOND + " " + lenses));
            run.runUntil(millis * Time.MILLISECOND);
            return changes;
        }
    }

    @Test
    void stereoPagesSayWhenTheProgramHasTakenTheirInterrupt() {
        String body = "var pages = flyback.gks.StereoPages.open(g);"
                + " g.controller().onRetrace(() -> {}); pages.show(eye -> {});";
        assertThat(Programs.failure(Programs.start(Programs.java("pages = 4", body))))
                .contains("needs the retrace interrupt");
    }
}
