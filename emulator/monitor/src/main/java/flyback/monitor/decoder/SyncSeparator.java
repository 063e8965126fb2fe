package flyback.monitor.decoder;

import flyback.monitor.sync.Timebase;
import flyback.signal.composite.TvStandard;

/**
 * Finds the sync pulses in a waveform at four times the subcarrier, and from them the level of blanking and the gain.
 *
 * <p>It smooths the signal and slices it half way between the sync tips and the back porch. Each pulse goes to the line
 * oscillator. An integrator that only broad pulses can fill gives field sync. If no proper pulse comes for a while, it
 * searches by slicing just above the lowest level that it sees, so it finds sync of any size at any offset.
 */
final class SyncSeparator {
    /** It works on sums of one cycle of the subcarrier, which have no colour in them. */
    private static final int GROUP = TvStandard.SAMPLES_PER_CYCLE;

    /** The smoothing is a mean of this many groups: about a microsecond. */
    private static final int SMOOTHED = 4;

    /** Widths in microseconds: the least of any pulse, and the range of line sync. Estimates, as are the rest. */
    private static final double NARROWEST = 1.5;

    private static final double NARROWEST_LINE_SYNC = 3.5;
    private static final double WIDEST_LINE_SYNC = 6.5;

    /** The integrator trips after this many microseconds of sync. It is full at twice that. */
    private static final double FIELD_SYNC = 16;

    /** Where the tip and the porch are measured, in microseconds from the leading edge. */
    private static final double TIP_FROM = 1.5;

    private static final double PORCH_FROM = 6;
    private static final double LEVEL_MICROS = 1.7;

    /** It searches after this many lines without line sync. Field sync has none for nine. */
    private static final int LINES_TO_SEARCH = 24;

    /** In a search it slices at this share of the signal's range. Sync is 29% of it when there is white. */
    private static final float SEARCH_SHARE = 0.15f;

    /** The gain control's range is this factor either way. Smaller pulses are not taken for sync. */
    private static final float MOST_GAIN = 8;

    /** The shares of each line's measurement that go into the clamp and into the gain control. */
    private static final float CLAMP_RATE = 1f / 8;

    private static final float GAIN_RATE = 1f / 64;

    private final TvStandard standard;
    private final SampleStore store;
    private final Timebase timebase;
    private final float usualHeight;
    private final int lineGroups;
    private final int tripGroups;

    /** The tick after the last group, which is a multiple of the group's size. */
    private long position;

    private float newest;
    private float second;
    private float third;
    private float smoothed;
    private float blanking;
    private float height;
    private float slice;
    private boolean measured;
    private boolean searching;
    private boolean low;
    private double fellAt;

    /** When the porch of the pulse that began at {@link #lineSyncAt} will have passed; never, if none is awaited. */
    private long porchEnd = Long.MAX_VALUE;

    private double lineSyncAt;
    private int integrator;
    private boolean tripped;
    private int groupsInLine;
    private int linesWithoutSync;
    private float lowest = Float.MAX_VALUE;
    private float highest = -Float.MAX_VALUE;

    SyncSeparator(TvStandard standard, SampleStore store, Timebase timebase) {
        this.standard = standard;
        this.store = store;
        this.timebase = timebase;
        usualHeight = (float) -standard.syncVolts();
        lineGroups = (int) (1.25 * standard.subcarrierHertz() / standard.lineHertz());
        tripGroups = (int) (standard.samples(FIELD_SYNC) / GROUP);
        position = Math.floorDiv(store.end(), GROUP) * GROUP;
        height = usualHeight;
        slice = -height / 2;
    }

    /** The level of the back porch, in the input's volts. */
    float blanking() {
        return blanking;
    }

    /** What brings the sync pulses, and so the picture, to the standard's size. */
    float gain() {
        return usualHeight / height;
    }

    /** Works through the samples that the store has gained. */
    void catchUp() {
        float[] volts = store.volts();
        int end = store.indexOf(store.end());
        for (int i = store.indexOf(position); i + GROUP <= end; i += GROUP) {
            float group = (volts[i] + volts[i + 1]) + (volts[i + 2] + volts[i + 3]);
            float level = ((group + newest) + (second + third)) * (1f / GROUP / SMOOTHED);
            third = second;
            second = newest;
            newest = group;
            position += GROUP;
            slice(level);
            smoothed = level;
            if (low || integrator > 0) {
                integrate();
            }
            if (position >= porchEnd) {
                measureLevels();
            }
            if (searching) {
                lowest = Math.min(lowest, level);
                highest = Math.max(highest, level);
            }
            if (++groupsInLine == lineGroups) {
                watchForLoss();
            }
        }
    }

    private void slice(float level) {
        if (low == level < slice) {
            return;
        }
        low = !low;
        // The slicing level may just have moved, so the crossing need not lie between the two levels.
        double back = level == smoothed ? 0 : Math.max(0, Math.min(1, (slice - level) / (smoothed - level)));
        double crossing = position - GROUP * (SMOOTHED / 2.0 + back);
        if (low) {
            fellAt = crossing;
            return;
        }
        double width = crossing - fellAt;
        if (width >= standard.samples(NARROWEST_LINE_SYNC) && width <= standard.samples(WIDEST_LINE_SYNC)) {
            lineSyncAt = fellAt;
            porchEnd = (long) (fellAt + standard.samples(PORCH_FROM + LEVEL_MICROS)) + GROUP;
        }
        if (!searching && width >= standard.samples(NARROWEST) && width < GROUP * lineGroups / 2.0) {
            timebase.linePulse(fellAt);
        }
    }

    private void integrate() {
        integrator = low ? Math.min(2 * tripGroups, integrator + 1) : integrator - 1;
        if (integrator == tripGroups && !tripped && !searching) {
            tripped = true;
            timebase.fieldPulse(position - GROUP * (tripGroups + SMOOTHED / 2.0));
        }
        tripped &= integrator > 0;
    }

    private void measureLevels() {
        porchEnd = Long.MAX_VALUE;
        float porch = mean(PORCH_FROM);
        float size = porch - mean(TIP_FROM);
        if (size < usualHeight / MOST_GAIN || size > usualHeight * MOST_GAIN) {
            return;
        }
        blanking += (porch - blanking) * (measured ? CLAMP_RATE : 1);
        height += (size - height) * (measured ? GAIN_RATE : 1);
        slice = blanking - height / 2;
        measured = true;
        searching = false;
        linesWithoutSync = 0;
    }

    /** The mean over a whole number of cycles, in which the burst cancels. */
    private float mean(double fromMicros) {
        int first = store.indexOf((long) Math.floor(lineSyncAt + standard.samples(fromMicros)));
        int count = GROUP * (int) (standard.samples(LEVEL_MICROS) / GROUP);
        float sum = 0;
        for (int i = first; i < first + count; i++) {
            sum += store.volts()[i];
        }
        return sum / count;
    }

    private void watchForLoss() {
        if (searching && lowest <= highest) {
            slice = lowest + SEARCH_SHARE * (highest - lowest);
        }
        groupsInLine = 0;
        lowest = Float.MAX_VALUE;
        highest = -Float.MAX_VALUE;
        if (!searching && ++linesWithoutSync >= LINES_TO_SEARCH) {
            searching = true;
            measured = false;
            blanking = 0;
            height = usualHeight;
        }
    }
}
