package flyback.machine.tube;

import flyback.machine.beam.Extent;
import flyback.machine.beam.Ink;
import flyback.machine.beam.Raster;
import flyback.machine.beam.Stroke;
import java.util.Objects;

/**
 * The gun on a stroke: spreads its energy evenly along its path, so that a slow stroke is brighter and a joint is no
 * brighter than the lines that meet there. The face widens the path by the spot afterwards.
 */
final class StrokeWriter {
    /** The light of the beam at full current, as the area that it would make white, in heights squared. An estimate. */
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
    private final EnergyStore[] live;
    private final double[] left;
    private final double[] perSample;

    // The part of the stroke in hand: its far end, the step back to the sample before, and its times.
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
        int most = spec.phosphor().emitters().stream()
                .mapToInt(emitter -> emitter.decay().terms().size())
                .max()
                .orElse(0);
        live = new EnergyStore[most];
        left = new double[most];
        perSample = new double[most];
    }

    /** Adds the part of a stroke that lies within an exposure, and says whether it has ended. */
    boolean write(Stroke stroke, boolean blanked, Extent extent, long open, long close) {
        long from = Math.max(open, stroke.start());
        long to = Math.min(close, stroke.end());
        if (from < to) {
            place(stroke, extent, from, to);
            picosLeft = close - to;
            Ink ink = stroke.ink();
            double current = spec.current(StrictMath.pow(ink.intensity(), 1 / TubeSpec.GAMMA));
            double cellsInAHeightSquared = raster.pictureLines() * raster.pictureDots() * 0.75;
            double energy = current * POWER * cellsInAHeightSquared * samplePicos / raster.framePicos();
            boolean kept = spec.storage() && !ink.writeThrough() && !blanked;
            double share =
                    (blanked ? BLANKED_POWER : 1) * (!spec.storage() ? 1 : kept ? STORAGE_POWER : WRITE_THROUGH_POWER);
            int spots = ink.defocused() ? 4 : 1;
            double stray = ink.defocused() ? DEFOCUS * raster.pictureLines() : 0;
            for (int spot = 0; spot < spots; spot++) {
                double dx = spot < 2 ? stray * (2 * spot - 1) : 0;
                double dy = spot < 2 ? 0 : stray * (2 * spot - 5);
                for (int plane = 0; plane < coating.exposure().planes(); plane++) {
                    deposit(plane, dx, dy, energy * share * gunShare(ink, plane) / spots, (float) current);
                }
                if (kept) {
                    charge(dx, dy, energy / Math.sqrt(spots));
                }
            }
        }
        return stroke.end() <= close;
    }

    private void place(Stroke stroke, Extent extent, long from, long to) {
        double duration = stroke.end() - stroke.start();
        double x0 = cellX(extent.pictureX(stroke.x0()));
        double y0 = cellY(extent.pictureY(stroke.y0()));
        double dx = cellX(extent.pictureX(stroke.x1())) - x0;
        double dy = cellY(extent.pictureY(stroke.y1())) - y0;
        double part = (to - from) / duration;
        samples = Math.max(1, (int) Math.ceil(Math.sqrt(dx * dx + dy * dy) * part));
        samplePicos = (to - from) / (double) samples;
        stepX = dx * part / samples;
        stepY = dy * part / samples;
        lastX = x0 + dx * (to - stroke.start()) / duration - stepX / 2;
        lastY = y0 + dy * (to - stroke.start()) / duration - stepY / 2;
    }

    /** Goes backwards along the path, so that what each term still holds at the close only shrinks. */
    private void deposit(int plane, double dx, double dy, double energy, float current) {
        int terms = 0;
        for (EnergyStore store : coating.stores(plane)) {
            left[terms] = store.left(samplePicos, picosLeft);
            if (left[terms] > 0) {
                perSample[terms] = store.kept(samplePicos);
                live[terms++] = store;
            }
        }
        Exposure exposure = coating.exposure();
        for (int sample = 0; sample < samples && energy > 0; sample++) {
            boolean onFace = splat.aim(lastX - sample * stepX + dx, lastY - sample * stepY + dy, raster);
            double given = 1;
            for (int term = 0; term < terms; term++) {
                if (onFace) {
                    live[term].absorb(splat, (float) (energy * left[term]));
                }
                given -= left[term];
                left[term] *= perSample[term];
            }
            for (int row = 0; onFace && row < Splat.SIDE; row++) {
                splat.addRow(row, exposure.light(plane, splat.line(row)), (float) (energy * given));
                splat.mark(exposure.current(splat.line(row)), current);
            }
        }
    }

    private void charge(double dx, double dy, double energy) {
        StorageMesh mesh = Objects.requireNonNull(coating.mesh());
        for (int sample = 0; sample < samples; sample++) {
            if (splat.aim(lastX - sample * stepX + dx, lastY - sample * stepY + dy, raster)) {
                mesh.write(splat, energy, picosLeft + sample * samplePicos, coating.exposure());
            }
        }
    }

    private double gunShare(Ink ink, int plane) {
        return spec.phosphor().colour()
                ? StrictMath.pow((ink.hue() >> 8 * (2 - plane) & 0xFF) / 255.0, TubeSpec.GAMMA)
                : 1;
    }

    private double cellX(double pictureX) {
        return (pictureX * raster.pictureDots() + raster.dots() - 1) / 2;
    }

    private double cellY(double pictureY) {
        return (pictureY * raster.pictureLines() + raster.lines() - 1) / 2;
    }
}
