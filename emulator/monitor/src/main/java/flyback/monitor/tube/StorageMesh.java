package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The target of a storage tube. The flood guns light it wherever the writing beam has left a charge, and faintly
 * everywhere else. A charge can only be added, up to a limit, until all of it is erased. Every figure is an estimate.
 */
final class StorageMesh {
    /** The steady light of a stored trace for each unit of energy that the writing beam brought. */
    private static final double STORING = 0.020;

    /** The most that a cell gives, for each line of the grid: about the middle of one trace. */
    private static final double SATURATION = 0.0018;

    /** With a full white raster as 1. */
    private static final float BACKGROUND = 0.0045f;

    private static final float FLASH = 0.9f;
    private static final float SUBDUED_FLASH = 0.012f;

    /** The share of an erase during which the whole face is written. For the rest it is dark. */
    private static final double FLASH_SHARE = 0.22;

    private final Raster raster;
    private final float flash;
    private final float saturation;
    private final float[][] charge;
    private final boolean[] charged;
    private long eraseStart;
    private long eraseEnd;

    StorageMesh(Raster raster, boolean flashes, @Nullable StorageMesh before) {
        this.raster = raster;
        flash = flashes ? FLASH : SUBDUED_FLASH;
        saturation = (float) (SATURATION * raster.pictureLines());
        charge = new float[raster.lines()][raster.dots()];
        charged = new boolean[raster.lines()];
        if (before != null) {
            eraseStart = before.eraseStart;
            eraseEnd = before.eraseEnd;
            Regrid.copy(before.charge, before.raster, 1, raster, line -> {
                charged[line] = true;
                return charge[line];
            });
        }
    }

    /** Adds the light of the flood guns during an exposure, as if nothing more were written or erased. */
    void addFloodLight(Band band, long from, long to, Exposure exposure) {
        add(
                band,
                BACKGROUND * frames(to - from) + flashing(eraseStart, eraseEnd, from, to),
                frames(to - from),
                exposure);
    }

    /** Adds charge under the beam, and the light that it gives during the {@code picosLeft} of the exposure. */
    void write(Splat splat, double energy, double picosLeft, Exposure exposure) {
        for (int row = splat.firstRow(); row < splat.endRow(); row++) {
            float[] cells = charge[splat.line(row)];
            charged[splat.line(row)] = true;
            for (int column = 0; column < Splat.SIDE; column++) {
                int x = splat.cell(column);
                float added = Math.min(saturation - cells[x], (float) (energy * STORING) * splat.share(row, column));
                cells[x] += added;
                for (int plane = 0; plane < exposure.planes(); plane++) {
                    exposure.light(plane, splat.line(row))[x] += added * frames((long) picosLeft);
                }
            }
        }
    }

    /**
     * Applies an erase that begins during the open exposure, and takes back the old picture's light from then to the
     * close.
     */
    void erase(Band band, long time, long picos, long close, Exposure exposure) {
        add(band, flashing(time, time + picos, time, close), -frames(close - time), exposure);
        for (int line = band.from(); line < band.to(); line++) {
            Arrays.fill(charge[line], 0);
            charged[line] = false;
        }
    }

    /** Notes the erase for later exposures. */
    void noteErase(long time, long picos) {
        eraseStart = time;
        eraseEnd = time + picos;
    }

    /** What an erase adds to the background between two times. */
    private float flashing(long start, long end, long from, long to) {
        long flashEnd = start + (long) (FLASH_SHARE * (end - start));
        return flash * frames(Math.max(0, Math.min(to, flashEnd) - Math.max(from, start)))
                - BACKGROUND * frames(Math.max(0, Math.min(to, end) - Math.max(from, start)));
    }

    private void add(Band band, float even, float perCharge, Exposure exposure) {
        for (int line = band.from(); line < band.to(); line++) {
            float[] cells = charge[line];
            float scale = charged[line] ? perCharge : 0;
            for (int plane = 0; plane < exposure.planes(); plane++) {
                float[] light = exposure.light(plane, line);
                for (int x = 0; x < light.length; x++) {
                    light[x] += even + scale * cells[x];
                }
            }
        }
    }

    private float frames(long picos) {
        return (float) (picos / (double) raster.framePicos());
    }
}
