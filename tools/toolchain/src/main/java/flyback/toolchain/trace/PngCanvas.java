package flyback.toolchain.trace;

import flyback.firmware.fonts.RomFonts;
import flyback.hardware.Antialias;
import flyback.hardware.Cap;
import flyback.hardware.FillRule;
import flyback.hardware.Join;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.geometry.Stroker;
import flyback.machine.drawing.scanconversion.AreaFill;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.Coverage;
import flyback.machine.drawing.scanconversion.PicturePainter;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.toolchain.export.Png;
import java.io.IOException;
import java.io.OutputStream;
import org.joml.Matrix3x2d;

/** A diagram as a PNG. It uses the machine's own antialiasing and stroke font, so it needs no fonts on the host. */
public final class PngCanvas implements Canvas {
    private final Picture picture;
    private final Clip clip;
    private final Coverage coverage = new Coverage();
    private final Stroker stroker = new Stroker();

    public PngCanvas(int width, int height) {
        picture = new Picture(width, height);
        clip = Clip.of(width, height);
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int rgb) {
        int left = (int) Math.round(x);
        int bottom = (int) Math.round(y);
        AreaFill.rectangle(
                left,
                bottom,
                Math.max(1, (int) Math.round(x + width) - left),
                Math.max(1, (int) Math.round(y + height) - bottom),
                clip,
                PicturePainter.pen(picture, rgb));
    }

    @Override
    public void line(double x0, double y0, double x1, double y1, double width, int rgb) {
        stroke(new Figure().moveTo(x0, y0).lineTo(x1, y1), width, rgb);
    }

    @Override
    public void text(double x, double y, double height, String text, int rgb) {
        Figure lines = new Figure();
        double scale = height / (StrokeFont.HEIGHT - 1);
        for (int i = 0; i < text.length(); i++) {
            double left = x + scale * (StrokeFont.ADVANCE * (i - text.length() / 2.0) + 1);
            RomFonts.stroke().add(text.charAt(i), new Matrix3x2d(scale, 0, 0, scale, left, y - height / 2), lines);
        }
        stroke(lines, Math.max(1.1, height / 8), rgb);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Png.writeRgb(picture, out);
    }

    private void stroke(Figure lines, double width, int rgb) {
        Figure area = stroker.load(width, Cap.ROUND, Join.ROUND, 1).widen(lines, clip.box(width, new Box()));
        coverage.fill(area, FillRule.NONZERO, Antialias.AREA, clip, (x, y, length, share) -> {
            for (int column = x; column < x + length; column++) {
                if (clip.contains(column, y)) {
                    picture.fillRow(column, y, 1, Rgb.mix(picture.at(column, y), rgb, share));
                }
            }
        });
    }

    /** What has been drawn. It is the canvas's own picture, and not a copy. */
    public Picture picture() {
        return picture;
    }
}
