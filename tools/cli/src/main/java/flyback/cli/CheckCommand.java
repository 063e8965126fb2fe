package flyback.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import flyback.firmware.files.BadInput;
import flyback.hardware.DisplayKind;
import flyback.machine.check.Checker;
import flyback.machine.check.Finding;
import flyback.machine.check.Report;
import flyback.machine.clock.Time;
import flyback.machine.inspect.Listing;
import flyback.machine.refusal.Refusal;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Run;
import flyback.toolchain.settings.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyback check}. */
@Command(
        name = "check",
        description = "Reports tearing, visible lookup-table writes, missed refreshes, flicker and load.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--json", description = "Prints JSON, for scripts.")
    boolean json;

    @Option(
            names = "--allow",
            paramLabel = "KINDS",
            split = ",",
            description = "Findings to let pass: tearing, visible-lut-write, missed-refresh, flicker.")
    List<String> allow = new ArrayList<>();

    @Option(names = "--skip", paramLabel = "N", description = "Leaves out the first N frames.")
    String skip = "0";

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<Finding.Type> allowed;
        int skipped;
        try {
            allowed = allow.stream().map(Finding.Type::parse).toList();
            skipped = Setting.whole("--skip", skip, 0, Integer.MAX_VALUE);
        } catch (Refusal refusal) {
            throw new BadInput("flyback: " + refusal.getMessage(), refusal);
        }
        try (Bench bench = run.start(run.program.stream(console), console, machine.settings(), false)) {
            if (bench.runs().size() > 1) {
                console.note("only the first of the displays is checked; --display chooses another");
            }
            Run only = bench.only("check", DisplayKind.values());
            Listing listing = new ProgramListing(only.program());
            Checker checker =
                    Checker.attach(only.machine(), listing, only.settings().phosphor(), skipped);
            run.play(bench, index -> checker.keepUp());
            Report report = checker.report();
            if (report.frames() <= skipped) {
                throw new BadInput("flyback: nothing has been checked: " + report.frames() + " whole frames ended in "
                        + Time.format(only.machine().now())
                        + (skipped > 0 ? ", and --skip leaves out " + skipped : ""));
            }
            List<Finding> findings = report.findings().stream()
                    .filter(finding -> !allowed.contains(finding.type()))
                    .toList();
            if (json) {
                console.out()
                        .println(new GsonBuilder()
                                .setPrettyPrinting()
                                .serializeNulls()
                                .create()
                                .toJson(json(report, findings, listing)));
            } else {
                findings.forEach(finding ->
                        console.out().println(finding.describe(only.program().name(), listing)));
                console.out().println(summary(report, findings.size()));
            }
            return findings.isEmpty() ? Main.SUCCESS : Main.PROGRAM_FAILED;
        }
    }

    private static String summary(Report report, int findings) {
        return String.format(
                Locale.ROOT,
                "%s: %d frames at %.2f Hz, load %.0f%%; %d torn, %d visible table writes, %d missed refreshes, %s",
                findings == 0 ? "no findings" : findings == 1 ? "1 finding" : findings + " findings",
                report.frames(),
                report.refreshHertz(),
                100 * report.load(),
                report.tornFrames(),
                report.visibleTableWrites(),
                report.missedRefreshes(),
                report.flicker() ? "flicker" : "no flicker");
    }

    private static JsonObject json(Report report, List<Finding> findings, Listing listing) {
        JsonObject all = new JsonObject();
        all.addProperty("frames", report.frames());
        all.addProperty("refresh_hz", Math.round(1000 * report.refreshHertz()) / 1000.0);
        all.addProperty("torn_frames", report.tornFrames());
        all.addProperty("visible_lut_writes", report.visibleTableWrites());
        all.addProperty("missed_refreshes", report.missedRefreshes());
        all.addProperty("processor_load", Math.round(1000 * report.load()) / 1000.0);
        all.addProperty("flicker", report.flicker());
        JsonArray list = new JsonArray();
        for (Finding finding : findings) {
            Optional<Listing.Line> line = listing.lineOf(finding.source());
            JsonObject one = new JsonObject();
            one.addProperty("kind", finding.type().spelling());
            one.addProperty("frame", finding.frame());
            one.addProperty("x", finding.x());
            one.addProperty("y", finding.y());
            one.addProperty("file", line.map(Listing.Line::file).orElse(null));
            one.addProperty("line", line.map(Listing.Line::number).orElse(null));
            one.addProperty(
                    "source", line.map(Listing.Line::text).map(String::strip).orElse(null));
            one.addProperty("count", finding.count());
            one.addProperty("message", finding.what());
            one.addProperty("remedy", finding.type().remedy());
            list.add(one);
        }
        all.add("findings", list);
        return all;
    }
}
