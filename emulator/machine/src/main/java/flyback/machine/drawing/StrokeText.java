package flyback.machine.drawing;

import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** Converts a text instruction to a figure, using a stroke font. */
public final class StrokeText implements TextLayout.Typeface {
    /** Bold lines are drawn twice, this far apart in the font's units. */
    private static final double BOLD_OFFSET = 0.45;

    private final Attributes attributes;
    private final Supplier<StrokeFont> font;
    private final TextLayout layout;
    private final Figure figure = new Figure();
    private final Matrix3x2d boldMatrix = new Matrix3x2d();
    private boolean drawTwice;

    public StrokeText(Attributes attributes, Supplier<StrokeFont> font) {
        this.attributes = attributes;
        this.font = font;
        layout = new TextLayout(attributes);
    }

    /**
     * Lays out a text or number instruction. The figure returned is overwritten by the next call.
     *
     * @param bold whether to draw each character twice, slightly offset
     */
    public Figure of(Instruction text, boolean bold, Box clip) {
        drawTwice = bold;
        figure.clear();
        double x = attributes.units(text.operand(0));
        layout.place(text, x, attributes.units(text.operand(1)), attributes.get(Opcode.TEXT_HEIGHT), clip, this);
        return figure;
    }

    @Override
    public double capHeight() {
        return StrokeFont.HEIGHT;
    }

    @Override
    public double advance(int codePoint) {
        return font.get().glyph(codePoint).advance();
    }

    @Override
    public void character(int codePoint, Matrix3x2dc matrix) {
        font.get().add(codePoint, matrix, figure);
        if (drawTwice) {
            font.get().add(codePoint, boldMatrix.set(matrix).translate(BOLD_OFFSET, 0), figure);
        }
    }

    @Override
    public void underline(double length, Matrix3x2dc matrix) {
        figure.moveTo(0, 0).lineTo(length, 0).transform(matrix, figure.points() - 2);
    }
}
