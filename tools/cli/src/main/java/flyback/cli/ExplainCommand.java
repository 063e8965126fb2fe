package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.hardware.DisplayKind;
import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Explanation;
import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.Viewer;
import flyback.machine.display.Display;
import flyback.signal.picture.Size;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.Viewing;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyback explain}. */
@Command(
        name = "explain",
        description = "Says why a pixel looks as it does, from the line that drew it to its light.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ExplainCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--at", paramLabel = "X,Y", required = true, description = "The pixel.")
    Point at = new Point(0, 0);

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Mixin
    MachineOptions machineOptions = new MachineOptions();

    ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (RunGroup runs = runOptions.start(console, machineOptions.settings())) {
            Run run = runs.keepOnly("explain", DisplayKind.values());
            Display display = run.machineFor("explain").display();
            Analyser analyser = Analyser.attach(run.machine(), new ProgramListing(run.program()));
            analyser.keepOnlyRow(at.y());
            Viewer viewer = Viewing.of(
                            new Size(display.extent().width(), display.extent().height()))
                    .connect(run);
            runOptions.play(
                    runs,
                    console,
                    index -> viewer.observer().keepUp(run.machine().nowPicos()));
            Point pixel = at.requireOn(display.extent());
            Photodiode.Reading light = Photodiode.read(viewer.still(), display.extent(), pixel.x(), pixel.y());
            Explanation.of(analyser, pixel.x(), pixel.y(), light).forEach(console.out()::println);
            return ExitStatus.SUCCESS;
        }
    }
}
