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

    /** The part of a picture that shows one pixel: its middle and its size, in the units of an extent that fills it. */
    public record Patch(Extent extent, double x, double y, double width, double height) {
        /** One pixel of the extent itself. */
        public static Patch of(Extent extent, int x, int y) {
            return new Patch(extent, x, y, 1, 1);
        }

        /** The picture coordinate of a place, which is from -0.5 at the patch's left edge to 0.5 at its right. */
        public double pictureX(double across, AspectRatio shape) {
            return extent.pictureX(x + across * width, shape);
        }

        /** The same from its bottom to its top. */
        public double pictureY(double up, AspectRatio shape) {
            return extent.pictureY(y + up * height, shape);
        }
    }

    /**
     * Strokes are passed on within so many units of the pixel, and this share of the height more for a yoke's error.
     */
    private static final int MARGIN = 4;

    private static final double YOKE_MARGIN = 0.03;
    private static final Ink DARK = new Ink(0, Rgb.WHITE, false, false);

    private final Phosphor phosphor;
    private final AspectRatio shape;
    private final Screen screen;

    private final Matrix3d toRgb;
    private final LiangBarsky clipper = new LiangBarsky();
    private final Stroke part = new Stroke();
    private final Supplier<Patch> finder;

    /** Where the pixel was at the last reading, lock, start or refresh. */
    private Patch patch;

    /** Looks at pixel (x, y). The supplier gives the range of pixels, which changes with the video mode. */
    public Photodiode(ScreenSpec spec, Supplier<Extent> pixels, int x, int y) {
        this(spec, () -> Patch.of(pixels.get(), x, y));
    }

    /** Looks at the patch that a supplier gives, which changes with the video mode. */
    public Photodiode(ScreenSpec spec, Supplier<Patch> finder) {
        phosphor = spec.phosphor();
        shape = spec.shape();
        this.finder = finder;
        patch = finder.get();
        screen = spec.build(Math.min(Raster.FINEST_GRID, patch.extent().height()));
        toRgb = phosphor.toRgb();
    }

    /** The mean light since the last reading. */
    public Reading read(long nowPicos) {
        findPixel();
        return read(screen.expose(nowPicos, Integration.EXACT), phosphor, toRgb, shape, patch);
    }

    /** The mean light on a pixel in any scene, without the scene's gain. */
    public static Reading read(Scene scene, Extent extent, int x, int y) {
        return read(scene, Patch.of(extent, x, y));
    }

    /** The same for a patch. */
    public static Reading read(Scene scene, Patch patch) {
        return read(
                scene.exposure(),
                scene.phosphor(),
                scene.phosphor().toRgb(),
                scene.monitor().shape(),
                patch);
    }

    private static Reading read(Exposure exposure, Phosphor phosphor, Matrix3d toRgb, AspectRatio shape, Patch patch) {
        Raster raster = exposure.raster();
        int left = cell(patch.pictureX(-0.5, shape), raster.pictureDots(), raster.dots());
        int right = cell(patch.pictureX(0.5, shape), raster.pictureDots(), raster.dots());
        int bottom = cell(patch.pictureY(-0.5, shape), raster.pictureLines(), raster.lines());
        int top = cell(patch.pictureY(0.5, shape), raster.pictureLines(), raster.lines());
        // A pixel that has no cell's middle in it is read from the cell that has its own middle.
        if (right == left) {
            left = cellUnder(patch.pictureX(0, shape), raster.pictureDots(), raster.dots());
            right = left + 1;
        }
        if (top == bottom) {
            bottom = cellUnder(patch.pictureY(0, shape), raster.pictureLines(), raster.lines());
            top = bottom + 1;
        }
        Vector3d light = new Vector3d();
        double luminance = 0;
        for (int plane = 0; plane < exposure.planes(); plane++) {
            double sum = 0;
            for (int line = Math.max(0, bottom); line < Math.min(top, raster.lines()); line++) {
                for (int dot = Math.max(0, left); dot < Math.min(right, raster.dots()); dot++) {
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
        findPixel();
    }

    @Override
    public void start(long timePicos, Extent extent) {
        screen.start(timePicos, extent);
        findPixel();
    }

    @Override
    public void refresh(long timePicos) {
        findPixel();
        // A tube's light takes no account of fields or passes, but a panel's store does.
        if (seesAll()) {
            screen.refresh(timePicos);
        }
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        screen.erase(timePicos, durationPicos);
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drive, int offset, int count) {
        if (seesAll() || crossesPixel(line)) {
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

    /** Whether any of a line of the raster lies on the pixel. */
    private boolean crossesPixel(int line) {
        Raster raster = screen.raster();
        double lineHeight = patch.extent().height() / (double) raster.pictureLines();
        double middle = (line - raster.borderLines() + 0.5) * lineHeight - 0.5;
        return Math.abs(middle - patch.y()) < (patch.height() + lineHeight) / 2;
    }

    /** Asks where the pixel is now, and spares a panel the light of the rows that are not near it. */
    private void findPixel() {
        patch = finder.get();
        if (screen instanceof Panel panel) {
            int rows = panel.raster().lines();
            panel.confineTo(
                    cell(patch.pictureY(-0.5, shape), rows, rows) - 1, cell(patch.pictureY(0.5, shape), rows, rows));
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
        Extent extent = patch.extent();
        double x = patch.x();
        double y = patch.y();
        double wide = raster.isGrid() ? 1 : raster.pictureDots() / (double) extent.width();
        double tall = raster.isGrid() ? 1 : raster.pictureLines() / (double) extent.height();
        double reach = MARGIN * Math.max(1, extent.height() / (double) raster.pictureLines())
                + (raster.isGrid() ? YOKE_MARGIN * extent.height() : 0);
        Box near = new Box((x - reach) * wide, (y - reach) * tall, (x + reach) * wide, (y + reach) * tall);
        return clipper.clip(stroke.x0(), stroke.y0(), stroke.x1(), stroke.y1(), near);
    }

    private static int cell(double picture, int pictureCells, int cells) {
        return (int) Math.round((picture * pictureCells + cells) / 2);
    }

    private static int cellUnder(double picture, int pictureCells, int cells) {
        return (int) Math.floor((picture * pictureCells + cells) / 2);
    }
}
