package flyback.machine.tube;

import flyback.machine.beam.Raster;

/**
 * A point of light shared among the nine nearest cells by a quadratic B-spline. Wherever in a cell the point lies, the
 * shares add up to 1 and spread by the same amount, so a slanting line is neither stepped nor ropy.
 */
final class Splat {
    static final int SIDE = 3;

    private final float[] across = new float[SIDE];
    private final float[] up = new float[SIDE];
    private int firstCell;
    private int firstLine;

    /** Says whether all nine cells are on the face. A cell's centre is at a whole number. */
    boolean aim(double x, double y, Raster raster) {
        firstCell = weigh(x, across);
        firstLine = weigh(y, up);
        return firstCell >= 0
                && firstCell + SIDE <= raster.dots()
                && firstLine >= 0
                && firstLine + SIDE <= raster.lines();
    }

    int line(int row) {
        return firstLine + row;
    }

    int cell(int column) {
        return firstCell + column;
    }

    float share(int row, int column) {
        return up[row] * across[column];
    }

    void addRow(int row, float[] cells, float energy) {
        float inRow = energy * up[row];
        cells[firstCell] += inRow * across[0];
        cells[firstCell + 1] += inRow * across[1];
        cells[firstCell + 2] += inRow * across[2];
    }

    void mark(float[] cells, float value) {
        cells[firstCell] = value;
        cells[firstCell + 1] = value;
        cells[firstCell + 2] = value;
    }

    private static int weigh(double position, float[] weights) {
        int nearest = (int) Math.floor(position + 0.5);
        float off = (float) (position - nearest);
        weights[0] = 0.5f * (0.5f - off) * (0.5f - off);
        weights[1] = 0.75f - off * off;
        weights[2] = 0.5f * (0.5f + off) * (0.5f + off);
        return nearest - 1;
    }
}
