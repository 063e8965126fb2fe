package flyback.benchmarks;

import flyback.machine.controller.VideoMode;
import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterScanner;
import flyback.monitor.sync.RasterSink;
import flyback.signal.xy.Stroke;
import flyback.toolchain.run.Run;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A frame that changes on every line, from video memory to an array of drives. A monitor finds the raster from the
 * sync, and its screen copies each line to that array, as the tube does.
 */
@State(Scope.Thread)
public class ScanOut {
    private static final String WRITE_ON_EVERY_LINE = """
                    set r1, 479
            row:    wait y r1
                    lut 7, r1
                    loop r1, row
                    wait y 0
                    lut 7, 0
                    jump frame
            """;

    @Param({"plain", "writes", "sxga", "fire"})
    public String work = "plain";

    private final byte[] memory = new byte[640 * 480];
    private final int[] table = new Random(1).ints(256).toArray();
    private int[] signal = {};
    private Run run;

    @Setup
    public void start() {
        new Random(1).nextBytes(memory);
        run = work.equals("fire")
                ? Workloads.start(Workloads.compile(Workloads.FIRE))
                : Workloads.start(
                        switch (work) {
                            case "writes" -> Workloads.MOVING_PICTURE.replace("jump frame", WRITE_ON_EVERY_LINE);
                            case "sxga" -> ".mode sxga\n" + Workloads.MOVING_PICTURE;
                            default -> Workloads.MOVING_PICTURE;
                        });
        VideoMode mode = run.machine().controller().board().mode();
        signal = new int[mode.width() * mode.height()];
        run.machine().controller().connect(new RasterScanner(new Screen()));
    }

    @Benchmark
    public int[] flyback() {
        Workloads.frame(run);
        return signal;
    }

    @Benchmark
    public int[] baseline() {
        int[] drives = signal;
        for (int i = 0; i < memory.length; i++) {
            drives[i] = table[memory[i] & 0xFF];
        }
        return signal;
    }

    private final class Screen implements RasterSink {
        private int borderLines;

        @Override
        public void lock(long timePicos, Raster raster) {
            borderLines = raster.borderLines();
        }

        @Override
        public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
            System.arraycopy(drives, offset, signal, (line - borderLines) * count, count);
        }

        @Override
        public boolean wantsMoves() {
            return false;
        }

        @Override
        public void move(Stroke move) {
            // None is sent.
        }

        @Override
        public void refresh(long timePicos) {
            // Each frame overwrites the last.
        }
    }
}
