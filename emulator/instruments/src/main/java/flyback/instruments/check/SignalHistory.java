package flyback.instruments.check;

import flyback.machine.controller.VideoMode;
import flyback.signal.picture.Rgb;
import java.util.Arrays;

/** Keeps what each scan line showed when it was last scanned, and notes whether a field differs from a frame ago. */
final class SignalHistory {
    /** From {@link #background}: no value covers more than half of the field. */
    static final int NO_BACKGROUND = -1;

    private final VideoMode mode;

    /** By scan: its pixel values, its drives, and the number of its first dot. */
    private final int[][] values;

    private final int[][] drives;
    private final long[] firstDots;

    /** By scan: whether a VGA's screen was off, so that its values were fetched and not shown. */
    private final boolean[] hidden;

    /** By scan and by column of the flash grid: the mean luminance and redness. */
    private final float[][] luminances;

    private final float[][] rednesses;

    /** The first scan of the field in hand: 0, or 1 for the second field of an interlaced frame. */
    private int firstScan;

    private boolean valuesChanged;
    private boolean drivesChanged;
    private final int[] backgrounds;

    SignalHistory(VideoMode mode) {
        this.mode = mode;
        int scans = mode.down().visible();
        values = new int[scans][mode.width()];
        drives = new int[scans][mode.across().visible()];
        firstDots = new long[scans];
        hidden = new boolean[scans];
        luminances = new float[scans][FlashDetector.COLUMNS];
        rednesses = new float[scans][FlashDetector.COLUMNS];
        backgrounds = new int[mode.fields()];
    }

    void lineEnded(long firstDot, int scan, int[] lineValues, int[] lineDrives, boolean lineHidden) {
        firstDots[scan] = firstDot;
        valuesChanged |= update(values[scan], lineValues) || hidden[scan] != lineHidden;
        hidden[scan] = lineHidden;
        if (update(drives[scan], lineDrives)) {
            drivesChanged = true;
            measure(scan);
        }
    }

    void beginNextField() {
        firstScan = (firstScan + 1) % mode.fields();
        valuesChanged = false;
        drivesChanged = false;
    }

    /** The scans of this field are this one and every {@link VideoMode#fields}th after it. */
    int firstScan() {
        return firstScan;
    }

    int scans() {
        return values.length;
    }

    int[] values(int scan) {
        return values[scan];
    }

    boolean hidden(int scan) {
        return hidden[scan];
    }

    long firstDot(int scan) {
        return firstDots[scan];
    }

    boolean valuesChanged() {
        return valuesChanged;
    }

    boolean drivesChanged() {
        return drivesChanged;
    }

    /** The pixel value that covers more than half of the field that has just ended, or {@link #NO_BACKGROUND}. */
    int background() {
        if (valuesChanged) {
            backgrounds[firstScan] = majority();
        }
        return backgrounds[firstScan];
    }

    /** Whether the field that has just ended shows nothing but the value 0. */
    boolean blank() {
        for (int scan = firstScan; scan < values.length; scan += mode.fields()) {
            for (int value : values[scan]) {
                if (value != 0 && !hidden[scan]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Gives the mean of each cell of the flash grid over the field that has just ended. */
    void measureCells(float[] cellLuminances, float[] cellRednesses) {
        int lines = (values.length - firstScan + mode.fields() - 1) / mode.fields();
        Arrays.fill(cellLuminances, 0);
        Arrays.fill(cellRednesses, 0);
        for (int row = 0; row < FlashDetector.ROWS && lines > 0; row++) {
            int from = row * lines / FlashDetector.ROWS;
            int to = Math.max(from + 1, (row + 1) * lines / FlashDetector.ROWS);
            for (int line = from; line < to; line++) {
                int scan = firstScan + line * mode.fields();
                for (int column = 0; column < FlashDetector.COLUMNS; column++) {
                    cellLuminances[row * FlashDetector.COLUMNS + column] += luminances[scan][column] / (to - from);
                    cellRednesses[row * FlashDetector.COLUMNS + column] += rednesses[scan][column] / (to - from);
                }
            }
        }
    }

    private static boolean update(int[] kept, int[] line) {
        boolean differs = !Arrays.equals(kept, 0, kept.length, line, 0, kept.length);
        if (differs) {
            System.arraycopy(line, 0, kept, 0, kept.length);
        }
        return differs;
    }

    private void measure(int scan) {
        int[] dots = drives[scan];
        int colour = 0;
        float luminance = 0;
        float redness = 0;
        for (int column = 0; column < FlashDetector.COLUMNS; column++) {
            int from = column * dots.length / FlashDetector.COLUMNS;
            int to = Math.max(from + 1, (column + 1) * dots.length / FlashDetector.COLUMNS);
            float luminanceSum = 0;
            float rednessSum = 0;
            for (int dot = from; dot < to; dot++) {
                if (dots[dot] != colour) {
                    colour = dots[dot];
                    luminance = FlashDetector.luminance(colour & Rgb.WHITE);
                    redness = FlashDetector.redness(colour & Rgb.WHITE);
                }
                luminanceSum += luminance;
                rednessSum += redness;
            }
            luminances[scan][column] = luminanceSum / (to - from);
            rednesses[scan][column] = rednessSum / (to - from);
        }
    }

    /** Boyer and Moore's majority vote, and then a count to see whether its candidate has a majority. */
    private int majority() {
        int candidate = 0;
        int lead = 0;
        for (int scan = firstScan; scan < values.length; scan += mode.fields()) {
            for (int value : values[scan]) {
                if (lead == 0) {
                    candidate = value;
                }
                lead += value == candidate ? 1 : -1;
            }
        }
        lead = 0;
        for (int scan = firstScan; scan < values.length; scan += mode.fields()) {
            for (int value : values[scan]) {
                lead += value == candidate ? 1 : -1;
            }
        }
        return lead > 0 ? candidate : NO_BACKGROUND;
    }
}
