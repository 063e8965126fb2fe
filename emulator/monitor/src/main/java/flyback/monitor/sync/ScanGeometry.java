package flyback.monitor.sync;

import flyback.signal.composite.TvStandard;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.FrameFormat;

/**
 * The raster for which a monitor's deflection is adjusted, and where that lies in relation to sync.
 *
 * @param lineDots the length of a line, in the raster's dots
 * @param leftDots from the line pulse to the first dot of the picture
 * @param topLines from the field pulse to the first line of the upper field's picture
 * @param fieldRows lines of picture in one field
 * @param fields 2 if it expects interlace, and otherwise 1; it follows the signal in this once it has locked
 */
public record ScanGeometry(
        double lineHertz,
        double fieldHertz,
        int lineDots,
        int leftDots,
        int pictureDots,
        int topLines,
        int fieldRows,
        int fields) {
    /** The VGA's 640 x 480, from VESA DMT. On RGB a pulse is counted from the start of blanking. */
    public static final ScanGeometry VGA =
            new ScanGeometry(25.175e6 / 800, 25.175e6 / 800 / 525, 800, 160, 640, 45, 480, 1);

    /** The widest border, in dots at each side. */
    private static final int BORDER_DOTS = 8;

    /** The deepest border, in lines of a field above and below. */
    private static final int BORDER_ROWS = 4;

    /** A television's: the 720 dots at 13.5 MHz of ITU-R BT.601, placed as in CTA-861. */
    public static ScanGeometry of(TvStandard standard) {
        return switch (standard) {
            case NTSC -> new ScanGeometry(standard.lineHertz(), standard.fieldHertz(), 858, 119, 720, 18, 240, 2);
            case PAL -> new ScanGeometry(standard.lineHertz(), standard.fieldHertz(), 864, 132, 720, 22, 288, 2);
        };
    }

    /** That of a multisync monitor which has adjusted itself to a signal. */
    static ScanGeometry of(FrameFormat format, Oscillator dotClock) {
        double lineHertz = dotClock.hertz() / (double) format.lineDots();
        return new ScanGeometry(
                lineHertz,
                lineHertz * format.fields() / format.frameLines(),
                format.lineDots(),
                format.blankingDots(),
                format.pictureDots(),
                format.upperBlankLines(),
                (format.pictureLines() + format.fields() - 1) / format.fields(),
                format.fields());
    }

    /** Dots that the beam lights in a line: the picture's, and the border's at each side. */
    public int litDots() {
        return pictureDots + 2 * borderDots();
    }

    public int borderDots() {
        return Math.min(BORDER_DOTS, (lineDots - pictureDots) / 3);
    }

    /** The raster with or without interlace. */
    Raster raster(int fieldsInFrame) {
        return new Raster(
                pictureDots,
                fieldRows * fieldsInFrame,
                borderDots(),
                Math.min(BORDER_ROWS, topLines / 3) * fieldsInFrame,
                Time.SECOND / lineHertz / lineDots,
                Math.round(Time.SECOND / fieldHertz * fieldsInFrame),
                fieldsInFrame);
    }
}
