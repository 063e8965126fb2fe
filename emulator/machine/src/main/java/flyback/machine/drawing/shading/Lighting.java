package flyback.machine.drawing.shading;

import flyback.machine.drawing.Attributes;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * The lighting model: ambient, diffuse and specular reflection of up to four distant lights, seen by a distant viewer.
 * For each gun the level is {@code ka Ia + sum of Il (kd N.L + ks (N.H)^n)}, held to 1, where H is halfway between L
 * and the viewer. A light that is behind the surface adds nothing.
 *
 * <p>x is to the right, y is up and z points at the viewer. Colours are vectors of red, green and blue from 0 to 1.
 */
public final class Lighting {
    /** The instructions that set the lights, in order. */
    public static final List<Opcode> LIGHTS = List.of(Opcode.LIGHT1, Opcode.LIGHT2, Opcode.LIGHT3, Opcode.LIGHT4);

    /** Cycles to bring a vector to unit length, as for a {@code div}. Like all the costs here, this design's own. */
    static final int NORMALIZE_CYCLES = 16;

    /** Cycles for each light, whether its two cosines come from two dot products or from four additions. */
    static final int LIGHT_CYCLES = 4;

    private final Vector3d ambient = new Vector3d();
    private final Vector3d[] towards = vectors(LIGHTS.size());
    private final Vector3d[] halfway = vectors(LIGHTS.size());
    private final Vector3d[] diffuse = vectors(LIGHTS.size());
    private final Vector3d[] specular = vectors(LIGHTS.size());
    private int lights;
    private int exponent;

    static Vector3d[] vectors(int count) {
        return Stream.generate(Vector3d::new).limit(count).toArray(Vector3d[]::new);
    }

    /** Brings a vector to unit length, unless it has none, and returns it. */
    static Vector3d unit(Vector3d vector) {
        double squared = dot(vector, vector);
        return squared == 0 ? vector : vector.mul(1 / Math.sqrt(squared));
    }

    /** JOML's own dot product may be set to fuse its operations, which would change the last bit. */
    static double dot(Vector3d a, Vector3d b) {
        return a.x * b.x + a.y * b.y + a.z * b.z;
    }

    /** Takes the lights that are on, and the material. */
    void load(Attributes attributes) {
        product(attributes.get(Opcode.AMBIENT), attributes.get(Opcode.MATERIAL, 0), ambient);
        exponent = attributes.get(Opcode.MATERIAL, 3);
        lights = 0;
        for (int i = 0; i < LIGHTS.size(); i++) {
            Opcode light = LIGHTS.get(i);
            int rgb = attributes.get(light, 3);
            if (rgb != 0) {
                unit(towards[lights].set(attributes.get(light, 0), attributes.get(light, 1), attributes.get(light, 2)));
                unit(halfway[lights].set(towards[lights]).add(0, 0, 1));
                product(rgb, attributes.get(Opcode.MATERIAL, 1), diffuse[lights]);
                product(rgb, attributes.get(Opcode.MATERIAL, 2), specular[lights]);
                lights++;
            }
        }
    }

    /** How many lights are on. They are numbered from 0. */
    int lights() {
        return lights;
    }

    /** The cycles of one {@link #colour}. */
    int cycles() {
        return LIGHT_CYCLES * lights;
    }

    /** L, as a unit vector. */
    Vector3d towards(int light) {
        return towards[light];
    }

    /** H, as a unit vector; or 0 for a light that is exactly opposite the viewer. */
    Vector3d halfway(int light) {
        return halfway[light];
    }

    /** Works out the colour of a surface that has a unit normal. */
    void colour(Vector3d normal, Vector3d colour) {
        begin(colour);
        for (int light = 0; light < lights; light++) {
            add(light, dot(normal, towards[light]), dot(normal, halfway[light]), colour);
        }
    }

    /** Starts a colour with the ambient light. */
    void begin(Vector3d colour) {
        colour.set(ambient);
    }

    /** Adds one light to a colour, given N.L and N.H. An estimate of either that is over 1 counts as 1. */
    void add(int light, double incidence, double alignment, Vector3d colour) {
        if (incidence > 0) {
            double lit = Math.min(1, incidence);
            double shine = alignment > 0 ? power(Math.min(1, alignment)) : 0;
            colour.x = Math.min(1, colour.x + lit * diffuse[light].x + shine * specular[light].x);
            colour.y = Math.min(1, colour.y + lit * diffuse[light].y + shine * specular[light].y);
            colour.z = Math.min(1, colour.z + lit * diffuse[light].z + shine * specular[light].z);
        }
    }

    /** By squaring, which gives the same bits on any host. It stops before the product becomes subnormal and slow. */
    private double power(double cosine) {
        double result = 1;
        double square = cosine;
        for (int bits = exponent; bits > 0; bits >>= 1) {
            if (square < 1e-9) {
                return 0;
            }
            result *= (bits & 1) != 0 ? square : 1;
            square *= square;
        }
        return result;
    }

    private static void product(int light, int reflected, Vector3d into) {
        into.set(
                        Rgb.red(light) * Rgb.red(reflected),
                        Rgb.green(light) * Rgb.green(reflected),
                        Rgb.blue(light) * Rgb.blue(reflected))
                .mul(1.0 / (255 * 255));
    }
}
