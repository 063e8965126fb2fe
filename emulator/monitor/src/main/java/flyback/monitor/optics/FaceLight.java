package flyback.monitor.optics;

import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import flyback.monitor.threads.WorkerPool;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An exposure made ready for either face to draw: the light of each cell, spread by the spot and shifted by
 * misconvergence, with the beam current in any fourth channel; the glow; and the mask. The light is already multiplied
 * by {@link Optics#exposure}. It serves one set of optics.
 *
 * <p>The spot is always spread along the lines here. It is spread across them too if the optics are {@link
 * Optics#smooth}, which leaves the face only to interpolate.
 */
public final class FaceLight {

    private static final int LINES_A_PART = 16;

    private final Optics optics;
    private final int planes;
    private final float exposureFactor;
    private final Spread along;
    private final Spread across;
    private final Texels dots;
    private final Texels lifts;
    private final Glow glow;
    private final MaskTile mask;

    /** Null unless the image shows the cells of a panel. */
    private final @Nullable CellTile cells;

    private final float unlit;
    private final boolean[] dark;

    /**
     * How far red and blue are moved, for each dot: a third of the misconvergence in the middle, and all at the edges.
     */
    private final float[] misconvergence;

    private final WorkerPool workers = new WorkerPool();
    private final WorkerPool.Job job = this::loadPart;
    private final List<Workspace> workspaces;
    private Exposure exposure;
    private float gain;

    public FaceLight(Optics optics, Exposure first) {
        this.optics = optics;
        exposure = first;
        Raster raster = optics.raster();
        float dim = optics.dotVariance(0);
        along = new Spread(optics, dim - Optics.STEP_VARIANCE, optics.dotVariance(1) - dim, optics.cornerDotVariance());
        across = optics.smooth()
                ? new Spread(
                        optics,
                        optics.dimVariance() - 2 * Optics.STEP_VARIANCE,
                        optics.addedVariance(),
                        optics.cornerVariance())
                : new Spread(optics, 0, 0, 0);
        mask = new MaskTile(optics);
        planes = first.planes();
        cells = optics.cellDepth() > 0
                ? new CellTile(optics, optics.monitor().panel().orElseThrow().aperture())
                : null;
        exposureFactor = cells == null ? optics.exposure() : cells.exposure();
        unlit = optics.unlitLight() * exposureFactor;
        dots = new Texels(raster.dots(), raster.lines(), optics.smooth() && planes == 1 ? 1 : Texels.CHANNELS);
        lifts = new Texels(optics.phased() ? raster.dots() : 0, raster.lines(), Texels.CHANNELS);
        glow = new Glow(optics, planes);
        dark = new boolean[raster.lines()];
        misconvergence = new float[raster.dots()];
        float shift = optics.monitor().triads().misconvergence() / 480 * raster.pictureDots() / optics.aspect();
        for (int x = 1; x < raster.dots() - 1; x++) {
            float out = 2f * x / raster.dots() - 1;
            misconvergence[x] = Math.min(1, shift * (1 + 2 * out * out) / 3);
        }
        workspaces = Stream.generate(() -> new Workspace(raster.dots()))
                .limit(WorkerPool.THREADS)
                .toList();
    }

    public Optics optics() {
        return optics;
    }

    public boolean suits(Scene scene) {
        return optics.suits(scene) && planes == scene.exposure().planes();
    }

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

    public MaskTile mask() {
        return mask;
    }

    /** The pattern of a panel's cells. It needs an {@link Optics#cellDepth} above 0. */
    public CellTile cells() {
        return Objects.requireNonNull(cells, "the image shows no cells");
    }

    public void load(Scene scene) {
        exposure = scene.exposure();
        gain = exposure.gain() * scene.gain() * exposureFactor;
        // A picture that has swollen spreads the same light over more of the face.
        gain /= exposure.swell() * exposure.swell();
        workers.run(job, planes + (dark.length + LINES_A_PART - 1) / LINES_A_PART, true);
        glow.finish();
    }

    private void loadPart(int part, int thread) {
        if (part < planes) {
            glow.scatter(exposure, part, optics.monitor().glow() > 0 ? gain : 0);
            return;
        }
        int first = (part - planes) * LINES_A_PART;
        for (int line = first; line < Math.min(dark.length, first + LINES_A_PART); line++) {
            boolean lit = false;
            for (int near = lowest(line); near <= highest(line); near++) {
                lit |= exposure.lit(near);
            }
            if (lit || !dark[line]) {
                workspaces.get(thread).load(line);
            }
            dark[line] = !lit;
        }
    }

    private int lowest(int line) {
        return Math.max(0, line - across.reach());
    }

    private int highest(int line) {
        return Math.min(dark.length - 1, line + across.reach());
    }

    /** The working space of one thread. */
    private final class Workspace {
        private final float[][] light;
        private final float[][] energy;
        private final float[] shares;
        private final float[] part;
        private final float[] shifted;

        Workspace(int width) {
            light = new float[Exposure.MAX_PLANES][width];
            energy = new float[Exposure.MAX_PLANES][width];
            shares = new float[width];
            part = new float[width];
            shifted = new float[width];
        }

        void load(int line) {
            if (across.reach() > 0) {
                spreadAcross(line);
            }
            along.share(line, exposure.current(line), shares);
            for (int plane = 0; plane < planes; plane++) {
                spreadAlong(across.reach() > 0 ? energy[plane] : exposure.energy(plane, line), light[plane]);
            }
            if (optics.monitor().triads().misconvergence() > 0) {
                Rows.mix(light[0], Rows.shift(light[0], -1, shifted), misconvergence);
                Rows.mix(light[2], Rows.shift(light[2], 1, shifted), misconvergence);
            }
            dots.setRow(line, light[0], light[1], light[2], exposure.current(line));
            if (optics.phased()) {
                loadLifts(line);
            }
        }

        private void spreadAcross(int line) {
            for (int plane = 0; plane < planes; plane++) {
                Arrays.fill(energy[plane], 0);
            }
            for (int near = lowest(line); near <= highest(line); near++) {
                if (exposure.lit(near)) {
                    across.share(near, exposure.current(near), shares);
                    for (int plane = 0; plane < planes; plane++) {
                        across.add(exposure.energy(plane, near), shares, near - line, 1, energy[plane]);
                    }
                }
            }
        }

        private void spreadAlong(float[] in, float[] out) {
            Arrays.fill(out, unlit);
            along.add(in, shares, 0, gain, out);
            for (int distance = 1; distance <= Math.min(along.reach(), in.length - 1); distance++) {
                Arrays.fill(part, 0);
                along.add(in, shares, distance, gain, part);
                Rows.add(Rows.shift(part, distance, shifted), 1, out);
                Rows.add(Rows.shift(part, -distance, shifted), 1, out);
            }
        }

        /**
         * Where a lit cell has a dark neighbour, that takes on its lift, so that interpolation does not bend its end.
         */
        private void loadLifts(int line) {
            float[] lift = exposure.lift(line);
            float[] lit = exposure.current(line);
            Arrays.fill(part, 0);
            for (int x = 1; x < part.length - 1; x++) {
                part[x] = lit[x] > 0 ? lift[x] : lit[x - 1] > 0 ? lift[x - 1] : lift[x + 1];
            }
            lifts.setRow(line, part, part, part, part);
        }
    }
}
