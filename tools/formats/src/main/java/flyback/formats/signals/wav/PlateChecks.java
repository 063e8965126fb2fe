package flyback.formats.signals.wav;

import flyback.formats.signals.SignalFault;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Looks for faults in the samples that drive the plates: clipping, and a lit beam that stands still. */
final class PlateChecks {
    /** The level from which a sample is at full scale: that of the highest code of 8 bits. */
    private static final float FULL_SCALE = 127 / 128f;

    /** So many equal samples in a row at full scale are a flat top, if the signal came to them steeply. */
    private static final int FLAT_SAMPLES = 3;

    /** A step of this much of full scale is steep: the crest of a sine that has three equal samples is far flatter. */
    private static final float STEEP = 0.03f;

    /** A beam that stays within this much of full scale covers one spot. It allows for the dither of 8 bits. */
    private static final float SPOT = 0.02f;

    /** A spot that stands for this long is reported. An estimate. */
    private static final long STILL_PICOS = Time.SECOND;

    private final Oscillator clock;
    private final long fromPicos;
    private final float[] last = new float[2];
    private final float[] approach = new float[2];
    private final int[] flat = new int[2];
    private final float[] spot = new float[2];
    private long firstClip;
    private int firstClipAxis;
    private long clips;
    private long firstSample = -1;
    private long lastSample;
    private long stillSince;
    private long firstStill;
    private long stills;
    private boolean stillCounted;

    PlateChecks(Oscillator clock, long fromPicos) {
        this.clock = clock;
        this.fromPicos = fromPicos;
    }

    void sample(long number, float x, float y, boolean lit) {
        if (clock.timeOf(number) < fromPicos) {
            return;
        }
        boolean first = firstSample < 0;
        firstSample = first ? number : firstSample;
        lastSample = number;
        followAxis(0, x, number);
        followAxis(1, y, number);
        if (first || !lit || Math.abs(x - spot[0]) > SPOT || Math.abs(y - spot[1]) > SPOT) {
            spot[0] = x;
            spot[1] = y;
            stillSince = number;
            stillCounted = false;
        } else if (!stillCounted && clock.timeOf(number + 1) - clock.timeOf(stillSince) >= STILL_PICOS) {
            firstStill = stills++ == 0 ? stillSince : firstStill;
            stillCounted = true;
        }
    }

    List<SignalFault> faults() {
        List<SignalFault> faults = new ArrayList<>();
        if (clips > 0) {
            faults.add(fault(
                    SignalFault.Kind.CLIPPING,
                    firstClip,
                    clips,
                    (firstClipAxis == 0 ? "X" : "Y") + " stays at full scale from sample " + firstClip
                            + ", so the figure is cut off there",
                    "lower the level; or if the figure is meant to touch the edge, allow clipping"));
        }
        boolean neverMoved = stillSince == firstSample && lastSample > firstSample;
        if (stills > 0 || neverMoved) {
            long from = stills > 0 ? firstStill : firstSample;
            faults.add(fault(
                    SignalFault.Kind.STILL_BEAM,
                    from,
                    Math.max(1, stills),
                    neverMoved
                            ? "the beam never moves, so the screen shows one bright spot"
                            : "the lit beam stands on one spot for a second or more, from sample " + from,
                    "keep the beam moving, or turn it off with a third channel"));
        }
        return faults;
    }

    private void followAxis(int axis, float level, long number) {
        if (level != last[axis]) {
            approach[axis] = number == firstSample
                    ? 0
                    : Math.max(Math.abs(level - last[axis]), flat[axis] == 1 ? approach[axis] / 2 : 0);
            flat[axis] = 0;
        }
        last[axis] = level;
        if (++flat[axis] == FLAT_SAMPLES && Math.abs(level) >= FULL_SCALE && approach[axis] >= STEEP && clips++ == 0) {
            firstClip = number - FLAT_SAMPLES + 1;
            firstClipAxis = axis;
        }
    }

    private SignalFault fault(SignalFault.Kind kind, long sample, long count, String what, String remedy) {
        long time = clock.timeOf(sample);
        return new SignalFault(
                kind, WavSignal.FRAMES.ticksBefore(time + 1) - 1, time, OptionalLong.empty(), count, what, remedy);
    }
}
