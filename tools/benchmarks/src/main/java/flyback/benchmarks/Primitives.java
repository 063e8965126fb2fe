package flyback.benchmarks;

import flyback.toolchain.run.Run;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The same seeded shapes through the display processor, onto the page that is being scanned, and through Java2D. */
@State(Scope.Thread)
public class Primitives {
    private static final int SHAPES = 4096;

    /** Flyback runs a frame at a time, as its commands do, until it has drawn this many. */
    private static final int BATCH = 16 * SHAPES;

    @Param({"line", "circle", "polygon", "rect"})
    public String shape = "line";

    private final int[][] operands = new int[SHAPES][];
    private final int[] xs = new int[3];
    private final int[] ys = new int[3];
    private final Graphics2D java2d = new BufferedImage(640, 480, BufferedImage.TYPE_BYTE_INDEXED).createGraphics();
    private Run run;
    private long drawn;

    @Setup
    public void start() {
        Random random = new Random(1);
        StringBuilder source = new StringBuilder("again:\n");
        for (int i = 0; i < SHAPES; i++) {
            operands[i] = switch (shape) {
                case "circle" -> new int[] {random.nextInt(50, 590), random.nextInt(50, 430), 50};
                case "rect" -> new int[] {random.nextInt(541), random.nextInt(381), 100, 100};
                default ->
                    IntStream.range(0, shape.equals("line") ? 4 : 6)
                            .map(place -> random.nextInt(place % 2 == 0 ? 640 : 480))
                            .toArray();
            };
            source.append(Arrays.stream(operands[i])
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", ", shape + " ", "\n")));
        }
        run = Workloads.start(source + "random r0, 256\ncolor r0\njump again");
        java2d.setColor(Color.WHITE);
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public void flyback() {
        drawn += BATCH;
        while (run.machine().processor().retired() < drawn + drawn / SHAPES * 3) {
            Workloads.frame(run);
        }
    }

    @Benchmark
    @OperationsPerInvocation(SHAPES)
    public void baseline() {
        for (int[] n : operands) {
            switch (n.length) {
                case 3 -> java2d.drawOval(n[0] - n[2], n[1] - n[2], 2 * n[2], 2 * n[2]);
                case 4 -> lineOrRectangle(n);
                default -> triangle(n);
            }
        }
    }

    private void lineOrRectangle(int[] n) {
        if (shape.charAt(0) == 'l') {
            java2d.drawLine(n[0], n[1], n[2], n[3]);
        } else {
            java2d.fillRect(n[0], n[1], n[2], n[3]);
        }
    }

    private void triangle(int[] n) {
        for (int i = 0; i < 3; i++) {
            xs[i] = n[2 * i];
            ys[i] = n[2 * i + 1];
        }
        java2d.fillPolygon(xs, ys, 3);
    }
}
