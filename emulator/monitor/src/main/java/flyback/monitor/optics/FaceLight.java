package flyback.monitor.optics;

import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import flyback.monitor.threads.WorkerPool;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An exposure made ready for either face to draw: the light of each cell, spread by the spot and shifted by
 * misconvergence, with the beam current in any fourth channel; and the glow. It serves one set of optics.
 *
 * <p>The spot is always spread along the lines here. It is spread across them too if the optics are {@link
 * Optics#smooth}, which leaves the face only to interpolate.
 */
public final class FaceLight {
    /** In cells squared: how much the spot's variance must grow with the current to be seen. An estimate. */
    private static final double VISIBLE_GROWTH = 0.15;

    private static final int LINES_A_PART = 16;

    /** The spot one way, at no current and at full. Each cell's light is shared between the two by its current. */
    private record Spread(Blur narrow, Blur wide) {
        /** Takes the variances, and how much of them the face's interpolation will give. */
        static Spread of(double dim, double bright, double given) {
            Blur mean = new Blur((dim + bright) / 2 - given);
            return bright - dim > VISIBLE_GROWTH
                    ? new Spread(new Blur(dim - given), new Blur(bright - given))
                    : new Spread(mean, mean);
        }

        boolean varies() {
            return !narrow.equals(wide);
        }
    }

    private final Optics optics;
    private final int planes;
    private final Spread along;
    private final Spread across;
    private final Texels dots;
    private final Texels lifts;
    private final Glow glow;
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
        along = Spread.of(optics.dotVariance(0), optics.dotVariance(1), Optics.STEP_VARIANCE);
        across = optics.smooth()
                ? Spread.of(
                        optics.dimVariance(), optics.dimVariance() + optics.addedVariance(), 2 * Optics.STEP_VARIANCE)
                : Spread.of(0, 0, 0);
        planes = first.planes();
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

    public void load(Scene scene) {
        exposure = scene.exposure();
        gain = exposure.gain() * scene.gain();
        workers.run(job, Exposure.MAX_PLANES + (dark.length + LINES_A_PART - 1) / LINES_A_PART, true);
        glow.finish();
    }

    private void loadPart(int part, int thread) {
        if (part < Exposure.MAX_PLANES) {
            glow.scatter(exposure, part, optics.monitor().glow() > 0 ? gain : 0);
            return;
        }
        int first = (part - Exposure.MAX_PLANES) * LINES_A_PART;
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
        return Math.max(0, line - across.wide().reach());
    }

    private int highest(int line) {
        return Math.min(dark.length - 1, line + across.wide().reach());
    }

    /** The working space of one thread. */
    private final class Workspace {
        private final float[][] light;
        private final float[] energy;
        private final float[] part;
        private final float[] shifted;

        Workspace(int width) {
            light = new float[Exposure.MAX_PLANES][width];
            energy = new float[width];
            part = new float[width];
            shifted = new float[width];
        }

        void load(int line) {
            for (int plane = 0; plane < planes; plane++) {
                Arrays.fill(light[plane], 0);
                spreadAlong(spreadAcross(plane, line), exposure.current(line), light[plane]);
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

        private float[] spreadAcross(int plane, int line) {
            if (across.wide().reach() == 0) {
                return exposure.energy(plane, line);
            }
            Arrays.fill(energy, 0);
            for (int near = lowest(line); near <= highest(line); near++) {
                float weight = across.narrow().weight(near - line);
                float more = across.wide().weight(near - line) - weight;
                Rows.add(exposure.energy(plane, near), weight, more, exposure.current(near), energy);
            }
            return energy;
        }

        private void spreadAlong(float[] in, float[] current, float[] out) {
            if (!along.varies()) {
                along.narrow().addRow(in, out, gain, shifted);
                return;
            }
            Arrays.fill(part, 0);
            Rows.add(in, 0, 1, current, part);
            along.wide().addRow(part, out, gain, shifted);
            Arrays.fill(part, 0);
            Rows.add(in, 1, -1, current, part);
            along.narrow().addRow(part, out, gain, shifted);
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
