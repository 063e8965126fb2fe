package flyback.gks;

import flyback.graphics.Drawing;
import flyback.machine.processor.isa.Kind;
import flyback.signal.picture.Rgb;
import java.util.function.IntBinaryOperator;

/** What a surface reflects of each kind of light. It cannot be changed. */
public final class Material {
    private final int ambient;
    private final int diffuse;
    private final int specular;
    private final int exponent;

    /**
     * Makes a material from the ambient, diffuse and specular light that it reflects, each as 0xRRGGBB. An alpha byte
     * is ignored.
     *
     * @param exponent from 1 to 1000. A greater exponent makes the highlight smaller
     */
    public Material(int ambient, int diffuse, int specular, int exponent) {
        Kind.EXPONENT.check("exponent", exponent);
        this.ambient = ambient & Rgb.WHITE;
        this.diffuse = diffuse & Rgb.WHITE;
        this.specular = specular & Rgb.WHITE;
        this.exponent = exponent;
    }

    /** A material of a colour, 0xRRGGBB, with no highlight. */
    public static Material matte(int rgb) {
        return new Material(rgb, rgb, 0, 1);
    }

    /** A material of a colour, 0xRRGGBB, with a small, white highlight. */
    public static Material plastic(int rgb) {
        return new Material(rgb, rgb, 0xC0C0C0, 60);
    }

    /** A dark material with a broad highlight, both in the hue of a colour, 0xRRGGBB. */
    public static Material metal(int rgb) {
        return new Material(rgb, Rgb.mix(0, rgb, 0.5f), rgb, 20);
    }

    void send(Drawing out) {
        out.material(ambient, diffuse, specular, exponent);
    }

    /**
     * Its colour under white light when the mean of the three guns is a share, from 0 to 1, of their most. As the share
     * grows, it goes from black to the diffuse colour, and then through that of the highlight to white.
     */
    int shade(double share) {
        double full = sum(diffuse) / (3.0 * 255);
        if (share < full) {
            return Rgb.mix(0, diffuse, (float) (share / full));
        }
        double low = 0;
        double high = 255;
        while (high - low > 1e-6) {
            double middle = (low + high) / 2;
            if (sum(highlighted(middle)) < share * 3 * 255) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return highlighted(high);
    }

    /** Each gun gains a level more than the highlight has, so that even a matte material comes to white. */
    private int highlighted(double times) {
        IntBinaryOperator gun = (base, gain) -> (int) Math.min(255, Math.round(base + times * (gain + 1)));
        return Rgb.of(
                gun.applyAsInt(Rgb.red(diffuse), Rgb.red(specular)),
                gun.applyAsInt(Rgb.green(diffuse), Rgb.green(specular)),
                gun.applyAsInt(Rgb.blue(diffuse), Rgb.blue(specular)));
    }

    private static int sum(int rgb) {
        return Rgb.red(rgb) + Rgb.green(rgb) + Rgb.blue(rgb);
    }
}
