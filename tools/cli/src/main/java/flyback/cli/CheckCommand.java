package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.formats.files.BadInput;
import flyback.formats.signals.SignalFault;
import flyback.hardware.DisplayKind;
import flyback.instruments.check.Checker;
import flyback.instruments.check.Finding;
import flyback.instruments.check.Report;
import flyback.instruments.debug.Listing;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.settings.SettingValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyback check}. */
@Command(
        name = "check",
        description = "Reports tearing, visible lookup-table writes, missed refreshes, flicker, flashing and load.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
    private static final Pattern RATE = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+)\\s*(?i:hz)?");

    private final Console console;

    @Option(names = "--json", description = "Prints JSON, for scripts.")
    boolean json;

    @Option(
            names = "--allow",
            paramLabel = "KINDS",
            split = ",",
            description = "Findings to let pass: tearing, visible-lut-write, missed-refresh, flicker, slow-picture,"
                    + " never-shown, flashing; and for a VCD or WAV file, unstable-sync, video-in-blanking,"
                    + " wrong-totals, near-miss, unknown-level, clipping, still-beam.")
    List<String> allow = new ArrayList<>();

    @Option(names = "--strict", description = "Counts warnings as findings.")
    boolean strict;

    @Option(
            names = "--min-picture-rate",
            paramLabel = "HZ",
            description = "Fails if fewer frames a second than this differ from the frame before.")
    @Nullable
    String minPictureRate;

    @Option(names = "--skip", paramLabel = "N", description = "Does not judge the first N frames.")
    String skip = "0";

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Mixin
    MachineOptions machineOptions = new MachineOptions();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Set<String> allowed;
        int skipped;
        OptionalDouble minimumRate;
        try {
            allowed = allow.stream().map(CheckCommand::kind).collect(Collectors.toSet());
            skipped = SettingValues.whole("--skip", skip, 0, Integer.MAX_VALUE);
            minimumRate = minPictureRate == null ? OptionalDouble.empty() : OptionalDouble.of(hertz(minPictureRate));
        } catch (Refusal refusal) {
            throw new BadInput("flyback: " + refusal.getMessage(), refusal);
        }
        try (RunGroup runs = runOptions.start(runOptions.program.stream(console), console, machineOptions.settings())) {

            Run run = runs.keepOnly("check", DisplayKind.values());
            if (run.outside().isPresent()) {
                SignalCheck check = new SignalCheck(run, run.outside().get(), skipped);
                runOptions.play(runs, console, index -> {});
                boolean passed = check.judge(allowed, strict, minimumRate);
                console.out().println(json ? check.json() : check.text());
                return passed ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_FAILED;
            }
            Listing listing = new ProgramListing(run.program()).inside(run.machine());
            List<Checker> checkers = run.heads().stream()
                    .map(head -> Checker.attach(head, listing, run.settings().flickerLimits(), skipped))
                    .toList();
            runOptions.play(runs, console, index -> checkers.forEach(Checker::keepUp));
            Report report =
                    Report.ofHeads(checkers.stream().map(Checker::report).toList());
            requireEnoughFrames(report, skipped, minimumRate.isPresent(), run);
            List<Finding> reported = new ArrayList<>(report.findings());
            minimumRate.ifPresent(least -> report.slowerThan(least).ifPresent(reported::add));
            reported.removeIf(finding -> allowed.contains(finding.type().spelling()));
            Predicate<Finding> warns = finding -> finding.type().isWarning() && !strict;
            CheckOutput output = new CheckOutput(
                    report,
                    reported.stream().filter(warns.negate()).toList(),
                    reported.stream().filter(warns).toList(),
                    listing);
            console.out()
                    .println(json ? output.json() : output.text(run.program().name()));
            return output.findings().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_FAILED;
        }
    }

    /** Refuses a run too short to be checked, which would otherwise pass with no findings. */
    private static void requireEnoughFrames(Report report, int skipped, boolean comparesFrames, Run run) {
        String frames = report.frames() + " whole frames ended in "
                + Time.format(run.machine().nowPicos());
        if (report.frames() <= skipped) {
            throw new BadInput("flyback: nothing has been checked: " + frames
                    + (skipped > 0 ? ", and --skip leaves out " + skipped : ""));
        }
        if (comparesFrames && report.frames() < 2) {
            throw new BadInput("flyback: --min-picture-rate needs two frames to compare, and " + frames);
        }
    }

    /** The spelling of a kind of finding, whether it is a machine's or a signal's. */
    private static String kind(String text) {
        List<String> kinds = Stream.concat(
                        Arrays.stream(Finding.Type.values()).map(Finding.Type::spelling),
                        Arrays.stream(SignalFault.Kind.values()).map(SignalFault.Kind::spelling))
                .toList();
        return Names.find("kind of finding", text, kinds, name -> name);
    }

    private static double hertz(String text) {
        Matcher number = RATE.matcher(text.strip());
        if (!number.matches()) {
            throw new Refusal("--min-picture-rate is '" + text + "', and must be a rate in hertz, such as 30 or 59.9");
        }
        return Double.parseDouble(number.group(1));
    }
}
