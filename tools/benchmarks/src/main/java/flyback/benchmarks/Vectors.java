package flyback.benchmarks;

import flyback.machine.clock.Time;
import flyback.toolchain.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Random scan with no tube. */
@State(Scope.Thread)
public class Vectors {
    @Param({"10000", "100000"})
    public int count;

    private Run run;

    @Setup
    public void start() {
        run = Workloads.start(Workloads.shortVectors(count));
    }

    /** An emulated second. */
    @Benchmark
    public void flyback() {
        run.runUntil(run.machine().now() + Time.SECOND);
    }
}
