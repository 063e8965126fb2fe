package flyback.monitor.sync;

import java.util.Locale;

/**
 * The sync rates that a monitor's two oscillators can follow, with its hold controls as they are set.
 *
 * @param freeLineHertz where the line oscillator runs with no sync; the middle of its range
 * @param freeFieldHertz where the field oscillator runs with no sync; the bottom of its range, since a pulse can only
 *     make it fly back early
 */
record CaptureRange(double freeLineHertz, double freeFieldHertz) {
    /** The line oscillator catches 0.9 kHz in 15.7, and then holds 1.2. From the Philips TDA8362's data sheet. */
    static final double LINE_CATCH = 0.057;

    static final double LINE_HOLD = 0.076;

    /**
     * The field oscillator follows this share either way. The TDA8362 has 45 to 64.5 Hz for both standards together.
     */
    private static final double FIELD_CATCH = 0.08;

    static CaptureRange of(ScanGeometry geometry, Holds holds) {
        return new CaptureRange(
                geometry.lineHertz() * (1 + holds.horizontalPercent() / 100),
                geometry.fieldHertz() * (1 + holds.verticalPercent() / 100) * (1 - FIELD_CATCH));
    }

    double fastestFieldHertz() {
        return freeFieldHertz * (1 + FIELD_CATCH) / (1 - FIELD_CATCH);
    }

    boolean catchesLines(double hertz) {
        return Math.abs(hertz / freeLineHertz - 1) <= LINE_CATCH;
    }

    boolean catchesFields(double hertz) {
        return hertz >= freeFieldHertz && hertz <= fastestFieldHertz();
    }

    /** Words for the user about a line rate that is out of range. */
    String tearing(double hertz) {
        return String.format(
                Locale.ROOT,
                "the picture tears: the line rate is %.2f kHz, and the horizontal hold catches %.2f to %.2f kHz",
                hertz / 1000,
                freeLineHertz * (1 - LINE_CATCH) / 1000,
                freeLineHertz * (1 + LINE_CATCH) / 1000);
    }

    /** Words for the user about a field rate that is out of range. */
    String rolling(double hertz) {
        return String.format(
                Locale.ROOT,
                "the picture rolls: the field rate is %.1f Hz, and the vertical hold catches %.1f to %.1f Hz",
                hertz,
                freeFieldHertz,
                fastestFieldHertz());
    }
}
