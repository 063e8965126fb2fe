package flyback.monitor.tube;

import flyback.monitor.sync.Raster;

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
    private int firstRow;
    private int endRow;

    /**
     * Sets the point, in cells; a cell's centre is a whole number. Only rows in the band are written, and none is
     * unless all nine cells are on the face.
     */
    void moveTo(double x, double y, Raster raster, Band band) {
        firstCell = weigh(x, across);
        firstLine = weigh(y, up);
        boolean onFace = firstCell >= 0
                && firstCell + SIDE <= raster.dots()
                && firstLine >= 0
                && firstLine + SIDE <= raster.lines();
        firstRow = Math.max(0, band.from() - firstLine);
        endRow = onFace ? Math.min(SIDE, band.to() - firstLine) : 0;
    }

    int firstRow() {
        return firstRow;
    }

    int endRow() {
        return endRow;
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

    void add(float[][] lines, float energy) {
        if (endRow - firstRow == SIDE) {
            addRow(0, lines[firstLine], energy);
            addRow(1, lines[firstLine + 1], energy);
            addRow(2, lines[firstLine + 2], energy);
            return;
        }
        for (int row = firstRow; row < endRow; row++) {
            addRow(row, lines[firstLine + row], energy);
        }
    }

    void addRow(int row, float[] cells, float energy) {
        float inRow = energy * up[row];
        int at = firstCell;
        float left = inRow * across[0];
        float middle = inRow * across[1];
        float right = inRow * across[2];
        cells[at] += left;
        cells[at + 1] += middle;
        cells[at + 2] += right;
    }

    void fillRow(float[] cells, float value) {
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
