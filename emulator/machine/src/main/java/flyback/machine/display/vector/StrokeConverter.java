package flyback.machine.display.vector;

import flyback.hardware.FillRule;
import flyback.hardware.Interior;
import flyback.hardware.LineType;
import flyback.machine.display.BeamTiming;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.Contours;
import flyback.machine.drawing.StrokeText;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.Hatching;
import flyback.machine.drawing.geometry.Markers;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.time.Time;

/** Turns each drawing instruction into lines for the vector generator. Areas become an outline and hatching. */
final class StrokeConverter {
    /** Between hatch lines along a row, as a share of the screen's height. */
    private static final double HATCH_SPACING = 8.0 / 480;

    /** Lit, and then dark, for this long each. The VT11's figure. */
    static final long BLINK = 266 * Time.MILLISECOND;

    private final Attributes attributes;
    private final StrokeSpec spec;
    private final StrokeQueue queue;
    private final VectorGenerator generator;
    private final Gun gun;
    private final Figure figure = new Figure();
    private final Contours contours = new Contours();
    private final Hatching hatching = new Hatching();
    private final StrokeText text;
    private final CuedLines cuedLines;
    private final Clip clip = Clip.of(0, 0);
    private boolean shining;

    StrokeConverter(StrokeSpec spec, BeamTiming timing, Attributes attributes, StrokeQueue queue) {
        this.spec = spec;
        this.attributes = attributes;
        this.queue = queue;
        generator = new VectorGenerator(timing, spec.extent(), queue);
        gun = new Gun(spec.penetration());
        text = new StrokeText(attributes, spec::font);
        cuedLines = new CuedLines(attributes, gun, queue, generator, timing.setUp());
    }

    void attributeChanged() {
        generator.clipTo(attributes.clip(spec.extent().width(), spec.extent().height(), clip));
    }

    void draw(Instruction instruction, int rgb, long time) {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.MOVE || opcode == Opcode.RMOVE) {
            attributes.movePen(instruction);
            generator.restartDashes();
        } else if (opcode == Opcode.CONTOUR) {
            contours.add(instruction, attributes);
        } else {
            queue.dark(gun.select(rgb, attributes));
            queue.load(gun.ink());
            shining = gun.ink().intensity() > 0 && !(attributes.on(Opcode.BLINK) && time / BLINK % 2 == 1);
            dash(attributes.dashes());
            shape(instruction);
        }
    }

    private void shape(Instruction instruction) {
        double a = attributes.units(instruction.operand(0));
        double b = attributes.units(instruction.operand(1));
        double c = attributes.units(instruction.operand(2));
        double d = attributes.units(instruction.operand(3));
        switch (instruction.opcode()) {
            case POINT -> generator.line(a, b, a, b);
            case LINE -> {
                generator.restartDashes();
                generator.line(a, b, c, d);
            }
            case DRAW, RDRAW -> {
                double x = attributes.penX();
                double y = attributes.penY();
                attributes.movePen(instruction);
                generator.line(x, y, attributes.penX(), attributes.penY());
            }
            case POLYLINE -> generator.trace(attributes.points(instruction, figure.clear()), false);
            case LINE3, FACET -> cuedLines.draw(instruction, shining);
            case POLYMARKER -> markers(instruction);
            case RECT -> {
                if (c > 0 && d > 0) {
                    // Through the outermost pixels that a raster would fill.
                    area(
                            figure.clear().rectangle(a, b, a + Math.max(0, c - 1), b + Math.max(0, d - 1)),
                            FillRule.NONZERO,
                            false);
                }
            }
            case POLYGON -> area(attributes.points(instruction, figure.clear()).close(), attributes.rule(), false);
            case AREA -> area(contours.take(), attributes.rule(), false);
            case DISC, OVAL, CHORD, SECTOR -> area(attributes.curve(instruction, 1, figure), FillRule.NONZERO, true);
            case TEXT, NUMBER -> {
                dash(DashPattern.SOLID);
                generator.trace(text.of(instruction, attributes.on(Opcode.BOLD), generator.screen()), true);
            }
            case CIRCLE, ELLIPSE, ARC, PARABOLA, HYPERBOLA ->
                generator.trace(attributes.curve(instruction, 1, figure), true);
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    private void markers(Instruction instruction) {
        figure.clear();
        for (int i = 0; i < instruction.tailLength(); i += 2) {
            Markers.add(
                    attributes.get(Opcode.MARKER, Choices.MARKERS),
                    attributes.get(Opcode.MARKER, 1),
                    attributes.units(instruction.tail()[i]),
                    attributes.units(instruction.tail()[i + 1]),
                    figure);
        }
        dash(DashPattern.SOLID);
        generator.trace(figure, true);
    }

    private void area(Figure outline, FillRule rule, boolean curved) {
        boolean edged = attributes.get(Opcode.EDGE) != Attributes.NONE;
        dash(DashPattern.of(edged ? Choices.LINE_TYPES.get(attributes.get(Opcode.EDGE, 2)) : LineType.SOLID));
        generator.trace(outline, curved);
        if (attributes.get(Opcode.INTERIOR, Choices.INTERIORS) != Interior.HOLLOW) {
            dash(DashPattern.SOLID);
            double spacing = HATCH_SPACING * spec.extent().height();
            queue.dark(spec.cycle() * hatching.fill(outline, rule, spacing, generator.screen(), generator));
        }
    }

    private void dash(DashPattern pattern) {
        generator.load(pattern, attributes.get(Opcode.WRITE_SPEED), shining);
    }
}
