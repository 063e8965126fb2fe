package flyback.machine.vector;

import flyback.machine.clock.Time;
import flyback.machine.display.Attributes;
import flyback.machine.geometry.DashPattern;
import flyback.machine.geometry.Figure;
import flyback.machine.geometry.Hatching;
import flyback.machine.geometry.StrokeFont;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;

/** Turns each drawing instruction into lines for the vector generator. Areas become an outline and hatching. */
final class StrokeConverter {
    /** Between hatch lines along a row, as a share of the screen's height. */
    private static final double HATCH_SPACING = 8.0 / 480;

    /** Lit, and then dark, for this long each. The VT11's figure. */
    static final long BLINK = 266 * Time.MILLISECOND;

    private final Attributes attributes;
    private final StrokeFont font;
    private final StrokeQueue queue;
    private final VectorGenerator generator;
    private final Gun gun;
    private final long cycle;
    private final double hatchSpacing;
    private final Figure figure = new Figure();
    private final Hatching hatching = new Hatching();

    StrokeConverter(StrokeSpec spec, BeamTiming timing, Attributes attributes, StrokeQueue queue) {
        this.attributes = attributes;
        this.queue = queue;
        font = spec.font();
        cycle = spec.cycle();
        hatchSpacing = HATCH_SPACING * spec.extent().height();
        generator = new VectorGenerator(timing, spec.extent(), queue);
        gun = new Gun(spec.penetration());
    }

    void draw(Instruction instruction, int rgb, long time) {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.MOVE || opcode == Opcode.RMOVE) {
            attributes.movePen(instruction);
            generator.restartDashes();
            return;
        }
        queue.dark(gun.select(rgb, attributes));
        queue.load(gun.ink());
        boolean shining = gun.ink().intensity() > 0 && !(attributes.on(Opcode.BLINK) && time / BLINK % 2 == 1);
        boolean dashable =
                opcode != Opcode.TEXT && opcode != Opcode.NUMBER && opcode != Opcode.RECT && opcode != Opcode.POLYGON;
        generator.load(dashable ? attributes.dashes() : DashPattern.SOLID, attributes.get(Opcode.WRITE_SPEED), shining);
        shape(instruction);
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
            case POLYLINE -> generator.trace(attributes.points(instruction, figure), false);
            case CIRCLE -> curve(a, b, c, c);
            case ELLIPSE -> curve(a, b, c, d);
            case RECT -> {
                if (c > 0 && d > 0) {
                    // Through the outermost pixels that a raster would fill.
                    area(figure.clear().rectangle(a, b, a + Math.max(0, c - 1), b + Math.max(0, d - 1)));
                }
            }
            case POLYGON -> area(attributes.points(instruction, figure).close());
            case TEXT -> text(a, b, instruction.tail(), instruction.tailLength());
            case NUMBER -> {
                int[] digits = Integer.toString(instruction.operand(2)).chars().toArray();
                text(a, b, digits, digits.length);
            }
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    private void curve(double x, double y, double rx, double ry) {
        if (rx == 0 && ry == 0) {
            generator.line(x, y, x, y);
        } else {
            generator.trace(figure.clear().ellipse(x, y, rx, ry), true);
        }
    }

    private void area(Figure outline) {
        generator.trace(outline, false);
        queue.dark(cycle * hatching.fill(outline, attributes.rule(), hatchSpacing, generator.screen(), generator));
    }

    private void text(double x, double y, int[] codePoints, int count) {
        generator.trace(attributes.strokeText(font, x, y, codePoints, count, figure), true);
    }
}
