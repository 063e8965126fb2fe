package flyback.monitor.optics;

import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The light that scatters in the glass. It is so soft that a coarse grid over the whole face holds it. */
final class Glow {
    /** The cells are square, so the number of columns follows from the shape of the monitor. */
    private static final int ROWS = 72;

    /** A tight halo and a wide haze, with variances in cells squared. Estimates: 1.7% and 6% of the height. */
    private static final Blur HALO = new Blur(1.5);

    private static final Blur HAZE = new Blur(18);
    private static final float HALO_SHARE = 0.6f;

    private final Raster raster;
    private final int columns;
    private final float cellLines;
    private final float cellDots;
    private final Texels texels;
    private final float[] none;
    private final List<Plane> planes;

    Glow(Optics optics, int emitters) {
        float fill = optics.fill();
        columns = optics.monitor().shape().widthFor(ROWS);
        none = new float[columns];
        texels = new Texels(columns, ROWS, emitters == 1 ? 1 : Texels.CHANNELS);
        raster = optics.raster();
        cellLines = raster.pictureLines() / (fill * ROWS);
        cellDots = raster.pictureDots() / (fill * columns);
        planes = Stream.generate(Plane::new).limit(Exposure.MAX_PLANES).toList();
    }

    Texels texels() {
        return texels;
    }

    /** Takes what turns energy into light. The planes may be done at the same time. */
    void scatter(Exposure exposure, int plane, float gain) {
        planes.get(plane).scatter(exposure, plane, plane < exposure.planes() ? gain : 0);
    }

    /** Follows the scattering of every plane. */
    void finish() {
        for (int y = 0; y < ROWS; y++) {
            texels.setRow(y, planes.get(0).glow[y], planes.get(1).glow[y], planes.get(2).glow[y], none);
        }
    }

    private static float overlap(int cell, float start, float length) {
        return (cell + 1 < start + length ? cell + 1 : start + length) - (cell > start ? cell : start);
    }

    private final class Plane {
        final float[][] glow = new float[ROWS][columns];
        private final float[][] gathered = new float[ROWS][columns];
        private final float[] band = new float[raster.dots()];
        private final float[] column = new float[columns];
        private final float[] shifted = new float[columns];

        void scatter(Exposure exposure, int plane, float gain) {
            for (int y = 0; gain > 0 && y < ROWS; y++) {
                gather(exposure, plane, y);
            }
            for (int y = 0; y < ROWS; y++) {
                Arrays.fill(glow[y], 0);
                if (gain > 0) {
                    blur(HALO, y, gain * HALO_SHARE);
                    blur(HAZE, y, gain * (1 - HALO_SHARE));
                }
            }
        }

        private void blur(Blur blur, int y, float gain) {
            Arrays.fill(column, 0);
            blur.addColumns(gathered, y, column);
            blur.addRow(column, glow[y], gain / (cellLines * cellDots), shifted);
        }

        /** The energy in each cell of a row. A dot that straddles two cells is shared between them. */
        private void gather(Exposure exposure, int plane, int y) {
            float bottom = raster.lines() / 2f + (y - ROWS / 2f) * cellLines;
            Arrays.fill(band, 0);
            for (int line = Math.max(0, (int) bottom); line < Math.min(raster.lines(), bottom + cellLines); line++) {
                Rows.add(exposure.energy(plane, line), overlap(line, bottom, cellLines), band);
            }
            for (int x = 0; x < columns; x++) {
                float left = raster.dots() / 2f + (x - columns / 2f) * cellDots;
                float sum = 0;
                for (int dot = Math.max(0, (int) left); dot < band.length && dot < left + cellDots; dot++) {
                    sum += overlap(dot, left, cellDots) * band[dot];
                }
                gathered[y][x] = sum;
            }
        }
    }
}
