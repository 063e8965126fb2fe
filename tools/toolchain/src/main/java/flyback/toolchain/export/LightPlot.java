package flyback.toolchain.export;

import flyback.firmware.fonts.RomFonts;
import flyback.instruments.probe.Photodiode;
import flyback.machine.drawing.scanconversion.Clip;
import flyback.machine.drawing.scanconversion.Lines;
import flyback.machine.drawing.scanconversion.PicturePainter;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Plots a photodiode's readings against time. It keeps only each column's minimum and maximum, so its memory is
 * constant.
 */
public final class LightPlot {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 680;
    private static final int LEFT = 150;
    private static final int BOTTOM = 84;
    private static final int COLUMNS = 1000;
    private static final int ROWS = 480;
    private static final int DECADES = 5;
    private static final int INK = 0x202020;
    private static final int GRID = 0xDDDDDD;
    private static final List<String> NAMES = List.of("red", "green", "blue", "luminance");
    private static final List<Integer> COLOURS = List.of(0xD83028, 0x209838, 0x2858E0, INK);

    private final long startPicos;
    private final long endPicos;
    private final boolean logarithmic;
    private final double[][] least = new double[NAMES.size()][COLUMNS + 1];
    private final double[][] most = new double[NAMES.size()][COLUMNS + 1];
    private final BitSet filled = new BitSet();
    private final Picture picture = new Picture(WIDTH, HEIGHT);
    private double top;

    public LightPlot(long startPicos, long endPicos, boolean logarithmic) {
        this.startPicos = startPicos;
        this.endPicos = endPicos;
        this.logarithmic = logarithmic;
    }

    /** Adds a reading, whose time must be within the plot's range, ends included. */
    public void add(long timePicos, Photodiode.Reading reading) {
        int column = column(timePicos);
        double[] values = {reading.red(), reading.green(), reading.blue(), reading.luminance()};
        for (int curve = 0; curve < values.length; curve++) {
            least[curve][column] = filled.get(column) ? Math.min(least[curve][column], values[curve]) : values[curve];
            most[curve][column] = Math.max(most[curve][column], values[curve]);
            top = Math.max(top, values[curve]);
        }
        filled.set(column);
    }

    /** Draws the plot, after the last reading has been added. */
    public Picture draw(String title) {
        Arrays.fill(picture.pixels(), Rgb.WHITE);
        double highest = top > 0 ? top : 1;
        double step = roundStep(highest / 6);
        top = logarithmic ? Math.pow(10, Math.ceil(Math.log10(highest))) : Math.ceil(highest / step) * step;
        for (int tick = 0; tick <= (logarithmic ? DECADES : Math.round(top / step)); tick++) {
            double light = logarithmic ? top / Math.pow(10, tick) : tick * step;
            line(LEFT, row(light), LEFT + COLUMNS, row(light), GRID);
            label(LEFT - 12, row(light) - 9, Text.figures(light, 3), 1, INK);
        }
        long tickPicos = Math.max(1, Math.round(roundStep((endPicos - startPicos) / 7.0)));
        for (long timePicos = Time.ceilDiv(startPicos, tickPicos) * tickPicos;
                timePicos <= endPicos;
                timePicos += tickPicos) {
            line(LEFT + column(timePicos), BOTTOM, LEFT + column(timePicos), BOTTOM + ROWS, GRID);
            label(
                    LEFT + column(timePicos),
                    BOTTOM - 30,
                    Text.figures(timePicos / (double) Time.MILLISECOND, 7),
                    0.5,
                    INK);
        }
        label(LEFT + COLUMNS / 2, 18, "time, ms", 0.5, INK);
        label(20, HEIGHT - 40, title, 0, INK);
        label(20, BOTTOM + ROWS + 26, "light; steady white is 1", 0, INK);
        int legend = LEFT + COLUMNS;
        for (int curve = NAMES.size() - 1; curve >= 0; curve--) {
            label(legend, BOTTOM + ROWS + 26, NAMES.get(curve), 1, COLOURS.get(curve));
            legend -= RomFonts.BITMAP.width(NAMES.get(curve) + "  ", 2);
            trace(curve);
        }
        return picture;
    }

    private void trace(int curve) {
        int before = -1;
        for (int column = filled.nextSetBit(0); column >= 0; column = filled.nextSetBit(column + 1)) {
            for (int thick = 0; thick < 4; thick++) {
                int x = LEFT + thick % 2;
                int up = thick / 2;
                line(
                        x + column,
                        row(least[curve][column]) + up,
                        x + column,
                        row(most[curve][column]) + up,
                        COLOURS.get(curve));
                if (before >= 0) {
                    line(
                            x + before,
                            row(least[curve][before]) + up,
                            x + column,
                            row(most[curve][column]) + up,
                            COLOURS.get(curve));
                }
            }
            before = column;
        }
    }

    private int column(long timePicos) {
        return (int) Math.round((timePicos - startPicos) / (double) (endPicos - startPicos) * COLUMNS);
    }

    private int row(double light) {
        double share = logarithmic ? 1 + Math.log10(light / top) / DECADES : light / top;
        return BOTTOM + (int) Math.round(Math.max(0, share) * ROWS);
    }

    private void line(int x0, int y0, int x1, int y1, int rgb) {
        Lines.bresenham(x0, y0, x1, y1, Clip.of(WIDTH, HEIGHT), PicturePainter.pen(picture, rgb));
    }

    /** Draws a label. {@code align} is the share of its width to the left of x: 0 aligns left, 0.5 centres, 1 right. */
    private void label(int x, int y, String text, double align, int rgb) {
        PicturePainter.write(
                picture, x - (int) (align * RomFonts.BITMAP.width(text, 2)), y, text, RomFonts.BITMAP, 2, rgb);
    }

    /** The smallest number that is 1, 2 or 5 times a power of ten, and is at least {@code least}. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }
}
