package flyback.signal.xy;

/**
 * The state of the gun during a stroke.
 *
 * @param intensity the beam current, 0 to 1
 * @param hue 0xRRGGBB with its highest level at 255; only a tube with more than one colour heeds it
 * @param writeThrough too weak for a storage tube to keep
 */
public record Ink(float intensity, int hue, boolean defocused, boolean writeThrough) {
    public static final Ink FULL = new Ink(1, 0xFFFFFF, false, false);
}
