package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.formats.files.Feed;
import flyback.instruments.probe.GunRecorder;
import flyback.monitor.input.InputSpec;
import flyback.monitor.input.MonitorInputs;
import flyback.monitor.wall.Wall;
import flyback.monitor.wall.WallProcessor;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.run.Station;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The media wall, held against single monitors and against the pixels that the machine sent. */
class WallTest {
    /** No two nearby pixels are alike, and every frame differs from the last. */
    private static final String NOISE = String.join(
            "\n",
            "again: color r1",
            "line r1, 0, 700, 900",
            "line 0, r1, 1200, 300",
            "add r1, 7",
            "and r1, 255",
            "jump again");

    private static Flyback run(String source, String command) {
        return Flyback.piped(source, (Object[]) command.split(" "));
    }

    private static Run start(String source, String mode, String wall) {
        Program program = ProgramKind.FBA.load("test", Feed.of(source.getBytes(StandardCharsets.UTF_8)), Path.of(""));
        return new Run(program, Settings.NONE.with(Setting.MODE, mode).with(Setting.WALL, wall), RunPolicy.UNATTENDED);
    }

    @ParameterizedTest
    @CsvSource({"wall2x2,2x2", "vga,3x2", "vga13,2x1", "sxga,1x2", "ntsc,2x2"})
    void eachMonitorGetsItsPartOfTheLastWholeFrameHoweverTheRunIsCut(String mode, String size) {
        try (Run run = start(NOISE, mode, size)) {
            List<Station> stations = Station.of(run, Settings.NONE);
            List<GunRecorder> guns =
                    Stream.generate(GunRecorder::new).limit(stations.size()).toList();
            for (int i = 0; i < guns.size(); i++) {
                stations.get(i).socket().output().connect(MonitorInputs.forRaster(guns.get(i), InputSpec.DIRECT));
            }
            GunRecorder sent = new GunRecorder();
            run.source().output().connect(MonitorInputs.forRaster(sent, InputSpec.DIRECT));
            WallProcessor processor = stations.get(0).socket().processor().orElseThrow();
            Random random = new Random(2);
            while (run.source().nowPicos() < 45 * Time.MILLISECOND) {
                run.runUntil(run.source().nowPicos() + 1 + random.nextInt(90_000_000));
                processor.keepUp();
            }
            processor.finish();
            Picture whole = sent.lastFrame().orElseThrow();
            assertThat(Arrays.stream(whole.pixels()).distinct().count()).isGreaterThan(50);
            for (int i = 0; i < guns.size(); i++) {
                assertThat(Arrays.equals(
                                guns.get(i).lastFrame().orElseThrow().pixels(), part(whole, Wall.parse(size), i)))
                        .as("monitor %d", i)
                        .isTrue();
            }
        }
    }

    /** By definition: the picture stretched over the wall, and sampled at the middle of each of a monitor's pixels. */
    private static int[] part(Picture whole, Wall wall, int index) {
        return IntStream.range(0, 640 * 480)
                .map(pixel -> {
                    int x = index % wall.columns() * 640 + pixel % 640;
                    int y = (wall.rows() - index / wall.columns()) * 480 - 1 - pixel / 640;
                    return whole.at((int) ((x + 0.5) * whole.width() / wall.width()), (int)
                            ((y + 0.5) * whole.height() / wall.height()));
                })
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", "vector"})
    void aWallOfOneLooksLikeAMonitor(String display) {
        String source = "color 14\nline 20, 30, 600, 400\ncircle 320, 240, 200";
        String render = "render - -o - --size 320x240 --frames 5 --display " + display;
        int[] wall = Flyback.pixels(run(source, render + " --wall 1x1").image());
        int[] alone = Flyback.pixels(run(source, render).image());
        assertThat(IntStream.range(0, wall.length)
                        .map(i -> Math.abs(Rgb.green(wall[i]) - Rgb.green(alone[i])))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);
    }

    /** The time in milliseconds of the brightest reading of a pixel. */
    private static double flash(String options) {
        return run("clear 15", "probe - --from 50.1ms --time 66.7ms --step 20us " + options)
                .out()
                .lines()
                .skip(1)
                .map(row -> row.split(","))
                .max(Comparator.comparingDouble(row -> Double.parseDouble(row[4])))
                .map(row -> Double.parseDouble(row[0]))
                .orElseThrow();
    }

    @Test
    void everyMonitorScansItsPartAtTheSameTime() {
        // In DMT's timing, row 100 comes after 45 lines of blanking and 379 of picture, each of 31.778 us.
        double expected = 3 * 16.6832 + (45 + 379 + 0.3) * 0.031778;
        for (String pixel : List.of("80,100", "720,100", "720,580")) {
            assertThat(flash("--mode wall2x2 --wall 2x2 --at " + pixel))
                    .as(pixel)
                    .isCloseTo(expected, within(0.04));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", "vector", "storage"})
    void aLineGoesStraightAcrossAWallWithNoMullions(String display) {
        BufferedImage image = run(
                        "color 15\nline 0, 30, 639, 349",
                        "render - -o - --size 640x480 --frames 4 --wall 2x2 --no-mullions --display " + display)
                .image();
        for (int x = 10; x < 640; x += 20) {
            int column = x;
            int brightest = IntStream.range(0, 480)
                    .boxed()
                    .max(Comparator.comparingInt(y -> Rgb.green(image.getRGB(column, 479 - y))))
                    .orElseThrow();
            assertThat(brightest).as("column %d", x).isCloseTo(30 + x / 2, within(2));
        }
    }

    @Test
    void explainNamesTheMonitorAndMeasuresItsLight() {
        assertThat(run("color rgb #ffffff\nrect 490, 90, 20, 20", "explain - --at 500,100 --wall 3x3")
                        .out())
                .contains("wall         at 221,301 of the monitor in column 3, row 3")
                .containsPattern("light +red (0\\.9|1\\.0)");
    }

    @ParameterizedTest
    @CsvSource({"6x1,from 1 to 5 monitors each way", "0x2,from 1 to 5", "big,write COLUMNSxROWS"})
    void aWallThatCannotBeBuiltIsRefused(String wall, String cause) {
        assertThat(run("", "render - -o - --wall " + wall).err()).contains(cause);
    }
}
