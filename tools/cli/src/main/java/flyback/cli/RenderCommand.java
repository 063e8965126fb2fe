package flyback.cli;

import flyback.cli.console.Console;
import flyback.firmware.fonts.RomFonts;
import flyback.formats.files.BadInput;
import flyback.hardware.DisplayKind;
import flyback.instruments.probe.FrameGrabber;
import flyback.instruments.probe.StrokeRecorder;
import flyback.instruments.view.Photographer;
import flyback.instruments.view.SideBySide;
import flyback.instruments.view.Viewer;
import flyback.machine.controller.VideoController;
import flyback.monitor.optics.Scene;
import flyback.monitor.wall.Wall;
import flyback.signal.cable.CompositeOutput;
import flyback.signal.cable.SignalSource;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Png;
import flyback.toolchain.export.StrokeFiles;
import flyback.toolchain.export.Waveform;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.Station;
import flyback.toolchain.run.Still;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyback render}. */
@Command(
        name = "render",
        description = "Runs a program with no window, and writes what it shows.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RenderCommand implements Runnable {
    /** The smallest usual height at which the 480 scan lines of vga can be seen without beating against the pixels. */
    private static final int ONE_MONITOR = 1440;

    /** The default height of each monitor when several stand side by side. */
    private static final int ONE_OF_SEVERAL = 720;

    /** The default height of each monitor in an animation. */
    private static final int ANIMATED = 480;

    private final Console console;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The file to write, or - for standard output.")
    Path output = Path.of("-");

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "What to write: tube (what a viewer sees; the default), signal (the exact pixels), guns,"
                    + " composite, memory, beam or waveform.")
    @Nullable
    View view;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The file format: png, gif, apng, mp4, webm, raw, csv, svg, vcd or s16."
                    + " Default: the file's extension.")
    @Nullable
    Format format;

    @Mixin
    FilmOptions filmOptions = new FilmOptions();

    @Option(
            names = "--page",
            paramLabel = "N",
            description = "Which of a storage tube's pages to write, from 1. Default: the last with a picture.")
    @Nullable
    Integer page;

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Mixin
    ViewOptions viewOptions = new ViewOptions();

    @Mixin
    MachineOptions machineOptions = new MachineOptions();

    RenderCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        View.Choice choice = View.choose(view, format, output);
        if (viewOptions.size != null && choice.view() != View.TUBE) {
            console.note(
                    "--size is for the tube view; the " + Names.of(choice.view()) + " view has the screen's own size");
        }
        UnseenOptions.note(choice.view(), machineOptions.settings(), viewOptions)
                .ifPresent(console::note);
        if (page != null && page < 1) {
            throw new BadInput("flyback: the page is " + page + ", and pages count from 1");
        }
        try (RunGroup runs = runOptions.start(console, machineOptions.settings());
                OutputFile file = console.output(output)) {
            if (page != null
                    && runs.all().stream().noneMatch(run -> run.settings().display() == DisplayKind.STORAGE)) {
                throw new BadInput("flyback: --page needs --display storage");
            }
            file.complete(out -> write(choice, runs, out));
        }
    }

    private void write(View.Choice choice, RunGroup runs, OutputStream out) throws IOException {
        String purpose = "the " + Names.of(choice.view()) + " view";
        if ((choice.view() == View.GUNS || choice.view() == View.COMPOSITE)
                && runs.all().stream()
                                .map(run -> run.settings().cables())
                                .distinct()
                                .count()
                        > 1) {
            console.note(purpose + " shows only the first of the cables; --cable chooses another");
        }
        if (choice.view() != View.TUBE && runs.first().sources().size() > 1) {
            console.note(purpose + " shows only head 0; --only-head chooses");
        }
        if (choice.view() == View.BEAM) {
            writeBeam(runs, runs.keepOnly(purpose, DisplayKind.VECTOR, DisplayKind.STORAGE), choice.format(), out);
        } else if (choice.view() == View.TUBE) {
            writeTube(runs, choice.format(), out);
        } else if (choice.view() == View.SIGNAL) {
            writeSignal(runs, runs.keepOnly(purpose, DisplayKind.RASTER), choice.format(), out);
        } else if (choice.view() == View.GUNS) {
            new CableViews(runs, runs.keepOnly(purpose, DisplayKind.RASTER), runOptions, console).writeGuns(out);
        } else if (choice.view() == View.COMPOSITE) {
            new CableViews(runs, runs.keepOnly(purpose, DisplayKind.RASTER), runOptions, console).writeComposite(out);
        } else {
            runs.first().machineFor(purpose);
            VideoController controller =
                    runs.keepOnly(purpose, DisplayKind.RASTER).machine().controller();
            if (choice.view() == View.WAVEFORM) {
                writeWaveform(runs, controller, out);
            } else {
                runOptions.play(runs, console, index -> {});
                runs.reportUnseenDrawing();
                Png.writeShownPage(controller, out);
            }
        }
    }

    private void writeTube(RunGroup runs, Format outputFormat, OutputStream out) throws IOException {
        List<Station> stations = runs.stations();
        List<SideBySide.Slot> slots = stations.stream().map(Station::slot).toList();
        Size size =
                viewOptions.size != null ? viewOptions.size : SideBySide.around(slots, usualHeight(runs, outputFormat));
        Viewing viewing =
                viewOptions.viewing(runs.first(), new SideBySide(size, slots).monitorSize(0), page == null ? 0 : page);
        if (outputFormat.animated()) {
            List<Viewer> viewers = stations.stream().map(viewing::connect).toList();
            Photographer photographer = new Photographer(viewers, size, viewing.framing(), RomFonts.FONTS.stroke());
            Function<Viewer, Scene> scenes = viewer -> viewer.look(viewOptions.speed.factor());
            animation(runs, outputFormat)
                    .write(viewers, (film, frames) -> film.photograph(photographer, scenes, frames), out);
            runOptions.noteLateInput(runs, console);
            return;
        }
        List<Still> stills =
                stations.stream().map(station -> new Still(station, viewing)).toList();
        runOptions.playForStill(runs, console, index -> {
            stills.forEach(Still::keepUp);
            runs.all().get(index).unseen().keepUp();
        });
        runs.reportUnseenDrawing();
        List<Viewer> viewers = stills.stream().map(Still::viewer).toList();
        Png.writeRgb(
                new Photographer(viewers, size, viewing.framing(), RomFonts.FONTS.stroke())
                        .take(viewer -> stills.get(viewers.indexOf(viewer)).scene()),
                out);
    }

    /** The height of each picture. A still of a wall by itself has a pixel or more for each of the wall's. */
    private static int usualHeight(RunGroup runs, Format outputFormat) {
        Settings settings = runs.first().settings();
        Optional<Wall> wall = settings.wall();
        if (outputFormat.animated()) {
            return wall.isPresent() ? ONE_OF_SEVERAL : ANIMATED;
        }
        return runs.stations().size() > wall.map(each -> each.tiles().size()).orElse(1)
                ? ONE_OF_SEVERAL
                : Math.max(ONE_MONITOR, wall.map(Wall::height).orElse(0));
    }

    private void writeSignal(RunGroup runs, Run run, Format outputFormat, OutputStream out) throws IOException {
        SignalSource source = run.source();
        if (source.output() instanceof CompositeOutput) {
            throw new BadInput(run.program().name() + ": composite has no RGB until it is decoded; use --view guns");
        }
        Supplier<Optional<Picture>> lastFrame = run.hasMachine()
                ? run.machine().controller()::lastFrame
                : FrameGrabber.attach(source, (time, frame) -> {})::lastFrame;
        if (outputFormat.animated()) {
            Picture dark = new Picture(source.extent().width(), source.extent().height());
            animation(runs, outputFormat)
                    .write(List.of(), (film, frames) -> film.add(lastFrame.get().orElse(dark), frames), out);
            runOptions.noteLateInput(runs, console);
            return;
        }
        runOptions.play(runs, console, index -> {});

        Png.writeRgb(
                lastFrame
                        .get()
                        .orElseThrow(() -> new BadInput("flyback: the signal view needs a whole frame, which takes "
                                + Time.format(source.frameEndPicos(0)) + ", and the run lasted "
                                + Time.format(source.nowPicos()))),
                out);
        runs.reportUnseenDrawing();
    }

    private void writeBeam(RunGroup runs, Run run, Format outputFormat, OutputStream out) throws IOException {
        boolean stored = run.settings().display() == DisplayKind.STORAGE;
        StrokeRecorder recorder = StrokeRecorder.attach(run.source(), stored, page == null ? 0 : page);
        runOptions.play(runs, console, index -> {});
        if (stored) {
            Still.checkPage(run, recorder, page == null ? 0 : page);
        } else if (recorder.count() == 0) {
            throw new ProgramFailed(new Failure(
                    run.program().name() + ": the beam view needs a whole pass, and none ended in "
                            + Time.format(run.source().nowPicos()),
                    null));
        }
        if (outputFormat == Format.CSV) {
            StrokeFiles.csv(recorder.strokes(), out);
        } else {
            StrokeFiles.svg(
                    recorder.strokes(), run.source().extent(), run.program().name(), out);
        }
    }

    /** Writes two frames unless a length is given, because one frame of vga is 10 MB of text. */
    private void writeWaveform(RunGroup runs, VideoController controller, OutputStream out) throws IOException {
        Waveform waveform = new Waveform(out);
        controller.addProbe(waveform);
        runs.first().play(runOptions.givenLength().orElse(new RunLength.Frames(2)), () -> {});
        ProgramFailed.throwIfFailed(runs);
        waveform.finish(runs.first().machine().nowPicos());
    }

    private AnimationWriter animation(RunGroup runs, Format outputFormat) {
        return new AnimationWriter(
                runs, console, runOptions.givenLength(), outputFormat, filmOptions, viewOptions.speed.factor());
    }
}
