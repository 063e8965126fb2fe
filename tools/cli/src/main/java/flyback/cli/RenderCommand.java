package flyback.cli;

import flyback.firmware.files.BadInput;
import flyback.machine.clock.Time;
import flyback.machine.face.JavaFace;
import flyback.machine.face.Monitor;
import flyback.machine.face.Size;
import flyback.machine.naming.Names;
import flyback.machine.observer.Eye;
import flyback.machine.tube.Tube;
import flyback.machine.video.VideoController;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Png;
import flyback.toolchain.export.Waveform;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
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
    private static final Size USUAL_SIZE = new Size(1920, 1440);

    private final Console console;

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The file to write, or - for standard output.")
    Path output = Path.of("-");

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "tube (what a viewer sees; the default), signal (what" + " the guns get),"
                    + " memory (pixel values) or waveform (.vcd).")
    @Nullable
    View view;

    @Option(names = "--size", paramLabel = "WxH", description = "The size of the tube view. Default: 1920x1440.")
    @Nullable
    Size size;

    @Mixin
    RunOptions length = new RunOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    RenderCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        View chosen = View.choose(view, output);
        if (size != null && chosen != View.TUBE) {
            console.note("--size is for the tube view; the " + Names.of(chosen) + " view has the mode's own size");
        }
        try (Run run = new Run(program.load(console), machine.settings(), length.patience);
                OutputFile file = console.output(output)) {
            file.complete(out -> {
                switch (chosen) {
                    case TUBE -> tube(run, out);
                    case SIGNAL -> signal(run, out);
                    case MEMORY -> memory(run, out);
                    case WAVEFORM -> waveform(run, out);
                }
            });
        }
    }

    private void tube(Run run, OutputStream out) throws IOException {
        Tube tube = run.connectTube();
        Eye eye = new Eye(tube);
        length.play(run, console, eye::keepUp);
        Size image = size != null ? size : USUAL_SIZE;
        Png.writeRgb(
                JavaFace.photograph(
                        eye.still(run.machine().now()), tube.phosphor(), Monitor.VGA, image.width(), image.height()),
                out);
    }

    private void signal(Run run, OutputStream out) throws IOException {
        length.play(run, console, () -> {});
        VideoController controller = run.machine().controller();
        Png.writeRgb(
                controller
                        .lastFrame()
                        .orElseThrow(() -> new BadInput("flyback: the signal view needs a whole frame, which takes "
                                + Time.format(controller.frameEnd()) + ", and the run lasted "
                                + Time.format(run.machine().now()))),
                out);
    }

    private void memory(Run run, OutputStream out) throws IOException {
        length.play(run, console, () -> {});
        VideoController controller = run.machine().controller();
        Png.writeValues(controller.shownPage(), controller.board().depth(), controller.table(), out);
    }

    /** A frame of vga is 10 MB of text, so with no length given there are two. */
    private void waveform(Run run, OutputStream out) throws IOException {
        Waveform waveform = new Waveform(out);
        run.machine().controller().attach(waveform);
        run.play(length.given().orElse(new RunLength.Frames(2)), () -> {});
        ProgramFailed.check(run);
        waveform.finish(run.machine().now());
    }
}
