package flyback.machine.drawing;

import flyback.hardware.Precision;
import flyback.hardware.TextPath;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** Positions each character of a text as the text attributes say, for bitmap and stroke fonts alike. */
public final class TextLayout {
    // As fractions of the cap height: the top and bottom of a character's body, and the middle of its underline.
    private static final double TOP = 12.0 / 9;

    private static final double BOTTOM = -3.0 / 9;
    private static final double UNDERLINE = -2.0 / 9;
    /** The shear of italics: the distance to the right for each unit of height. */
    private static final double SLANT = 0.25;

    /** A font's metrics, in its own units, and the calls that draw with it. */
    public interface Typeface {
        double capHeight();

        double advance(int codePoint);

        /** Draws a character. The matrix maps font units to screen units, and is valid only during the call. */
        void character(int codePoint, Matrix3x2dc matrix);

        /** Draws an underline from (0, 0) to (length, 0) in font units. The matrix is as for {@link #character}. */
        void underline(double length, Matrix3x2dc matrix);
    }

    private final Attributes attributes;
    private final StringBuilder digits = new StringBuilder();
    private final Matrix3x2d frame = new Matrix3x2d();
    private final Matrix3x2d matrix = new Matrix3x2d();
    private final Matrix3x2d scratch = new Matrix3x2d();

    // The text being laid out. Its height is from the baseline to the cap line, in screen units.
    private double height;
    private double expansion;
    private TextPath path = TextPath.RIGHT;

    public TextLayout(Attributes attributes) {
        this.attributes = attributes;
    }

    /**
     * Lays out a text or number instruction, aligned on (x, y), and draws it through {@code font}. Positions and
     * {@code capHeight} are in screen units.
     *
     * <p>At string precision, a text that is not wholly inside the clip is omitted. At character precision, the same
     * goes for each character. Otherwise only characters far from the clip are omitted, and the caller clips the rest.
     */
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
        frame.set(upY / length, -upX / length, upX / length, upY / length, x, y)
                .translate(-alignmentX(width), -alignmentY(rise));
        if (plain && !within(frame, width, clip)) {
            return;
        }
        double along = 0;
        for (int i = 0; i < count; i++) {
            double characterWidth = font.advance(character(text, i)) * scale * expansion;
            switch (path) {
                case RIGHT -> frame.translate(along, 0, matrix);
                case LEFT -> frame.translate(width - along - characterWidth, 0, matrix);
                case UP -> frame.translate((width - characterWidth) / 2, i * pitch, matrix);
                case DOWN -> frame.translate((width - characterWidth) / 2, rise - i * pitch, matrix);
            }
            if (precision == Precision.CHAR) {
                matrix.set(1, 0, 0, 1, matrix.m20(), matrix.m21());
            }
            if (precision == Precision.CHAR
                    ? within(matrix, characterWidth, clip)
                    : near(2 * (characterWidth + height), clip)) {
                emit(character(text, i), scale, characterWidth + (sideways && i + 1 < count ? gap : 0), font);
            }
            along += characterWidth + gap;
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
                    scratch.set(matrix).translate(0, UNDERLINE * height).scale(scale, scale));
        }
        double lean = attributes.on(Opcode.ITALIC) ? SLANT * scale : 0;
        font.character(codePoint, matrix.mul(scratch.set(scale * expansion, 0, lean, scale, 0, 0)));
    }

    /** How far the alignment point is to the right of the text's left edge. */
    private double alignmentX(double width) {
        return switch (attributes.get(Opcode.TEXT_ALIGN, Choices.TEXT_ANCHORS)) {
            case LEFT -> 0;
            case CENTRE -> width / 2;
            case RIGHT -> width;
            case NORMAL -> path == TextPath.RIGHT ? 0 : path == TextPath.LEFT ? width : width / 2;
        };
    }

    /** How far the alignment point is above the lowest baseline. The highest baseline is {@code rise} above that. */
    private double alignmentY(double rise) {
        return switch (Choices.TEXT_LEVELS.get(attributes.get(Opcode.TEXT_ALIGN, 1))) {
            case TOP -> rise + TOP * height;
            case CAP -> rise + height;
            case HALF -> (rise + height) / 2;
            case BASE -> 0;
            case BOTTOM -> BOTTOM * height;
            case NORMAL -> path == TextPath.DOWN ? rise + TOP * height : 0;
        };
    }

    /** Whether upright text of this width, starting at the matrix's origin, is wholly inside the clip. */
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
