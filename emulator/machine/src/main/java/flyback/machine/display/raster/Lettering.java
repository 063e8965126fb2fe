package flyback.machine.display.raster;

import flyback.hardware.Cap;
import flyback.hardware.FillRule;
import flyback.hardware.Font;
import flyback.hardware.Join;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.StrokeText;
import flyback.machine.drawing.TextLayout;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.Stroker;
import flyback.machine.drawing.scanconversion.AreaFill;
import flyback.machine.drawing.scanconversion.RunSink;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** Draws text in each of the three fonts. */
final class Lettering {
    /** The width of the lines of outline characters, plain and bold, and of bold stroke characters, in heights. */
    private static final double OUTLINE_WEIGHT = 0.15;

    private static final double BOLD_OUTLINE_WEIGHT = 0.21;
    private static final double BOLD_STROKE_WEIGHT = 0.11;
    private static final Painter.Paint NOTHING = (x, y) -> AccessQueue.SKIP;

    private final Attributes attributes;
    private final Fonts fonts;
    private final Painter painter;
    private final LinePen pen;
    private final AreaBrush brush;
    private final TextLayout layout;
    private final StrokeText strokes;
    private final Patterns patterns = new Patterns();
    private final AreaFill areas = new AreaFill();
    private final Stroker stroker = new Stroker();
    private final Figure figure = new Figure();
    private final Box box = new Box();

    Lettering(Attributes attributes, Fonts fonts, Painter painter, LinePen pen, AreaBrush brush) {
        this.attributes = attributes;
        this.fonts = fonts;
        this.painter = painter;
        this.pen = pen;
        this.brush = brush;
        layout = new TextLayout(attributes);
        strokes = new StrokeText(attributes, fonts.strokeSource());
    }

    void draw(Instruction instruction) {
        painter.once().steps(instruction.tailLength());
        int height = attributes.get(Opcode.TEXT_HEIGHT);
        Box clip = painter.clip().box(0, box);
        if (attributes.font() == Font.BITMAP) {
            int scaled = fonts.bitmap().scaleFor(height) * fonts.bitmap().capHeight();
            int x = attributes.pixels(instruction.operand(0));
            layout.place(instruction, x, attributes.pixels(instruction.operand(1)), scaled, clip, patterns);
            return;
        }
        Figure lines = strokes.of(instruction, false, clip);
        boolean bold = attributes.on(Opcode.BOLD);
        if (attributes.font() == Font.STROKE) {
            pen.style()
                    .of(bold ? Math.max(2, BOLD_STROKE_WEIGHT * height) : 1, DashPattern.SOLID, Cap.ROUND, Join.ROUND);
            pen.lines(lines, 0);
        } else {
            figure.clear().add(lines, 0.5, 0.5);
            outline(Math.max(1, height * (bold ? BOLD_OUTLINE_WEIGHT : OUTLINE_WEIGHT)));
        }
    }

    /** Draws outline characters. Their interior is painted first, so a wider copy then paints only their edge. */
    private void outline(double weight) {
        int edge = attributes.get(Opcode.EDGE) != Attributes.NONE ? attributes.get(Opcode.EDGE, 1) : 1;
        Box reach = painter.clip().box(weight + 2 * edge + 2, box);
        Figure inside = stroker.load(weight, Cap.ROUND, Join.ROUND, 1).widen(figure, reach);
        if (!brush.edged()) {
            brush.interior(inside, FillRule.NONZERO);
            return;
        }
        brush.loadInterior();
        if (brush.hollow()) {
            painter.load(NOTHING);
        }
        areas.fill(inside, FillRule.NONZERO, painter.clip(), painter);
        brush.loadEdge();
        Figure wider = stroker.load(weight + 2 * edge, Cap.ROUND, Join.ROUND, 1).widen(figure, reach);
        areas.fill(wider, FillRule.NONZERO, painter.clip(), painter);
    }

    /** The bitmap font. Each run of a pattern is a rectangle, which turns and leans with the text. */
    private final class Patterns implements TextLayout.Typeface, RunSink {
        private final Matrix3x2d snapped = new Matrix3x2d();

        @Override
        public double capHeight() {
            return fonts.bitmap().capHeight();
        }

        @Override
        public double advance(int codePoint) {
            return fonts.bitmap().glyph(codePoint).advance();
        }

        @Override
        public void character(int codePoint, Matrix3x2dc matrix) {
            snap(matrix);
            fonts.bitmap().glyph(codePoint).runs(this);
        }

        @Override
        public void underline(double length, Matrix3x2dc matrix) {
            snap(matrix);
            run(0, 0, length);
        }

        @Override
        public void span(int x, int y, int length) {
            run(x, y, length + attributes.get(Opcode.BOLD));
        }

        private void snap(Matrix3x2dc matrix) {
            snapped.set(matrix).setTranslation((int) Math.round(matrix.m20()), (int) Math.round(matrix.m21()));
        }

        private void run(int x, int y, double length) {
            figure.clear().rectangle(x, y, x + length, y + 1).transform(snapped);
            if (snapped.m01 == 0 && snapped.m10 == 0 && snapped.m00 > 0 && snapped.m11 > 0) {
                int left = (int) Math.round(figure.x(0));
                int bottom = (int) Math.round(figure.y(0));
                int width = (int) Math.round(figure.x(2)) - left;
                AreaFill.rectangle(
                        left, bottom, width, (int) Math.round(figure.y(2)) - bottom, painter.clip(), painter);
            } else {
                areas.fill(figure, FillRule.NONZERO, painter.clip(), painter);
            }
        }
    }
}
