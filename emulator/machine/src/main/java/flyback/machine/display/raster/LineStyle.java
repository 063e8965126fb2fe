package flyback.machine.display.raster;

import flyback.hardware.Cap;
import flyback.hardware.Join;
import flyback.hardware.Nib;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.Stroker;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Opcode;

/** The width, dashes, nib and brush with which a line, an edge or a character is drawn. It is mutable and reused. */
final class LineStyle {
    private static final int USUAL_MITER_LIMIT = 10;

    private final Stroker stroker = new Stroker();
    private int width;
    private DashPattern dashes = DashPattern.SOLID;
    private Nib nib = Nib.GEOMETRIC;
    private int brush;

    /** The style that the attributes give lines. */
    LineStyle of(Attributes attributes) {
        width = attributes.get(Opcode.LINE_WIDTH);
        dashes = attributes.dashes();
        nib = attributes.get(Opcode.NIB, Choices.NIBS);
        brush = attributes.get(Opcode.BRUSH);
        stroker.load(
                width,
                attributes.get(Opcode.CAP, Choices.CAPS),
                attributes.get(Opcode.JOIN, Choices.JOINS),
                attributes.get(Opcode.MITER_LIMIT));
        return this;
    }

    LineStyle of(double newWidth, DashPattern newDashes, Cap cap, Join join) {
        width = (int) Math.round(newWidth);
        dashes = newDashes;
        nib = Nib.GEOMETRIC;
        brush = 0;
        stroker.load(newWidth, cap, join, USUAL_MITER_LIMIT);
        return this;
    }

    LineStyle thin() {
        return of(1, DashPattern.SOLID, Cap.BUTT, Join.MITER);
    }

    int width() {
        return width;
    }

    DashPattern dashes() {
        return dashes;
    }

    Nib nib() {
        return nib;
    }

    int brush() {
        return brush;
    }

    /** A stroker that is set to this style's width, caps and joins. */
    Stroker stroker() {
        return stroker;
    }
}
