package flyback.machine.face;

import flyback.machine.beam.Raster;
import flyback.machine.tube.Exposure;
import java.util.Arrays;

/**
 * An exposure made ready for either face to draw: the light of each cell, spread along its line and shifted by
 * misconvergence, with the beam current in the fourth channel; and the glow.
 */
public final class FaceLight {
    private final Glow glow = new Glow();
    private Texels dots = new Texels(0, 0);
    private Texels lifts = new Texels(0, 0);
    private boolean[] dark = {};
    private float[][] row = {};
    private float[] part = {};
    private float[] spreadPart = {};
    private float[] current = {};
    private Blur narrow = new Blur(0);
    private Blur wide = new Blur(0);

    public Texels dots() {
        return dots;
    }

    /** The first channel is how far each cell's light is above its line. It is empty unless the beam is phased. */
    public Texels lifts() {
        return lifts;
    }

    /** It covers the glass. */
    public Texels glow() {
        return glow.texels();
    }

    public void load(Exposure exposure, Optics optics, float observerGain) {
        Raster raster = exposure.raster();
        fit(raster, optics);
        loadLifts(exposure);
        float gain = exposure.gain() * observerGain;
        float shift = optics.monitor().triads().misconvergence() / 480 * raster.pictureDots() / Optics.ASPECT;
        for (int line = 0; line < raster.lines(); line++) {
            if (!exposure.lit(line) && dark[line]) {
                continue;
            }
            dark[line] = !exposure.lit(line);
            float[] lastCurrent = exposure.current(line);
            for (int x = 0; x < current.length; x++) {
                current[x] = Math.min(1, lastCurrent[x]);
            }
            for (int plane = 0; plane < row.length; plane++) {
                if (plane < exposure.planes()) {
                    spread(exposure.energy(plane, line), row[plane], gain);
                } else {
                    Arrays.fill(row[plane], 0);
                }
            }
            if (shift > 0) {
                misconverge(row[0], -shift);
                misconverge(row[2], shift);
            }
            dots.setRow(line, row[0], row[1], row[2], current);
        }
        glow.scatter(exposure, optics.fill(), optics.monitor().glow() > 0 ? gain : 0);
    }

    /** Where a lit cell has a dark neighbour, that takes on its lift, so that interpolation does not bend its end. */
    private void loadLifts(Exposure exposure) {
        int width = exposure.phased() ? dots.width() : 0;
        if (lifts.width() != width || (exposure.phased() && lifts.height() != dots.height())) {
            lifts = new Texels(width, dots.height());
        }
        for (int line = 0; exposure.phased() && line < dots.height(); line++) {
            float[] lift = exposure.lift(line);
            float[] lit = exposure.current(line);
            for (int x = 1; x < width - 1; x++) {
                part[x] = lit[x] > 0 ? lift[x] : lit[x - 1] > 0 ? lift[x - 1] : lift[x + 1];
            }
            lifts.setRow(line, part, part, part, part);
        }
    }

    private void fit(Raster raster, Optics optics) {
        if (dots.width() != raster.dots() || dots.height() != raster.lines()) {
            dots = new Texels(raster.dots(), raster.lines());
            dark = new boolean[raster.lines()];
            row = new float[Exposure.MOST_PLANES][raster.dots()];
            part = new float[raster.dots()];
            spreadPart = new float[raster.dots()];
            current = new float[raster.dots()];
        }
        // The faces interpolate between cells, which does the first twelfth of the spreading.
        boolean varies = optics.dotVariance(1) - optics.dotVariance(0) > 0.15;
        narrow = narrow.withVariance(optics.dotVariance(varies ? 0 : 0.5f) - 1.0 / 12);
        wide = varies ? wide.withVariance(optics.dotVariance(1) - 1.0 / 12) : narrow;
    }

    /** Where the spot's width varies enough to see, each cell's light is shared between two widths by its current. */
    private void spread(float[] energy, float[] out, float gain) {
        if (wide.variance() == narrow.variance()) {
            narrow.row(energy, out, gain);
            return;
        }
        for (int x = 0; x < part.length; x++) {
            part[x] = energy[x] * current[x];
        }
        wide.row(part, spreadPart, gain);
        for (int x = 0; x < part.length; x++) {
            part[x] = energy[x] - part[x];
        }
        narrow.row(part, out, gain);
        for (int x = 0; x < part.length; x++) {
            out[x] += spreadPart[x];
        }
    }

    /** Moves a gun's light sideways, by a third of the shift in the middle and all of it at the edges. */
    private void misconverge(float[] light, float shift) {
        System.arraycopy(light, 0, part, 0, light.length);
        int side = shift > 0 ? -1 : 1;
        float middle = light.length / 2f;
        for (int x = 1; x < light.length - 1; x++) {
            float out = (x - middle) / middle;
            float share = Math.min(1, Math.abs(shift) * (1 + 2 * out * out) / 3);
            light[x] += share * (part[x + side] - part[x]);
        }
    }
}
