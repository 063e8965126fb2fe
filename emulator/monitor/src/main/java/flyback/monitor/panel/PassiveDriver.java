package flyback.monitor.panel;

import java.util.Arrays;

/**
 * The controller of a passive LCD. It stores each field of the signal, and then scans it on its own clock. A cell has
 * no switch of its own, so its voltage depends on all the cells that share its column driver, and patterns cast
 * streaks. The values that it posts are the bits of floats: the share of the light that each cell tends to pass.
 */
final class PassiveDriver implements Controller {
    /** Greys are made by selecting a cell for some fifteenths of its row's pulse. */
    private static final int STEPS = 15;

    /** The share of its voltage that a column loses in its electrode if its data changes on every row. An estimate. */
    private static final double SWITCHING_LOSS = 0.01;

    /** The same if all its cells are selected, which raises their capacitance. An estimate. */
    private static final double LOADING_LOSS = 0.005;

    /** Losses are rounded to so many steps of the greatest. */
    private static final int LOSS_STEPS = 255;

    private final RowLog log;
    private final RowScan scan;
    private final int[] stepsOfLevel = new int[Gamma.LEVELS];

    /** What is posted, by loss and then by steps. */
    private final int[] passed = new int[(LOSS_STEPS + 1) * (STEPS + 1)];

    /** By row and column: for how many steps each cell is selected. */
    private final int[][] steps;

    /** By group of rows: whether any has changed in this field. */
    private final boolean[] changed;

    private final int[] switching;
    private final int[] loading;
    private final int[] losses;

    PassiveDriver(RowLog log, PanelType type, RowScan scan, Illumination illumination) {
        this.log = log;
        this.scan = scan;
        boolean selectedIsClear = illumination == Illumination.BACKLIGHT;
        Arrays.setAll(
                stepsOfLevel,
                level -> selectedIsClear ? Gamma.nearestStep(level, STEPS) : STEPS - Gamma.nearestStep(level, STEPS));
        Multiplexing multiplexing = new Multiplexing(scan.multiplex());
        for (int i = 0; i < passed.length; i++) {
            int lossSteps = i / (STEPS + 1);
            double loss = (SWITCHING_LOSS + LOADING_LOSS) * lossSteps / LOSS_STEPS;
            double switched = Multiplexing.switched((1 - loss) * multiplexing.volts(i % (STEPS + 1) / (double) STEPS));
            passed[i] = Float.floatToRawIntBits(
                    (float) Math.max(PassiveCells.LEAST_PASSED, selectedIsClear ? switched : 1 - switched));
        }
        steps = new int[type.rows()][type.columns()];
        for (int[] row : steps) {
            Arrays.fill(row, stepsOfLevel[0]);
        }
        changed = new boolean[(type.rows() + scan.multiplex() - 1) / scan.multiplex()];
        Arrays.fill(changed, true);
        switching = new int[type.columns()];
        loading = new int[type.columns()];
        losses = new int[type.columns()];
    }

    @Override
    public void row(long timePicos, int row, int[] values) {
        int[] out = steps[row];
        for (int x = 0; x < out.length; x++) {
            out[x] = stepsOfLevel[values[x]];
        }
        changed[(steps.length - 1 - row) / scan.multiplex()] = true;
    }

    @Override
    public void endField(long timePicos) {
        for (int group = 0; group < changed.length; group++) {
            if (changed[group]) {
                int top = steps.length - 1 - group * scan.multiplex();
                int bottom = Math.max(0, top + 1 - scan.multiplex());
                findLosses(bottom, top);
                for (int row = top; row >= bottom; row--) {
                    drive(steps[row], log.post(scan.nextPicos(row, timePicos), row).values);
                }
                changed[group] = false;
            }
        }
    }

    @Override
    public void advance(long timePicos) {
        // Each field was posted as it ended.
    }

    /** After the bottom row of a group, the scan goes on with the top one. */
    private void findLosses(int bottom, int top) {
        Arrays.fill(switching, 0);
        Arrays.fill(loading, 0);
        for (int row = bottom; row <= top; row++) {
            int[] here = steps[row];
            int[] before = steps[row == top ? bottom : row + 1];
            for (int x = 0; x < here.length; x++) {
                switching[x] += Math.abs(here[x] - before[x]);
                loading[x] += here[x];
            }
        }
        double scale = LOSS_STEPS / (SWITCHING_LOSS + LOADING_LOSS) / (STEPS * scan.multiplex());
        for (int x = 0; x < losses.length; x++) {
            losses[x] =
                    (STEPS + 1) * (int) Math.round(scale * (SWITCHING_LOSS * switching[x] + LOADING_LOSS * loading[x]));
        }
    }

    private void drive(int[] row, int[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = passed[losses[x] + row[x]];
        }
    }
}
