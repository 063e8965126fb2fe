package flyback.toolchain.run;

import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.java;
import static flyback.toolchain.Programs.notices;
import static flyback.toolchain.Programs.script;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.instruments.probe.StrokeRecorder;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.toolchain.program.Program;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomScanTest {
    private static Run vector(String source) {
        return start(".display vector\n" + source);
    }

    private static double length(Stroke stroke) {
        return Math.hypot(stroke.x1() - stroke.x0(), stroke.y1() - stroke.y0());
    }

    private static double hertz(String display, int lines) {
        Run run = start(".display " + display + "\nset r0, " + lines + "\na: line 20, 20, 420, 320\nloop r0, a");
        run.play(new RunLength.Frames(3), () -> {});
        return run.machine().display().load().refreshHertz();
    }

    @Test
    void pastTheCapTwiceTheVectorsGiveHalfTheRateWhileARasterKeepsItsOwn() {
        assertThat(hertz("vector", 10)).isCloseTo(60, within(0.001));
        // A line of 500 units: 125 us lit, 12.5 back, 1 to settle, 1.5 to set up, and 0.26 of instructions.
        assertThat(hertz("vector", 200)).isCloseTo(1e6 / (200 * 140.26), withinPercentage(0.1));
        assertThat(hertz("vector", 400)).isCloseTo(hertz("vector", 200) / 2, withinPercentage(0.1));
        assertThat(List.of(hertz("raster", 200), hertz("raster", 400)))
                .allSatisfy(rate -> assertThat(rate).isCloseTo(59.94, within(0.001)));
    }

    @Test
    void everyPassStartsAsPowerOnDoes() {
        String source = "random r1, 400\na: add r0, 10\nrdraw 5, r0\njlt r0, 30, a\npoint r1, 7\ncolor 0";
        assertThat(ends(strokes(vector(source), new RunLength.Frames(4))))
                .isEqualTo(ends(strokes(vector(source), new RunLength.Frames(1))))
                .startsWith("0 0 5 10", "5 10 10 30", "10 30 15 60")
                .hasSize(4);
    }

    @Test
    void strokesAreClippedDashedAndFinerThanPixels() {
        assertThat(ends(strokes(vector("line -100, 0, 100, 100\nline 0, 500, 9, 500\nsubpixel 2\npoint 5,"
                        + " 6\nsubpixel 0\nlinemask 0b110, 3, 5\npolyline 0, 0, 7, 0, 7, 20"))))
                .containsExactly("0 50 100 100", "1.25 1.5 1.25 1.5", "0 0 7 0", "7 0 7 3", "7 8 7 18");
    }

    @Test
    void aCircleIsSmoothAndAnAreaIsHatchedInsideItsOutline() {
        assertThat(strokes(vector("circle 320, 240, 200")))
                .hasSizeGreaterThan(100)
                .allSatisfy(chord -> assertThat(
                                Math.hypot((chord.x0() + chord.x1()) / 2 - 320, (chord.y0() + chord.y1()) / 2 - 240))
                        .isCloseTo(200, within(0.1)));
        List<Stroke> area = strokes(vector("polygon 100, 100, 400, 100, 100, 300"));
        assertThat(ends(area)).startsWith("100 100 400 100", "400 100 100 300", "100 300 100 100");
        // Lines 8 apart along a row are 8 / sqrt(2) apart.
        assertThat(area.stream().skip(3).mapToDouble(RandomScanTest::length).sum() * 8 / Math.sqrt(2))
                .isCloseTo(30_000, withinPercentage(1));
    }

    @Test
    void speedIntensityAndBlinkShowInTheStrokes() {
        String source = "line 0, 0, 480, 0\nwritespeed 25\nintensity 3\nline 0, 0, 480, 0\nblink on\npoint 1, 1";
        List<Stroke> lit = strokes(vector(source), new RunLength.Span(200 * Time.MILLISECOND));
        assertThat(lit.stream().map(stroke -> Math.round((stroke.endPicos() - stroke.startPicos()) / 1e5)))
                .containsExactly(1200L, 4800L, 24L);
        assertThat(lit.stream().map(stroke -> stroke.ink().intensity())).containsExactly(1f, 0.5f, 0.5f);
        assertThat(strokes(vector(source), new RunLength.Span(400 * Time.MILLISECOND)))
                .hasSize(2);
    }

    @Test
    void beamPenetrationHasFourColoursAndEachSwitchTakesTime() {
        List<Stroke> dots = strokes(vector(".phosphor penetration\nlut 9, #ff8000\n"
                + Stream.of(4, 4, 9, 6, 2, 3)
                        .map(colour -> "color " + colour + "\npoint 0, 0\n")
                        .collect(Collectors.joining())));
        assertThat(dots.stream().map(dot -> dot.ink().hue()))
                .containsExactly(0xFF0000, 0xFF0000, 0xFF8000, 0xFFD000, 0x00FF00, 0x00FF00);
        assertThat(IntStream.range(1, 6)
                        .mapToObj(
                                i -> (dots.get(i).startPicos() - dots.get(i - 1).endPicos()) / Time.MICROSECOND))
                .containsExactly(1L, 151L, 151L, 151L, 1L);
    }

    @Test
    void whatItCannotDoGetsOneNoticeEach() {
        Run run = vector("flood 1, 1\nflood 2, 2\nread r0, 1, 1\nop xor\nop and\npoint 1, 1");
        assertThat(strokes(run, new RunLength.Frames(5))).hasSize(1);
        assertThat(notices(run).stream().map(notice -> notice.replaceAll("(?s): note.*?(flood|read|xor).*", " $1")))
                .containsExactly("test.fba:2:1 flood", "test.fba:4:1 read", "test.fba:5:1 xor");
    }

    @Test
    void aPassThatNeverEndsIsReportedAndHangsNothing() {
        Run run = vector("a: line 0, 0, 600, 400\njump a");
        run.play(new RunLength.Frames(1), () -> {});
        assertThat(notices(run)).singleElement().asString().contains("without ending a pass");
    }

    @Test
    void aFileThatOutgrowsItsMemoryIsReportedAtTheProgramsLine() {
        assertThat(failure(start(java("display = \"vector\"", "while (true) { g.line(0, 0, 1, 1); }"))))
                .startsWith("T.java:2:1: the display file has outgrown its memory");
    }

    @Test
    void attributesAndThePenOutlastAClear() {
        List<Stroke> lit = strokes(start(java(
                "display = \"vector\"",
                "g.intensity(1); g.moveTo(9, 9); g.line(1, 1, 2, 2); g.swap(); g.clear(); g.drawBy(5, 0);")));
        assertThat(ends(lit)).containsExactly("9 9 14 9");
        assertThat(lit.get(0).ink().intensity()).isEqualTo(0.25f);
    }

    @Test
    void aCpuGivesTheSamePassesInAnySteps() {
        Program program = java("display = \"vector\"", """
                for (int n = 0; ; n++) {
                    int k = n;
                    g.segment("s" + n % 7, s -> s.circle(300, 200, k % 190)).place(n % 5, 0, n % 20, 1);
                    g.pen().ifPresent(hit -> g.point(hit.x(), k % 480));
                    if (n % 9 == 0) { g.swap(); } else { g.sleep(Duration.ofNanos(1_700_001)); }
                }""");
        List<String> whole = null;
        for (int seed = 0; seed < 6; seed++) {
            try (Run run = script(start(program), "5ms pointer 330 200")) {
                StrokeRecorder recorder = StrokeRecorder.attach(run.machine().display(), 0);
                Random random = new Random(seed);
                while (run.machine().nowPicos() < Time.SECOND / 2) {
                    run.runUntil(Math.min(
                            Time.SECOND / 2,
                            run.machine().nowPicos()
                                    + (seed == 0 ? Time.SECOND : random.nextLong(1L << 22 + 2 * seed))));
                }
                List<String> seen = recorder.strokes().stream()
                        .map(stroke -> stroke.startPicos() + " " + stroke.x0() + " " + stroke.y1())
                        .toList();
                whole = whole == null ? seen : whole;
                assertThat(seen).hasSizeGreaterThan(100).isEqualTo(whole);
            }
        }
    }
}
