package flyback.benchmarks;

import flyback.signal.time.Time;
import flyback.toolchain.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Random scan with no tube. */
@State(Scope.Thread)
public class Vectors {
    private final Run run = Workloads.start(Workloads.shortVectors(10_000));

    /** An emulated second. */
    @Benchmark
    public void flyback() {
        run.runUntil(run.machine().nowPicos() + Time.SECOND);
    }
}
