package flyback.machine.drawing;

import flyback.hardware.Interior;
import flyback.machine.controller.LookupTable;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.geometry.Winding;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/**
 * Measures how near a segment's instructions come to a place, as a pick device must. It follows their attributes as the
 * display processor does. Text and markers count as the boxes round them. Seed fills, copies and facets are not found.
 */
public final class Picker {
    private final Attributes attributes = new Attributes(Depth.EIGHT);
    private final LookupTable table = new LookupTable(Depth.EIGHT, Byte.SIZE);
    private final StrokeText text;
    private final Instruction instruction = new Instruction();
    private final int[] registers = new int[Words.REGISTERS];
    private final Contours contours = new Contours();
    private final Figure figure = new Figure();
    private final Clip clip = Clip.of(0, 0);
    private final Box anywhere = new Box(Short.MIN_VALUE, Short.MIN_VALUE, Short.MAX_VALUE, Short.MAX_VALUE);

    private double x;
    private double y;
    private double distance;
    private boolean covered;
    private Box bounds = new Box();

    /** Takes the font by which text is measured. */
    public Picker(StrokeFont font) {
        text = new StrokeText(attributes, () -> font);
    }

    /** Begins a segment, with the attributes of power-on. The other methods then answer for it and for this place. */
    public void begin(double atX, double atY) {
        x = atX;
        y = atY;
        distance = Double.POSITIVE_INFINITY;
        covered = false;
        bounds = emptyBox();
        attributes.reset();
    }

    /** In pixels, to the nearest line or edge. It is infinite if nothing is drawn. */
    public double distance() {
        return distance;
    }

    /** Whether the place is inside something that is filled. */
    public boolean covered() {
        return covered;
    }

    /** The box round all that is drawn, in pixels. The next segment gets a new one. */
    public Box bounds() {
        return bounds;
    }

    /** Takes the segment's next instruction, whose operands are all values. */
    public void follow(Opcode opcode, int[] operands, int[] tail) {
        int[] words = IntStream.concat(
                        IntStream.concat(IntStream.of(Words.header(opcode, 0, tail.length)), Arrays.stream(operands)),
                        Arrays.stream(tail).map(Words::tailNumber))
                .toArray();
        instruction.decode(words, 0, words.length, registers);
        double fromX = attributes.penX();
        double fromY = attributes.penY();
        attributes.follow(instruction, table);
        figure.clear();
        switch (opcode) {
            case POINT -> outline(figure.moveTo(units(0), units(1)));
            case LINE -> outline(figure.moveTo(units(0), units(1)).lineTo(units(2), units(3)));
            case DRAW, RDRAW -> outline(figure.moveTo(fromX, fromY).lineTo(attributes.penX(), attributes.penY()));
            case POLYLINE -> outline(attributes.points(instruction, figure));
            case POLYGON -> area(attributes.points(instruction, figure).close());
            case CONTOUR -> contours.add(instruction, attributes);
            case AREA -> area(contours.take());
            case RECT -> area(figure.rectangle(units(0), units(1), units(0) + units(2), units(1) + units(3)));
            case CELLS ->
                block(new Box(operands[0], operands[1], operands[0] + operands[2], operands[1] + operands[3]));
            case TEXT, NUMBER -> block(grow(emptyBox(), text.of(instruction, false, anywhere)));
            case POLYMARKER -> {
                double half = attributes.get(Opcode.MARKER, 1) / 2.0;
                for (int i = 0; i < tail.length; i += 2) {
                    double across = attributes.units(tail[i]);
                    double up = attributes.units(tail[i + 1]);
                    block(new Box(across - half, up - half, across + half, up + half));
                }
            }
            default -> {
                if (Conics.isArea(opcode)) {
                    area(attributes.curve(instruction, 1, figure));
                } else if (Conics.isCurve(opcode)) {
                    outline(attributes.curve(instruction, 1, figure));
                }
            }
        }
    }

    private double units(int operand) {
        return attributes.units(instruction.operand(operand));
    }

    private void outline(Figure shape) {
        grow(bounds, shape);
        if (clipped()) {
            return;
        }
        double halfWidth = (attributes.get(Opcode.LINE_WIDTH) - 1) / 2.0;
        for (int chain = 0; chain < shape.chains(); chain++) {
            for (int i = shape.start(chain); i < shape.end(chain); i++) {
                int next = i + 1 < shape.end(chain) ? i + 1 : shape.closed(chain) ? shape.start(chain) : i;
                double apart = distanceTo(shape.x(i), shape.y(i), shape.x(next), shape.y(next));
                distance = Math.min(distance, Math.max(0, apart - halfWidth));
            }
        }
    }

    private void area(Figure shape) {
        outline(shape);
        if (clipped() || attributes.get(Opcode.INTERIOR, Choices.INTERIORS) == Interior.HOLLOW) {
            return;
        }
        int winding = 0;
        for (int chain = 0; chain < shape.chains(); chain++) {
            for (int i = shape.start(chain); i < shape.end(chain); i++) {
                int next = i + 1 < shape.end(chain) ? i + 1 : shape.start(chain);
                double rise = shape.y(next) - shape.y(i);
                if ((shape.y(i) <= y) != (shape.y(next) <= y)
                        && x < shape.x(i) + (y - shape.y(i)) / rise * (shape.x(next) - shape.x(i))) {
                    winding += (rise > 0 ? 1 : -1) * Winding.sense(chain, attributes.rule());
                }
            }
        }
        covered |= Winding.inside(winding, attributes.rule());
    }

    private void block(Box box) {
        if (box.left() <= box.right()) {
            outline(figure.clear().rectangle(box.left(), box.bottom(), box.right(), box.top()));
            covered |= !clipped() && x >= box.left() && x <= box.right() && y >= box.bottom() && y <= box.top();
        }
    }

    private boolean clipped() {
        return !attributes.clip(Short.MAX_VALUE, Short.MAX_VALUE, clip).contains((int) Math.round(x), (int)
                Math.round(y));
    }

    private double distanceTo(double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double along = (x - x0) * dx + (y - y0) * dy;
        double share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
        return Vector2d.distance(x0 + share * dx, y0 + share * dy, x, y);
    }

    private static Box emptyBox() {
        return new Box(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);
    }

    private static Box grow(Box box, Figure shape) {
        for (int i = 0; i < shape.points(); i++) {
            box.set(
                    Math.min(box.left(), shape.x(i)),
                    Math.min(box.bottom(), shape.y(i)),
                    Math.max(box.right(), shape.x(i)),
                    Math.max(box.top(), shape.y(i)));
        }
        return box;
    }
}
