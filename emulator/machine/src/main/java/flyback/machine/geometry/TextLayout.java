package flyback.machine.geometry;

import flyback.hardware.Precision;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import flyback.hardware.TextPath;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/**
 * Where each character of a text goes, whatever it is made of.
 *
 * @param height from the baseline to the cap line
 * @param spacing between characters, in heights
 */
public record TextLayout(
        double height,
        double expansion,
        double spacing,
        double upX,
        double upY,
        TextPath path,
        TextAnchor anchor,
        TextLevel level,
        Precision precision,
        boolean italic,
        boolean underline) {
    /**
     * In heights: the top and the bottom of a character's body, the middle of its underline, and the lean of italics.
     */
    private static final double TOP = 12.0 / 9;

    private static final double BOTTOM = -3.0 / 9;
    private static final double UNDERLINE = -2.0 / 9;
    private static final double SLANT = 0.25;

    /** Takes each character that is to be drawn. */
    public interface Placer {
        /** The matrix goes from the font's units to the screen's, and is reused. */
        void character(int codePoint, Matrix3x2dc matrix);

        /** The same for an underline, which runs along the x axis from 0 to a length. */
        void underline(double length, Matrix3x2dc matrix);
    }

    /** A font's measures, in its own units. */
    public record Metrics(double capHeight, IntToDoubleFunction advance) {}

    public TextLayout withHeight(double newHeight) {
        return new TextLayout(
                newHeight, expansion, spacing, upX, upY, path, anchor, level, precision, italic, underline);
    }

    /** Lays a text out at a place. Characters that cannot reach the clip are left out. */
    public void place(double x, double y, int[] text, int count, Metrics font, Box clip, Placer placer) {
        if (precision == Precision.STRING
                && (expansion != 1 || spacing != 0 || upX != 0 || upY != 1 || path != TextPath.RIGHT)) {
            new TextLayout(height, 1, 0, 0, 1, TextPath.RIGHT, anchor, level, precision, italic, underline)
                    .place(x, y, text, count, font, clip, placer);
            return;
        }
        double scale = height / font.capHeight();
        double gap = spacing * height;
        double pitch = (TOP - BOTTOM) * height + gap;
        double[] widths = new double[count];
        Arrays.setAll(widths, i -> font.advance().applyAsDouble(text[i]) * scale * expansion);
        boolean level0 = path == TextPath.RIGHT || path == TextPath.LEFT;
        double width = level0
                ? Arrays.stream(widths).sum() + gap * (count - 1)
                : Arrays.stream(widths).max().orElse(0);
        double rise = level0 ? 0 : pitch * (count - 1);
        double length = Math.sqrt(upX * upX + upY * upY);
        Matrix3x2d frame = new Matrix3x2d(upY / length, -upX / length, upX / length, upY / length, x, y)
                .translate(-across(width), -up(rise));
        if (precision == Precision.STRING && !within(frame, width, clip)) {
            return;
        }
        Matrix3x2d matrix = new Matrix3x2d();
        double along = 0;
        for (int i = 0; i < count; along += widths[i++] + gap) {
            switch (path) {
                case RIGHT -> frame.translate(along, 0, matrix);
                case LEFT -> frame.translate(width - along - widths[i], 0, matrix);
                case UP -> frame.translate((width - widths[i]) / 2, i * pitch, matrix);
                case DOWN -> frame.translate((width - widths[i]) / 2, rise - i * pitch, matrix);
            }
            if (precision == Precision.CHAR) {
                matrix.set(1, 0, 0, 1, matrix.m20(), matrix.m21());
            }
            if (precision == Precision.CHAR
                    ? within(matrix, widths[i], clip)
                    : near(matrix, 2 * (widths[i] + height), clip)) {
                emit(text[i], matrix, scale, widths[i] + (level0 && i + 1 < count ? gap : 0), placer);
            }
        }
    }

    private void emit(int codePoint, Matrix3x2d matrix, double scale, double advance, Placer placer) {
        if (underline) {
            placer.underline(
                    advance / scale,
                    new Matrix3x2d(matrix).translate(0, UNDERLINE * height).scale(scale, scale));
        }
        placer.character(
                codePoint, matrix.mul(new Matrix3x2d(scale * expansion, 0, italic ? SLANT * scale : 0, scale, 0, 0)));
    }

    private double across(double width) {
        return switch (anchor) {
            case LEFT -> 0;
            case CENTRE -> width / 2;
            case RIGHT -> width;
            case NORMAL -> path == TextPath.RIGHT ? 0 : path == TextPath.LEFT ? width : width / 2;
        };
    }

    /** Takes how far the highest character's baseline is above the lowest's. */
    private double up(double rise) {
        return switch (level) {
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

    private static boolean near(Matrix3x2dc at, double reach, Box clip) {
        return at.m20() >= clip.left() - reach
                && at.m20() <= clip.right() + reach
                && at.m21() >= clip.bottom() - reach
                && at.m21() <= clip.top() + reach;
    }
}
