package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Explanation;
import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.MachineSource;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.signal.cable.SignalSource;
import flyback.signal.picture.Size;
import flyback.signal.xy.Extent;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.Station;
import flyback.toolchain.run.Viewing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    @Option(
            names = "--at",
            paramLabel = "X,Y",
            required = true,
            description = "The pixel to explain, counted from the lower left.")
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
            List<Station> stations = runs.stations();
            Map<SignalSource, Analyser> analysers = new LinkedHashMap<>();
            for (Run run : runs.all()) {
                run.machineFor("explain");
                for (Machine head : run.heads()) {
                    Analyser analyser = Analyser.attach(head, new ProgramListing(run.program()));
                    analyser.keepOnlyRow(at.y());
                    analysers.put(new MachineSource(head), analyser);
                }
            }
            List<Viewer> viewers = stations.stream().map(ExplainCommand::watch).toList();
            runOptions.playForStill(
                    runs,
                    console,
                    index -> viewers.forEach(
                            viewer -> viewer.observer().keepUp(viewer.source().nowPicos())));
            runs.all().forEach(run -> at.requireOn(run.source().extent()));
            List<Station> showing = Station.showing(stations, at.x(), at.y());
            for (Station station : showing) {
                if (showing.size() > 1) {
                    console.out()
                            .println((station.equals(showing.get(0)) ? "" : System.lineSeparator())
                                    + new Explanation.Fact("on", station.nameAmong(showing)));
                }
                Viewer viewer = viewers.get(stations.indexOf(station));
                Photodiode.Reading light = station.socket().read(viewer.still(), at.x(), at.y());
                Explanation.of(Objects.requireNonNull(analysers.get(viewer.source())), viewer, at.x(), at.y(), light)
                        .forEach(console.out()::println);
            }
            return ExitStatus.SUCCESS;
        }
    }

    private static Viewer watch(Station station) {
        Extent extent = station.socket().extent();
        return Viewing.of(new Size(extent.width(), extent.height())).connect(station);
    }
}
