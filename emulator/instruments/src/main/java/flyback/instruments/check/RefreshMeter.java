package flyback.instruments.check;

import flyback.machine.controller.VideoMode;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.Activity;
import flyback.monitor.observer.Flicker;
import flyback.monitor.observer.FlickerLimit;
import flyback.signal.cable.Lenses;
import flyback.signal.cable.StereoCycle;
import flyback.signal.time.Time;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes the refreshes of any display one by one. It measures their rate, the rate of new pictures and the busy shares,
 * and finds flicker, flashing and missed refreshes. Times are in picoseconds.
 */
final class RefreshMeter {
    private static final String FLASHING =
            "a large part of the picture flashes more than three times in a second, which can cause seizures";

    private static final float[] DARK = new float[FlashDetector.CELLS];

    /**
     * A change of rate that begins by this frame is part of setting up. Each change waits for the end of a frame, and
     * Mode X takes two; the third is a margin.
     */
    private static final int SET_UP_FRAMES = 3;

    /** How the rate of a display's refresh is set, and so what would mend it. */
    enum Pace {
        /** By the video mode. */
        MODE("use a mode with a faster refresh, or a longer phosphor"),
        /** By how much a pass of random scan draws. */
        PASS("draw less, allow a faster refresh, or use a longer phosphor"),
        /** A storage tube has no refresh. Its frames are ticks of a clock. */
        NONE("");

        private final String remedy;

        Pace(String remedy) {
            this.remedy = remedy;
        }
    }

    private final Pace pace;
    private final List<FlickerLimit> screens;
    private final Findings findings;
    private final ActivityLog processor = new ActivityLog();
    private final ActivityLog cpu = new ActivityLog();
    private final MissedRefreshDetector missed;
    private final StereoCycle glasses = new StereoCycle();

    /** In stereo each eye is judged by its own pictures. Without it, the left eye stands for both. */
    private final FlashDetector leftFlashes = new FlashDetector();

    private final FlashDetector rightFlashes = new FlashDetector();
    private final float[] luminances = new float[FlashDetector.CELLS];
    private final float[] rednesses = new float[FlashDetector.CELLS];
    private boolean flashing;

    private long refreshStart;
    private long frameStart;
    private long lastFlickerFrame = -1;

    /** The mode of the last field; or null before the first, and on a display that draws strokes. */
    private @Nullable VideoMode mode;

    /** Totals over the frames that are judged. */
    private long refreshes;

    private long picos;
    private long processorPicos;
    private long cpuPicos;
    private double drawingPicos;
    private double loadPicos;

    private PictureRate pictures = new PictureRate();

    RefreshMeter(Pace pace, List<FlickerLimit> screens, Findings findings) {
        this.pace = pace;
        this.screens = screens;
        this.findings = findings;
        missed = new MissedRefreshDetector(findings);
    }

    void processorActivity(long time, Activity activity) {
        processor.record(time, activity);
    }

    /** The stereo socket has changed. Every refresh that ended before then must have been taken. */
    void lensesChanged(long time, Lenses lenses) {
        glasses.open(time, lenses);
    }

    void cpuActivity(long time, Activity activity) {
        cpu.record(time, activity);
    }

    /**
     * Takes a refresh that has ended.
     *
     * @param measure fills in the luminance and the redness of each cell of the flash grid
     * @return how the display processor spent it
     */
    ActivityLog.Account refreshEnded(Refresh refresh, BiConsumer<float[], float[]> measure) {
        long end = refresh.end();
        long period = end - refreshStart;
        ActivityLog.Account ofProcessor = processor.accountUntil(end);
        ActivityLog.Account ofCpu = cpu.accountUntil(end);
        missed.refreshEnded(
                refresh,
                period,
                new ActivityLog.Account(
                        Math.max(ofProcessor.drawing(), ofCpu.drawing()),
                        ofProcessor.computing() + ofCpu.computing(),
                        ofProcessor.busyAtEnd() || ofCpu.busyAtEnd()));
        if (findings.judges(refresh.cause().frame())) {
            refreshes++;
            picos += period;
            processorPicos += ofProcessor.busy();
            cpuPicos += ofCpu.busy();
            FlickerLimit flickering = judgeFlicker(refresh.cause(), period, ofProcessor);
            if (pace != Pace.NONE) {
                String remedy = flickering == null
                        ? judgeShutters(refresh.cause(), period)
                        : flickering.ownHertz().isEmpty() ? flickering.remedy(pace.remedy) : null;
                measure.accept(luminances, rednesses);
                judgeFlashing(refresh, period, remedy);
            }
        }
        refreshStart = end;
        return ofProcessor;
    }

    /** A field of a raster has been scanned in a mode. Call it before {@link #frameEnded}. */
    void scanned(long frame, VideoMode next) {
        if (frame <= SET_UP_FRAMES && mode != null && mode.fieldHertz() != next.fieldHertz()) {
            pictures = new PictureRate();
        }
        mode = next;
    }

    /** A frame has ended, after its last refresh. */
    void frameEnded(long frame, long end, boolean differsFromLast) {
        if (frame > 0 && findings.judges(frame)) {
            pictures.add(frame, end - frameStart, differsFromLast);
        }
        frameStart = end;
    }

    /** Adds the display's own figure for the share of a frame of so many picoseconds that went on drawing. */
    void addLoad(double share, long framePicos) {
        loadPicos += share * framePicos;
        drawingPicos += Math.min(1, share) * framePicos;
    }

    Report report(long frames, List<Finding> found, List<Finding> writesOutsideBlanking) {
        double refreshHertz = pace == Pace.NONE ? 0 : rate(refreshes, picos);
        double frameHertz = pace == Pace.NONE ? 0 : pictures.frameHertz();
        if (mode != null && refreshes > 0) {
            // A mean over several modes would be the rate of none of them.
            refreshHertz = mode.fieldHertz();
            frameHertz = mode.interlaced() ? refreshHertz / 2 : refreshHertz;
        }
        return new Report(
                frames,
                refreshHertz,
                frameHertz,
                pictures.pictureHertz(),
                share(loadPicos),
                // Behind a CPU, and in a VT11, the refresh has a processor of its own, which is known by its load.
                share(Math.max((double) processorPicos, pace == Pace.PASS ? drawingPicos : 0)),
                share((double) cpuPicos),
                found,
                writesOutsideBlanking);
    }

    /** Returns the screen that flickers, or null if none does. */
    private @Nullable FlickerLimit judgeFlicker(Occurrence cause, long period, ActivityLog.Account work) {
        double hertz = pace == Pace.NONE ? 0 : 1 / Time.seconds(period);
        FlickerLimit screen = firstToFlicker(hertz);
        if (screen != null && cause.frame() != lastFlickerFrame) {
            lastFlickerFrame = cause.frame();
            boolean computing = pace == Pace.PASS && 2 * work.computing() > period;
            findings.add(
                    Finding.Type.FLICKER,
                    pace == Pace.MODE || screen.ownHertz().isPresent()
                            ? new Occurrence(cause.frame(), 0, 0, SourcePosition.UNKNOWN)
                            : cause,
                    () -> new Finding.Diagnosis(
                            String.format(
                                    Locale.ROOT,
                                    "%.1f refreshes a second is too few for %s, which is steady from %d",
                                    screen.lightHertz(hertz),
                                    screen.phosphor().name(),
                                    screen.steadyFrom()),
                            screen.remedy(computing ? MissedRefreshDetector.COMPUTE_LESS : pace.remedy)));
        }
        return screen;
    }

    /** Returns what would mend the flicker of shutter glasses, or null if they have none. */
    private @Nullable String judgeShutters(Occurrence cause, long period) {
        double hertz = rate(1, glasses.cyclePicos());
        if (hertz == 0 || !Flicker.seenThroughShutters(hertz)) {
            return null;
        }
        boolean everyField = Math.round(glasses.cyclePicos() / (double) period) <= 2;
        String remedy = pace == Pace.PASS
                ? "draw both eyes' pictures in each pass, and make 50 passes a second or more"
                : everyField
                        ? "use a mode with 100 fields a second or more, such as vga120"
                        : "change the eye in every field, as StereoPages does, in a mode such as vga120";
        if (cause.frame() != lastFlickerFrame) {
            lastFlickerFrame = cause.frame();
            findings.add(
                    Finding.Type.FLICKER,
                    new Occurrence(cause.frame(), 0, 0, SourcePosition.UNKNOWN),
                    () -> new Finding.Diagnosis(
                            String.format(
                                    Locale.ROOT,
                                    "each eye gets %.1f pictures a second through shutter glasses,"
                                            + " which are steady from %.0f",
                                    hertz,
                                    Flicker.FUSION_HERTZ),
                            remedy));
        }
        return remedy;
    }

    /** Takes what would mend the flicker of a tube or of shutter glasses, or null if there is none. */
    private void judgeFlashing(Refresh refresh, long period, @Nullable String flickerRemedy) {
        FlashDetector flashes = glasses.lenses() == Lenses.RIGHT ? rightFlashes : leftFlashes;
        long end = refresh.end();
        Occurrence cause = refresh.cause();
        // A refresh that is too slow for its phosphor lets the screen go dark each time.
        boolean darkFlash = flickerRemedy != null && flashes.sample(end - period / 2, DARK, DARK);
        if ((flashes.sample(end, luminances, rednesses) || darkFlash) && !flashing) {
            flashing = true;
            String remedy = flickerRemedy != null ? flickerRemedy : flashingRemedy(refresh);
            findings.add(Finding.Type.FLASHING, cause, () -> new Finding.Diagnosis(FLASHING, remedy));
        }
    }

    private static String flashingRemedy(Refresh refresh) {
        String remedy = "make the change slower, smaller or dimmer";
        if (refresh.content() == Refresh.Content.FLIPPED) {
            remedy += "; if the pages should be alike, draw all of the picture on each, and remember that in Java"
                    + " present swaps by itself";
        }
        return refresh.interlaced() ? remedy + "; lines one row thick are in only one field, so make them two" : remedy;
    }

    private double share(double part) {
        return picos == 0 ? 0 : part / picos;
    }

    private static double rate(long count, long overPicos) {
        return overPicos == 0 ? 0 : count / Time.seconds(overPicos);
    }

    /** The first screen on which a rate flickers, or null if there is none. */
    private @Nullable FlickerLimit firstToFlicker(double hertz) {
        for (int i = 0; i < screens.size(); i++) {
            if (screens.get(i).flickers(hertz)) {
                return screens.get(i);
            }
        }
        return null;
    }
}
