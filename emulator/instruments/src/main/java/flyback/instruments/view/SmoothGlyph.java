package flyback.instruments.view;

import flyback.hardware.Antialias;
import flyback.hardware.Cap;
import flyback.hardware.FillRule;
import flyback.hardware.Join;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.geometry.Stroker;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.Coverage;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import org.joml.Matrix3x2d;

/** Paints characters of a stroke font, antialiased, in cells of any size. */
public final class SmoothGlyph {
    private SmoothGlyph() {}

    /** One character, in white, with its coverage from 0 to 255 in the top byte of each pixel. */
    public static Picture paint(StrokeFont font, int codePoint, int across, int down) {
        Picture glyph = new Picture(across, down);
        Arrays.fill(glyph.pixels(), Rgb.WHITE);
        double wide = across / (StrokeFont.ADVANCE + 1.0);
        double tall = down / 14.4;
        Figure lines = new Figure();
        font.add(codePoint, new Matrix3x2d(wide, 0, 0, tall, 1.5 * wide, 0.25 * down), lines);
        Clip clip = Clip.of(across, down);
        Figure area = new Stroker().load(1.35 * wide, Cap.ROUND, Join.ROUND, 1).widen(lines, clip.box(2, new Box()));
        new Coverage()
                .fill(
                        area,
                        FillRule.NONZERO,
                        Antialias.AREA,
                        clip,
                        (x, y, length, share) ->
                                glyph.fillRow(x, y, length, Math.round(255 * share) << 24 | Rgb.WHITE));
        return glyph;
    }
}
