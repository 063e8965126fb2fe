package flyback.toolchain.check;

import static flyback.instruments.check.Finding.Type.FLICKER;
import static flyback.instruments.check.Finding.Type.MISSED_REFRESH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.instruments.check.Report;
import flyback.machine.Machine;
import flyback.signal.time.Time;
import flyback.toolchain.Programs;
import flyback.toolchain.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Missed refreshes, the rate of new pictures and the busy shares. A frame of vga lasts 16.683 ms. */
class PaceTest {
    /** 200,000 turns of 7 cycles are 28 ms, and 12 clears are 18.4 ms. */
    private static final String SUMS = "set r1, 200000~s: add r2, r1~loop r1, s~";

    private static final String CLEARS = "set r1, 12~c: clear~loop r1, c~";
    private static final String MOVE = "add r3, 1~rect r3, 0, 8, 8~";

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                ".pages 2~a: " + SUMS + MOVE + "swap~jump a ! fewer sums ! 0.84",
                ".pages 2~a: " + CLEARS + MOVE + "swap~jump a ! draw less ! 0.55",
                ".pages 2~a: xor r0, 1~page r0~" + CLEARS + MOVE
                        + "wait vblank~video page, r0~jump a ! draw less ! 0.55",
                ".pages 2~a: " + CLEARS + MOVE
                        + "b: status r4, blanking~jlt r4, 2, b~swap now~jump a ! draw less ! 0.55",
                "a: " + SUMS + "wait vblank~color 0~rect r3, 0, 8, 8~color 7~" + MOVE + "jump a ! fewer sums ! 0.84",
                // A read in a loop of sums does not make it a poll: 64,000 turns of 22 cycles.
                ".pages 2~a: set r1, 64000~s: key r5, space~add r2, r1~mul r2, 3~xor r2, r1~add r4, r2~loop r1, s~"
                        + MOVE + "swap~jump a ! fewer sums ! 0.84",
                "clear 1~a: " + SUMS + "wait vblank~add r3, 1~lut 1, r3~jump a ! fewer sums ! 0.84",
            })
    void everyOtherRefreshIsMissedAndTheRemedyFitsTheCause(String source, String remedy, double busy) {
        Report report = Checks.assembly(source);
        assertThat(Checks.kinds(report)).isEqualTo("missed-refresh");
        assertThat(report.count(MISSED_REFRESH)).isBetween(12L, 14L);
        assertThat(Checks.first(report, MISSED_REFRESH).diagnosis().remedy()).contains(remedy);
        assertThat(report.pictureHertz()).isCloseTo(30, within(1.5));
        assertThat(report.processorBusy()).isCloseTo(busy, within(0.01));
        assertThat(report.cpuBusy()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wait vblank~swap",
                "wait y 9~wait y 200~swap",
                "status r5, frame~b: status r4, frame~jeq r4, r5, b~swap",
                // Two lots of 9 ms, on purpose; and a late start on a short job.
                "set r1, 110000~c: loop r1, c~wait vblank~set r1, 110000~d: loop r1, d~swap",
                "wait y 20~rect 0, 100, 640, 380~swap",
            })
    void halfRateByChoiceMissesNothing(String ending) {
        Report report = Checks.assembly(".pages 2~a: clear~" + MOVE + ending + "~jump a");
        assertThat(Checks.kinds(report)).isEmpty();
        assertThat(report.pictureHertz()).isCloseTo(30, within(1.5));
    }

    @Test
    void aLongJobThatIsDoneInGoodTimeMissesNothing() {
        Report report = Checks.assembly(".pages 2~a: " + CLEARS + MOVE + "wait vblank~wait vblank~swap~jump a");
        assertThat(Checks.kinds(report)).isEmpty();
        assertThat(report.pictureHertz()).isCloseTo(15, within(1.5));
    }

    @Test
    void aPictureThatTheBeamMissesWasNotLate() {
        Report report = Checks.assembly("a: clear~set r1, 62000~e: loop r1, e~rect r0, 220, 40, 40~add r0, 2"
                + "~set r1, 100000~d: loop r1, d~jump a");
        assertThat(Checks.kinds(report)).isEqualTo("tearing");
    }

    @Test
    void anInterlacedPictureRateCannotPassTheFrameRate() {
        Report report = Checks.assembly(".mode pal~.pages 2~a: clear~" + MOVE + "swap~jump a", 6);
        assertThat(report.slowerThan(49).orElseThrow().diagnosis().remedy()).contains("only 25.00 frames a second");
    }

    @Test
    void aPassThatIsTooLongKeepsItsProcessorBusyAndNamesItsCause() {
        Report report = Checks.java("display = \"vector\"", "for (int y = 0; y < 400; y++) g.line(0, y, 639, y);");
        assertThat(report.processorBusy()).isGreaterThan(0.95);
        assertThat(Checks.first(report, MISSED_REFRESH).diagnosis().what()).contains("this line drew for longest");
    }

    @Test
    void aFirstPictureMayTakeAnyTime() {
        assertThat(Checks.kinds(Checks.assembly("a: " + SUMS + MOVE + "jump a")))
                .isEmpty();
        assertThat(Checks.kinds(Checks.assembly(".pages 2~" + SUMS + "a: clear~" + MOVE + "swap~jump a")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'g.work(Duration.ofMillis(20));', 30, 0.6, missed-refresh",
        "'g.sleep(Duration.ofMillis(20));', 30, 0, ''",
        "'g.work(Duration.ofMillis(10));', 60, 0.6, ''",
        "'g.finish(); g.work(Duration.ofMillis(16));', 30, 0.48, missed-refresh",
        "'double t = g.seconds(); while (g.seconds() < t + 0.02) {}', 30, 0, ''",
        "'g.work(Duration.ofMillis(40));', 20, 0.8, missed-refresh",
    })
    void workIsNotAWait(String delay, double hertz, double cpuBusy, String kinds) {
        Report report = Checks.java(
                "pages = 2", "for (int x = 0; ; x++) { g.clear(); g.rect(x, 0, 8, 8); " + delay + " g.swap(); }");
        assertThat(Checks.kinds(report)).isEqualTo(kinds);
        assertThat(report.pictureHertz()).isCloseTo(hertz, within(1.5));
        assertThat(report.cpuBusy()).isCloseTo(cpuBusy, within(0.01));
    }

    @Test
    void workTakesItsOwnTimeAndThatOfTheHandlersMeanwhile() {
        // Two retraces, at 16.7 and 33.4 ms, each take 1 us to enter and 2 ms to handle.
        Machine machine = Programs.finish(Programs.start(Programs.java("", """
                g.controller().onRetrace(() -> g.work(Duration.ofMillis(2)));
                g.work(Duration.ofMillis(40));
                g.controller().onRetrace(null);""")));
        assertThat(machine.endedAtPicos().orElseThrow()).isCloseTo(44_002 * Time.MICROSECOND, within(Time.MICROSECOND));
        assertThat(Programs.failure(Programs.start(Programs.java("", "g.work(Duration.ofMillis(-1));"))))
                .contains("T.java:2", "from 0 to 30 days");
    }

    @Test
    void strokeDisplaysHaveAPictureRateAndCanBeLate() {
        String moving = "for (int x = 0; ; x++) { g.clear(); g.line(x, 0, 99, 99); DELAY g.swap(); }";
        Report steady = Checks.java("display = \"vector\"", moving.replace("DELAY", ""));
        assertThat(Checks.kinds(steady)).isEmpty();
        assertThat(steady.pictureHertz()).isCloseTo(60, within(2.5));
        Report late = Checks.java("display = \"vector\"", moving.replace("DELAY", "g.work(Duration.ofMillis(20));"));
        assertThat(Checks.first(late, MISSED_REFRESH).diagnosis().remedy()).contains("fewer sums");
        assertThat(Checks.assembly(".display vector~line 0, 0, 99, 99").pictureHertz())
                .isZero();
        assertThat(Checks.assembly(".display storage~a: add r0, 1~line r0, 0, 9, 9~wait vblank~wait vblank~jump a")
                        .pictureHertz())
                .isCloseTo(30, within(1.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                ".display vector~set r0, 400~a: line 0, r0, 639, r0~loop r0, a ! draw less",
                ".display vector~line 0, 0, 9, 9~set r1, 400000~s: add r2, r1~loop r1, s ! fewer sums",
                ".mode 10 640 656 752 800 480 490 492 525~point 0, 0 ! a mode with a faster refresh",
            })
    void theRemedyForFlickerFitsItsCause(String source, String remedy) {
        assertThat(Checks.first(Checks.assembly(source, 5), FLICKER).diagnosis().remedy())
                .contains(remedy);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "wait vblank ! 50 ! wait less",
                SUMS + " ! 50 ! fewer sums",
                CLEARS + "rect r3, 0, 8, 8 ! 50 ! draw less",
                "wait vblank ! 70 ! only 59.94 frames",
            })
    void theRemedyForASlowPictureFitsItsCause(String delay, double wanted, String remedy) {
        Report report = Checks.assembly(".pages 2~a: " + MOVE + delay + "~swap~jump a");
        assertThat(report.slowerThan(wanted).orElseThrow().diagnosis().remedy()).contains(remedy);
        assertThat(report.slowerThan(25)).isEmpty();
    }

    /** At 2 MHz a clear takes 38.4 ms of every three frames: all of two, and 5.04 ms of the third. */
    @ParameterizedTest
    @ValueSource(longs = {Time.MILLISECOND / 7, 7 * Time.MILLISECOND, Time.SECOND})
    void theLoadDoesNotDependOnHowTheRunIsCut(long step) {
        for (int frames = 1; frames <= 6; frames++) {
            try (Run run = Programs.start(".clock 2\na: clear 1\nwait vblank\njump a")) {
                Machine machine = run.machine();
                long end = frames * machine.timer().framePicos() + Time.MICROSECOND;
                while (machine.nowPicos() < end) {
                    run.runUntil(Math.min(end, machine.nowPicos() + step));
                }
                assertThat(machine.display().load().busyShare())
                        .isCloseTo(frames % 3 == 0 ? 5.04 / 16.683 : 1, within(0.001));
            }
        }
    }

    @ParameterizedTest // The rates are those of the standards.
    @CsvSource({"vga13, 70.086, 70.086", "pal, 50, 25"})
    void theRatesAreThoseOfTheModeThatTheProgramSets(String mode, double fields, double frames) {
        Report report = Checks.java("", "g.mode(\"" + mode + "\");");
        assertThat(report.refreshHertz()).isCloseTo(fields, within(0.001));
        assertThat(report.frameHertz()).isCloseTo(frames, within(0.001));
    }

    /** The frame rate of vga is 59.94 Hz. The program takes so many refreshes for each picture. */
    @ParameterizedTest
    @CsvSource({"1, 5", "1, 60", "2, 6", "2, 7", "3, 10", "3, 11", "3, 12"})
    void aSteadyPictureRateIsExactInARunOfAnyLength(int refreshes, int frames) {
        String source = ".pages 2~a: clear~" + MOVE + "wait vblank~".repeat(refreshes - 1) + "swap~jump a";
        assertThat(Checks.assembly(source, frames).pictureHertz()).isCloseTo(59.94 / refreshes, within(0.01));
    }

    @Test
    void theFirstPictureAloneIsNoMotionAndAPictureThatStopsIsAveragedOverTheRun() {
        assertThat(Checks.assembly(".pages 2~" + MOVE + "swap", 6).pictureHertz())
                .isZero();
        assertThat(Checks.assembly(".pages 2~set r0, 5~a: clear~" + MOVE + "swap~loop r0, a", 21)
                        .pictureHertz())
                .isCloseTo(59.94 * 5 / 20, within(0.01));
    }
}
