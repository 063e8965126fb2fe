package flyback.monitor.gaze;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.Screen;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.light.StereoView;
import flyback.monitor.light.ViewingAid;
import flyback.monitor.sync.Raster;
import flyback.signal.cable.StereoSink;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Any screen, as it reaches an eye that follows a motion, or wears shutter glasses, or both. An exposure is cut into
 * slices of time, so short that the gaze moves by at most a cell and the lenses hardly change in each. The screen's
 * light in each slice is then shifted against the motion, and weighted by the lenses. Blur, double images, false
 * contours and ghosts all come from that sum.
 */
public final class SlicedView implements ViewingAid {
    /** Behind the glasses, the eye adapts until white seems this bright. An estimate. */
    private static final double ADAPTED_WHITE = 0.8;

    /** An eye that follows a motion adds up so many refreshes, so that a picture shown twice is seen twice. */
    private static final int PURSUED_REFRESHES = 2;

    /** If the glasses take more refreshes than this to come round, a picture shows only so many. */
    private static final int MOST_REFRESHES = 16;

    private final Screen screen;
    private final ScreenSpec spec;
    private final Supplier<Extent> pixels;
    private final Pursuit pursuit;

    /** Null if no glasses are worn. They then stay open, and are left out of the sum. */
    private final @Nullable StereoView view;

    private final ShutterGlasses glasses = new ShutterGlasses();
    private final SweepTimes sweeps = new SweepTimes();
    private final float[][] leftShares;
    private final float[][] rightShares;
    private final float[] weights;
    private @Nullable ImageSum image;
    private long aimedPicos;

    /** The speed of the gaze, in cells a picosecond. */
    private double speedX;

    private double speedY;

    /** False after a change of mode or of grid, which changes the size of a pixel in cells. */
    private boolean speedKnown;

    /**
     * Builds a screen, and looks at it.
     *
     * @param gridLines as for {@link ScreenSpec#build}
     * @param pixels gives the range of the program's pixels, which changes with the video mode
     * @param view what is shown of the two eyes' pictures; empty if no glasses are worn
     */
    public SlicedView(
            ScreenSpec spec, int gridLines, Supplier<Extent> pixels, Pursuit pursuit, Optional<StereoView> view) {
        this.spec = spec;
        this.pixels = pixels;
        this.pursuit = pursuit;
        this.view = view.orElse(null);
        screen = spec.build(gridLines);
        leftShares = view.orElse(StereoView.LEFT).shares(spec.phosphor(), true);
        rightShares = view.orElse(StereoView.LEFT).shares(spec.phosphor(), false);
        weights = new float[leftShares[0].length];
    }

    /** The screen that is looked at. Only this view may expose it. */
    public Screen screen() {
        return screen;
    }

    public Pursuit pursuit() {
        return pursuit;
    }

    @Override
    public Exposure expose(long untilPicos, Integration integration) {
        long open = screen.exposedUntilPicos();
        long close = Math.max(open, untilPicos);
        ImageSum sum = cleared(screen.raster());

        for (long from = open, to; from < close; from = to) {
            glasses.advanceTo(from);
            to = Math.min(close, sliceEnd(from));
            sweeps.advanceTo(to);
            Exposure slice = screen.expose(to, Integration.EXACT);
            if (!slice.raster().equals(sum.exposure().raster())) {
                sum = cleared(slice.raster());

                open = from;
            }
            add(slice, from, to, sum);
            sum.exposure().setSwell(slice.swell());
        }
        sum.exposure().open(close - open);
        return sum.exposure();
    }

    @Override
    public void discard(long untilPicos) {
        if (untilPicos > screen.exposedUntilPicos()) {
            glasses.advanceTo(untilPicos);
            sweeps.advanceTo(untilPicos);
            screen.expose(untilPicos, Integration.EXACT);
        }
    }

    @Override
    public Phosphor colours() {
        return view == null ? spec.phosphor() : view.colours(spec.phosphor());
    }

    @Override
    public float adaptation() {
        return view == null ? 1 : (float) (ADAPTED_WHITE / Lens.OPEN * (glasses.shuttering() ? 2 : 1));
    }

    @Override
    public int refreshesInPicture(long refreshPicos) {
        // Until the glasses have come round once, they are taken to switch in each refresh.
        long cycle = glasses.shuttering() && glasses.cyclePicos() == 0
                ? 2
                : Math.round(glasses.cyclePicos() / (double) Math.max(1, refreshPicos));
        return (int) Math.max(pursuit.moves() ? PURSUED_REFRESHES : 1, Math.min(MOST_REFRESHES, cycle));
    }

    @Override
    public long flashPicos(long refreshPicos) {
        return Math.max(refreshPicos, glasses.cyclePicos());
    }

    @Override
    public void aim(long timePicos) {
        aimedPicos = timePicos;
    }

    @Override
    public Optional<StereoView> stereoView() {
        return Optional.ofNullable(view);
    }

    @Override
    public Optional<StereoSink> stereoInput() {
        return view == null ? Optional.empty() : Optional.of(glasses);
    }

    @Override
    public Optional<String> fault() {
        return view != null && !glasses.used() && refreshes() > 1
                ? Optional.of("the program has not said which eye its picture is for, so both lenses are open;"
                        + " 'eye left' and 'eye right' say so")
                : Optional.empty();
    }

    @Override
    public String description() {
        String followed = String.format(Locale.ROOT, "followed at %.0f px/s", Math.hypot(pursuit.dx(), pursuit.dy()));
        return view == null ? followed : pursuit.moves() ? view.description() + ", " + followed : view.description();
    }

    @Override
    public long exposedUntilPicos() {
        return screen.exposedUntilPicos();
    }

    @Override
    public long refreshEndPicos(int back) {
        return screen.refreshEndPicos(back);
    }

    @Override
    public long refreshes() {
        return screen.refreshes();
    }

    /** The times of the sweeps are held here too, even if the screen holds nothing. */
    @Override
    public int backlog() {
        return Math.max(screen.backlog(), sweeps.backlog());
    }

    @Override
    public Raster raster() {
        return screen.raster();
    }

    @Override
    public void regrid(int gridLines) {
        screen.regrid(gridLines);
    }

    @Override
    public void lock(long timePicos, Raster raster) {
        sweeps.lock(raster);
        speedKnown = false;
        screen.lock(timePicos, raster);
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
        sweeps.add(timePicos, line, count);
        screen.sweep(timePicos, line, firstDot, drives, offset, count);
    }

    @Override
    public void start(long timePicos, Extent extent) {
        screen.start(timePicos, extent);
    }

    @Override
    public void stroke(Stroke stroke) {
        screen.stroke(stroke);
    }

    @Override
    public boolean wantsMoves() {
        return screen.wantsMoves();
    }

    @Override
    public void move(Stroke move) {
        screen.move(move);
    }

    @Override
    public void refresh(long timePicos) {
        screen.refresh(timePicos);
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        screen.erase(timePicos, durationPicos);
    }

    private ImageSum cleared(Raster raster) {
        if (image == null || !image.exposure().raster().equals(raster)) {
            image = new ImageSum(raster, weights.length);
            speedKnown = false;
        }
        if (!speedKnown) {
            measureSpeed(raster);
            speedKnown = true;
        }
        image.clear();
        return image;
    }

    private void measureSpeed(Raster raster) {
        Extent extent = pixels.get();
        double width = (extent.pictureX(1, spec.shape()) - extent.pictureX(0, spec.shape())) / 2;
        double height = (extent.pictureY(1, spec.shape()) - extent.pictureY(0, spec.shape())) / 2;
        speedX = pursuit.dx() * width * raster.pictureDots() / Time.SECOND;
        speedY = pursuit.dy() * height * raster.pictureLines() / Time.SECOND;
    }

    /** A slice ends half way between two whole shifts, so that most slices need no interpolation. */
    private long sliceEnd(long from) {
        long end = view == null ? Time.NEVER : glasses.steadyUntil(from, view);
        double speed = Math.max(Math.abs(speedX), Math.abs(speedY));
        if (speed > 0) {
            double travelled = (from - aimedPicos) * speed;
            // The hundredth keeps rounding from making a slice of no length.
            double picos = (Math.floor(travelled + 0.51) + 0.5 - travelled) / speed;
            end = Math.min(end, from + (long) Math.min((double) Time.LONGEST, Math.ceil(picos)));
        }
        return end;
    }

    private void add(Exposure slice, long from, long to, ImageSum sum) {
        boolean dated = sweeps.describes(slice);
        double middle = from + (to - from) / 2.0;
        double meanLeft = glasses.left.mean(from, to);
        double meanRight = glasses.right.mean(from, to);
        for (int line = 0; line < slice.raster().lines(); line++) {
            if (!slice.lit(line)) {
                continue;
            }
            boolean swept = dated && sweeps.sweptSince(line, from);
            for (int plane = 0; plane < slice.planes(); plane++) {
                double time = swept
                        ? sweeps.meanPicos(
                                line, spec.phosphor().emitters().get(plane).decay(), from, to)
                        : middle;
                weigh(
                        plane,
                        swept ? glasses.left.transmission(time) : meanLeft,
                        swept ? glasses.right.transmission(time) : meanRight);
                sum.add(
                        slice.energy(plane, line),
                        line,
                        speedX * (aimedPicos - time),
                        speedY * (aimedPicos - time),
                        weights);
            }
            // On a tube, only a sweep changes the spot.
            if (swept || !dated) {
                sum.addSpot(slice, line, speedX * (aimedPicos - middle), speedY * (aimedPicos - middle));
            }
        }
    }

    /** Sets the weights for one emitter, given the transmission of each lens. */
    private void weigh(int emitter, double left, double right) {
        for (int plane = 0; plane < weights.length; plane++) {
            weights[plane] = view == null
                    ? leftShares[emitter][plane]
                    : (float) (left * leftShares[emitter][plane] + right * rightShares[emitter][plane]);
        }
    }
}
