package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.AspectRatio;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The gun on a stroke: spreads its energy along the beam's path by the time spent at each place, so that a slow
 * stroke is brighter. The face widens the path by the spot afterwards.
 */
final class StrokeWriter {
    /**
     * The light of the beam at full current, as the area that it would make white, in picture heights squared. An
     * estimate.
     */
    private static final double POWER = 0.7;

    /** Shares of that for a storage tube's slow beam, for its write-through, and for a beam that should be blanked. */
    private static final double STORAGE_POWER = 0.7;

    private static final double WRITE_THROUGH_POWER = 0.02;
    private static final double BLANKED_POWER = 0.25;

    /** How far a defocused beam strays from its path, in heights. An estimate. */
    private static final double DEFOCUS = 0.0013;

    private final TubeSpec spec;
    private final Coating coating;
    private final Raster raster;
    private final Splat splat = new Splat();

    /** Null if the beam follows the signal exactly. */
    private final @Nullable BeamPath path;

    private final double energyAPicosecond;

    /** For each decay term that will still hold part of the stroke at the close: its cells. */
    private final float[][][] live;

    /** What each such term holds of the current sample, and below, the factor from one sample to the one before. */
    private final double[] left;

    private final double[] perSample;

    /** The last ink, its beam current, which is negative before the first, and each gun's share of that. */
    private Ink ink = Ink.FULL;

    private double current = -1;
    private final double[] gunShares = new double[Exposure.MAX_PLANES];

    private Band band = new Band(0, 0);

    // The part of the stroke being written: its far end, the step back to the sample before, and its times.
    private double lastX;
    private double lastY;
    private double stepX;
    private double stepY;
    private int samples;
    private double samplePicos;
    private double picosLeft;

    StrokeWriter(TubeSpec spec, Coating coating) {
        this.spec = spec;
        this.coating = coating;
        raster = coating.raster();
        path = spec.lags() && raster.isGrid() ? new BeamPath(spec.deflection()) : null;
        energyAPicosecond = energyAPicosecond(raster, spec.shape());
        int most = spec.phosphor().emitters().stream()
                .mapToInt(emitter -> emitter.decay().terms().size())
                .max()
                .orElse(0);
        live = new float[most][][];
        left = new double[most];
        perSample = new double[most];
    }

    /**
     * Adds the part of a stroke, lit or blanked, that lies within a band and an exposure.
     *
     * @param age how many picoseconds old all of it counts as at the close, or {@link EnergyStore#OWN_AGE}
     */
    void write(BeamLog.Entry entry, Extent extent, Band newBand, long open, long close, long age) {
        Stroke stroke = entry.stroke;
        band = newBand;
        double low = Math.min(stroke.y0(), stroke.y1()) - entry.strayY;
        double high = Math.max(stroke.y0(), stroke.y1()) + entry.strayY;
        if (entry.litUntil <= open || misses(low, high, extent, defocus(stroke))) {
            return;
        }
        boolean blanked = entry.kind == BeamLog.Kind.BLANKED;
        if (path == null) {
            writeStraight(stroke, blanked, extent, open, close, age);
            return;
        }
        path.begin(entry, extent);
        while (path.hasNext()) {
            writeStraight(path.next(), blanked, extent, open, close, age);
        }
    }

    /** The energy of a beam at full current, in the units of an exposure on a raster. */
    static double energyAPicosecond(Raster raster, AspectRatio shape) {
        double cellsPerSquareHeight = raster.pictureLines() * raster.pictureDots() * (1 / shape.ratio());
        return POWER * cellsPerSquareHeight / raster.framePicos();
    }

    /** In cells. */
    private double defocus(Stroke stroke) {
        return stroke.ink().defocused() ? DEFOCUS * raster.pictureLines() : 0;
    }

    /** Whether a beam that stays between two heights, in units, cannot light the band. */
    private boolean misses(double low, double high, Extent extent, double defocus) {
        return cellY(extent.pictureY(high, spec.shape())) < band.from() - Splat.SIDE - defocus
                || cellY(extent.pictureY(low, spec.shape())) > band.to() + Splat.SIDE + defocus;
    }

    private void writeStraight(Stroke stroke, boolean blanked, Extent extent, long open, long close, long age) {
        long from = Math.max(open, stroke.startPicos());
        long to = Math.min(close, stroke.endPicos());
        double defocus = defocus(stroke);
        if (from >= to
                || misses(Math.min(stroke.y0(), stroke.y1()), Math.max(stroke.y0(), stroke.y1()), extent, defocus)) {
            return;
        }
        place(stroke, extent, from, to);
        picosLeft = close - to;
        crop(band.from() - Splat.SIDE - defocus, band.to() + Splat.SIDE + defocus);
        selectInk(stroke.ink());
        double energy = current * energyAPicosecond * samplePicos;
        boolean stored = spec.storage() && !ink.writeThrough() && !blanked;
        double share =
                (blanked ? BLANKED_POWER : 1) * (!spec.storage() ? 1 : stored ? STORAGE_POWER : WRITE_THROUGH_POWER);
        int spots = ink.defocused() ? 4 : 1;
        for (int spot = 0; spot < spots; spot++) {
            double dx = spot < 2 ? defocus * (2 * spot - 1) : 0;
            double dy = spot < 2 ? 0 : defocus * (2 * spot - 5);
            for (int plane = 0; samples > 0 && plane < coating.exposure().planes(); plane++) {
                deposit(plane, dx, dy, energy * share * gunShares[plane] / spots, age);
            }
            if (stored) {
                charge(dx, dy, energy / Math.sqrt(spots));
            }
        }
    }

    private void selectInk(Ink newInk) {
        if (current < 0 || !newInk.equals(ink)) {
            ink = newInk;
            current = spec.current(ink);
            for (int plane = 0; plane < gunShares.length; plane++) {
                gunShares[plane] = spec.gunShare(ink, plane);
            }
        }
    }

    /** Leaves out the samples that are not between two heights. */
    private void crop(double below, double above) {
        if (stepY != 0) {
            int first = (int) Math.max(0, Math.min(samples, (lastY - (stepY > 0 ? above : below)) / stepY));
            samples = (int) Math.min(samples, (lastY - (stepY > 0 ? below : above)) / stepY + 1) - first;
            lastX -= first * stepX;
            lastY -= first * stepY;
            picosLeft += first * samplePicos;
        }
    }

    private void place(Stroke stroke, Extent extent, long from, long to) {
        double duration = stroke.endPicos() - stroke.startPicos();
        double x0 = cellX(extent.pictureX(stroke.x0(), spec.shape()));
        double y0 = cellY(extent.pictureY(stroke.y0(), spec.shape()));
        double dx = cellX(extent.pictureX(stroke.x1(), spec.shape())) - x0;
        double dy = cellY(extent.pictureY(stroke.y1(), spec.shape())) - y0;
        double part = (to - from) / duration;
        samples = Math.max(1, (int) Math.ceil(Math.sqrt(dx * dx + dy * dy) * part));
        samplePicos = (to - from) / (double) samples;
        stepX = dx * part / samples;
        stepY = dy * part / samples;
        lastX = x0 + dx * (to - stroke.startPicos()) / duration - stepX / 2;
        lastY = y0 + dy * (to - stroke.startPicos()) / duration - stepY / 2;
    }

    /** Goes backwards along the path, so that what each term still holds at the close only shrinks. */
    private void deposit(int plane, double dx, double dy, double energy, long age) {
        boolean ownAge = age == EnergyStore.OWN_AGE;
        double firstY = lastY - (samples - 1) * stepY;
        int fromLine = Math.max(band.from(), (int) (Math.min(firstY, lastY) + dy) - 2);
        int toLine = Math.min(band.to(), (int) (Math.max(firstY, lastY) + dy) + Splat.SIDE);
        int terms = 0;
        for (EnergyStore store : coating.stores(plane)) {
            left[terms] = energy * (ownAge ? store.left(samplePicos, picosLeft) : store.left(0, (double) age));
            if (left[terms] > 0) {
                perSample[terms] = ownAge ? store.kept(samplePicos) : 1;
                // Samples are at least half a cell apart, so no cell gets more than two samples' worth.
                live[terms] = store.cells(fromLine, toLine, 2 * left[terms]);
                terms++;
            }
        }
        Exposure exposure = coating.exposure();
        WarmStart warmStart = coating.warmStart();
        float spotCurrent = (float) Math.min(1, current);
        for (int sample = 0; sample < samples && energy > 0; sample++) {
            splat.moveTo(lastX - sample * stepX + dx, lastY - sample * stepY + dy, raster, band);
            double given = energy;
            for (int term = 0; term < terms; term++) {
                splat.add(live[term], (float) left[term]);
                given -= left[term];
                left[term] *= perSample[term];
            }
            for (int row = splat.firstRow(); row < splat.endRow(); row++) {
                splat.addRow(row, exposure.light(plane, splat.line(row)), (float) given);
                splat.fillRow(exposure.current(splat.line(row)), spotCurrent);
                if (warmStart != null) {
                    splat.addRow(row, warmStart.hits(plane, splat.line(row)), (float) energy);
                }
            }
        }
    }

    private void charge(double dx, double dy, double energy) {
        StorageMesh mesh = Objects.requireNonNull(coating.mesh());
        for (int sample = 0; sample < samples; sample++) {
            splat.moveTo(lastX - sample * stepX + dx, lastY - sample * stepY + dy, raster, band);
            mesh.write(splat, energy, picosLeft + sample * samplePicos, coating.exposure());
        }
    }

    private double cellX(double pictureX) {
        return (pictureX * raster.pictureDots() + raster.dots() - 1) / 2;
    }

    private double cellY(double pictureY) {
        return (pictureY * raster.pictureLines() + raster.lines() - 1) / 2;
    }
}
