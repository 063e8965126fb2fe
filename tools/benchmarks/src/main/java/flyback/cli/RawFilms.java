package flyback.cli;

import flyback.benchmarks.Workloads;
import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * {@code flyback render}, from its arguments to its last byte, filming a moving picture on the tube at 60 frames a
 * second. The bytes are discarded. It is in the command's package so that it can run it in a warm JVM.
 */
@State(Scope.Thread)
public class RawFilms {
    /** The length of each film. */
    public static final int SECONDS = 3;

    @Param({"--size 640x480", "--size 1280x960", "--size 640x480 --mode ntsc --cable composite"})
    public String options = "";

    @Benchmark
    public void flyback() {
        Console console = new Console(
                new ByteArrayInputStream(Workloads.MOVING_PICTURE.getBytes(StandardCharsets.UTF_8)),
                OutputStream.nullOutputStream(),
                System.err);
        String command = "render - --time " + SECONDS + "s --fps 60 --format raw -o - " + options;
        if (Main.execute(console, command.split(" ", -1)) != ExitStatus.SUCCESS) {
            throw new IllegalStateException(command + " failed");
        }
    }
}
