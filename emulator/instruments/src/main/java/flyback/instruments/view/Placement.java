package flyback.instruments.view;

import flyback.instruments.probe.Photodiode;
import flyback.machine.controller.AxisTiming;
import flyback.machine.controller.VideoMode;
import flyback.monitor.input.InputSpec;
import flyback.monitor.sync.ScanGeometry;
import flyback.signal.cable.SignalSource;
import flyback.signal.composite.Cable;
import flyback.signal.composite.TvStandard;
import flyback.signal.picture.AspectRatio;
import flyback.signal.xy.Extent;

/**
 * Where a source's pixels lie in a monitor's picture. Its edges are in picture coordinates, which run from -1 to 1
 * across the picture and up it. On RGB a monitor adjusts itself until the pixels fill it. Behind a decoder its
 * deflection is fixed, so they lie wherever their timing puts them.
 */
public record Placement(double left, double bottom, double right, double top) {
    public static final Placement FILLING = new Placement(-1, -1, 1, 1);

    /** That of a source on the cable that leads to some inputs, in the mode that it has now. */
    public static Placement of(SignalSource source, InputSpec inputs) {
        if (inputs.cable().cable() == Cable.RGB
                || !(source instanceof MachineSource own)
                || !own.machine().display().hasPixels()) {
            return FILLING;
        }
        VideoMode mode = own.machine().timer().mode();
        return TvStandard.forRates(mode.lineHertz(), mode.fieldHertz())
                .map(standard -> of(mode, ScanGeometry.of(standard)))
                .orElse(FILLING);
    }

    /** Both the mode and the deflection count from the leading edges of the sync pulses. */
    private static Placement of(VideoMode mode, ScanGeometry deflection) {
        AxisTiming across = mode.across();
        double dotsPerDot = deflection.lineDots() / (double) across.total();
        double left = (across.total() - across.syncStart()) * dotsPerDot - deflection.leftDots();
        double width = across.visible() * dotsPerDot;
        int above = (mode.down().total() - mode.down().syncStart()) / mode.fields() - deflection.topLines();
        double height = mode.down().visible() / (double) mode.fields();
        return new Placement(
                2 * left / deflection.pictureDots() - 1,
                1 - 2 * (above + height) / deflection.fieldRows(),
                2 * (left + width) / deflection.pictureDots() - 1,
                1 - 2.0 * above / deflection.fieldRows());
    }

    /** Converts a picture coordinate to the one that the same pixel would have if the pixels filled the picture. */
    public double filledX(double pictureX) {
        return (2 * pictureX - left - right) / (right - left);
    }

    /** The same for y. */
    public double filledY(double pictureY) {
        return (2 * pictureY - bottom - top) / (top - bottom);
    }

    /** The inverse of {@link #filledX}. */
    public double pictureX(double filledX) {
        return (filledX * (right - left) + left + right) / 2;
    }

    /** The same for y. */
    public double pictureY(double filledY) {
        return (filledY * (top - bottom) + bottom + top) / 2;
    }

    /** Where one pixel lies, in the units of a source whose pixels would fill the picture. */
    Photodiode.Patch patch(Extent extent, int x, int y) {
        if (equals(FILLING)) {
            return Photodiode.Patch.of(extent, x, y);
        }
        AspectRatio shape = AspectRatio.STANDARD;
        return new Photodiode.Patch(
                extent,
                extent.x(pictureX(extent.pictureX(x, shape)), shape),
                extent.y(pictureY(extent.pictureY(y, shape)), shape),
                (right - left) / 2,
                (top - bottom) / 2);
    }
}
