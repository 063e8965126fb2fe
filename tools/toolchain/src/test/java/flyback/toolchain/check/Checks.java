package flyback.toolchain.check;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.check.Checker;
import flyback.instruments.check.Finding;
import flyback.instruments.check.Report;
import flyback.toolchain.Programs;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import java.util.stream.Collectors;

/** Runs programs under the checker. */
final class Checks {
    static final int FRAMES = 30;

    private Checks() {}

    static Checker attach(Run run, int skipped) {
        return Checker.attach(
                run.machine(), new ProgramListing(run.program()), run.settings().phosphor(), skipped);
    }

    static Report report(Run run, int frames, int skipped) {
        try (run) {
            Checker checker = attach(run, skipped);
            run.play(new RunLength.Frames(frames), checker::keepUp);
            assertThat(run.failure().map(Failure::message)).isEmpty();
            return checker.report();
        }
    }

    /** Checks assembly in which a tilde stands for the end of a line. */
    static Report assembly(String source) {
        return assembly(source, FRAMES);
    }

    static Report assembly(String source, int frames) {
        return report(Programs.start(source.replace('~', '\n')), frames, 0);
    }

    /** Checks the body of a Java program's run method. */
    static Report java(String setup, String body) {
        return report(Programs.start(Programs.java(setup, body)), FRAMES, 0);
    }

    /** The kinds of finding and warning, each once, in the manual's order and with spaces between. */
    static String kinds(Report report) {
        return report.findings().stream()
                .map(Finding::type)
                .distinct()
                .sorted()
                .map(Finding.Type::spelling)
                .collect(Collectors.joining(" "));
    }

    /** The first finding of a kind. */
    static Finding first(Report report, Finding.Type type) {
        return report.findings().stream()
                .filter(finding -> finding.type() == type)
                .findFirst()
                .orElseThrow();
    }
}
