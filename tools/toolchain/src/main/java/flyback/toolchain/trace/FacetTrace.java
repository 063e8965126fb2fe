package flyback.toolchain.trace;

import flyback.hardware.Shading;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.DecisionTrace;
import flyback.machine.drawing.shading.ShadeSink;
import flyback.machine.drawing.shading.ShadingUnit;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;
import flyback.machine.processor.isa.Vertices;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Traces the shading of one scan line of a facet, under the light and with the material of power-on. */
final class FacetTrace implements ShadeSink {
    static final String NUMBERS = "ROW X Y Z NX NY NZ ...";

    /** The methods, with the one of power-on first. */
    static final List<Shading> METHODS = List.of(Shading.GOURAUD, Shading.CONSTANT, Shading.PHONG, Shading.FAST_PHONG);

    /** The side of the page that the facet must lie on, in pixels. */
    private static final int SIDE = 4096;

    private final Trace trace;

    private FacetTrace(Trace trace) {
        this.trace = trace;
    }

    /** The numbers are the row, and then the operands of a {@code facet}. A null method is the first. */
    static Trace of(int[] numbers, @Nullable String requested) {
        if (numbers.length % Vertices.WORDS != 1) {
            throw new Refusal("this is written 'trace facet " + NUMBERS
                    + "', with six numbers for each vertex, but here it has " + numbers.length + " numbers");
        }
        int row = numbers[0];
        int[] vertices = Arrays.copyOfRange(numbers, 1, numbers.length);
        Vertices.check(vertices, vertices.length);
        Shading method =
                requested == null ? METHODS.get(0) : Names.parse("algorithm for a facet", requested, Shading.values());
        Trace trace = new Trace("facet on row " + row + ": " + Names.of(method));
        for (int at = 0; at < vertices.length; at += Vertices.WORDS) {
            if (Math.min(vertices[at], vertices[at + 1]) < 0 || Math.max(vertices[at], vertices[at + 1]) > SIDE) {
                throw new Refusal("a facet is traced with X and Y from 0 to " + SIDE);
            }
            trace.ideal().to(at == 0, vertices[at] - 0.5, vertices[at + 1] - 0.5);
        }
        trace.ideal().close();
        new ShadingUnit(
                        new PageLayout(SIDE, SIDE, Depth.TWENTY_FOUR, 1),
                        new Attributes(Depth.TWENTY_FOUR),
                        new Clip(0, row, SIDE - 1, row),
                        new FacetTrace(trace))
                .facet(vertices, vertices.length, method);
        if (trace.pixels().isEmpty()) {
            throw new Refusal("the facet has no pixels on row " + row);
        }
        return trace;
    }

    @Override
    public void run(int x, int y, int length, int[] values) {
        trace.span(x, y, length);
    }

    @Override
    public void steps(int count) {
        // A trace has no clock to charge.
    }

    @Override
    public void depthAccesses(int count) {
        // The depth buffer is off at power-on.
    }

    @Override
    public DecisionTrace trace() {
        return trace;
    }
}
