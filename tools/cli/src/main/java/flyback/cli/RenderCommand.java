package flyback.cli;

import flyback.cli.console.Console;
import flyback.firmware.fonts.RomFonts;
import flyback.formats.files.BadInput;
import flyback.hardware.DisplayKind;
import flyback.instruments.probe.StrokeRecorder;
import flyback.instruments.view.Photographer;
import flyback.instruments.view.SideBySide;
import flyback.instruments.view.Viewer;
import flyback.machine.controller.VideoController;
import flyback.machine.display.Display;
import flyback.signal.beam.BeamSink;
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
import flyback.toolchain.run.Still;
import flyback.toolchain.run.Viewing;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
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
    /** The smallest usual size at which the 480 scan lines of vga can be seen without beating against the pixels. */
    private static final Size ONE_MONITOR = new Size(1920, 1440);

    private static final Size ONE_OF_SEVERAL = new Size(960, 720);
    private static final Size ANIMATED = new Size(640, 480);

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
            description = "tube (what a viewer sees; the default), signal, memory, beam or waveform.")
    @Nullable
    View view;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "png, gif, apng, raw, csv, svg or vcd. Default: by the extension.")
    @Nullable
    Format format;

    @Option(names = "--fps", paramLabel = "N", description = "Frames a second of an animation. Default: 25.")
    int perSecond = 25;

    @Option(
            names = "--page",
            paramLabel = "N",
            description = "The page of a storage tube. Default: the last that has a picture.")
    @Nullable
    Integer page;

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    ViewOptions looking = new ViewOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    RenderCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        View.Choice choice = View.choose(view, format, output);
        if (looking.size != null && choice.view() != View.TUBE) {
            console.note(
                    "--size is for the tube view; the " + Names.of(choice.view()) + " view has the screen's own size");
        }
        if (page != null && page < 1) {
            throw new BadInput("flyback: the page is " + page + ", and pages count from 1");
        }
        try (RunGroup group = run.start(console, machine.settings());
                OutputFile file = console.output(output)) {
            if (page != null
                    && group.runs().stream().noneMatch(each -> each.settings().display() == DisplayKind.STORAGE)) {
                throw new BadInput("flyback: --page needs --display storage");
            }
            file.complete(out -> write(choice, group, out));
        }
    }

    private void write(View.Choice choice, RunGroup group, OutputStream out) throws IOException {
        String what = "the " + Names.of(choice.view()) + " view";
        if (choice.view() == View.BEAM) {
            beam(group, group.only(what, DisplayKind.VECTOR, DisplayKind.STORAGE), choice.format(), out);
        } else if (choice.view() == View.TUBE) {
            tube(group, choice.format(), out);
        } else {
            VideoController controller =
                    group.only(what, DisplayKind.RASTER).machine().controller();
            switch (choice.view()) {
                case SIGNAL -> signal(group, controller, choice.format(), out);
                case WAVEFORM -> waveform(group, controller, out);
                default -> {
                    run.play(group, console, index -> {});
                    Png.writeShownPage(controller, out);
                }
            }
        }
    }

    private void tube(RunGroup group, Format as, OutputStream out) throws IOException {
        int count = group.runs().size();
        Size size = looking.size != null
                ? looking.size
                : SideBySide.around(as.animated() ? ANIMATED : count == 1 ? ONE_MONITOR : ONE_OF_SEVERAL, count);
        Viewing viewing = looking.viewing(
                group.first(), new SideBySide(size, count).monitor(0).size(), page == null ? 0 : page);
        if (as.animated()) {
            List<Viewer> viewers = group.runs().stream().map(viewing::connect).toList();
            Photographer photographer = new Photographer(viewers, size, viewing.framing(), RomFonts.BITMAP);
            filming(group, as)
                    .shoot(viewers, () -> photographer.take(viewer -> viewer.look(looking.speed.factor())), out);
            return;
        }
        List<Still> stills =
                group.runs().stream().map(each -> new Still(each, viewing)).toList();
        run.play(group, console, index -> stills.get(index).keepUp());
        List<Viewer> viewers = stills.stream().map(Still::viewer).toList();
        Png.writeRgb(
                new Photographer(viewers, size, viewing.framing(), RomFonts.BITMAP)
                        .take(viewer -> stills.get(viewers.indexOf(viewer)).scene()),
                out);
    }

    private void signal(RunGroup group, VideoController controller, Format as, OutputStream out) throws IOException {
        if (as.animated()) {
            Picture dark = new Picture(
                    controller.board().mode().width(), controller.board().mode().height());
            filming(group, as).shoot(List.of(), () -> controller.lastFrame().orElse(dark), out);
            return;
        }
        run.play(group, console, index -> {});
        Png.writeRgb(
                controller
                        .lastFrame()
                        .orElseThrow(() -> new BadInput("flyback: the signal view needs a whole frame, which takes "
                                + Time.format(controller.frameEnd()) + ", and the run lasted "
                                + Time.format(group.first().machine().now()))),
                out);
    }

    private void beam(RunGroup group, Run one, Format as, OutputStream out) throws IOException {
        Display display = one.machine().display();
        StrokeRecorder recorder = new StrokeRecorder(display.kind(), page == null ? 0 : page, new BeamSink() {});
        display.connect(recorder);
        run.play(group, console, index -> {});
        if (display.kind() == DisplayKind.STORAGE) {
            Still.checkPage(one, recorder, page == null ? 0 : page);
        } else if (recorder.count() == 0) {
            throw new ProgramFailed(new Failure(
                    one.program().name() + ": the beam view needs a whole pass, and none ended in "
                            + Time.format(one.machine().now()),
                    null));
        }
        if (as == Format.CSV) {
            StrokeFiles.csv(recorder.strokes(), out);
        } else {
            StrokeFiles.svg(recorder.strokes(), display.extent(), one.program().name(), out);
        }
    }

    /** A frame of vga is 10 MB of text, so with no length given there are two. */
    private void waveform(RunGroup group, VideoController controller, OutputStream out) throws IOException {
        Waveform waveform = new Waveform(out);
        controller.attach(waveform);
        group.first().play(run.given().orElse(new RunLength.Frames(2)), () -> {});
        ProgramFailed.throwIfFailed(group);
        waveform.finish(group.first().machine().now());
    }

    private Filming filming(RunGroup group, Format as) {
        return new Filming(group, console, run.given(), as, perSecond, looking.speed.factor());
    }
}
