package flyback.machine.drawing;

import flyback.hardware.Precision;
import flyback.hardware.TextPath;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** Where the attributes put each character of a text, whatever it is made of. */
public final class TextLayout {
    /**
     * In heights: the top and the bottom of a character's body, the middle of its underline, and the lean of italics.
     */
    private static final double TOP = 12.0 / 9;

    private static final double BOTTOM = -3.0 / 9;
    private static final double UNDERLINE = -2.0 / 9;
    private static final double SLANT = 0.25;

    /** A font's measures, in its own units, and a way to draw with it. */
    public interface Typeface {
        double capHeight();

        double advance(int codePoint);

        /** The matrix goes from the font's units to the screen's, and is reused. */
        void character(int codePoint, Matrix3x2dc matrix);

        /** The same for an underline, which runs along the x axis from 0 to a length. */
        void underline(double length, Matrix3x2dc matrix);
    }

    private final Attributes attributes;
    private final StringBuilder digits = new StringBuilder();
    private final Matrix3x2d frame = new Matrix3x2d();
    private final Matrix3x2d matrix = new Matrix3x2d();
    private final Matrix3x2d other = new Matrix3x2d();

    // Of the text in hand. The height is from the baseline to the cap line.
    private double height;
    private double expansion;
    private TextPath path = TextPath.RIGHT;

    public TextLayout(Attributes attributes) {
        this.attributes = attributes;
    }

    /** Lays out a text or a number instruction at a place. Characters that cannot reach the clip are left out. */
    public void place(Instruction text, double x, double y, double capHeight, Box clip, Typeface font) {
        Precision precision = attributes.get(Opcode.PRECISION, Choices.PRECISIONS);
        boolean plain = precision == Precision.STRING;
        height = capHeight;
        expansion = plain ? 1 : attributes.get(Opcode.EXPANSION) / 100.0;
        path = plain ? TextPath.RIGHT : attributes.get(Opcode.TEXT_PATH, Choices.TEXT_PATHS);
        double upX = plain ? 0 : attributes.get(Opcode.TEXT_UP, 0);
        double upY = plain ? 1 : attributes.get(Opcode.TEXT_UP, 1);
        double gap = plain ? 0 : attributes.get(Opcode.SPACING) / 100.0 * height;
        double scale = height / font.capHeight();
        double pitch = (TOP - BOTTOM) * height + gap;
        boolean sideways = path == TextPath.RIGHT || path == TextPath.LEFT;
        int count = count(text);
        double advances = 0;
        for (int i = 0; i < count; i++) {
            double advance = font.advance(character(text, i));
            advances = sideways ? advances + advance : Math.max(advances, advance);
        }
        double width = advances * scale * expansion + (sideways ? gap * (count - 1) : 0);
        double rise = sideways ? 0 : pitch * (count - 1);
        double length = Math.sqrt(upX * upX + upY * upY);
        frame.set(upY / length, -upX / length, upX / length, upY / length, x, y).translate(-across(width), -up(rise));
        if (plain && !within(frame, width, clip)) {
            return;
        }
        double along = 0;
        for (int i = 0; i < count; i++) {
            double own = font.advance(character(text, i)) * scale * expansion;
            switch (path) {
                case RIGHT -> frame.translate(along, 0, matrix);
                case LEFT -> frame.translate(width - along - own, 0, matrix);
                case UP -> frame.translate((width - own) / 2, i * pitch, matrix);
                case DOWN -> frame.translate((width - own) / 2, rise - i * pitch, matrix);
            }
            if (precision == Precision.CHAR) {
                matrix.set(1, 0, 0, 1, matrix.m20(), matrix.m21());
            }
            if (precision == Precision.CHAR ? within(matrix, own, clip) : near(2 * (own + height), clip)) {
                emit(character(text, i), scale, own + (sideways && i + 1 < count ? gap : 0), font);
            }
            along += own + gap;
        }
    }

    private int count(Instruction text) {
        digits.setLength(0);
        return text.opcode() == Opcode.NUMBER ? digits.append(text.operand(2)).length() : text.tailLength();
    }

    private int character(Instruction text, int index) {
        return text.opcode() == Opcode.NUMBER ? digits.charAt(index) : text.tail()[index];
    }

    private void emit(int codePoint, double scale, double advance, Typeface font) {
        if (attributes.on(Opcode.UNDERLINE)) {
            font.underline(
                    advance / scale,
                    other.set(matrix).translate(0, UNDERLINE * height).scale(scale, scale));
        }
        double lean = attributes.on(Opcode.ITALIC) ? SLANT * scale : 0;
        font.character(codePoint, matrix.mul(other.set(scale * expansion, 0, lean, scale, 0, 0)));
    }

    private double across(double width) {
        return switch (attributes.get(Opcode.TEXT_ALIGN, Choices.TEXT_ANCHORS)) {
            case LEFT -> 0;
            case CENTRE -> width / 2;
            case RIGHT -> width;
            case NORMAL -> path == TextPath.RIGHT ? 0 : path == TextPath.LEFT ? width : width / 2;
        };
    }

    /** Takes how far the highest character's baseline is above the lowest's. */
    private double up(double rise) {
        return switch (Choices.TEXT_LEVELS.get(attributes.get(Opcode.TEXT_ALIGN, 1))) {
            case TOP -> rise + TOP * height;
            case CAP -> rise + height;
            case HALF -> (rise + height) / 2;
            case BASE -> 0;
            case BOTTOM -> BOTTOM * height;
            case NORMAL -> path == TextPath.DOWN ? rise + TOP * height : 0;
        };
    }

    /** For upright text only. */
    private boolean within(Matrix3x2dc at, double width, Box clip) {
        return at.m20() >= clip.left()
                && at.m20() + width - 1 <= clip.right()
                && at.m21() >= clip.bottom()
                && at.m21() + height - 1 <= clip.top();
    }

    private boolean near(double reach, Box clip) {
        return matrix.m20() >= clip.left() - reach
                && matrix.m20() <= clip.right() + reach
                && matrix.m21() >= clip.bottom() - reach
                && matrix.m21() <= clip.top() + reach;
    }
}
