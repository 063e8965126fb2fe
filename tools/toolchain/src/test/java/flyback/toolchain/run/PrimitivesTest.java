package flyback.toolchain.run;

import static flyback.toolchain.Programs.column;
import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.java;
import static flyback.toolchain.Programs.row;
import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.instruments.view.Viewer;
import flyback.machine.processor.isa.Opcode;
import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrimitivesTest {
    private static final String SMALL = ".mode 4 96 100 104 110 80 82 84 90\n";

    private static Picture page(String source) {
        return finish(SMALL + source.replace('~', '\n')).controller().shownPage();
    }

    private static long lit(Picture page) {
        return Arrays.stream(page.pixels()).filter(value -> value != 0).count();
    }

    /** The left, bottom, right and top of what is lit. */
    private static String bounds(Picture page) {
        int[] at = IntStream.range(0, page.pixels().length)
                .filter(i -> page.pixels()[i] != 0)
                .toArray();
        IntSummaryStatistics x = Arrays.stream(at).map(i -> i % page.width()).summaryStatistics();
        return x.getMin() + " " + (79 - at[at.length - 1] / page.width()) + " " + x.getMax() + " "
                + (79 - at[0] / page.width());
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Random attributes, and then one primitive . */
    private static String anything(Random random) {
        StringBuilder source = new StringBuilder("pattern define 1, 3, 1, 0, 2, 3, 4, 0\npattern 1\n");
        for (int i = 0; i < 6; i++) {
            String attribute = pick(
                    random,
                    "linewidth 4",
                    "linewidth 9",
                    "cap ?",
                    "join ?",
                    "nib ?",
                    "brush 1",
                    "linetype ?",
                    "equaldashes on",
                    "equalintensity on",
                    "geometric on",
                    "linemethod ?",
                    "circlemethod ?",
                    "tilt 25",
                    "interior ?",
                    "hatch ?",
                    "background 2",
                    "edge 5, 3, dashed",
                    "edge 5, 1, solid",
                    "rule ?",
                    "antialias ?",
                    "font ?",
                    "textheight 25",
                    "textup 1, 2",
                    "textpath ?",
                    "bold on",
                    "italic on",
                    "underline on",
                    "spacing -30",
                    "marker circle, 9",
                    "subpixel 1");
            for (Opcode opcode : Opcode.values()) {
                if (attribute.equals(opcode.mnemonic() + " ?")) {
                    attribute = attribute.replace(
                            "?",
                            pick(
                                    random,
                                    opcode.operands().get(0).kind().choices().toArray(String[]::new)));
                }
            }
            source.append(attribute).append('\n');
        }
        return source + primitive(random);
    }

    /** In the list, n stands for any number and q for one that is not negative. */
    private static String primitive(Random random) {
        String primitive = pick(
                random,
                "line n, n, n, n",
                "polyline n, n, n, n, n, n, n, n",
                "polymarker n, n, n, n",
                "circle n, n, q",
                "ellipse n, n, q, q",
                "disc n, n, q",
                "oval n, n, q, q",
                "arc n, n, q, q, n, 200",
                "chord n, n, q, q, n, -140",
                "sector n, n, q, q, n, 300",
                "parabola n, n, q, n",
                "hyperbola n, n, q, q, q",
                "rect n, n, q, q",
                "polygon n, n, n, n, n, n, n, n, n, n",
                "contour n, n, n, n, n, n\ncontour n, n, n, n, n, n\narea",
                "text n, n, \"Wg8\"",
                "cells n, n, q, q, 2, 1, 2, 3, 4",
                "flood n, n");
        return Pattern.compile("\\b[nq]\\b")
                .matcher(primitive)
                .replaceAll(m -> "" + (m.group().equals("n") ? random.nextInt(-15, 105) : random.nextInt(50)));
    }

    @Test
    void clippedEqualsCroppedAndXorEqualsReplace() {
        Random random = new Random(13);
        int drawn = 0;
        int seeds = Integer.getInteger("flyback.seeds", 1500);
        for (int i = 0; i < seeds; i++) {
            String source = ".depth 24\n" + anything(random);
            int[] whole = page(source).pixels();
            assertThat(Arrays.mismatch(page("op xor\n" + source).pixels(), whole))
                    .as("under xor:\n" + source)
                    .isEqualTo(-1);
            int[] clipped = page("clip 23, 17, 41, 35\n" + source).pixels();
            for (int at = 0; at < whole.length; at++) {
                boolean inside = at % 96 >= 23 && at % 96 < 64 && 79 - at / 96 >= 17 && 79 - at / 96 < 52;
                if (clipped[at] != (inside ? whole[at] : 0)) {
                    throw new AssertionError(String.format(
                            "(%d, %d) is %x, not %x, when clipped:%n%s",
                            at % 96, 79 - at / 96, clipped[at], whole[at], source));
                }
            }
            drawn += Arrays.stream(clipped).anyMatch(value -> value != 0) ? 1 : 0;
        }
        assertThat(drawn).isGreaterThan(seeds / 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "polygon 0, 0, 4, 0, 4, 3, 0, 3 ! 0 0 3 2 ! 12",
                "edge 7, 1, solid~polygon 0, 0, 4, 0, 4, 3, 0, 3 ! 0 0 4 3 ! 20",
                "geometric on~line 20, 10, 30, 18 ! 20 10 29 17 ! 10",
                "geometric on~line 30, 18, 20, 10 ! 20 10 29 17 ! 10",
                "circle 10, 10, 5 ! 5 5 15 15 ! 28",
                "geometric on~circle 10, 10, 5 ! 5 5 14 14 ! 24",
                "disc 10, 10, 5 ! 5 5 15 15 ! 97",
                "linemask 0b1111000, 7, 1~polyline 0, 0, 9, 0, 9, 11 ! 0 0 9 8 ! 12",
                "linemask 0b10, 2, 10~line 0, 0, 19, 19 ! 0 0 9 9 ! 10",
                "equaldashes on~linemask 0b10, 2, 10~line 0, 0, 13, 13 ! 0 0 7 7 ! 8",
                "linewidth 5~line 10, 10, 30, 10 ! 10 8 29 12 ! 100",
                "linewidth 4~cap square~line 10, 10, 30, 10 ! 8 8 31 11 ! 96",
                "linewidth 4~polyline 10, 10, 30, 10, 30, 30 ! 10 8 31 29 ! 160",
                "linewidth 3~nib spans~line 10, 10, 19, 19 ! 10 9 19 20 ! 30",
                "linewidth 3~nib square~line 10, 10, 10, 10 ! 9 9 11 11 ! 9",
                "linewidth 4~line 10, 10, 10, 10 ! 8 8 11 11 ! 16",
                "marker plus, 5~polymarker 9, 9 ! 7 7 11 11 ! 9",
                "marker cross, 5~polymarker 9, 9 ! 7 7 11 11 ! 9",
                "marker dot, 5~polymarker 9, 9 ! 9 9 9 9 ! 1",
                "arc 10, 10, 5, 5, 0, 90 ! 10 10 15 15 ! 8",
                "tilt 90~ellipse 20, 20, 8, 0 ! 20 12 20 28 ! 17",
                "circle 5, 5, 0~disc 6, 5, 0~ellipse 7, 5, 0, 0~rect 9, 9, 0, 5~polygon 1, 1, 9, 9 ! 5 5 7 5 ! 3",
                "rule union~contour 0, 0, 6, 0, 6, 6, 0, 6~contour 3, 3, 9, 3, 9, 9, 3, 9~area ! 0 0 8 8 ! 63",
                "rule intersection~contour 0, 0, 6, 0, 6, 6, 0, 6~contour 3, 3, 9, 3, 9, 9, 3, 9~area ! 3 3 5 5 ! 9",
                "rule union~contour 0, 0, 6, 0, 6, 6, 0, 6~contour 3, 9, 9, 9, 9, 3, 3, 3~area ! 0 0 5 5 ! 27",
                "rule difference~contour 0, 0, 6, 0, 6, 6, 0, 6~contour 3, 3, 9, 3, 9, 9, 3, 9~area ! 0 0 5 5 ! 27",
                "interior hatch~hatch vertical~patternsize 4, 4~patternorigin 1, 0~rect 0, 0, 10, 2 ! 1 0 9 1 ! 6",
                "text 10, 10, \"\\u{2603}\" ! 10 10 16 18 ! 28",
                "textalign right, cap~text 50, 50, \"LL\" ! 34 41 48 49 ! 30",
                "textup -1, 0~text 50, 50, \"L\" ! 41 50 49 56 ! 15",
                "textpath left~spacing 100~text 50, 50, \"LL\" ! 25 50 48 58 ! 30",
                "expansion 200~underline on~text 10, 10, \"L\" ! 10 8 25 18 ! 46",
                "precision char~clip 0, 0, 22, 80~text 10, 10, \"LL\" ! 10 10 16 18 ! 15",
                "precision string~textup 1, 0~text 10, 10, \"L\" ! 10 10 16 18 ! 15"
            })
    void setsThesePixels(String source, String bounds, int count) {
        Picture page = page(source);
        assertThat(bounds(page) + ", " + lit(page)).isEqualTo(bounds + ", " + count);
    }

    @Test
    void aMiterPastItsLimitIsABevel() {
        String corner = "linewidth 8~polyline 20, 10, 30, 50, 40, 10";
        // The miter is 1 / sin(atan(1/4)) = 4.12 widths long.
        assertThat(page("miterlimit 4~" + corner).pixels())
                .isEqualTo(page("join bevel~" + corner).pixels());
        assertThat(bounds(page("miterlimit 5~" + corner))).endsWith(" 66");
        assertThat(bounds(page("join round~" + corner))).endsWith(" 53");
    }

    @ParameterizedTest
    @ValueSource(strings = {"supersample", "weighted", "area", "box", "cone", "gaussian", "pitteway"})
    void smoothedShapesKeepTheirAreaInColourAndThroughARamp(String method) {
        Map<String, Double> areas = Map.of(
                "polygon 10, 10, 80, 21, 33, 70",
                1973.5,
                "disc 40, 40, 30",
                Math.PI * 900,
                "linewidth 3~line 10, 10, 70, 35",
                3 * 65.0,
                "line 5, 10, 85, 20",
                Math.hypot(80, 10));
        areas.forEach((shape, area) -> {
            // Three samples to a pixel measure a thin line only to a few per cent, and a ramp drops its faint fringe.
            double percent = area < 100 ? 5 : 1.5;
            int[] colours = page(".depth 24~antialias " + method + "~" + shape).pixels();
            assertThat(Arrays.stream(colours).map(Rgb::blue).sum() / 255.0)
                    .as(shape)
                    .isCloseTo(area, withinPercentage(percent));
            assertThat(Arrays.stream(colours).distinct().count()).isGreaterThan(3);
            int[] ramp = page("antialias " + method + "~ramp 64, 33~" + shape).pixels();
            assertThat(Arrays.stream(ramp)
                                    .filter(value -> value != 0)
                                    .map(value -> value - 64)
                                    .sum()
                            / 32.0)
                    .as(shape)
                    .isCloseTo(area, withinPercentage(percent));
        });
    }

    @Test
    void pixelPhasingShiftsTheBeamAndNotTheValues() {
        Run run = start(SMALL + "antialias phasing\nline 0, 10, 8, 12");
        Viewer viewer = Viewing.of(new Size(64, 48)).connect(run);
        assertThat(Arrays.stream(signal(finish(run)).pixels()).distinct()).containsOnly(0, 0xFFFFFF);
        Exposure exposure = viewer.still().exposure();
        Raster raster = exposure.raster();
        assertThat(IntStream.range(0, 5)
                        .mapToObj(x -> (x < 2 ? 10 : 11)
                                + exposure.lift(raster.borderLines() + (x < 2 ? 10 : 11))[raster.borderDots() + x]))
                .containsExactly(10f, 10.25f, 10.5f, 10.75f, 11f);
    }

    @Test
    void seedFillsGoPastTheirOwnColourAndEndWithAPattern() {
        Picture page = page("color 1~circle 20, 20, 10~color 2~line 11, 20, 29, 20~boundaryfill 20, 25, 1");
        assertThat(List.of(page.at(20, 15), page.at(20, 10), page.at(5, 5))).containsExactly(2, 1, 0);
        assertThat(page("color 1~circle 20, 20, 10~connect 8~color 2~flood 20, 20")
                        .at(5, 5))
                .isEqualTo(2);
        assertThat(lit(page("interior pattern~flood 3, 3~color 0~interior solid~flood 1, 1")))
                .isBetween(96 * 40 - 1L, 96 * 40L);
    }

    @Test
    void aSoftFillKeepsEachPixelsBlend() {
        String blends = ".depth 24~cells 0, 0, 4, 1, 4, #ff0000, #800080, #0000ff, #ff0000~color #00ff00~";
        assertThat(row(page(blends + "softfill 0, 0, #ff0000, #0000ff"), 0))
                .isEqualTo("1 00ff00, 1 00807f, 1 0000ff, 1 ff0000, 92 000000");
        assertThat(row(
                        page(".depth 24~cells 0, 0, 3, 1, 3, #ff0000, #804040, #008080~color"
                                + " #ffffff~softfill 0, 0, #ff0000, #0000ff, #00ff00"),
                        0))
                .startsWith("1 ffffff, 1 7fbfbf, 1 008080");
        assertThat(failure(start("softfill 0, 0, #123456, #123456"))).contains("F and B are the same colour");
    }

    @Test
    void cellsAndPatternsAreStretchedFromTheirTopRow() {
        Picture page = page("transparent 9~clear 5~cells 0, 0, 4, 2, 2, 1, 2, 3, 9");
        assertThat(List.of(row(page, 1), row(page, 0)))
                .containsExactly("2 000001, 2 000002, 92 000005", "2 000003, 94 000005");
        Picture large = finish(start(java(
                        "",
                        "int[] v = new int[200 * 100]; for (int i = 0; i < 200; i++) v[i] = 3; g.cells(0, 0,"
                                + " 400, 250, 200, v);")))
                .controller()
                .shownPage();
        assertThat(column(large, 399)).isEqualTo("230 000000, 3 000003, 247 000000");
    }

    @Test
    void theAlgorithmsCostWhatTheManualSays() {
        ToIntFunction<String> cycles = source ->
                (int) (finish(source.replace('~', '\n')).endedAtPicos().orElseThrow() / 20_000);
        // 2 cycles choose the method and 9 set the line up. It has 101 pixels in a box of 101 by 41.
        assertThat(Stream.of("bresenham", "midpoint", "dda", "symmetrical", "parallel", "distance")
                        .mapToInt(method -> cycles.applyAsInt("linemethod " + method + "~line 0, 0, 100, 40") - 11))
                .containsExactly(101, 101, 101 + 200, 129, 12 + 26, 2 * 101 * 41 / 4);
    }
}
