package flyback.monitor.panel;

import java.util.Arrays;
import java.util.Locale;

/** A layer of liquid crystal. Each cell has the share of the light that it passes, and the share that it tends to. */
final class Crystal {
    private final Response response;
    private final float[][] passed;
    private final float[][] target;

    /** By row: from when its cells are so near their targets that a float cannot tell the difference. */
    private final long[] restsFromPicos;

    /** Every cell starts at rest, passing the given share, which must be more than 0. */
    Crystal(PanelType type, Response response, float atRest) {
        this.response = response;
        passed = new float[type.rows()][type.columns()];
        target = new float[type.rows()][type.columns()];
        restsFromPicos = new long[type.rows()];
        for (int row = 0; row < type.rows(); row++) {
            Arrays.fill(passed[row], atRest);
            Arrays.fill(target[row], atRest);
        }
    }

    /** A row's targets. After changing them, call {@link #driven}. */
    float[] targets(int row) {
        return target[row];
    }

    /** A row has new targets from this time on. If it is settled, it reaches them at once. */
    void driven(int row, long timePicos, boolean settled) {
        restsFromPicos[row] = settled ? timePicos : timePicos + 3 * response.settlingPicos();
        if (settled) {
            System.arraycopy(target[row], 0, passed[row], 0, passed[row].length);
        }
    }

    /** The share of the light that a cell passes, and the share that it tends to if that reads differently. */
    String describe(int column, int row) {
        String now = String.format(Locale.ROOT, "%.3f", passed[row][column]);
        String goal = String.format(Locale.ROOT, "%.3f", target[row][column]);
        return now.equals(goal) ? now : now + " on its way to " + goal;
    }

    /** Moves a row on in time, and adds each cell's integral over that time, in picoseconds, times a scale. */
    void pass(int row, long fromPicos, long toPicos, double scale, float[] sum) {
        long picos = toPicos - fromPicos;
        float whole = (float) (scale * picos);
        float[] goal = target[row];
        if (fromPicos >= restsFromPicos[row]) {
            for (int x = 0; x < sum.length; x++) {
                sum[x] += whole * goal[x];
            }
            return;
        }
        double risen = -Math.expm1(-picos / response.risePicos());
        double fallen = -Math.expm1(-picos / response.fallPicos());
        addLag(
                passed[row],
                goal,
                whole,
                (float) (scale * response.risePicos() * risen),
                (float) (scale * response.fallPicos() * fallen),
                sum);
        approach(passed[row], goal, (float) (1 - risen), (float) (1 - fallen));
    }

    /** Here and below, an absolute value chooses between rise and fall in a way that the compiler can vectorize. */
    private static void addLag(float[] now, float[] goal, float whole, float rising, float falling, float[] sum) {
        float even = (falling + rising) / 2;
        float odd = (falling - rising) / 2;
        for (int x = 0; x < sum.length; x++) {
            float excess = now[x] - goal[x];
            sum[x] += whole * goal[x] + even * excess + odd * Math.abs(excess);
        }
    }

    private static void approach(float[] now, float[] goal, float rising, float falling) {
        float even = (falling + rising) / 2;
        float odd = (falling - rising) / 2;
        for (int x = 0; x < now.length; x++) {
            float excess = now[x] - goal[x];
            now[x] = goal[x] + (even * excess + odd * Math.abs(excess));
        }
    }
}
