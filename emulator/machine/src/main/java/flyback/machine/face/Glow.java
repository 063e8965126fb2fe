package flyback.machine.face;

import flyback.machine.beam.Raster;
import flyback.machine.tube.Exposure;
import java.util.Arrays;

/** The light that scatters in the glass. It is so soft that a coarse grid over the whole face holds it. */
final class Glow {
    private static final int COLUMNS = 96;
    private static final int ROWS = 72;

    /** A tight halo and a wide haze, with variances in cells squared. Estimates: 1.7% and 6% of the height. */
    private static final Blur HALO = new Blur(1.5);

    private static final Blur HAZE = new Blur(18);
    private static final float HALO_SHARE = 0.6f;

    private final Texels texels = new Texels(COLUMNS, ROWS);
    private final float[][][] gathered = new float[Exposure.MOST_PLANES][ROWS][COLUMNS];
    private final float[][][] halo = new float[Exposure.MOST_PLANES][ROWS][COLUMNS];
    private final float[][][] haze = new float[Exposure.MOST_PLANES][ROWS][COLUMNS];
    private final float[][] row = new float[Texels.CHANNELS][COLUMNS];
    private final float[] scratch = new float[COLUMNS];
    private float[] band = new float[0];

    Texels texels() {
        return texels;
    }

    /** Takes the share of the glass that the picture fills, and what turns energy into light. */
    void scatter(Exposure exposure, float fill, float gain) {
        int planes = gain > 0 ? exposure.planes() : 0;
        for (int plane = planes; plane < row.length; plane++) {
            Arrays.fill(row[plane], 0);
        }
        for (int plane = 0; plane < planes; plane++) {
            gather(exposure, plane, fill, gain);
            for (int y = 0; y < ROWS; y++) {
                HALO.row(gathered[plane][y], halo[plane][y], HALO_SHARE);
                HAZE.row(gathered[plane][y], haze[plane][y], 1 - HALO_SHARE);
            }
        }
        for (int y = 0; y < ROWS; y++) {
            for (int plane = 0; plane < planes; plane++) {
                HALO.column(halo[plane], y, row[plane]);
                HAZE.column(haze[plane], y, scratch);
                for (int x = 0; x < COLUMNS; x++) {
                    row[plane][x] += scratch[x];
                }
            }
            texels.setRow(y, row[0], row[1], row[2], row[3]);
        }
    }

    /** The mean light in each cell. A dot that straddles two cells is shared between them. */
    private void gather(Exposure exposure, int plane, float fill, float gain) {
        Raster raster = exposure.raster();
        if (band.length != raster.dots()) {
            band = new float[raster.dots()];
        }
        float cellLines = raster.pictureLines() / (fill * ROWS);
        float cellDots = raster.pictureDots() / (fill * COLUMNS);
        float scale = gain / (cellLines * cellDots);
        for (int y = 0; y < ROWS; y++) {
            float bottom = raster.lines() / 2f + (y - ROWS / 2f) * cellLines;
            Arrays.fill(band, 0);
            for (int line = Math.max(0, (int) bottom); line < Math.min(raster.lines(), bottom + cellLines); line++) {
                float share = overlap(line, bottom, cellLines);
                float[] energy = exposure.energy(plane, line);
                for (int x = 0; x < band.length; x++) {
                    band[x] += share * energy[x];
                }
            }
            for (int x = 0; x < COLUMNS; x++) {
                float left = raster.dots() / 2f + (x - COLUMNS / 2f) * cellDots;
                float sum = 0;
                for (int dot = Math.max(0, (int) left); dot < Math.min(band.length, left + cellDots); dot++) {
                    sum += overlap(dot, left, cellDots) * band[dot];
                }
                gathered[plane][y][x] = sum * scale;
            }
        }
    }

    private static float overlap(int cell, float start, float length) {
        return (cell + 1 < start + length ? cell + 1 : start + length) - (cell > start ? cell : start);
    }
}
