package flyback.cli;

import flyback.cli.console.Console;
import flyback.monitor.light.Phosphor;
import flyback.monitor.observer.Flicker;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.PanelType;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Png;
import flyback.toolchain.export.Text;
import flyback.toolchain.phosphors.PhosphorFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flyback tubes}. */
@Command(name = "tubes", description = "Lists the monitors, panels and phosphors, or shows them on a contact sheet.")
final class TubesCommand implements Runnable {
    private final Console console;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.png",
            description = "Draws every monitor, panel and phosphor in one picture.")
    @Nullable
    Path output;

    TubesCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (output != null) {
            // This refuses any extension but .png, the only format of the memory view.
            View.choose(View.MEMORY, null, output);
            try (OutputFile file = console.output(output)) {
                file.complete(out -> Png.writeRgb(ContactSheet.render(), out));
            }
            return;
        }
        print("%-13s %-9s %-7s %s", "monitor", "phosphor", "mask", "what it is");
        MonitorModel.TUBES.forEach(monitor -> print(
                "%-13s %-9s %-7s %s",
                monitor.name(), monitor.phosphor(), Names.of(monitor.triads().mask()), monitor.summary()));
        print("%n%-13s %-9s %-7s %s", "panel", "cells", "shape", "what it is");
        for (PanelType type : PanelType.values()) {
            print(
                    "%-13s %-9s %-7s %s",
                    Names.of(type),
                    type.columns() + "x" + type.rows(),
                    Text.figures(type.shape().ratio(), 3),
                    type.summary());
        }
        print("%n%-13s %-24s %-12s %s", "phosphor", "time to a tenth", "steady from", "what it is");
        for (String name : PhosphorFile.BUILT_IN) {
            Phosphor phosphor = PhosphorFile.load(name);
            String tenths = phosphor.emitters().stream()
                    .map(emitter -> Time.format(Math.round(
                            Double.parseDouble(Text.figures(emitter.decay().secondsTo(0.1), 2)) * Time.SECOND)))
                    .collect(Collectors.joining(", "));
            print("%-13s %-24s %-12s %s", name, tenths, Flicker.steadyFrom(phosphor) + " Hz", phosphor.summary());
        }
    }

    private void print(String format, Object... values) {
        console.out().println(String.format(Locale.ROOT, format, values));
    }
}
