package flyback.monitor.optics;

import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

    /** A grid is one array, which is quickest to filter. Dark cells after each row keep its light out of the next. */
    private final int stride;

    private final float cellLines;
    private final float cellDots;
    private final List<Footprint> linesOfRow;
    private final List<Footprint> dotsOfColumn;
    private final Texels texels;
    private final List<Plane> planes;

    Glow(Optics optics, int emitters) {
        float fill = optics.fill();
        columns = optics.monitor().shape().widthFor(ROWS);
        stride = columns + HAZE.reach();
        texels = new Texels(columns, ROWS, emitters == 1 ? 1 : Texels.CHANNELS);
        raster = optics.raster();
        cellLines = raster.pictureLines() / (fill * ROWS);
        cellDots = raster.pictureDots() / (fill * columns);
        linesOfRow = footprints(ROWS, cellLines, raster.lines());
        dotsOfColumn = footprints(columns, cellDots, raster.dots());
        planes = Stream.generate(Plane::new).limit(emitters).toList();
    }

    Texels texels() {
        return texels;
    }

    /** Takes what turns energy into light. The planes may be done at the same time. */
    void scatter(Exposure exposure, int plane, float gain) {
        planes.get(plane).scatter(exposure, plane, gain);
    }

    /** Follows the scattering of every plane. */
    void finish() {
        for (int plane = 0; plane < planes.size(); plane++) {
            texels.setChannel(plane, planes.get(plane).glow, stride);
        }
    }

    /** The footprints of a row or a column of cells, each so many dots long, that is centred on so many dots. */
    private static List<Footprint> footprints(int cells, float length, int dots) {
        return IntStream.range(0, cells)
                .mapToObj(cell -> new Footprint(dots / 2f + (cell - cells / 2f) * length, length, dots))
                .toList();
    }

    /** The dots or lines that one cell covers. A dot that straddles two cells is shared between them. */
    private static final class Footprint {
        final int first;
        final float[] shares;

        Footprint(float start, float length, int dots) {
            float end = start + length;
            first = Math.max(0, (int) start);
            shares = new float[Math.max(0, Math.min(dots, (int) Math.ceil(end)) - first)];
            for (int i = 0; i < shares.length; i++) {
                shares[i] = Math.min(first + i + 1, end) - Math.max(first + i, start);
            }
        }

        float sum(float[] row) {
            float sum = 0;
            for (int i = 0; i < shares.length; i++) {
                sum += shares[i] * row[first + i];
            }
            return sum;
        }
    }

    private final class Plane {
        final float[] glow = new float[ROWS * stride];
        private final float[] gathered = new float[glow.length];
        private final float[] blurredUp = new float[glow.length];
        private final float[] shifted = new float[glow.length];
        private final float[] band = new float[raster.dots()];

        void scatter(Exposure exposure, int plane, float gain) {
            Arrays.fill(glow, 0);
            if (gain > 0) {
                for (int y = 0; y < ROWS; y++) {
                    gather(exposure, plane, y);
                }
                blur(HALO, gain * HALO_SHARE);
                blur(HAZE, gain * (1 - HALO_SHARE));
            }
        }

        private void blur(Blur blur, float gain) {
            Arrays.fill(blurredUp, 0);
            blur.addColumns(gathered, stride, blurredUp, shifted);
            blur.addRow(blurredUp, glow, gain / (cellLines * cellDots), shifted);
        }

        /** Finds the energy in each cell of a row. */
        private void gather(Exposure exposure, int plane, int y) {
            Footprint lines = linesOfRow.get(y);
            Arrays.fill(band, 0);
            for (int i = 0; i < lines.shares.length; i++) {
                if (exposure.lit(lines.first + i)) {
                    Rows.add(exposure.energy(plane, lines.first + i), lines.shares[i], band);
                }
            }
            for (int x = 0; x < columns; x++) {
                gathered[y * stride + x] = dotsOfColumn.get(x).sum(band);
            }
        }
    }
}
