package flyback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A whole process: the launcher making a GIF of the gallery's wobble, with Java's start and its compilers' work. */
@State(Scope.Thread)
public class GifProcess {
    /** The length of the film. */
    static final int SECONDS = 5;

    @Benchmark
    public void flyback() throws IOException, InterruptedException {
        Path gif = Files.createTempFile("flyback-", ".gif");
        try {
            Process render = new ProcessBuilder(
                            Workloads.launcher(), "render", "wobble", "--time", SECONDS + "s", "-o", gif.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (render.waitFor() != 0) {
                throw new IOException("flyback render wobble failed");
            }
        } finally {
            Files.delete(gif);
        }
    }
}
