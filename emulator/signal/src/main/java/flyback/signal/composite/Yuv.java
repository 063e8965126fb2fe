package flyback.signal.composite;

/** The matrix between gamma-corrected RGB, each 0 to 1, and the luminance and colour differences that are sent. */
public final class Yuv {
    /** The weights of luminance, from ITU-R BT.601. */
    public static final float RED = 0.299f;

    public static final float GREEN = 0.587f;
    public static final float BLUE = 0.114f;

    /** U is this share of B - Y. With {@link #V_SCALE} it keeps 75% bars from rising above white. */
    public static final float U_SCALE = 0.492f;

    /** V is this share of R - Y. */
    public static final float V_SCALE = 0.877f;

    private Yuv() {}

    public static float y(float red, float green, float blue) {
        return RED * red + GREEN * green + BLUE * blue;
    }

    public static float u(float y, float blue) {
        return U_SCALE * (blue - y);
    }

    public static float v(float y, float red) {
        return V_SCALE * (red - y);
    }

    public static float red(float y, float v) {
        return y + 1 / V_SCALE * v;
    }

    public static float green(float y, float u, float v) {
        return y - BLUE / GREEN / U_SCALE * u - RED / GREEN / V_SCALE * v;
    }

    public static float blue(float y, float u) {
        return y + 1 / U_SCALE * u;
    }
}
