package flyback.monitor.tube;

import flyback.monitor.light.DeflectionErrors;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.ScreenSpec;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Ink;
import java.util.OptionalDouble;

/**
 * How a tube is built and how its knobs are set.
 *
 * @param shape of the picture; it sets where strokes land
 * @param brightness added to the drive, where full drive is 1
 * @param contrast multiplies the drive
 * @param storage whether it has a storage mesh
 * @param showsRetrace whether the beam is left on, dimly, when it should be blanked
 * @param flashes whether a storage tube's erase is seen at its true brightness
 */
public record TubeSpec(
        Phosphor phosphor,
        AspectRatio shape,
        double brightness,
        double contrast,
        boolean storage,
        boolean showsRetrace,
        boolean flashes,
        DeflectionErrors deflection)
        implements ScreenSpec {
    /** The guns' response, from ITU-R BT.1886. */
    public static final double GAMMA = 2.4;

    /** A 4:3 refresh tube with its knobs at their normal settings, and ideal deflection. */
    public static TubeSpec of(Phosphor phosphor) {
        return new TubeSpec(phosphor, AspectRatio.STANDARD, 0, 1, false, false, true, DeflectionErrors.IDEAL);
    }

    public TubeSpec withShape(AspectRatio newShape) {
        return new TubeSpec(phosphor, newShape, brightness, contrast, storage, showsRetrace, flashes, deflection);
    }

    public TubeSpec withDeflection(DeflectionErrors newDeflection) {
        return new TubeSpec(phosphor, shape, brightness, contrast, storage, showsRetrace, flashes, newDeflection);
    }

    @Override
    public Tube build(int gridLines) {
        return new Tube(this, gridLines);
    }

    @Override
    public OptionalDouble ownHertz() {
        return OptionalDouble.empty();
    }

    /** Whether strokes go through a yoke. A storage tube's are so slow that its lag would not show. */
    boolean lags() {
        return deflection.yokeHertz() > 0 && !storage;
    }

    /** The beam current of a stroke. */
    public double current(Ink ink) {
        return current(Math.pow(ink.intensity(), 1 / GAMMA));
    }

    /** The share of a stroke's beam current that reaches one emitter. */
    public double gunShare(Ink ink, int emitter) {
        return phosphor.colour() ? Math.pow((ink.hue() >> 8 * (2 - emitter) & 0xFF) / 255.0, GAMMA) : 1;
    }

    /** The beam current that reaches one emitter from a dot whose drive is 0xRRGGBB. */
    public double dotCurrent(int rgb, int emitter) {
        return current(phosphor.colour() ? (rgb >> 8 * (2 - emitter) & 0xFF) / 255.0 : singleDrive(rgb));
    }

    /** What drives one gun alone, from 0 to 1: the mean of the highest and the lowest level of 0xRRGGBB. */
    public static double singleDrive(int rgb) {
        int highest = Math.max(Rgb.red(rgb), Math.max(Rgb.green(rgb), Rgb.blue(rgb)));
        int lowest = Math.min(Rgb.red(rgb), Math.min(Rgb.green(rgb), Rgb.blue(rgb)));
        return (highest + lowest) / 510.0;
    }

    /** The beam current for a drive from 0 to 1. */
    public double current(double drive) {
        return Math.pow(Math.max(0, contrast * drive + brightness), GAMMA);
    }
}
