package flyback.machine.input;

/**
 * The kinds of touch panel. Each finds a finger's place along one axis at a time. The panel covers the picture, so its
 * steps are fixed in inches and do not depend on the video mode.
 */
public enum TouchPanel {
    /** Infrared beams cross the glass. It reports the beam that the finger breaks, or the mean of two. */
    OPTICAL,
    /** The finger presses two coated sheets together, and a converter reads the voltage at that place. */
    RESISTIVE;

    /** In inches: the picture of a 14-inch monitor. An estimate, as is the next. */
    static final double WIDTH = 10;

    static final double HEIGHT = 7.5;

    /** In inches, as Hearn and Baker give it. The first beam is half of this from the edge. */
    private static final double BEAM_PITCH = 0.25;

    /** In inches. An estimate, with which a fingertip breaks one beam as often as two. */
    private static final double FINGERTIP = 0.375;

    /** The steps of a converter of 10 bits. An estimate of a common one. */
    private static final int CONVERTER_STEPS = 1024;

    /**
     * The pixel that is reported for a finger whose middle is on a pixel.
     *
     * @param pixels how many the screen has along this axis
     * @param inches the length of the picture along it
     */
    int sense(int pixel, int pixels, double inches) {
        double share = (pixel + 0.5) / pixels;
        double sensed = this == OPTICAL
                ? meanOfBrokenBeams(share * inches, inches) / inches
                : (Math.floor(share * CONVERTER_STEPS) + 0.5) / CONVERTER_STEPS;
        // A beam often lies just between two pixels, and rounding errors must not choose between them.
        return (int) (sensed * pixels + 1e-9);
    }

    private static double meanOfBrokenBeams(double place, double inches) {
        double beams = Math.rint(inches / BEAM_PITCH);
        double first = Math.max(0, Math.ceil((place - FINGERTIP / 2) / BEAM_PITCH - 0.5));
        double last = Math.min(beams - 1, Math.floor((place + FINGERTIP / 2) / BEAM_PITCH - 0.5));
        return ((first + last) / 2 + 0.5) * BEAM_PITCH;
    }
}
