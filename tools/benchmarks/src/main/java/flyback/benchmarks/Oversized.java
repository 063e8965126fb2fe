package flyback.benchmarks;

import flyback.machine.processor.DisplayProcessor;
import flyback.signal.time.Time;
import flyback.toolchain.run.Run;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A shape that just fills the screen, and one a hundred times as large of which about as much can be seen. */
@State(Scope.Thread)
public class Oversized {
    /** Each is drawn as {@code X, Y} of its centre and {@code R} for its size. */
    static final Map<String, String> SHAPES = Map.of(
            "dda", "linemethod dda\nline X - R, 0, X + R, 479",
            "circle", "circle X, Y, R",
            "dashed", "linetype dashed\nellipse X, Y, R + 40, R",
            "disc", "disc X, Y, R",
            "tilted", "tilt 1\nellipse X, Y, R + 40, R",
            "smooth", "antialias cone\nlinewidth 5\ncircle X, Y, R",
            "hatched", ".display vector\nsector X, Y, R, R, 0, 300");

    private static final int COPIES = 200;

    @Param({"dda", "circle", "dashed", "disc", "tilted", "smooth", "hatched"})
    public String shape = "circle";

    private Run fitting;
    private Run huge;

    @Setup
    public void start() {
        fitting = start(240, 239);
        huge = start(400 - 23_900, 23_900);
    }

    @Benchmark
    @OperationsPerInvocation(COPIES)
    public void flyback() {
        draw(huge);
    }

    @Benchmark
    @OperationsPerInvocation(COPIES)
    public void baseline() {
        draw(fitting);
    }

    private Run start(int y, int size) {
        String source = Objects.requireNonNull(SHAPES.get(shape))
                .replace("X", "320")
                .replace("Y", "" + y)
                .replace("R", "" + size);
        return Workloads.start(source.replaceFirst("(?m)^(.*)\\z", "again: $1\njump again"));
    }

    private static void draw(Run run) {
        DisplayProcessor processor = run.machine().processor();
        processor.runUntil(Time.NEVER, processor.retired() + 2 * COPIES);
    }
}
