package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.hardware.DisplayKind;
import flyback.instruments.probe.Photodiode;
import flyback.machine.display.Display;
import flyback.monitor.observer.Flicker;
import flyback.monitor.tube.Phosphor;
import flyback.signal.time.Time;
import flyback.toolchain.export.LightPlot;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Png;
import flyback.toolchain.export.Text;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.RunLength;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Set;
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
    private static final long USUAL_TIME = 50 * Time.MILLISECOND;
    private static final int USUAL_STEPS = 1000;
    private static final int MOST_STEPS = 10_000_000;

    /** Rows are sent on after this much emulated time, so that a long run soon notices that its reader has gone. */
    private static final long FLUSH_PERIOD = 100 * Time.MILLISECOND;

    /** Light below this is written as 0. It is rounding, a thousand times below anything that the tube keeps. */
    private static final double FAINTEST = 1e-9;

    private final Console console;

    @Option(names = "--at", paramLabel = "X,Y", required = true, description = "The pixel.")
    Point at = new Point(0, 0);

    @Option(
            names = "--step",
            paramLabel = "TIME",
            description = "How long each reading lasts. Default: a thousandth of the time.")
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
    RunOptions run = new RunOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    private interface Readings {
        void add(long time, Photodiode.Reading reading) throws IOException;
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
        try (RunGroup group = run.start(console, machine.settings());
                OutputFile file = console.output(output)) {
            Run one = group.only("probe", DisplayKind.values());
            RunLength length = run.given().orElse(new RunLength.Span(USUAL_TIME));
            long end = length instanceof RunLength.Frames frames
                    ? (long) Math.min(
                            Time.LONGEST,
                            (double) frames.count() * one.machine().display().frameEnd(0))
                    : ((RunLength.Span) length).picos();
            file.complete(extension.equals("png") ? out -> plot(group, end, out) : out -> csv(group, end, out));
        }
    }

    private void csv(RunGroup group, long end, OutputStream stream) throws IOException {
        Writer out = Text.writer(stream);
        out.write("time_ms,red,green,blue,luminance\n");
        measure(group, end, new Readings() {
            private long flushAt;

            @Override
            public void add(long time, Photodiode.Reading reading) throws IOException {
                out.write(row(time, reading));
                if (time >= flushAt) {
                    out.flush();
                    flushAt = time + FLUSH_PERIOD;
                }
            }
        });
        out.flush();
    }

    private static String row(long time, Photodiode.Reading reading) {
        return String.join(
                        ",",
                        BigDecimal.valueOf(time, 9).stripTrailingZeros().toPlainString(),
                        light(reading.red()),
                        light(reading.green()),
                        light(reading.blue()),
                        light(reading.luminance()))
                + "\n";
    }

    private void plot(RunGroup group, long end, OutputStream out) throws IOException {
        LightPlot plot = new LightPlot(start(), end, logarithmic);
        measure(group, end, plot::add);
        Phosphor phosphor = group.first().settings().phosphor();
        double hertz = group.first().machine().display().load().refreshHertz();
        String refresh = hertz == 0
                ? ""
                : ", " + Text.figures(hertz, 4) + " Hz: " + (Flicker.seen(phosphor, hertz) ? "flickers" : "steady");
        Png.writeRgb(
                plot.draw(Path.of(run.program.name).getFileName() + " at " + at.x() + "," + at.y() + " on "
                        + phosphor.name() + refresh),
                out);
    }

    private void measure(RunGroup group, long end, Readings readings) throws IOException {
        long each = step != null ? step.picos() : Math.max(1, (end - start()) / USUAL_STEPS);
        if (start() >= end || (end - start()) / each > MOST_STEPS) {
            throw new BadInput("flyback: "
                    + (start() >= end
                            ? "--from must be less than --time"
                            : "that is more than " + MOST_STEPS + " readings; take a longer --step"));
        }
        Run one = group.first();
        Display display = one.machine().display();
        Photodiode diode = new Photodiode(
                one.settings().tube(true),
                display::extent,
                at.on(display.extent()).x(),
                at.y());
        display.connect(diode);
        for (long time = 0; time < end; ) {
            long next = time < start() ? Math.min(start(), time + Time.SECOND) : time + each;
            one.runUntil(next);
            ProgramFailed.throwIfFailed(group);
            Photodiode.Reading reading = diode.read(next);
            if (time >= start()) {
                readings.add(time, reading);
            }
            time = next;
        }
    }

    private long start() {
        return from == null ? 0 : from.picos();
    }

    private static String light(double value) {
        return value < FAINTEST ? "0" : Text.figures(value, 6);
    }
}
