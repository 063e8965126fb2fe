package flyback.toolchain.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The drawing instructions by their definitions, as memory accesses for a {@link PlainProcessor} to make. */
final class PlainDrawing {
    int page;
    int colour;
    String op = "replace";
    int planes = -1;
    int transparent = -1;
    final PlainShading shading;

    private final PlainBeam beam;
    private final PlainProcessor processor;

    /** The attributes are those of power-on, but for the colour, which must be set before it is used. */
    PlainDrawing(PlainMachine plain) {
        beam = plain.beam;
        processor = plain.processor;
        page = 1 % beam.board.pages();
        shading = new PlainShading(plain, this);
    }

    void swap() {
        beam.registers.put("page", page);
        page = page + 1 < beam.board.pages() ? page + 1 : 0;
    }

    void clear(int value) {
        // Each goes ahead of what is waiting, so the depth buffer is emptied second.
        shading.clear();
        fill(rows(page, 0, 0, beam.board.width(), beam.board.height()), "replace", value);
    }

    void rect(int x, int y, int w, int h) {
        fill(rows(page, x, y, w, h), op, colour);
    }

    /**
     * The nearest pixel at each step from the first end. A tie takes the larger coordinate. Steps are taken only where
     * the faster coordinate is on the page.
     */
    void line(int x0, int y0, int x1, int y1) {
        int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        List<int[]> pixels = new ArrayList<>();
        for (int k = 0; k <= steps; k++) {
            int x = nearest(x0, x1, k, steps);
            int y = nearest(y0, y1, k, steps);
            if (beam.board.contains(x, y)) {
                pixels.add(new int[] {beam.address(page, x, y)});
            } else if (steep ? beam.board.contains(0, y) : beam.board.contains(x, 0)) {
                pixels.add(PlainProcessor.CUT_OFF);
            }
        }
        fill(pixels, op, colour);
    }

    void copy(int fromPage, int x, int y, int w, int h, int toX, int toY) {
        List<int[]> from = rows(fromPage, x, y, w, h);
        List<int[]> to = rows(page, toX, toY, w, h);
        int[] before = beam.memory.clone();
        int shift = from.get(0)[0] - to.get(0)[0];
        List<int[]> runs = new ArrayList<>();
        List<IntUnaryOperator> writes = new ArrayList<>();
        for (int row = 0; row < from.size(); row++) {
            runs.addAll(List.of(from.get(row), to.get(row)));
            writes.add(address -> -1);
            writes.add(address ->
                    before[address + shift] == transparent ? -1 : write(address, op, before[address + shift]));
        }
        processor.accesses(runs, writes);
    }

    private static int nearest(int from, int to, int step, int steps) {
        return steps == 0 ? from : from + Math.floorDiv(2 * (to - from) * step + steps, 2 * steps);
    }

    /** The addresses of each row of a rectangle, from the top. */
    private List<int[]> rows(int onPage, int x, int y, int w, int h) {
        return IntStream.range(0, h)
                .mapToObj(down -> IntStream.range(x, x + w)
                        .map(column -> beam.address(onPage, column, y + h - 1 - down))
                        .toArray())
                .toList();
    }

    private void fill(List<int[]> runs, String how, int value) {
        processor.accesses(runs, Collections.nCopies(runs.size(), address -> write(address, how, value)));
    }

    int write(int address, String how, int value) {
        int old = beam.memory[address];
        int combined = Map.of("replace", value, "xor", old ^ value, "and", old & value, "or", old | value)
                .get(how);
        beam.memory[address] = combined & planes | old & ~planes;
        return value;
    }
}
