package flyback.instruments.check;

import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds more than three flashes in a second, in the manner of WCAG 2.3.1. The screen is measured as a grid of cells. A
 * flash is a pair of opposing transitions in a cell's relative luminance, or in its amount of saturated red.
 */
final class FlashDetector {
    /** The grid, in cells. It is fine enough to measure the area below, and coarse enough to average fine patterns. */
    static final int COLUMNS = 60;

    static final int ROWS = 45;
    static final int CELLS = COLUMNS * ROWS;

    /** WCAG's field of 10 degrees is a third of the screen each way, and over a quarter of it must flash. */
    private static final int FIELD_COLUMNS = COLUMNS / 3;

    private static final int FIELD_ROWS = ROWS / 3;
    private static final int MOST_FLASHING_CELLS = FIELD_COLUMNS * FIELD_ROWS / 4;

    /** Three flashes are six transitions. */
    private static final int TOO_MANY_TRANSITIONS = 7;

    /** Transitions that are less than this far apart, in picoseconds, are one flash. An estimate: three fields. */
    private static final long CONCURRENT = 50 * Time.MILLISECOND;

    /** From WCAG: the least change of relative luminance that counts, and the level that the darker must be below. */
    private static final float LUMINANCE_STEP = 0.1f;

    private static final float DARKER_BELOW = 0.8f;

    /** From WCAG 2.1: red is saturated from this share on, and R - G - B must change by more than 20 in 320. */
    private static final float SATURATED_RED = 0.8f;

    private static final float RED_STEP = 20f / 320;

    /** Linear light for each level, by the sRGB curve that WCAG uses. */
    private static final double[] LINEAR = IntStream.range(0, 256)
            .mapToDouble(level -> level / 255.0)
            .map(level -> level <= 0.04045 ? level / 12.92 : StrictMath.pow((level + 0.055) / 1.055, 2.4))
            .toArray();

    private final Transitions general = new Transitions(LUMINANCE_STEP, DARKER_BELOW);
    private final Transitions red = new Transitions(RED_STEP, Float.MAX_VALUE);

    /** The relative luminance of a colour, from 0 to 1. */
    static float luminance(int rgb) {
        return (float) Rgb.luminance(LINEAR[Rgb.red(rgb)], LINEAR[Rgb.green(rgb)], LINEAR[Rgb.blue(rgb)]);
    }

    /** The amount of saturated red in a colour, from 0 to 1. */
    static float redness(int rgb) {
        double red = LINEAR[Rgb.red(rgb)];
        double others = LINEAR[Rgb.green(rgb)] + LINEAR[Rgb.blue(rgb)];
        return red >= SATURATED_RED * (red + others) ? (float) (red - others) : 0;
    }

    /** Takes the mean of each cell at a time, in picoseconds, and says whether this change makes a flash too many. */
    boolean sample(long time, float[] luminances, float[] rednesses) {
        boolean generalFlash = general.sample(time, luminances);
        return red.sample(time, rednesses) || generalFlash;
    }

    /** Follows one quantity in every cell. */
    private static final class Transitions {
        private final float step;
        private final float darkerBelow;

        /** By cell: the extremes since its last transition, and whether that rose (1), fell (-1) or is yet to come. */
        private final float[] lowest = new float[CELLS];

        private final float[] highest = new float[CELLS];
        private final int[] direction = new int[CELLS];

        /** By cell: the times of its latest transitions, oldest first. */
        private final long[][] times = new long[CELLS][TOO_MANY_TRANSITIONS];

        Transitions(float step, float darkerBelow) {
            this.step = step;
            this.darkerBelow = darkerBelow;
            Arrays.fill(lowest, Float.MAX_VALUE);
            Arrays.stream(times).forEach(cell -> Arrays.fill(cell, -Time.SECOND));
        }

        boolean sample(long time, float[] levels) {
            boolean roseTooOften = false;
            boolean fellTooOften = false;
            for (int cell = 0; cell < CELLS; cell++) {
                float level = levels[cell];
                lowest[cell] = Math.min(lowest[cell], level);
                highest[cell] = Math.max(highest[cell], level);
                boolean rises = direction[cell] <= 0 && level - lowest[cell] >= step && lowest[cell] < darkerBelow;
                boolean falls = direction[cell] >= 0 && highest[cell] - level >= step && level < darkerBelow;
                if (rises || falls) {
                    direction[cell] = rises ? 1 : -1;
                    lowest[cell] = level;
                    highest[cell] = level;
                    System.arraycopy(times[cell], 1, times[cell], 0, TOO_MANY_TRANSITIONS - 1);
                    times[cell][TOO_MANY_TRANSITIONS - 1] = time;
                    roseTooOften |= flashing(cell, time, 1);
                    fellTooOften |= flashing(cell, time, -1);
                }
            }
            return (roseTooOften && fillsAField(time, 1)) || (fellTooOften && fillsAField(time, -1));
        }

        /** Whether a cell has just made a transition in a direction, and that was one too many. */
        private boolean flashing(int cell, long time, int towards) {
            long latest = times[cell][TOO_MANY_TRANSITIONS - 1];
            return direction[cell] == towards && time - latest < CONCURRENT && latest - times[cell][0] < Time.SECOND;
        }

        /** Tries the field of view in every place, with a table of how many cells flash above and left of each. */
        private boolean fillsAField(long time, int towards) {
            int[][] sums = new int[ROWS + 1][COLUMNS + 1];
            for (int row = 1; row <= ROWS; row++) {
                for (int column = 1; column <= COLUMNS; column++) {
                    int own = flashing((row - 1) * COLUMNS + column - 1, time, towards) ? 1 : 0;
                    sums[row][column] = own + sums[row - 1][column] + sums[row][column - 1] - sums[row - 1][column - 1];
                    int top = Math.max(0, row - FIELD_ROWS);
                    int left = Math.max(0, column - FIELD_COLUMNS);
                    if (sums[row][column] - sums[top][column] - sums[row][left] + sums[top][left]
                            > MOST_FLASHING_CELLS) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
