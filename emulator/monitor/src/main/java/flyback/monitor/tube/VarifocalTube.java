package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Head;
import flyback.monitor.light.Integration;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.StereoView;
import flyback.monitor.light.Volume;
import flyback.monitor.sync.Raster;
import flyback.signal.cable.StereoSink;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.VarifocalMirror;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A tube that plots strokes, seen in a {@link VarifocalMirror}. Light is placed in depth by the moment at which it
 * leaves the phosphor, so afterglow is smeared in depth. A pass starts a cycle of the mirror, unless one is under way.
 *
 * <p>The image moves by hundreds of cells in a cycle, which is too many to expose a {@link Tube} for each. So this
 * keeps the strokes themselves for as long as they glow, and follows the light of each point. The beam is where the
 * signal sends it: there is no yoke.
 */
public final class VarifocalTube implements Volume {
    /** A pass may begin so much before or after the end of the mirror's cycle, and be in step with it. */
    private static final long SLACK_PICOS = VarifocalMirror.CYCLE_PICOS / 100;

    /** Light that leaves within this time is put at one depth. The image moves by at most 0.5 mm in it. */
    private static final long PROMPT_PICOS = 20 * Time.MICROSECOND;

    /** The rest of a point's light is put at so many depths, if all of it is late. */
    private static final int AFTERGLOW_SAMPLES = 96;

    /** Successive multiples of this, the golden ratio, spread evenly. They keep the samples from forming shells. */
    private static final double STAGGER = 0.6180339887498949;

    /** A stroke, and when the mirror's cycle began for it. */
    private static final class Plotted {
        final Stroke stroke = new Stroke();
        long cyclePicos;
        double current;
    }

    private final TubeSpec spec;
    private final Optional<StereoView> view;
    private final List<Afterglow> afterglows;
    private final long glowPicos;

    /** The strokes from {@link #oldest} up to {@link #end} may still glow. The others are spare. */
    private final List<Plotted> log = new ArrayList<>();

    private final long[] refreshEnds = new long[3];
    private int oldest;
    private int end;
    private double stagger;
    private MirrorImage image;
    private Head head;
    private Extent extent = new Extent(1, 1, false);
    private long cyclePicos;
    private long refreshes;

    /** The last exposure. Its strokes are kept, so that it can be drawn again when the head moves. */
    private long openedPicos;

    private long closedPicos;
    private long exposedUntilPicos;

    /**
     * Builds a dark tube whose image is kept on a grid with the given number of lines.
     *
     * @param view which of the viewer's two eyes are shown; empty for one in the middle of the head
     */
    public VarifocalTube(TubeSpec spec, int gridLines, Head head, Optional<StereoView> view) {
        this.spec = spec;
        this.head = head;
        this.view = view;
        afterglows = spec.phosphor().emitters().stream()
                .map(emitter -> new Afterglow(emitter.decay()))
                .toList();
        glowPicos = (long)
                afterglows.stream().mapToDouble(Afterglow::lengthPicos).max().orElse(0);
        image = new MirrorImage(Raster.grid(gridLines, spec.shape()), spec.phosphor(), view);
    }

    @Override
    public Head head() {
        return head;
    }

    @Override
    public void setHead(Head newHead) {
        head = newHead;
        draw();
    }

    @Override
    public Vector3dc seenAt(double x, double y, long timePicos) {
        double picos = (double)
                (timePicos >= cyclePicos
                        ? timePicos - cyclePicos
                        : Math.floorMod(timePicos - cyclePicos, VarifocalMirror.CYCLE_PICOS));
        Vector2d middle = new Vector2d(extent.width() - 1, extent.height() - 1).div(2);
        Vector2d metres = new Vector2d(
                        (extent.pictureX(1, spec.shape()) - extent.pictureX(0, spec.shape()))
                                * spec.shape().ratio(),
                        extent.pictureY(1, spec.shape()) - extent.pictureY(0, spec.shape()))
                .mul(VarifocalMirror.TUBE_HEIGHT / 2);
        Vector2d seen = image.seenAt((x - middle.x) * metres.x, (y - middle.y) * metres.y, picos, head);
        return new Vector3d(seen.div(metres).add(middle), VarifocalMirror.depth(picos));
    }

    @Override
    public Exposure expose(long untilPicos, Integration integration) {
        openedPicos = exposedUntilPicos;
        closedPicos = Math.max(openedPicos, untilPicos);
        exposedUntilPicos = closedPicos;
        forgetBefore(openedPicos);
        draw();
        return image.exposure();
    }

    @Override
    public void discard(long untilPicos) {
        exposedUntilPicos = Math.max(exposedUntilPicos, untilPicos);
        forgetBefore(exposedUntilPicos);
    }

    @Override
    public Phosphor colours() {
        return view.isPresent() ? view.get().colours(spec.phosphor()) : spec.phosphor();
    }

    @Override
    public float adaptation() {
        return 1;
    }

    @Override
    public int refreshesInPicture(long refreshPicos) {
        return (int)
                Math.max(1, Math.round(VarifocalMirror.CYCLE_PICOS / (double) Math.max(SLACK_PICOS, refreshPicos)));
    }

    /** The image passes each depth twice in a cycle, and a point is taken to be plotted both times. */
    @Override
    public long flashPicos(long refreshPicos) {
        return Math.max(VarifocalMirror.CYCLE_PICOS, refreshPicos) / 2;
    }

    /** The gaze is always on the middle of the volume, so it never has to be turned back. */
    @Override
    public void aim(long timePicos) {}

    @Override
    public Optional<StereoView> stereoView() {
        return view;
    }

    @Override
    public Optional<StereoSink> stereoInput() {
        return Optional.empty();
    }

    @Override
    public Optional<String> fault() {
        long passPicos = refreshEnds[0] - refreshEnds[1];
        if (refreshes < 2 || Math.abs(passPicos - VarifocalMirror.CYCLE_PICOS) < SLACK_PICOS) {
            return Optional.empty();
        }
        return Optional.of(
                passPicos > VarifocalMirror.CYCLE_PICOS
                        ? "a pass outlasts the mirror's cycle of 1/30 s, so whatever"
                                + " it plots after that lies flat at the front"
                        : "passes come faster than the mirror's 30 cycles a second, so each is"
                                + " seen at other depths; set refresh to 30");
    }

    @Override
    public String description() {
        return view.map(StereoView::description).orElse("varifocal mirror");
    }

    @Override
    public long exposedUntilPicos() {
        return exposedUntilPicos;
    }

    @Override
    public long refreshEndPicos(int back) {
        return refreshEnds[back];
    }

    @Override
    public long refreshes() {
        return refreshes;
    }

    @Override
    public int backlog() {
        return end - oldest;
    }

    @Override
    public Raster raster() {
        return image.exposure().raster();
    }

    @Override
    public void regrid(int gridLines) {
        if (raster().pictureLines() != gridLines) {
            image = new MirrorImage(Raster.grid(gridLines, spec.shape()), spec.phosphor(), view);
        }
    }

    @Override
    public void lock(long timePicos, Raster raster) {
        throw new IllegalStateException("a varifocal mirror takes no raster");
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
        throw new IllegalStateException("a varifocal mirror takes no raster");
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        throw new IllegalStateException("a varifocal mirror has no storage tube");
    }

    @Override
    public void start(long timePicos, Extent newExtent) {
        extent = newExtent;
        exposedUntilPicos = timePicos;
        cyclePicos = timePicos;
        Arrays.fill(refreshEnds, timePicos);
    }

    @Override
    public void stroke(Stroke stroke) {
        if (end == log.size()) {
            log.add(new Plotted());
        }
        Plotted plotted = log.get(end++);
        plotted.stroke.copy(stroke);
        plotted.cyclePicos = cyclePicos;
        plotted.current = spec.current(stroke.ink());
    }

    @Override
    public boolean wantsMoves() {
        return false;
    }

    /** Another listener may have asked for moves. They leave no light here. */
    @Override
    public void move(Stroke move) {}

    @Override
    public void refresh(long timePicos) {
        System.arraycopy(refreshEnds, 0, refreshEnds, 1, refreshEnds.length - 1);
        refreshEnds[0] = timePicos;
        refreshes++;
        if (timePicos - cyclePicos > VarifocalMirror.CYCLE_PICOS - SLACK_PICOS) {
            cyclePicos = timePicos;
        }
    }

    /** Drops the strokes that have stopped glowing by a time. */
    private void forgetBefore(long timePicos) {
        while (oldest < end && log.get(oldest).stroke.endPicos() + glowPicos < timePicos) {
            oldest++;
        }
        // Moving the rest to the front costs no more than adding those that have gone did.
        if (2 * oldest >= end) {
            for (int i = oldest; i < end; i++) {
                Collections.swap(log, i - oldest, i);
            }
            end -= oldest;
            oldest = 0;
        }
    }

    private void draw() {
        image.open(closedPicos - openedPicos, head);
        stagger = 0;
        for (int i = oldest; i < end && log.get(i).stroke.startPicos() < closedPicos; i++) {
            draw(log.get(i));
        }
    }

    /** A stroke is taken as a row of points, at most a cell and a moment apart. */
    private void draw(Plotted plotted) {
        Stroke stroke = plotted.stroke;
        Raster raster = raster();
        double halfHeight = VarifocalMirror.TUBE_HEIGHT / 2;
        double halfWidth = halfHeight * spec.shape().ratio();
        double x = halfWidth * extent.pictureX(stroke.x0(), spec.shape());
        double y = halfHeight * extent.pictureY(stroke.y0(), spec.shape());
        double dx = halfWidth * extent.pictureX(stroke.x1(), spec.shape()) - x;
        double dy = halfHeight * extent.pictureY(stroke.y1(), spec.shape()) - y;
        double picos = (double) (stroke.endPicos() - stroke.startPicos());
        double cells = Math.sqrt(dx * dx + dy * dy) * raster.pictureLines() / VarifocalMirror.TUBE_HEIGHT;
        int points = (int) Math.ceil(Math.max(1, Math.max(cells, picos / PROMPT_PICOS)));
        double energy = plotted.current * StrokeWriter.energyAPicosecond(raster, spec.shape()) * picos / points;
        for (int emitter = 0; emitter < afterglows.size(); emitter++) {
            double share = spec.gunShare(stroke.ink(), emitter);
            for (int point = 0; point < points && share > 0; point++) {
                double along = (point + 0.5) / points;
                glow(
                        plotted,
                        x + along * dx,
                        y + along * dy,
                        stroke.startPicos() + (long) (along * picos),
                        emitter,
                        energy * share);
            }
        }
    }

    /** Adds the light that one emitter gives off during the exposure, of a hit at a place and a time. */
    private void glow(Plotted plotted, double x, double y, long hitPicos, int emitter, double energy) {
        Afterglow afterglow = afterglows.get(emitter);
        double first = afterglow.givenBy((double) (openedPicos - hitPicos));
        double last = afterglow.givenBy((double) (closedPicos - hitPicos));
        double prompt = Math.max(first, Math.min(last, afterglow.givenBy((double) PROMPT_PICOS)));
        double intoCycle = (double) (hitPicos - plotted.cyclePicos);
        float current = (float) Math.min(1, plotted.current);
        if (prompt > first) {
            image.add(x, y, intoCycle, emitter, energy * (prompt - first), current);
        }
        stagger = (stagger + STAGGER) % 1;
        int samples = (int) Math.ceil((last - prompt) * AFTERGLOW_SAMPLES);
        for (int sample = 0; sample < samples; sample++) {

            double age = afterglow.ageAt(prompt + (last - prompt) * (sample + stagger) / samples);
            // Later cycles are taken to follow on time.
            double picos =
                    (Math.min(intoCycle, (double) VarifocalMirror.CYCLE_PICOS) + age) % VarifocalMirror.CYCLE_PICOS;
            image.add(x, y, picos, emitter, energy * (last - prompt) / samples, current);
        }
    }
}
