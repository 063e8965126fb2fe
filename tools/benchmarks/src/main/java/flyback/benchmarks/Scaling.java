package flyback.benchmarks;

import flyback.signal.picture.Size;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.Still;
import flyback.toolchain.run.Viewing;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The same work at ten times the size, from the source text to the end of the run. */
@State(Scope.Thread)
public class Scaling {
    @Param({"vectors", "lines", "frames"})
    public String what = "vectors";

    private String small = "";
    private String large = "";

    @Setup
    public void write() {
        small = source(1);
        large = source(10);
    }

    @Benchmark
    public Object flyback() {
        return run(large, 10);
    }

    @Benchmark
    public Object baseline() {
        return run(small, 1);
    }

    private String source(int times) {
        return switch (what) {
            case "vectors" ->
                ".display vector\nset r0, " + 10_000 * times
                        + "\nnext: random r1, 636\nrandom r2, 476\nmove r1, r2\nrdraw 3, 3\nloop r0, next";
            case "lines" ->
                IntStream.range(0, 5000 * times)
                        .mapToObj(line -> "l" + line + ": point " + line % 640 + ", (l" + line + " + 1) % 480\n")
                        .collect(Collectors.joining());
            default -> Workloads.MOVING_PICTURE;
        };
    }

    /** Vectors go through the tube as well. */
    private Object run(String source, int times) {
        Run run = Workloads.start(source);
        if (!what.equals("vectors")) {
            for (int frame = 0; frame < (what.equals("frames") ? 500 * times : 2); frame++) {
                Workloads.frame(run);
            }
            return run;
        }
        Still still = new Still(run, Viewing.of(new Size(640, 480)));
        run.play(new RunLength.Frames(2), still::keepUp);
        return still.scene();
    }
}
