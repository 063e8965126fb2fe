package flyback.machine.drawing.shading;

import flyback.hardware.FillRule;
import flyback.hardware.LineMethod;
import flyback.hardware.Shading;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.scanconversion.AreaFill;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.DecisionTrace;
import flyback.machine.drawing.scanconversion.Lines;
import flyback.machine.drawing.scanconversion.RunSink;
import flyback.machine.drawing.scanconversion.SpanSink;
import flyback.machine.memory.PageLayout;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Vertices;
import flyback.signal.picture.Rgb;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3d;

/**
 * The part of the scan converter that draws in three dimensions: facets and lines, through the depth buffer and the
 * depth cue. A facet's triangles are filled by {@link AreaFill}, so they have just the pixels of a {@code polygon}.
 *
 * <p>Depth is tested first, and a hidden pixel is not shaded. Each run of visible pixels is shaded into a buffer and
 * then written.
 */
public final class ShadingUnit {
    /** Z is interpolated as a share of this, which is more than any Z. */
    private static final double Z_SCALE = 0x1p30;

    /** Cycles for the gradient of Z across a triangle. */
    private static final int Z_GRADIENT_CYCLES = 20;

    /** Cycles to dim a pixel. */
    private static final int CUE_CYCLES = 1;

    private final Attributes attributes;
    private final Clip clip;
    private final ShadeSink sink;
    private final Clip page;
    private final DepthBuffer depths;
    private final DepthCue cue;
    private final ShadeEncoder encoder;
    private final Facet facet = new Facet();
    private final Lighting lighting = new Lighting();
    private final Map<Shading, Shader> shaders = new EnumMap<>(Shading.class);
    private final AreaFill fill = new AreaFill();
    private final Lines lines = new Lines();
    private final Figure triangle = new Figure();
    private final SpanSink facetSpans = new Spans(this::shadeSpan);
    private final SpanSink lineSpans = new Spans(this::drawLineSpan);
    private final Differences z = new Differences();
    private final Vector3d colour = new Vector3d();
    private final int[] values;
    private Shader shader;
    private boolean testsDepth;

    /** The line being drawn: X, Y and Z of one end and then of the other, in pixels; and its full colour. */
    private final int[] ends = new int[6];

    private int lineRgb;

    /** Passes an algorithm's spans to a method here, and its cycles to the sink. */
    private final class Spans implements SpanSink {
        private final RunSink spans;

        Spans(RunSink spans) {
            this.spans = spans;
        }

        @Override
        public void span(int x, int y, int length) {
            spans.span(x, y, length);
        }

        @Override
        public void steps(int count) {
            sink.steps(count);
        }

        @Override
        public DecisionTrace trace() {
            return DecisionTrace.NONE;
        }
    }

    /** It follows the attributes and the clip as they change. The clip must lie within a page of the layout. */
    public ShadingUnit(PageLayout layout, Attributes attributes, Clip clip, ShadeSink sink) {
        this.attributes = attributes;
        this.clip = clip;
        this.sink = sink;
        page = Clip.of(layout.width(), layout.height());
        depths = new DepthBuffer(layout.width(), layout.height());
        cue = new DepthCue(attributes);
        encoder = new ShadeEncoder(layout.depth());
        values = new int[layout.width()];
        shader = new ConstantShader(facet, lighting);
        shaders.put(Shading.CONSTANT, shader);
        shaders.put(Shading.GOURAUD, new GouraudShader(facet, lighting));
        shaders.put(Shading.PHONG, new PhongShader(facet, lighting));
        shaders.put(Shading.FAST_PHONG, new FastPhongShader(facet, lighting));
    }

    /** Draws a facet, from the first so many words of a tail that {@link Vertices#check} has passed. */
    public void facet(int[] tail, int length, Shading method) {
        begin();
        lighting.load(attributes);
        facet.load(tail, length, attributes);
        shader = Objects.requireNonNull(shaders.get(method));
        sink.steps(facet.vertices() * Lighting.NORMALIZE_CYCLES + shader.beginFacet());
        for (int i = 0; i < facet.vertices() - 2; i++) {
            if (facet.choose(i)) {
                sink.steps(shader.beginTriangle() + (testsDepth || cue.on() ? Z_GRADIENT_CYCLES : 0));
                fill.fill(facet.outline(triangle), FillRule.NONZERO, clip, facetSpans);
            }
        }
    }

    /** Draws the line of a {@code line3}. The colour is that of the drawing value, as 0xRRGGBB. */
    public void line(int[] operands, int rgb) {
        begin();
        for (int i = 0; i < ends.length; i++) {
            ends[i] = i % 3 == Vertices.Z ? operands[i] : (int) Math.round(attributes.units(operands[i]));
        }
        lineRgb = encoder.usesRamp() ? Rgb.WHITE : rgb;
        lines.draw(LineMethod.BRESENHAM, 1, ends[0], ends[1], ends[3], ends[4], clip, lineSpans);
    }

    /** Empties the depth buffer inside the clip. */
    public void clearDepth() {
        sink.depthAccesses(depths.clear(clip));
    }

    /** Empties all of the depth buffer. */
    public void clearAllDepth() {
        sink.depthAccesses(depths.clear(page));
    }

    private void begin() {
        encoder.load(attributes);
        testsDepth = attributes.on(Opcode.DEPTH_BUFFER);
    }

    private void shadeSpan(int left, int y, int length) {
        int from = Math.max(left, clip.left());
        int to = Math.min(left + length, clip.right() + 1);
        if (from >= to) {
            sink.steps(1);
            return;
        }
        beginSpan(Math.max(0, left), y, from - Math.max(0, left));
        boolean cued = cue.on();
        DecisionTrace trace = sink.trace();
        int waiting = 0;
        int hidden = 0;
        for (int x = from; x < to; x++) {
            int depth = (int) Math.round(z.next() * Z_SCALE);
            if (testsDepth && !depths.test(x, y, depth)) {
                writeRun(x, y, waiting);
                waiting = 0;
                hidden++;
                continue;
            }
            if (hidden > 0) {
                sink.depthAccesses(hidden);
                shader.skip(hidden);
                hidden = 0;
            }
            if (trace.recording()) {
                trace.note(shader.describe());
            }
            shader.next(colour);
            values[waiting++] = encoder.value(cued ? colour.mul(cue.share(depth)) : colour, x, y);
            trace.decided(255 * colour.y, x, y);
        }
        writeRun(to, y, waiting);
        sink.depthAccesses(hidden);
    }

    /** A span starts at its first pixel on the page, wherever the clip is. */
    private void beginSpan(int left, int y, int clipped) {
        double a = facet.z(facet.corner(0)) / Z_SCALE;
        double b = facet.z(facet.corner(1)) / Z_SCALE;
        double c = facet.z(facet.corner(2)) / Z_SCALE;
        facet.moveTo(left, y);
        z.start(facet.value(a, b, c), facet.slope(a, b, c), 0);
        z.skip(clipped);
        shader.beginSpan();
        shader.skip(clipped);
        sink.steps(shader.pixelCycles());
    }

    /** Charges for the pixels that are waiting, which end before a column, and writes them. */
    private void writeRun(int end, int y, int count) {
        if (count > 0) {
            sink.depthAccesses(testsDepth ? 2 * count : 0);
            sink.steps(count * (shader.pixelCycles() + (cue.on() ? CUE_CYCLES : 0)));
            sink.run(end - count, y, count, values);
        }
    }

    private void drawLineSpan(int left, int y, int length) {
        for (int x = left; x < left + length; x++) {
            if (clip.contains(x, y)) {
                drawLinePixel(x, y);
            } else {
                sink.steps(1);
            }
        }
    }

    private void drawLinePixel(int x, int y) {
        int depth = lineDepth(x, y);
        boolean visible = !testsDepth || depths.test(x, y, depth);
        sink.depthAccesses(!testsDepth ? 0 : visible ? 2 : 1);
        if (visible) {
            values[0] = attributes.get(Opcode.COLOR);
            if (cue.on()) {
                colour.set(Rgb.red(lineRgb), Rgb.green(lineRgb), Rgb.blue(lineRgb))
                        .mul(cue.share(depth) / 255);
                values[0] = encoder.value(colour, x, y);
                sink.steps(CUE_CYCLES);
            }
            sink.run(x, y, 1, values);
        }
    }

    /**
     * Z goes evenly along the axis that the line is stepped on. A line that is seen end on has that of its near end.
     */
    private int lineDepth(int x, int y) {
        int axis = Math.abs((long) ends[4] - ends[1]) > Math.abs((long) ends[3] - ends[0]) ? 1 : 0;
        double steps = (double) ends[3 + axis] - ends[axis];
        if (steps == 0) {
            return Math.max(ends[2], ends[5]);
        }
        double along = ((axis == 0 ? x : y) - (double) ends[axis]) / steps;
        return (int) Math.round(ends[2] + along * ((double) ends[5] - ends[2]));
    }
}
