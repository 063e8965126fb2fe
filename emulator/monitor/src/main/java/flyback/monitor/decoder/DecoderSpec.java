package flyback.monitor.decoder;

/**
 * How a decoder is built and how its controls are set.
 *
 * @param tintDegrees turns the demodulator's axes, so that an NTSC hue moves so far from U towards V
 * @param colour multiplies the saturation
 */
public record DecoderSpec(Separation separation, double tintDegrees, double colour) {
    public static final DecoderSpec USUAL = new DecoderSpec(Separation.NOTCH, 0, 1);
}
