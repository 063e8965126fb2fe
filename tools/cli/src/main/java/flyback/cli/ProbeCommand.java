package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.Viewer;
import flyback.monitor.light.Integration;
import flyback.monitor.light.ViewingAid;
import flyback.monitor.observer.Flicker;
import flyback.monitor.observer.FlickerLimit;
import flyback.monitor.optics.Scene;
import flyback.signal.cable.SignalSource;
import flyback.signal.cable.StereoCycle;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.toolchain.export.LightPlot;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Png;
import flyback.toolchain.export.Text;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.Station;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.ViewerSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyback probe}. */
@Command(
        name = "probe",
        description = "Puts a photodiode on one pixel, and writes its light as CSV or as a plot.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ProbeCommand implements Runnable {
    private static final long DEFAULT_LENGTH_PICOS = 50 * Time.MILLISECOND;
    private static final int DEFAULT_READINGS = 1000;
    private static final int MAX_READINGS = 10_000_000;

    /** Rows are flushed at this interval of emulated time, so that a long run soon notices a closed pipe. */
    private static final long FLUSH_PERIOD_PICOS = 100 * Time.MILLISECOND;

    /** Light below this share of steady white is rounding error, and is written as 0. */
    private static final double FAINTEST = 1e-9;

    private final Console console;

    @Option(
            names = "--at",
            paramLabel = "X,Y",
            required = true,
            description = "The pixel to measure, counted from the lower left.")
    Point at = new Point(0, 0);

    @Option(
            names = "--step",
            paramLabel = "TIME",
            description = "How long each reading lasts. Default: a thousandth of the time that is measured.")
    RunLength.@Nullable Span step;

    @Option(names = "--from", paramLabel = "TIME", description = "Leaves out the readings before this time.")
    RunLength.@Nullable Span from;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "FILE.png for a plot, or FILE.csv. Default: standard output.")
    Path output = Path.of("-");

    @Option(names = "--log", description = "Plots the light on a logarithmic scale.")
    boolean logarithmic;

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Mixin
    MachineOptions machineOptions = new MachineOptions();

    /** Receives the readings of all the monitors, with the time at which they began. */
    private interface ReadingSink {
        void add(long timePicos, List<Photodiode.Reading> readings) throws IOException;
    }

    ProbeCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        String extension = InputFiles.extension(output.toString());
        if (!Set.of("", "csv", "png").contains(extension)) {
            throw new BadInput(output + ": probe writes .csv or .png, not ." + extension);
        }
        try (RunGroup runs = runOptions.start(console, machineOptions.settings());
                OutputFile file = console.output(output)) {
            Run run = runs.first();
            RunLength length = runOptions.givenLength().orElse(new RunLength.Span(DEFAULT_LENGTH_PICOS));
            long endPicos = length instanceof RunLength.Frames frames
                    ? (long) Math.min(
                            Time.LONGEST, (double) frames.count() * run.source().frameEndPicos(0))
                    : ((RunLength.Span) length).picos();
            file.complete(extension.equals("png") ? out -> plot(runs, endPicos, out) : out -> csv(runs, endPicos, out));
            runs.reportMonitorFaults();
        }
    }

    private void csv(RunGroup runs, long endPicos, OutputStream stream) throws IOException {
        Writer out = Text.writer(stream);
        List<Station> stations = stations(runs);
        out.write("time_ms");
        for (Station station : stations) {
            String prefix =
                    stations.size() == 1 ? "" : station.nameAmong(stations).replace(' ', '_') + "_";
            for (String column : List.of("red", "green", "blue", "luminance")) {
                out.write("," + prefix + column);
            }
        }
        out.write("\n");
        measure(runs, endPicos, new ReadingSink() {
            private long nextFlushPicos;

            @Override
            public void add(long timePicos, List<Photodiode.Reading> readings) throws IOException {
                out.write(row(timePicos, readings));
                if (timePicos >= nextFlushPicos) {
                    out.flush();
                    nextFlushPicos = timePicos + FLUSH_PERIOD_PICOS;
                }
            }
        });
        out.flush();
    }

    private static String row(long timePicos, List<Photodiode.Reading> readings) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        row.add(BigDecimal.valueOf(timePicos, 9).stripTrailingZeros().toPlainString());
        for (Photodiode.Reading reading : readings) {
            row.add(formatLight(reading.red()))
                    .add(formatLight(reading.green()))
                    .add(formatLight(reading.blue()))
                    .add(formatLight(reading.luminance()));
        }
        return row.toString();
    }

    /** Draws a plot for each monitor, one under another on the same times. */
    private void plot(RunGroup runs, long endPicos, OutputStream out) throws IOException {
        List<Station> stations = stations(runs);
        List<LightPlot> plots = stations.stream()
                .map(station -> new LightPlot(startPicos(), endPicos, logarithmic))
                .toList();
        List<StereoCycle> glasses =
                stations.stream().map(ProbeCommand::glassesAt).toList();
        measure(
                runs,
                endPicos,
                (timePicos, readings) -> IntStream.range(0, plots.size())
                        .forEach(i -> plots.get(i).add(timePicos, readings.get(i))));
        List<Picture> drawn = IntStream.range(0, plots.size())
                .mapToObj(i -> plots.get(i).draw(title(stations.get(i), stations, glasses.get(i))))
                .toList();
        int height = drawn.get(0).height();
        Picture all = new Picture(drawn.get(0).width(), height * drawn.size());
        for (int i = 0; i < drawn.size(); i++) {
            all.paste(drawn.get(i), 0, all.height() - (i + 1) * height);
        }
        Png.writeRgb(all, out);
    }

    /** Follows the shutter glasses of a place. If none are worn there, it hears nothing. */
    private static StereoCycle glassesAt(Station station) {
        StereoCycle glasses = new StereoCycle();
        ViewerSettings viewer = station.settings().viewer();
        if (viewer.stereo().isPresent() && !viewer.varifocal()) {
            station.socket().source().stereoOutput().ifPresent(stereo -> stereo.connect(glasses));
        }
        return glasses;
    }

    private String title(Station station, List<Station> stations, StereoCycle glasses) {
        FlickerLimit screen = FlickerLimit.of(station.settings().screen(true));
        return (stations.size() == 1 ? "" : station.nameAmong(stations) + ": ")
                + Path.of(runOptions.program.name).getFileName() + " at " + at.x() + "," + at.y() + " on "
                + screen.phosphor().name()
                + verdict(screen, station.run().source().refreshHertz(), glasses.cyclePicos());
    }

    /** The end of a plot's title. The cycle is that of shutter glasses, or 0 without them. */
    static String verdict(FlickerLimit screen, double signalHertz, long cyclePicos) {
        double hertz = screen.lightHertz(signalHertz);
        boolean flickers = screen.flickers(hertz);
        if (cyclePicos > 0 && !flickers) {
            double eyeHertz = 1 / Time.seconds(cyclePicos);
            return ", " + Text.figures(eyeHertz, 4) + " Hz an eye: "
                    + (Flicker.seenThroughShutters(eyeHertz) ? "flickers" : "steady");
        }
        return hertz == 0
                ? ""
                : screen.ownHertz().isPresent() && !flickers
                        ? ": steady"
                        : ", " + Text.figures(hertz, 4) + " Hz: " + (flickers ? "flickers" : "steady");
    }

    private List<Station> stations(RunGroup runs) {
        at.requireOn(runs.first().source().extent());
        return Station.showing(runs.stations(), at.x(), at.y());
    }

    private List<LongFunction<Photodiode.Reading>> attach(RunGroup runs) {
        return stations(runs).stream().map(this::attach).toList();
    }

    /** Returns a way to read the mean light up to each time, since the last. */
    private LongFunction<Photodiode.Reading> attach(Station station) {
        if (!station.settings().viewer().plain()) {
            return attachAtViewer(station);
        }
        Photodiode diode = station.socket().photodiode(station.settings().screen(true), at.x(), at.y());
        station.socket().output().connect(station.inputsOf(diode));
        return diode::read;
    }

    /** The photodiode takes the eye's place. Light from any part of the screen may reach it, so it has all of that. */
    private LongFunction<Photodiode.Reading> attachAtViewer(Station station) {
        Extent pixels = station.socket().extent();
        Viewer viewer = Viewing.of(new Size(pixels.width(), pixels.height())).connect(station);
        ViewingAid aid = viewer.aid().orElseThrow();
        return timePicos -> {
            aid.discard(Math.min(timePicos, startPicos()));
            Scene scene = new Scene(aid.expose(timePicos, Integration.EXACT), aid.colours(), viewer.monitor(), 1);
            return station.socket().read(scene, at.x(), at.y());
        };
    }

    /** Runs the machine to {@code endPicos}, and passes on every reading from {@code --from} onwards. */
    private void measure(RunGroup runs, long endPicos, ReadingSink sink) throws IOException {
        long stepPicos = step != null ? step.picos() : Math.max(1, (endPicos - startPicos()) / DEFAULT_READINGS);
        if (startPicos() >= endPicos || (endPicos - startPicos()) / stepPicos > MAX_READINGS) {
            throw new BadInput("flyback: "
                    + (startPicos() >= endPicos
                            ? "--from is " + Time.format(startPicos()) + ", and the run ends at "
                                    + Time.format(endPicos)
                                    + "; --time gives the time at which it ends, which must be later"
                            : "that is more than " + MAX_READINGS + " readings; take a longer --step"));
        }
        Run run = runs.first();
        SignalSource source = run.source();
        List<LongFunction<Photodiode.Reading>> diodes = attach(runs);
        Extent pixels = source.extent();
        for (long timePicos = 0; timePicos < endPicos; ) {
            long nextPicos =
                    timePicos < startPicos() ? Math.min(startPicos(), timePicos + Time.SECOND) : timePicos + stepPicos;
            runs.all().forEach(each -> each.runUntil(nextPicos));
            ProgramFailed.throwIfFailed(runs);
            if (run.signalEnded() && source.nowPicos() < nextPicos) {
                if (timePicos <= startPicos()) {
                    throw new BadInput(run.program().name() + ": the signal ended after "
                            + Time.format(source.nowPicos()) + ", before the first reading");
                }
                runs.shortSignalNote(new RunLength.Span(endPicos)).ifPresent(console::note);
                return;
            }
            List<Photodiode.Reading> readings =
                    diodes.stream().map(diode -> diode.apply(nextPicos)).toList();
            if (timePicos >= startPicos()) {
                sink.add(timePicos, readings);
            }
            // A new mode puts the pixel in another place on a wall, and perhaps on another monitor.
            if (!pixels.equals(source.extent()) && run.settings().wall().isPresent()) {
                pixels = source.extent();
                diodes = attach(runs);
            }
            timePicos = nextPicos;
        }
    }

    private long startPicos() {
        return from == null ? 0 : from.picos();
    }

    private static String formatLight(double value) {
        return value < FAINTEST ? "0" : Text.figures(value, 6);
    }
}
