package flyback.gks;

import flyback.signal.picture.Rgb;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/**
 * The colour models, and the conversions among them. A colour is three numbers in the order of its model's name. They
 * describe the stored levels, before gamma. A hue is in degrees, with red at 0, green at 120 and blue at 240; any angle
 * is taken, and a grey is given the hue 0. The other components run from 0 to 1, but for I and Q.
 */
public enum ColorModel {
    /** Red, green and blue. */
    RGB,
    /** Cyan, magenta and yellow: what is taken from white. */
    CMY,
    /**
     * NTSC's luma and its two colour differences, which are taken from -1 to 1. Many such triples are outside the RGB
     * cube, and each gun is then limited to its range.
     */
    YIQ,
    /** Hue, saturation and value: the hexcone. */
    HSV,
    /** Hue, lightness and saturation: the double cone. */
    HLS;

    private static final Matrix3dc TO_YIQ = toYiq();
    private static final Matrix3dc FROM_YIQ = TO_YIQ.invert(new Matrix3d());

    /** Guns that differ by less than this are a grey and some rounding error, which has no hue. */
    private static final double GREY = 1e-12;

    /** Converts a colour from this model to another, without rounding it to 8 bits. */
    public Vector3d to(ColorModel other, double first, double second, double third) {
        return other.fromGuns(guns(first, second, third));
    }

    /** A colour of this model as 0xRRGGBB, for {@code lut} and {@code colorRgb}. */
    public int rgb(double first, double second, double third) {
        Vector3d levels = guns(first, second, third).mul(255).round();
        return Rgb.of((int) levels.x, (int) levels.y, (int) levels.z);
    }

    /** The colour 0xRRGGBB, in this model. Any higher bits are ignored. */
    public Vector3d of(int rgb) {
        return fromGuns(new Vector3d(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb)).div(new Vector3d(255)));
    }

    private Vector3d guns(double first, double second, double third) {
        Vector3d guns =
                switch (this) {
                    case RGB ->
                        new Vector3d(
                                Checks.share("red", first), Checks.share("green", second), Checks.share("blue", third));
                    case CMY ->
                        new Vector3d(1)
                                .sub(
                                        Checks.share("cyan", first),
                                        Checks.share("magenta", second),
                                        Checks.share("yellow", third));
                    case YIQ ->
                        FROM_YIQ.transform(new Vector3d(
                                Checks.share("Y", first),
                                Checks.within("I", second, -1, 1),
                                Checks.within("Q", third, -1, 1)));
                    case HSV -> ofHue(first, Checks.share("value", third), Checks.share("saturation", second) * third);
                    case HLS -> {
                        double chroma = Checks.share("saturation", third) * widest(Checks.share("lightness", second));
                        yield ofHue(first, second + chroma / 2, chroma);
                    }
                };
        return guns.max(new Vector3d(0)).min(new Vector3d(1));
    }

    private Vector3d fromGuns(Vector3d guns) {
        double most = Math.max(guns.x, Math.max(guns.y, guns.z));
        double least = Math.min(guns.x, Math.min(guns.y, guns.z));
        double chroma = most - least;
        double lightness = (most + least) / 2;
        boolean grey = chroma < GREY;
        return switch (this) {
            case RGB -> guns;
            case CMY -> new Vector3d(1).sub(guns);
            case YIQ -> {
                Vector3d yiq = TO_YIQ.transform(guns);
                yield grey ? yiq.set(most, 0, 0) : yiq.setComponent(0, Math.min(1, yiq.x));
            }
            case HSV -> grey ? new Vector3d(0, 0, most) : new Vector3d(hue(guns, most, chroma), chroma / most, most);
            case HLS ->
                grey
                        ? new Vector3d(0, lightness, 0)
                        : new Vector3d(hue(guns, most, chroma), lightness, Math.min(1, chroma / widest(lightness)));
        };
    }

    /** The greatest difference between guns that a lightness allows. */
    private static double widest(double lightness) {
        return 2 * Math.min(lightness, 1 - lightness);
    }

    /** Each gun is at its most within 60 degrees of its own hue, and falls to its least over the next 60. */
    private static Vector3d ofHue(double hue, double most, double chroma) {
        Vector3d guns = new Vector3d();
        for (int gun = 0; gun < 3; gun++) {
            double away = Math.abs(Math.IEEEremainder(Checks.finite("hue", hue) % 360 - 120 * gun, 360));
            guns.setComponent(gun, most - chroma * Math.max(0, Math.min(1, away / 60 - 1)));
        }
        return guns;
    }

    private static double hue(Vector3d guns, double most, double chroma) {
        int gun = guns.x == most ? 0 : guns.y == most ? 1 : 2;
        return (360 + 120 * gun + 60 * (guns.get((gun + 1) % 3) - guns.get((gun + 2) % 3)) / chroma) % 360;
    }

    /** NTSC's definition: B - Y and R - Y, scaled to fit the composite signal, on axes turned by 33 degrees. */
    private static Matrix3d toYiq() {
        Vector3d y = new Vector3d(0.299, 0.587, 0.114);
        Vector3d u = new Vector3d(0, 0, 1).sub(y).mul(0.492111);
        Vector3d v = new Vector3d(1, 0, 0).sub(y).mul(0.877283);
        double sin = StrictMath.sin(StrictMath.toRadians(33));
        double cos = StrictMath.cos(StrictMath.toRadians(33));
        return new Matrix3d(
                        y,
                        new Vector3d(v).mul(cos).fma(-sin, u),
                        new Vector3d(v).mul(sin).fma(cos, u))
                .transpose();
    }
}
