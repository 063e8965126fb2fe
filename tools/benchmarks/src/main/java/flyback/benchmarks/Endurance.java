package flyback.benchmarks;

import flyback.instruments.view.Viewer;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.Viewing;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** What JMH does not measure: the heap over an emulated hour, and the processor time of a paused window. */
final class Endurance {
    private static final long HOUR = 3600 * Time.SECOND;
    private static final Duration SETTLING = Duration.ofSeconds(12);
    private static final Duration WATCHED = Duration.ofSeconds(10);

    private Endurance() {}

    /**
     * In bytes: the live heap after a minute, and after an hour. A small picture goes through the tube all the while.
     */
    static long[] heapOverAnHour() {
        String mode = ".mode 0.5 80 84 92 100 72 74 76 83\n";
        Run run = Workloads.start(
                mode + Workloads.MOVING_PICTURE.replace("add r3, 1", "add r3, 1\nrandom r1, 80\nline r1, 0, 40, 71"));
        Viewer viewer = Viewing.of(new Size(80, 60)).connect(run);
        long[] live = new long[2];
        try {
            for (int stage = 0; stage < live.length; stage++) {
                while (run.machine().nowPicos() < (stage == 0 ? HOUR / 60 : HOUR)) {
                    Workloads.frame(run);
                    viewer.look(1);
                }
                System.gc();
                live[stage] =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            }
            return live;
        } finally {
            Reference.reachabilityFence(viewer);
        }
    }

    /** The share of a core that {@code flyback run} takes once F6 has paused it. It needs {@code xdotool}. */
    static double pausedLoad() throws IOException, InterruptedException {
        Process window = new ProcessBuilder(Workloads.launcher(), "run", "two-pages", "--size", "960x720")
                .inheritIO()
                .start();
        try {
            Thread.sleep(SETTLING.toMillis() / 2);
            xdotool("search", "--sync", "--name", "Flyback: ", "windowfocus", "--sync", "key", "F6");
            xdotool("search", "--name", "Flyback: .*paused");
            Thread.sleep(SETTLING.toMillis() / 2);
            Duration before = window.info().totalCpuDuration().orElseThrow();
            Thread.sleep(WATCHED.toMillis());
            return window.info().totalCpuDuration().orElseThrow().minus(before).toNanos() / (double) WATCHED.toNanos();
        } finally {
            window.destroy();
        }
    }

    private static void xdotool(String... words) throws IOException, InterruptedException {
        Thread.sleep(1000);
        List<String> command =
                Stream.concat(Stream.of("xdotool"), Stream.of(words)).toList();
        if (new ProcessBuilder(command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("the window did not pause");
        }
    }
}
