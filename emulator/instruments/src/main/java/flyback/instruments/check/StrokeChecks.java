package flyback.instruments.check;

import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Display;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Follows the strokes of a random-scan display or a storage tube, a pass or a tick of its clock at a time. */
final class StrokeChecks {
    /** An odd multiplier with well-mixed bits: 2^64 over the golden ratio. */
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Display display;
    private final RefreshMeter meter;
    private final Findings findings;
    private final boolean fedByCpu;

    /** How long each source has kept the beam lit in this pass, in picoseconds. */
    private final Map<SourcePosition, Long> lit = new HashMap<>();

    private final float[] luminances = new float[FlashDetector.CELLS];
    private final float[] rednesses = new float[FlashDetector.CELLS];
    private long frames;
    private long frameStart;
    private int x;
    private int y;

    /** The strokes of this pass and of the last, each as a count and a hash. */
    private int count;

    private long hash;
    private int lastCount;
    private long lastHash;

    /** Whether this pass began with all the strokes of the last. */
    private boolean extendsLast = true;

    /** Whether a storage tube has been written on or erased in this tick. */
    private boolean storeChanged;

    StrokeChecks(Display display, boolean fedByCpu, RefreshMeter meter, Findings findings) {
        this.display = display;
        this.fedByCpu = fedByCpu;
        this.meter = meter;
        this.findings = findings;
    }

    void stroke(Stroke stroke, SourcePosition source) {
        lit.merge(source, stroke.endPicos() - stroke.startPicos(), Long::sum);
        x = (int) stroke.x1();
        y = (int) stroke.y1();
        if (display.keepsStrokes() && !stroke.ink().writeThrough()) {
            storeChanged = true;
            return;
        }
        for (double end : new double[] {stroke.x0(), stroke.y0(), stroke.x1(), stroke.y1()}) {
            mix(Double.doubleToLongBits(end));
        }
        mix(stroke.ink().hashCode());
        if (++count == lastCount) {
            extendsLast = hash == lastHash;
        }
        spread(stroke);
    }

    void erased() {
        storeChanged = true;
    }

    /** The display has begun a new frame. */
    void frameEnded() {
        long end = display.frameStartPicos();
        SourcePosition slowest = lit.entrySet().stream()
                .max(Map.Entry.<SourcePosition, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(SourcePosition.UNKNOWN);
        Occurrence cause = new Occurrence(frames, x, y, slowest);
        // A program in the display file itself is late only by making the pass long, which is judged below.
        boolean newPicture = fedByCpu && !extendsLast && display.redrawsFile();
        boolean changed = storeChanged || count != lastCount || hash != lastHash;
        Refresh.Content content = newPicture
                ? Refresh.Content.NEW_PICTURE
                : changed ? Refresh.Content.MORE_PAINT : Refresh.Content.SAME_PICTURE;
        ActivityLog.Account work = meter.refreshEnded(new Refresh(end, content, cause, false), this::measureCells);
        meter.frameEnded(frames, end, changed);
        double load = display.load().busyShare();
        if (load > 1) {
            findings.add(Finding.Type.MISSED_REFRESH, cause, () -> diagnoseLongPass(load, work));
        }
        frames = display.frames();
        frameStart = end;
        lastCount = count;
        lastHash = hash;
        extendsLast = count == 0;
        count = 0;
        hash = 0;
        storeChanged = false;
        lit.clear();
        Arrays.fill(luminances, 0);
        Arrays.fill(rednesses, 0);
    }

    private Finding.Diagnosis diagnoseLongPass(double load, ActivityLog.Account work) {
        boolean computing = 2 * work.computing() > display.frameStartPicos() - frameStart;
        return new Finding.Diagnosis(
                String.format(
                        Locale.ROOT,
                        "the pass took %.0f%% of the refresh period; %s",
                        // Rounded to the nearest, a pass that is only just too long would seem to fit.
                        Math.ceil(100 * load),
                        computing ? "most of that went on computing" : "this line drew for longest"),
                computing ? MissedRefreshDetector.COMPUTE_LESS : MissedRefreshDetector.DRAW_LESS);
    }

    private void mix(long word) {
        hash = Long.rotateLeft((hash + word + 1) * HASH_MULTIPLIER, Integer.SIZE);
    }

    /** Adds a stroke's light to the cells that it crosses, as that of a row of pixels one unit wide. An estimate. */
    private void spread(Stroke stroke) {
        Extent extent = display.extent();
        double cellWidth = extent.width() / (double) FlashDetector.COLUMNS;
        double cellHeight = extent.height() / (double) FlashDetector.ROWS;
        double dx = stroke.x1() - stroke.x0();
        double dy = stroke.y1() - stroke.y0();
        double length = Math.max(1, Math.sqrt(dx * dx + dy * dy));
        int steps = (int) Math.ceil(2 * length / Math.min(cellWidth, cellHeight));
        float share = (float) (stroke.ink().intensity() * length / steps / (cellWidth * cellHeight));
        float luminance = share * FlashDetector.luminance(stroke.ink().hue());
        float redness = share * FlashDetector.redness(stroke.ink().hue());
        for (int step = 0; step < steps; step++) {
            double along = (step + 0.5) / steps;
            int column = (int) ((stroke.x0() + along * dx) / cellWidth);
            int row = (int) ((stroke.y0() + along * dy) / cellHeight);
            if (column >= 0 && column < FlashDetector.COLUMNS && row >= 0 && row < FlashDetector.ROWS) {
                luminances[row * FlashDetector.COLUMNS + column] += luminance;
                rednesses[row * FlashDetector.COLUMNS + column] += redness;
            }
        }
    }

    private void measureCells(float[] cellLuminances, float[] cellRednesses) {
        System.arraycopy(luminances, 0, cellLuminances, 0, FlashDetector.CELLS);
        System.arraycopy(rednesses, 0, cellRednesses, 0, FlashDetector.CELLS);
    }
}
