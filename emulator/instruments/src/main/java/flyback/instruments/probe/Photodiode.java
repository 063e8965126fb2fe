package flyback.instruments.probe;

import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.LiangBarsky;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.Screen;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.optics.Scene;
import flyback.monitor.panel.Panel;
import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterSink;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.util.function.Supplier;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/**
 * A photodiode that measures the light of one pixel. For speed it has a screen of its own, which is given only the
 * sweeps and strokes near that pixel. The rest of each stroke reaches that screen as a dark move, so that its yoke
 * lags just as the monitor's does. The photodiode keeps to its pixel as the picture swells.
 */
public final class Photodiode implements RasterSink, XySink {
    /** Mean linear light, where a steady white raster is 1. On a colour tube the channels are its own phosphors. */
    public record Reading(double red, double green, double blue, double luminance) {}

    /**
     * Strokes are passed on within so many units of the pixel, and this share of the height more for a yoke's error.
     */
    private static final int MARGIN = 4;

    private static final double YOKE_MARGIN = 0.03;
    private static final Ink DARK = new Ink(0, Rgb.WHITE, false, false);

    private final Phosphor phosphor;
    private final AspectRatio shape;
    private final Screen screen;
    private final int x;
    private final int y;
    private final Matrix3d toRgb;
    private final LiangBarsky clipper = new LiangBarsky();
    private final Stroke part = new Stroke();
    private final Supplier<Extent> pixels;

    /** Looks at pixel (x, y). The supplier gives the range of pixels, which changes with the video mode. */
    public Photodiode(ScreenSpec spec, Supplier<Extent> pixels, int x, int y) {
        phosphor = spec.phosphor();
        shape = spec.shape();
        this.pixels = pixels;
        this.x = x;
        this.y = y;
        screen = spec.build(Math.min(Raster.FINEST_GRID, pixels.get().height()));
        toRgb = phosphor.toRgb();
    }

    /** The mean light since the last reading. */
    public Reading read(long nowPicos) {
        confine();
        return read(screen.expose(nowPicos, Integration.EXACT), phosphor, toRgb, shape, pixels.get(), x, y);
    }

    /** The mean light on a pixel in any scene, without the scene's gain. */
    public static Reading read(Scene scene, Extent extent, int x, int y) {
        return read(
                scene.exposure(),
                scene.phosphor(),
                scene.phosphor().toRgb(),
                scene.monitor().shape(),
                extent,
                x,
                y);
    }

    private static Reading read(
            Exposure exposure, Phosphor phosphor, Matrix3d toRgb, AspectRatio shape, Extent extent, int x, int y) {
        Raster raster = exposure.raster();
        int left = cell(extent.pictureX(x - 0.5, shape), raster.pictureDots(), raster.dots());
        int right = cell(extent.pictureX(x + 0.5, shape), raster.pictureDots(), raster.dots());
        int bottom = cell(extent.pictureY(y - 0.5, shape), raster.pictureLines(), raster.lines());
        int top = cell(extent.pictureY(y + 0.5, shape), raster.pictureLines(), raster.lines());
        // A pixel that has no cell's middle in it is read from the cell that has its own middle.
        if (right == left) {
            left = cellUnder(extent.pictureX(x, shape), raster.pictureDots(), raster.dots());
            right = left + 1;
        }
        if (top == bottom) {
            bottom = cellUnder(extent.pictureY(y, shape), raster.pictureLines(), raster.lines());
            top = bottom + 1;
        }
        Vector3d light = new Vector3d();
        double luminance = 0;
        for (int plane = 0; plane < exposure.planes(); plane++) {
            double sum = 0;
            for (int line = bottom; line < Math.min(top, raster.lines()); line++) {
                for (int dot = left; dot < Math.min(right, raster.dots()); dot++) {
                    sum += Math.max(0, exposure.energy(plane, line)[dot]);
                }
            }
            double mean = sum * exposure.gain() / ((right - left) * (top - bottom));
            luminance += mean * Phosphor.luminance(toRgb, plane);
            // Light from beyond sRGB's gamut takes nothing away from another emitter's.
            Vector3d colour = toRgb.getColumn(plane, new Vector3d()).max(new Vector3d());
            light.fma(mean, phosphor.colour() ? new Vector3d().setComponent(plane, 1) : colour);
        }
        return new Reading(light.x, light.y, light.z, luminance);
    }

    @Override
    public void lock(long timePicos, Raster raster) {
        screen.lock(timePicos, raster);
    }

    @Override
    public void start(long timePicos, Extent extent) {
        screen.start(timePicos, extent);
    }

    @Override
    public void refresh(long timePicos) {
        // A tube's light takes no account of fields or passes, but a panel's store does.
        if (seesAll()) {
            confine();
            screen.refresh(timePicos);
        }
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        screen.erase(timePicos, durationPicos);
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drive, int offset, int count) {
        Raster raster = screen.raster();
        if (seesAll() || (line - raster.borderLines()) * pixels.get().height() / raster.pictureLines() == y) {
            screen.sweep(timePicos, line, firstDot, drive, offset, count);
        }
    }

    @Override
    public void stroke(Stroke stroke) {
        if (seesAll()) {
            screen.stroke(stroke);
            return;
        }
        if (!passesNear(stroke)) {
            moveDark(stroke);
            return;
        }
        if (clipper.enter() > 0) {
            moveDark(part.copyPart(stroke, 0, clipper.enter()));
        }
        screen.stroke(part.copyPart(stroke, clipper.enter(), clipper.leave()));
        if (clipper.leave() < 1) {
            moveDark(part.copyPart(stroke, clipper.leave(), 1));
        }
    }

    @Override
    public boolean wantsMoves() {
        return screen.wantsMoves();
    }

    @Override
    public void move(Stroke move) {
        if (passesNear(move)) {
            screen.move(move);
        } else {
            moveDark(move);
        }
    }

    /** A panel needs the whole signal, since it scales it, and since one cell's drive may depend on the others'. */
    private boolean seesAll() {
        return screen instanceof Panel;
    }

    /** Spares a panel the light of the rows that are not near the pixel. */
    private void confine() {
        if (screen instanceof Panel panel) {
            Extent extent = pixels.get();
            int rows = panel.raster().lines();
            panel.confineTo(
                    cell(extent.pictureY(y - 0.5, shape), rows, rows) - 1,
                    cell(extent.pictureY(y + 0.5, shape), rows, rows));
        }
    }

    private void moveDark(Stroke along) {
        if (screen.wantsMoves()) {
            part.set(along.startPicos(), along.endPicos(), along.x0(), along.y0(), along.x1(), along.y1(), DARK);
            screen.move(part);
        }
    }

    /** On a raster a stroke's units are dots and scan lines, of which a pixel may have several. */
    private boolean passesNear(Stroke stroke) {
        Raster raster = screen.raster();
        Extent extent = pixels.get();
        double wide = raster.isGrid() ? 1 : raster.pictureDots() / (double) extent.width();
        double tall = raster.isGrid() ? 1 : raster.pictureLines() / (double) extent.height();
        double reach = MARGIN * Math.max(1, extent.height() / (double) raster.pictureLines())
                + (raster.isGrid() ? YOKE_MARGIN * extent.height() : 0);
        Box near = new Box((x - reach) * wide, (y - reach) * tall, (x + reach) * wide, (y + reach) * tall);
        return clipper.clip(stroke.x0(), stroke.y0(), stroke.x1(), stroke.y1(), near);
    }

    private static int cell(double picture, int pictureCells, int cells) {
        return (int) Math.max(0, Math.round((picture * pictureCells + cells) / 2));
    }

    private static int cellUnder(double picture, int pictureCells, int cells) {
        return (int) Math.max(0, (picture * pictureCells + cells) / 2);
    }
}
