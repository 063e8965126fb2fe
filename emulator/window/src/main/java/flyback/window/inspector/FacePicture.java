package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.PixelHistory;
import flyback.instruments.debug.StrokeHistory;
import flyback.instruments.inside.TubeState;
import flyback.machine.memory.PageLayout;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.window.widgets.Sketch;
import flyback.window.widgets.Texture;
import flyback.window.widgets.Widgets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the beam last wrote on each part of the face, as a picture that fits the face in the cutaway. */
final class FacePicture {
    /** A raster is dimmed to this share, so that the beams and the spot stand out. Thin strokes need no dimming. */
    private static final float DIM = 0.5f;

    /** Only so many of the newest strokes are drawn, which bounds the cost of a frame. */
    private static final int MOST_STROKES = 20_000;

    /** The samples of a raster for each pixel. It is a power of two, so that red and blue can be divided at once. */
    private static final int SAMPLES = 4;

    private static final int OPAQUE = 0xFF000000;

    private @Nullable Texture texture;
    private Picture picture = new Picture(1, 1);

    void draw(Widgets ui, Sketch sketch, FacePlane face, TubeInks inks, Analyser analyser) {
        float width = sketch.x(face.right() - face.left());
        float height = sketch.y(2 * face.nearHalf());
        if (picture.width() != ui.pixels(width) || picture.height() != ui.pixels(height)) {
            picture = new Picture(ui.pixels(width), ui.pixels(height));
        }
        Arrays.fill(picture.pixels(), 0);
        if (analyser.machine().display().hasPixels()) {
            paintRaster(face, inks, analyser);
        } else {
            paintStrokes(face, inks, analyser);
        }
        texture = texture != null ? texture : new Texture();
        texture.load(picture, false);
        sketch.canvas().image(sketch.x(face.left()), sketch.y(face.middle() - face.nearHalf()), width, height, texture);
    }

    private void paintRaster(FacePlane face, TubeInks inks, Analyser analyser) {
        PageLayout layout = analyser.machine().controller().layout();
        PixelHistory pixels = analyser.pixels();
        int glow = inks.glow();
        for (int column = 0; column < picture.width(); column++) {
            double across = (column + 0.5) / picture.width();
            double stretch = face.nearHalf() / face.halfAt(across);
            for (int row = 0; row < picture.height(); row++) {
                double up = 0.5 + (0.5 - (row + 0.5) / picture.height()) * stretch;
                if (up >= 0 && up < 1) {
                    double left = column * layout.width() / (double) picture.width();
                    int drive = meanDrive(
                            pixels, left, layout.width() / (double) picture.width(), (int) (up * layout.height()));
                    picture.pixels()[row * picture.width() + column] = seen(inks, glow, drive, DIM);
                }
            }
        }
    }

    /** The face is narrow here, so each of its pixels stands for a stretch of a row. */
    private static int meanDrive(PixelHistory pixels, double left, double width, int y) {
        int redAndBlue = 0;
        int green = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int drive = pixels.drive((int) (left + width * sample / SAMPLES), y);
            redAndBlue += drive & 0xFF00FF;
            green += drive & 0xFF00;
        }
        return ((redAndBlue / SAMPLES) & 0xFF00FF) | ((green / SAMPLES) & 0xFF00);
    }

    private void paintStrokes(FacePlane face, TubeInks inks, Analyser analyser) {
        Extent extent = analyser.machine().display().extent();
        long now = analyser.machine().nowPicos();
        int glow = inks.glow();
        int skipped = analyser.strokes().all().size() - MOST_STROKES;
        for (StrokeHistory.Drawn drawn : analyser.strokes().all()) {
            Stroke stroke = drawn.stroke();
            if (skipped-- > 0 || (stroke.ink().writeThrough() && inks.tube().kind() == TubeState.Kind.STORAGE)) {
                continue;
            }
            double done = Math.min(
                    1, (now - stroke.startPicos()) / (double) Math.max(1, stroke.endPicos() - stroke.startPicos()));
            double dx = done * (stroke.x1() - stroke.x0()) / extent.width();
            double dy = done * (stroke.y1() - stroke.y0()) / extent.height();
            int steps = 1 + (int) Math.max(Math.abs(dx) * picture.width(), Math.abs(dy) * picture.height());
            int argb = seen(inks, glow, inks.phosphor().colour() ? stroke.ink().hue() : Rgb.WHITE, 1);
            for (int step = 0; step <= steps; step++) {
                plot(
                        face,
                        (stroke.x0() + 0.5) / extent.width() + dx * step / steps,
                        (stroke.y0() + 0.5) / extent.height() + dy * step / steps,
                        argb);
            }
        }
    }

    private void plot(FacePlane face, double across, double up, int argb) {
        if (across >= 0 && across < 1 && up > 0 && up < 1) {
            int row = (int) (picture.height() * (0.5 + (0.5 - up) * face.halfAt(across) / face.nearHalf()));
            picture.pixels()[row * picture.width() + (int) (across * picture.width())] = argb;
        }
    }

    /** A share of the colour that a drive gives on this tube, as 0xAARRGGBB. */
    private static int seen(TubeInks inks, int glow, int drive, float share) {
        if (inks.phosphor().colour()) {
            return OPAQUE
                    | Rgb.mix(0, inks.tube().kind() == TubeState.Kind.PENETRATION ? drive & 0xFFFF00 : drive, share);
        }
        return OPAQUE | Rgb.mix(0, glow, share * TubeState.singleDrive(drive));
    }
}
