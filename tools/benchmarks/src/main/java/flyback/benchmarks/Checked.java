package flyback.benchmarks;

import flyback.instruments.check.Checker;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A frame of a moving picture with the checker listening, as it does in {@code flyback check} and the JUnit kit. */
@State(Scope.Thread)
public class Checked {
    private final Run run = Workloads.start(Workloads.MOVING_PICTURE);
    private final Checker checker = Checker.attach(
            run.machine(), new ProgramListing(run.program()), run.settings().phosphor(), 0);

    @Benchmark
    public void flyback() {
        Workloads.frame(run);
        checker.keepUp();
    }
}
