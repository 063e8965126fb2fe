package flyback.machine.face;

/**
 * The optics of a monitor. Lengths are shares of the picture's height. All are estimates, tuned by eye.
 *
 * @param dimSpot the standard deviation of the spot at a low beam current
 * @param brightSpot the same at full current
 * @param glow the share of the light that scatters in the glass
 * @param curvature how far the edges bow
 */
public record Monitor(String name, float dimSpot, float brightSpot, float glow, float curvature) {
    public static final Monitor VGA = new Monitor("vga", 0.22f / 480, 0.33f / 480, 0.06f, 0.022f);
}
