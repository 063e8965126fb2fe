package flyback.signal.xy;

/**
 * The state of the gun during a stroke.
 *
 * @param intensity the beam current, 0 to 1
 * @param hue 0xRRGGBB with its highest level at 255; a tube with one colour ignores it
 * @param defocused whether the spot is widened
 * @param writeThrough whether the beam is too weak for a storage tube to store
 */
public record Ink(float intensity, int hue, boolean defocused, boolean writeThrough) {
    public static final Ink FULL = new Ink(1, 0xFFFFFF, false, false);
}
