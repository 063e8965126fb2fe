package flyback.toolchain.trace;

import flyback.hardware.CircleMethod;
import flyback.hardware.FillRule;
import flyback.hardware.LineMethod;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.Splitter;
import flyback.machine.drawing.scanconversion.AreaFill;
import flyback.machine.drawing.scanconversion.Circles;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.Lines;
import flyback.machine.drawing.scanconversion.SeedFill;
import flyback.machine.drawing.scanconversion.SpanSink;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Kind;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** The shapes that can be traced, each with the numbers that it takes and its algorithms, the default one first. */
public enum Shape {
    LINE("X0 Y0 X1 Y1", Names.of(LineMethod.values())),
    CIRCLE("R", Names.of(CircleMethod.values())),
    ELLIPSE("RX RY", List.of("midpoint", "parallel")),
    POLYGON("X Y X Y ...", Names.of(FillRule.values()).subList(0, 2)),
    FACET(FacetTrace.NUMBERS, FacetTrace.METHODS.stream().map(Names::of).toList()),
    FILL("SEEDX SEEDY X Y X Y ...", List.of("4", "8")),
    CLIP(
            "LEFT BOTTOM RIGHT TOP X Y X Y ...",
            Stream.of(OutlineTraces.Clipper.values())
                    .map(OutlineTraces.Clipper::label)
                    .toList()),
    SPLIT("X Y X Y X Y ...", Names.of(Splitter.Method.values()));

    private static final Clip EVERYWHERE = new Clip(Short.MIN_VALUE, Short.MIN_VALUE, Short.MAX_VALUE, Short.MAX_VALUE);

    /** The largest coordinate that a traced seed fill may have, in pixels. */
    private static final int LARGEST_FILL = 255;

    private final String numbers;
    private final List<String> algorithms;

    Shape(String numbers, List<String> algorithms) {
        this.numbers = numbers;
        this.algorithms = algorithms;
    }

    /** The names that {@code --algorithm} takes for it. */
    public List<String> algorithms() {
        return algorithms;
    }

    /**
     * Runs an algorithm on this shape, and records its steps.
     *
     * @param n the shape's numbers, in the order of its usage text
     * @param requested the algorithm's name; null for the default, which for clipping a polygon is Sutherland-Hodgman
     * @param processors how many processors the parallel algorithms use
     * @throws Refusal if the numbers or the algorithm do not suit the shape
     */
    public Trace trace(int[] n, @Nullable String requested, int processors) {
        if (this == FACET) {
            return FacetTrace.of(n, requested);
        }
        int named = numbers.replace(" ...", "").split(" ", -1).length;
        if (numbers.endsWith("...") ? n.length < named || n.length % 2 != 0 : n.length != named) {
            throw new Refusal("this is written 'trace " + Names.of(this) + " " + numbers + "', but here it has "
                    + n.length + " numbers");
        }
        Arrays.stream(n)
                .forEach(number -> (this == CIRCLE || this == ELLIPSE ? Kind.RADIUS : Kind.COORDINATE)
                        .check(this == CIRCLE || this == ELLIPSE ? "a radius" : "a coordinate", number));
        Kind.PROCESSORS.check("the number of processors", processors);
        String algorithm = requested != null
                ? Names.find("algorithm for a " + Names.of(this), requested, algorithms, name -> name)
                : algorithms.get(
                        this == CLIP && n.length > named ? OutlineTraces.Clipper.SUTHERLAND_HODGMAN.ordinal() : 0);
        int choice = algorithms.indexOf(algorithm);
        Trace trace = new Trace(Names.of(this) + words(n) + ": " + algorithm + (this == FILL ? "-connected" : ""));
        switch (this) {
            case LINE -> {
                trace.ideal().moveTo(n[0], n[1]).lineTo(n[2], n[3]);
                new Lines()
                        .draw(Choices.LINE_METHODS.get(choice), processors, n[0], n[1], n[2], n[3], EVERYWHERE, trace);
            }
            case CIRCLE -> {
                trace.ideal().ellipse(0, 0, n[0], n[0], 40);
                new Circles().draw(Choices.CIRCLE_METHODS.get(choice), processors, 0, 0, n[0], EVERYWHERE, trace);
            }
            case ELLIPSE -> {
                trace.ideal().ellipse(0, 0, n[0], n[1], 40);
                if (choice == 0) {
                    new Circles().ellipse(0, 0, n[0], n[1], EVERYWHERE, trace);
                } else {
                    new Circles().parallelEllipse(processors, 0, 0, n[0], n[1], EVERYWHERE, trace);
                }
            }
            case POLYGON -> {
                Figure polygon = outline(points(n, 0));
                trace.ideal().add(polygon, -0.5, -0.5);
                new AreaFill().fill(polygon, Choices.FILL_RULES.get(choice), EVERYWHERE, trace);
            }
            case FACET -> throw new AssertionError(this);
            case FILL -> fill(n, choice == 1, trace);
            case CLIP ->
                OutlineTraces.clip(
                        new Box(n[0], n[1], n[2], n[3]), points(n, 4), OutlineTraces.Clipper.values()[choice], trace);
            case SPLIT -> OutlineTraces.split(points(n, 0), Splitter.Method.values()[choice], trace);
        }
        return trace;
    }

    /**
     * Clips a polygon to a window that is a polygon too, which only Weiler-Atherton can, and records the steps.
     *
     * @param n the polygon's coordinates
     * @param window the window's coordinates
     * @param requested the algorithm's name; null for the default
     * @throws Refusal if this shape is not {@link #CLIP}, or the numbers or the algorithm do not suit it
     */
    public Trace traceWithin(int[] n, int[] window, @Nullable String requested) {
        String algorithm = OutlineTraces.Clipper.WEILER_ATHERTON.label();
        if (this != CLIP
                || (requested != null
                        && !Names.find("algorithm for a clip", requested, algorithms, name -> name)
                                .equals(algorithm))) {
            throw new Refusal("--window is for 'trace clip --algorithm " + algorithm + "'");
        }
        for (int[] outline : List.of(n, window)) {
            if (outline.length < 6 || outline.length % 2 != 0) {
                throw new Refusal(
                        "with --window, the polygon and the window are each X Y X Y X Y ..., but here one has "
                                + outline.length + " numbers");
            }
            Arrays.stream(outline).forEach(number -> Kind.COORDINATE.check("a coordinate", number));
        }
        Trace trace = new Trace(Names.of(this) + words(n) + " to" + words(window) + ": " + algorithm);
        OutlineTraces.clip(points(window, 0), points(n, 0), trace);
        return trace;
    }

    private static String words(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(number -> " " + number).collect(Collectors.joining());
    }

    /**
     * Traces a seed fill inside the outline through the points. A fill that leaks stops at the axes, and one pixel
     * beyond the largest coordinates.
     */
    private static void fill(int[] n, boolean diagonals, Trace trace) {
        if (Arrays.stream(n).anyMatch(number -> number < 0 || number > LARGEST_FILL)) {
            throw new Refusal("a fill is traced with coordinates from 0 to " + LARGEST_FILL);
        }
        outline(points(n, 2))
                .forEachLine((x0, y0, x1, y1) -> Lines.bresenham(
                        (int) x0,
                        (int) y0,
                        (int) x1,
                        (int) y1,
                        EVERYWHERE,
                        SpanSink.untimed((x, y, length) -> trace.boundary().add(new Trace.Pixel(x, y)))));
        IntUnaryOperator beyond = axis ->
                IntStream.range(0, n.length / 2).map(i -> n[2 * i + axis]).max().orElse(0) + 2;
        SeedFill fill = new SeedFill();
        fill.start(
                n[0],
                n[1],
                SeedFill.Region.untimed((x, y) -> !trace.boundary().contains(new Trace.Pixel(x, y))),
                diagonals,
                Clip.of(beyond.applyAsInt(0), beyond.applyAsInt(1)));
        fill.fill(Integer.MAX_VALUE, trace);
    }

    private static List<Vector2dc> points(int[] numbers, int first) {
        return IntStream.range(first / 2, numbers.length / 2)
                .<Vector2dc>mapToObj(i -> new Vector2d(numbers[2 * i], numbers[2 * i + 1]))
                .toList();
    }

    private static Figure outline(List<Vector2dc> points) {
        return OutlineTraces.show(List.of(points), new Figure()).close();
    }
}
