package flyback.machine.raster;

import flyback.hardware.Cap;
import flyback.hardware.FillRule;
import flyback.hardware.Font;
import flyback.hardware.Join;
import flyback.machine.display.Attributes;
import flyback.machine.display.Fonts;
import flyback.machine.display.StrokeText;
import flyback.machine.geometry.Box;
import flyback.machine.geometry.DashPattern;
import flyback.machine.geometry.Figure;
import flyback.machine.geometry.Stroker;
import flyback.machine.geometry.TextLayout;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.scan.AreaFill;
import flyback.machine.scan.BitmapFont;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** Draws text in each of the three fonts. */
final class Lettering {
    /** The width of the lines of outline characters, plain and bold, and of bold stroke characters, in heights. */
    private static final double OUTLINE_WEIGHT = 0.15;

    private static final double BOLD_OUTLINE_WEIGHT = 0.21;
    private static final double BOLD_STROKE_WEIGHT = 0.11;

    private final Attributes attributes;
    private final Fonts fonts;
    private final Painter painter;
    private final LinePen pen;
    private final AreaBrush brush;
    private final AreaFill areas = new AreaFill();
    private final Stroker stroker = new Stroker();
    private final Figure figure = new Figure();
    private final Figure moved = new Figure();

    Lettering(Attributes attributes, Fonts fonts, Painter painter, LinePen pen, AreaBrush brush) {
        this.attributes = attributes;
        this.fonts = fonts;
        this.painter = painter;
        this.pen = pen;
        this.brush = brush;
    }

    void draw(Instruction instruction) {
        painter.once().steps(instruction.tailLength());
        if (attributes.font() == Font.BITMAP) {
            bitmap(instruction);
            return;
        }
        StrokeText.of(
                instruction, attributes, fonts.stroke(), false, painter.clip().box(0), figure);
        boolean bold = attributes.on(Opcode.BOLD);
        int height = attributes.get(Opcode.TEXT_HEIGHT);
        if (attributes.font() == Font.STROKE) {
            pen.lines(
                    figure,
                    LinePen.Style.of(
                            bold ? Math.max(2, BOLD_STROKE_WEIGHT * height) : 1,
                            DashPattern.SOLID,
                            Cap.ROUND,
                            Join.ROUND),
                    0);
        } else {
            outline(Math.max(1, height * (bold ? BOLD_OUTLINE_WEIGHT : OUTLINE_WEIGHT)));
        }
    }

    /** The edge is what a wider character has and this one has not; for that the inside is marked first. */
    private void outline(double weight) {
        moved.clear().add(figure, 0.5, 0.5);
        int edge = attributes.get(Opcode.EDGE) != Attributes.NONE ? attributes.get(Opcode.EDGE, 1) : 1;
        Box reach = painter.clip().box(weight + 2 * edge + 2);
        Figure inside = stroker.widen(moved, new Stroker.Style(weight, Cap.ROUND, Join.ROUND, 1), reach);
        if (!brush.edged()) {
            brush.interior(inside, FillRule.NONZERO);
            return;
        }
        brush.loadInterior();
        if (brush.hollow()) {
            painter.load((x, y) -> AccessQueue.SKIP);
        }
        areas.fill(inside, FillRule.NONZERO, painter.clip(), painter);
        brush.loadEdge();
        areas.fill(
                stroker.widen(moved, new Stroker.Style(weight + 2 * edge, Cap.ROUND, Join.ROUND, 1), reach),
                FillRule.NONZERO,
                painter.clip(),
                painter);
    }

    /** Each run of a pattern is a rectangle, which turns and leans with the text. */
    private void bitmap(Instruction instruction) {
        BitmapFont font = fonts.bitmap();
        int[] text = StrokeText.characters(instruction);
        TextLayout layout = attributes.textLayout();
        int thicker = attributes.on(Opcode.BOLD) ? 1 : 0;
        layout.withHeight(font.scaleFor(layout.height()) * font.capHeight())
                .place(
                        attributes.pixels(instruction.operand(0)),
                        attributes.pixels(instruction.operand(1)),
                        text,
                        text.length,
                        new TextLayout.Metrics(
                                font.capHeight(), c -> font.glyph(c).advance()),
                        painter.clip().box(0),
                        new TextLayout.Placer() {
                            @Override
                            public void character(int codePoint, Matrix3x2dc matrix) {
                                Matrix3x2dc snapped = snapped(matrix);
                                font.glyph(codePoint).runs((x, y, length) -> run(x, y, length + thicker, snapped));
                            }

                            @Override
                            public void underline(double length, Matrix3x2dc matrix) {
                                run(0, 0, length, snapped(matrix));
                            }
                        });
    }

    private void run(int x, int y, double length, Matrix3x2dc matrix) {
        figure.clear().rectangle(x, y, x + length, y + 1).transform(matrix);
        if (matrix.m01() == 0 && matrix.m10() == 0 && matrix.m00() > 0 && matrix.m11() > 0) {
            int left = (int) Math.round(figure.x(0));
            int bottom = (int) Math.round(figure.y(0));
            AreaFill.rectangle(
                    left,
                    bottom,
                    (int) Math.round(figure.x(2)) - left,
                    (int) Math.round(figure.y(2)) - bottom,
                    painter.clip(),
                    painter);
        } else {
            areas.fill(figure, FillRule.NONZERO, painter.clip(), painter);
        }
    }

    private static Matrix3x2dc snapped(Matrix3x2dc matrix) {
        return new Matrix3x2d(matrix).setTranslation((int) Math.round(matrix.m20()), (int) Math.round(matrix.m21()));
    }
}
