package flyback.monitor.light;

import flyback.signal.picture.Rgb;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/**
 * A coating for the face: up to three emitters, each with a colour and a decay.
 *
 * @param colour whether red, green and perhaps blue each drive an emitter of their own; otherwise one gun drives them
 *     all
 */
public record Phosphor(String name, String summary, boolean colour, List<Emitter> emitters) {
    /** CIE XYZ to linear sRGB, from IEC 61966-2-1, by columns. */
    private static final Matrix3d XYZ_TO_RGB =
            new Matrix3d(3.2406, -0.9689, 0.0557, -1.5372, 1.8758, -0.2040, -0.4986, 0.0415, 1.0570);

    /**
     * One substance in the coating.
     *
     * @param x its chromaticity, in CIE 1931
     * @param luminance its share of the steady light of a one-gun coating; three guns are balanced to white instead
     */
    public record Emitter(double x, double y, double luminance, Decay decay) {
        public Emitter {
            decay = decay.normalised();
        }
    }

    /**
     * Each emitter's steady light at full drive, in linear sRGB, as a column. Three guns add up to white; one gun's
     * strongest channel is 1. A colour outside sRGB has a negative part.
     */
    public Matrix3d toRgb() {
        Matrix3d columns = new Matrix3d().zero();
        for (int i = 0; i < emitters.size(); i++) {
            Emitter emitter = emitters.get(i);
            Vector3d xyz = new Vector3d(emitter.x(), emitter.y(), 1 - emitter.x() - emitter.y());
            columns.setColumn(i, XYZ_TO_RGB.transform(xyz.mul(emitter.luminance() / emitter.y())));
        }
        if (colour && emitters.size() == 3) {
            return columns.scale(columns.invert(new Matrix3d()).transform(new Vector3d(1)));
        }
        if (colour) {
            return columns.scale(
                    1 / strongest(columns.getColumn(0, new Vector3d())),
                    1 / strongest(columns.getColumn(1, new Vector3d())),
                    0);
        }
        return columns.scale(1 / strongest(columns.transform(new Vector3d(1))));
    }

    /** Whether it has a red layer and a green one, between which the anode's voltage chooses. */
    public boolean penetration() {
        return colour && emitters.size() == 2;
    }

    /** An emitter's steady luminance at full drive, with sRGB's white as 1. */
    public double luminance(int emitter) {
        return luminance(toRgb(), emitter);
    }

    public static double luminance(Matrix3d toRgb, int emitter) {
        return Rgb.luminance(toRgb.get(emitter, 0), toRgb.get(emitter, 1), toRgb.get(emitter, 2));
    }

    private static double strongest(Vector3d rgb) {
        return rgb.get(rgb.x > rgb.y && rgb.x > rgb.z ? 0 : rgb.y > rgb.z ? 1 : 2);
    }
}
