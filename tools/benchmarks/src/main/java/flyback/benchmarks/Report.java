package flyback.benchmarks;

import flyback.cli.RawFilms;
import flyback.machine.controller.VideoModes;
import flyback.monitor.optics.MonitorModel;
import flyback.signal.time.Time;
import flyback.toolchain.export.Text;
import flyback.window.WindowTurns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each row and its baseline by turns, and prints the manual's table. */
public final class Report {
    /** A shared host's speed wanders, so each side is run in several JVMs, by turns, and the median is taken. */
    private static final int ROUNDS = Integer.getInteger("flyback.rounds", 3);

    private static final double VGA_FRAME_NANOS = 1e9 / VideoModes.VGA.fieldHertz();

    /**
     * One line of the table.
     *
     * @param parameter the name and value of the benchmark's parameter, if it has one
     * @param realTime the emulated time of one operation, in nanoseconds, if that is the baseline; or else 0
     * @param target the most time that it should take, with the baseline's as 1; 0 if there is no target
     */
    private record Row(
            String work, Class<?> benchmark, List<String> parameter, String baseline, double realTime, double target) {
        static Row beside(String work, Class<?> benchmark, String baseline, double target, String... parameter) {
            return new Row(work, benchmark, List.of(parameter), baseline, 0, target);
        }

        static Row inRealTime(String work, Class<?> benchmark, double nanos, double target, String... parameter) {
            return new Row(work, benchmark, List.of(parameter), "real time", nanos, target);
        }

        static Row inspecting(String work, String display) {
            return new Row(work, WindowTurns.class, List.of("display", display), "30 pictures a second", 1e9 / 30, 1);
        }
    }

    private Report() {}

    public static void main(String[] wanted) throws RunnerException, IOException, InterruptedException {
        Predicate<String> chosen =
                name -> wanted.length == 0 || Stream.of(wanted).anyMatch(name::contains);
        print(
                "Java %s on %s %s, with %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        print("| Work | Time | Baseline | Its time | Ratio | Target | Also |%n|---|---|---|---|---|---|---|");
        for (Row row : rows()) {
            if (chosen.test(row.work())) {
                measure(row);
            }
        }
        if (chosen.test("Heap")) {
            long[] live = Endurance.heapOverAnHour();
            print("%nHeap: %d kB after an emulated minute, and %d kB after an hour.", live[0] / 1000, live[1] / 1000);
        }
        if (chosen.test("Paused")) {
            try {
                print("Paused: %.1f%% of a core.", 100 * Endurance.pausedLoad());
            } catch (IOException failure) {
                print("Paused: not measured; it needs an X screen and xdotool (%s).", failure);
            }
        }
    }

    private static List<Row> rows() {
        double sxga = 1e9 / VideoModes.parse("sxga").fieldHertz();
        List<Row> rows = new ArrayList<>(List.of(
                Row.beside("Random lines", Primitives.class, "Java2D", 1, "shape", "line"),
                Row.beside("Circles of radius 50", Primitives.class, "Java2D", 1 / 3.0, "shape", "circle"),
                Row.beside("Random filled triangles", Primitives.class, "Java2D", 1 / 1.2, "shape", "polygon"),
                Row.beside("Filled 100 x 100 rectangles", Primitives.class, "Java2D", 2, "shape", "rect"),
                Row.beside("Scan-out of a changing frame", ScanOut.class, "lookup loop", 1.5, "work", "plain"),
                Row.beside("Scan-out, a table write a line", ScanOut.class, "lookup loop", 2, "work", "writes"),
                Row.inRealTime("Scan-out of `sxga`", ScanOut.class, sxga, 1, "work", "sxga"),
                Row.inRealTime(
                        "A fire in C, in mode 13h at 33 MHz", ScanOut.class, 1e9 / 70.086, 1 / 4.0, "work", "fire"),
                Row.inRealTime("A frame with the checker", Checked.class, VGA_FRAME_NANOS, 0),
                Row.inRealTime("A frame on the Java tube", JavaTube.class, VGA_FRAME_NANOS, 1),
                Row.inRealTime("Random scan, 10,000 vectors a pass", Vectors.class, 1e9, 1 / 20.0),
                Row.inRealTime("The GT40, both processors busy", Gt40.class, 1e9, 1 / 20.0),
                Row.beside("A command from the CPU", Commands.class, "`ArrayBlockingQueue`", 1 / 5.0),
                Row.beside("Window, raster", WindowTurns.class, "plain blit", 3, "display", "raster"),
                Row.beside("Window, vector", WindowTurns.class, "plain blit", 3, "display", "vector"),
                Row.beside("Window, composite", WindowTurns.class, "plain blit", 0, "display", "composite"),
                Row.inspecting("Window with the inspector", "inspector"),
                Row.inspecting("Window with the inspector and three displays", "three"),
                Row.beside("`flyback render`, whole process", StartUp.class, "only a PNG", 3)));
        rows.addAll(films());
        for (MonitorModel panel : MonitorModel.PANELS) {
            rows.add(Row.beside(
                    "Window, panel `" + panel.name() + "`",
                    WindowTurns.class,
                    "plain blit",
                    0,
                    "display",
                    panel.name()));
        }
        for (String what : List.of("vectors", "lines", "frames")) {
            rows.add(Row.beside("Ten times the " + what, Scaling.class, "once", 0, "what", what));
        }
        new TreeSet<>(Oversized.SHAPES.keySet())
                .forEach(shape -> rows.add(
                        Row.beside("Oversized: " + shape, Oversized.class, "one that fits", 0, "shape", shape)));
        return rows;
    }

    private static List<Row> films() {
        return List.of(
                rawFilm("640 x 480", 2.5, "--size 640x480"),
                rawFilm("1280 x 960", 1, "--size 1280x960"),
                rawFilm("640 x 480 through composite", 1.3, "--size 640x480 --mode ntsc --cable composite"),
                Row.inRealTime(
                        "Film, a GIF of `wobble`, whole process", GifProcess.class, GifProcess.SECONDS * 1e9, 0.7));
    }

    private static Row rawFilm(String work, double timesRealTime, String options) {
        return Row.inRealTime(
                "Film, raw, " + work, RawFilms.class, RawFilms.SECONDS * 1e9, 1 / timesRealTime, "options", options);
    }

    private static void measure(Row row) throws RunnerException {
        List<RunResult> ours = new ArrayList<>();
        List<RunResult> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(run(row, "flyback"));
            if (row.realTime() == 0) {
                theirs.add(run(row, "baseline"));
            }
        }
        double time = median(ours, "");
        double baseline = theirs.isEmpty() ? row.realTime() : median(theirs, "");
        String also = "";
        if (row.benchmark() == WindowTurns.class) {
            also = Math.round(1e9 / time) + " pictures a second; clock at "
                    + Text.figures(1000 / median(ours, "emulatedMicros"), 2) + " of real time";
        } else if (row.benchmark() == Scaling.class) {
            also = Text.figures(median(ours, "gc.alloc.rate.norm") / median(theirs, "gc.alloc.rate.norm"), 2)
                    + " times the bytes allocated";
        }
        print(
                "| %s | %s | %s | %s | %s | %s | %s |",
                row.work(),
                time(time),
                row.baseline(),
                time(baseline),
                Text.figures(time / baseline, 2),
                row.target() == 0
                        ? ""
                        : Text.figures(row.target(), 2) + (time / baseline > row.target() ? ", **missed**" : ""),
                also);
    }

    private static RunResult run(Row row, String method) throws RunnerException {
        // The inspector has much more code for Java to compile.
        boolean inspecting = row.benchmark() == WindowTurns.class && row.realTime() > 0;
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(row.benchmark().getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(inspecting ? 6 : 3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(2)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (!row.parameter().isEmpty()) {
            options.param(row.parameter().get(0), row.parameter().get(1));
        }
        if (row.benchmark() == Scaling.class) {
            options.addProfiler(GCProfiler.class);
        }
        return new Runner(options.build()).runSingle();
    }

    /** Of a secondary result, or with no name, of the time. */
    private static double median(List<RunResult> runs, String name) {
        return runs.stream()
                .<Result<?>>map(run -> name.isEmpty()
                        ? run.getPrimaryResult()
                        : run.getSecondaryResults().get(name))
                .mapToDouble(Result::getScore)
                .sorted()
                .toArray()[runs.size() / 2];
    }

    private static String time(double nanos) {
        return Time.format((long) (Double.parseDouble(Text.figures(nanos, 3)) * Time.NANOSECOND));
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
