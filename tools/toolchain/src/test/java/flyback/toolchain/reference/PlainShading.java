package flyback.toolchain.reference;

import flyback.hardware.Shading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Triangles that are flat and face the viewer, under the lighting of power-on, with the manual's cycles. */
final class PlainShading {
    /** For each method, with one light: the cycles of a triangle beyond 48 for its normals, and those of a pixel. */
    private static final Map<Shading, List<Integer>> CYCLES = Map.of(
            Shading.CONSTANT, List.of(20, 0),
            Shading.GOURAUD, List.of(40, 3),
            Shading.PHONG, List.of(28, 23),
            Shading.FAST_PHONG, List.of(68, 7));

    Shading method = Shading.GOURAUD;
    boolean testsDepth;

    private final PlainBeam beam;
    private final PlainProcessor processor;
    private final PlainDrawing drawing;
    private final Map<List<Integer>, Integer> depths = new HashMap<>();
    private final List<int[]> runs = new ArrayList<>();
    private final List<IntUnaryOperator> writes = new ArrayList<>();

    PlainShading(PlainMachine plain, PlainDrawing drawing) {
        beam = plain.beam;
        processor = plain.processor;
        this.drawing = drawing;
    }

    /** Comes next: an access for each pixel of the box around the depths that have been written. */
    void clear() {
        int words = 1;
        for (int axis : List.of(0, 1)) {
            IntSummaryStatistics box =
                    depths.keySet().stream().mapToInt(pixel -> pixel.get(axis)).summaryStatistics();
            words *= depths.isEmpty() ? 0 : box.getMax() + 1 - box.getMin();
        }
        depths.clear();
        pause(words * beam.board.accessCycles());
        send();
    }

    /** The right angle is at (x, y), and the other corners are so far to its right and above it, all on the page. */
    void triangle(int x, int y, int w, int h, int z) {
        pause(48 + CYCLES.get(method).get(0) + (testsDepth ? 20 : 0) + 3);
        for (int row = 0; row < h; row++) {
            int length = 0;
            while ((2 * length + 1) * h + (2 * row + 1) * w < 2 * w * h) {
                length++;
            }
            pause(2 + (length > 0 ? CYCLES.get(method).get(1) : 0));
            span(x, y + row, length, z);
        }
        pause(y + h < beam.board.height() ? 1 : 0);
        send();
    }

    private void span(int left, int y, int length, int z) {
        List<Integer> visible = new ArrayList<>();
        for (int x = left; x < left + length; x++) {
            if (!testsDepth || depths.merge(List.of(x, y), z, Math::max) == z) {
                pause(CYCLES.get(method).get(1) + (testsDepth ? 2 * beam.board.accessCycles() : 0));
                visible.add(x);
            } else {
                write(visible, y);
                pause(beam.board.accessCycles());
            }
        }
        write(visible, y);
    }

    private void write(List<Integer> columns, int y) {
        if (!columns.isEmpty()) {
            int start = beam.address(drawing.page, 0, y);
            runs.add(columns.stream().mapToInt(x -> start + x).toArray());
            writes.add(address -> drawing.write(address, drawing.op, value(address - start, y)));
            columns.clear();
        }
    }

    private int value(int x, int y) {
        double incidence = 2 / Math.sqrt(6);
        double grey = 0.2 * 0.6 + 0.6 * incidence + 0.4 * Math.pow((1 + incidence) / 2, 16);
        IntUnaryOperator level =
                most -> (int) (most * grey + (most == 255 ? 0.5 : 1 - (bayer(8, x % 8, y % 8) + 0.5) / 64));
        return switch (beam.board.depth()) {
            case 1, 2 -> ((1 << beam.board.depth()) - 1) * level.applyAsInt(1);
            case 8 -> 16 + (36 + 6 + 1) * level.applyAsInt(5);
            case 16 -> 0x0801 * level.applyAsInt(31) + 0x20 * level.applyAsInt(63);
            case 24 -> 0x010101 * level.applyAsInt(255);
            default -> 7 * level.applyAsInt(1);
        };
    }

    /** Each matrix is made of four of half its side. */
    private static int bayer(int side, int x, int y) {
        int half = side / 2;
        return side == 1
                ? 0
                : 4 * bayer(half, x % half, y % half) + List.of(0, 2, 3, 1).get(2 * (y / half) + x / half);
    }

    private void pause(int cycles) {
        runs.addAll(Collections.nCopies(cycles, PlainProcessor.CUT_OFF));
        writes.addAll(Collections.nCopies(cycles, address -> -1));
    }

    private void send() {
        processor.accesses(runs, writes);
        runs.clear();
        writes.clear();
    }
}
