package flyback.toolchain.trace;

import flyback.machine.drawing.geometry.ClipTrace;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.scanconversion.DecisionTrace;
import flyback.machine.drawing.scanconversion.SpanSink;
import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A record of an algorithm's steps and pixels. It stands in for the sink of the same code that draws on the display.
 */
public final class Trace implements SpanSink, DecisionTrace, ClipTrace {
    /** A decision value, {@code p} in the textbooks, and the pixel or the point that it chose. */
    public record Step(double p, double x, double y, String note) {}

    /** A pixel's column and row, with y up. */
    public record Pixel(int x, int y) {}

    private static final int MAX_PIXELS = 1_000_000;

    private final String title;
    private final List<Step> steps = new ArrayList<>();
    private final Set<Pixel> pixels = new LinkedHashSet<>();
    private final Set<Pixel> boundary = new LinkedHashSet<>();
    private final Figure ideal = new Figure();
    private final Figure result = new Figure();
    private final Figure window = new Figure();
    private final Figure rays = new Figure();
    private String note = "";

    Trace(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public List<Step> steps() {
        return steps;
    }

    public Set<Pixel> pixels() {
        return pixels;
    }

    /** The boundary pixels of a seed fill; empty for other shapes. */
    public Set<Pixel> boundary() {
        return boundary;
    }

    /** The exact shape, with the centres of pixels at whole numbers. */
    public Figure ideal() {
        return ideal;
    }

    /** What the shape is clipped to; empty for other algorithms. */
    Figure window() {
        return window;
    }

    /** Lines that the algorithm compares the shape with. They may run off the diagram. */
    Figure rays() {
        return rays;
    }

    /** The part of the shape that was kept, or the pieces that it was split into; empty for other algorithms. */
    public Figure result() {
        return result;
    }

    @Override
    public void span(int x, int y, int length) {
        if (pixels.size() + (long) length > MAX_PIXELS) {
            throw new Refusal("the shape has more than " + MAX_PIXELS + " pixels, which is too many to trace");
        }
        IntStream.range(x, x + length).forEach(column -> pixels.add(new Pixel(column, y)));
    }

    @Override
    public void steps(int count) {
        // A trace has no clock to charge.
    }

    @Override
    public DecisionTrace trace() {
        return this;
    }

    @Override
    public void decided(double value, int x, int y) {
        step(value, x, y, note);
    }

    @Override
    public boolean recording() {
        return true;
    }

    @Override
    public void note(String text) {
        note = text;
    }

    @Override
    public void step(double value, double x, double y, String text) {
        steps.add(new Step(value, x, y, text));
    }
}
