package flyback.machine.drawing.shading;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.Shading;
import flyback.machine.controller.LookupTable;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.DecisionTrace;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Vertices;
import flyback.machine.processor.isa.Words;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A shading unit on a small screen, with what it has drawn and spent. */
final class TestFacets implements ShadeSink {
    static final int WIDTH = 64;
    static final int HEIGHT = 48;
    static final int UNDRAWN = -1;

    final int[] pixels = new int[WIDTH * HEIGHT];
    final int[] writes = new int[WIDTH * HEIGHT];
    final Clip clip = Clip.of(WIDTH, HEIGHT);
    final ShadingUnit unit;
    long cycles;
    long accesses;

    private final Attributes attributes;
    private final LookupTable table;
    private final Instruction instruction = new Instruction();

    TestFacets(Depth depth) {
        attributes = new Attributes(depth);
        table = new LookupTable(depth, 8);
        unit = new ShadingUnit(new PageLayout(WIDTH, HEIGHT, depth, 1), attributes, clip, this);
        wipe();
    }

    TestFacets set(Opcode opcode, int... operands) {
        int[] words = IntStream.concat(IntStream.of(Words.header(opcode, 0, 0)), Arrays.stream(operands))
                .toArray();
        instruction.decode(words, 0, words.length, new int[0]);
        attributes.set(instruction, table);
        return this;
    }

    /** Makes every facet one colour, whatever its normals. */
    TestFacets plain(int rgb) {
        return set(Opcode.LIGHT1, 0, 0, 0, 0).set(Opcode.AMBIENT, Rgb.WHITE).set(Opcode.MATERIAL, rgb, 0, 0, 1);
    }

    TestFacets draw(Shading method, int... vertices) {
        Vertices.check(vertices, vertices.length);
        unit.facet(vertices, vertices.length, method);
        return this;
    }

    /** Forgets the pixels and the time, but not the depths. */
    TestFacets wipe() {
        Arrays.fill(pixels, UNDRAWN);
        Arrays.fill(writes, 0);
        cycles = 0;
        accesses = 0;
        return this;
    }

    int colourOf(int value) {
        return table.colourOf(value);
    }

    /** A facet that faces the viewer, at one depth. */
    static int[] flat(int z, int... xy) {
        return IntStream.range(0, xy.length / 2)
                .flatMap(i -> IntStream.of(xy[2 * i], xy[2 * i + 1], z, 0, 0, 1))
                .toArray();
    }

    /** The weights of a triangle's corners at a point: the areas opposite them, as shares of the whole. */
    static double[] weights(int[] triangle, double x, double y) {
        double[] areas = IntStream.range(0, 3)
                .mapToDouble(i -> {
                    int from = 6 * ((i + 1) % 3);
                    int to = 6 * ((i + 2) % 3);
                    return (triangle[from] - x) * (triangle[to + 1] - y)
                            - (triangle[to] - x) * (triangle[from + 1] - y);
                })
                .toArray();
        double whole = areas[0] + areas[1] + areas[2];
        return Arrays.stream(areas).map(area -> area / whole).toArray();
    }

    @Override
    public void run(int x, int y, int length, int[] values) {
        assertThat(clip.contains(x, y) && clip.contains(x + length - 1, y)).isTrue();
        for (int i = 0; i < length; i++) {
            pixels[y * WIDTH + x + i] = values[i];
            writes[y * WIDTH + x + i]++;
        }
    }

    @Override
    public void steps(int count) {
        cycles += count;
    }

    @Override
    public void depthAccesses(int count) {
        accesses += count;
    }

    @Override
    public DecisionTrace trace() {
        return DecisionTrace.NONE;
    }
}
