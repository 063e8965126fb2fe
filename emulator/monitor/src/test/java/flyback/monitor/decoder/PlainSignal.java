package flyback.monitor.decoder;

import flyback.signal.composite.TvStandard;
import flyback.signal.picture.Rgb;
import java.util.function.IntBinaryOperator;

/**
 * A television signal computed from its definition at any instant, with none of Flyback's encoder or its figures. Time
 * is in seconds from the first broad pulse. The picture is 75% bars unless it is changed.
 */
final class PlainSignal {
    static final int[] BARS = {0xBFBFBF, 0xBFBF00, 0x00BFBF, 0x00BF00, 0xBF00BF, 0xBF0000, 0x0000BF, 0};

    final TvStandard standard;
    private final boolean pal;
    double lineSeconds;
    int halfLinesInAField;
    double subcarrierHertz;
    double burstSize = 1;

    /** How far the picture's colour is turned from the burst, as by a fault in transmission. */
    double errorDegrees;

    boolean fieldSync = true;

    /** The colour at a dot of 13.5 MHz and a scan of the woven frame. */
    IntBinaryOperator picture = (dot, scan) -> BARS[dot / 90];

    PlainSignal(TvStandard standard) {
        this.standard = standard;
        pal = standard == TvStandard.PAL;
        lineSeconds = pal ? 64e-6 : 1001 / 15_750_000.0;
        halfLinesInAField = pal ? 625 : 525;
        subcarrierHertz = pal ? 4_433_618.75 : 315e6 / 88;
    }

    double fieldSeconds() {
        return halfLinesInAField * lineSeconds / 2;
    }

    double volts(double seconds) {
        long half = (long) (seconds / lineSeconds * 2);
        long line = half / 2;
        int inField = (int) (half % halfLinesInAField);
        int pulses = pal ? 5 : 6;
        double tip = pal ? -0.3 : -40 / 140.0;
        double micros = (seconds - line * lineSeconds) * 1e6;
        if (fieldSync && (inField < 2 * pulses || inField >= halfLinesInAField - pulses)) {
            return (seconds - half * lineSeconds / 2) * 1e6 < (inField < pulses ? 27.1 : 2.3) ? tip : 0;
        }
        if (micros < 4.7) {
            return tip;
        }
        double angle = 2 * Math.PI * subcarrierHertz * seconds;
        int sign = pal && line % 2 == 1 ? -1 : 1;
        if (micros >= (pal ? 5.6 : 5.3) && micros < 7.83) {
            return burstSize * (pal ? 0.15 : 20 / 140.0) * Math.sin(angle + Math.toRadians(pal ? sign * 135 : 180));
        }
        int dot = (int) Math.floor(micros * 13.5) - (pal ? 132 : 119);
        int scan = inField - (int) (half % 2) - (pal ? 44 : 36);
        if (dot < 0 || dot >= 720 || scan < 0 || scan >= (pal ? 576 : 480)) {
            return 0;
        }
        int rgb = picture.applyAsInt(dot, scan);
        double y = (0.299 * Rgb.red(rgb) + 0.587 * Rgb.green(rgb) + 0.114 * Rgb.blue(rgb)) / 255;
        double u = 0.492 * (Rgb.blue(rgb) / 255.0 - y);
        double v = 0.877 * (Rgb.red(rgb) / 255.0 - y);
        angle += Math.toRadians(errorDegrees);
        double level = y + u * Math.sin(angle) + sign * v * Math.cos(angle);
        return pal ? 0.7 * level : (7.5 + 92.5 * level) / 140;
    }
}
