package flyback.monitor.decoder;

import flyback.monitor.sync.ScanLine;
import flyback.signal.composite.TvStandard;

/**
 * The subcarrier oscillator, which each line's burst pulls into phase, with the circuits that hang on it: the colour
 * killer, the colour gain control, and PAL's line switch. Its gate opens only while the line oscillator is locked, so a
 * picture that tears loses its colour.
 *
 * <p>Phases are in radians, against a subcarrier of exactly a quarter of the sample rate.
 */
final class BurstLock {
    /** The gate is open for this many samples, in the middle of the burst. */
    private static final int GATE = 24;

    /** A burst below this share of the standard's counts as none. An estimate, as are the rest. */
    private static final double WEAKEST = 0.2;

    /** The shares of a phase error that go to the phase and to the frequency. */
    private static final double PHASE_GAIN = 0.25;

    private static final double FREQUENCY_GAIN = 1.0 / 48;

    /** The crystal can be pulled by this many radians a sample: 250 parts in a million. */
    private static final double MOST_DRIFT = 250e-6 * Math.PI / 2;

    /**
     * Each burst that is further out than the angle adds 2 to a count, and each other takes 1 off. At this count the
     * oscillator jumps to the burst. So it does when PAL's switch is out of step, and only every other burst is near.
     */
    private static final int STRAYS_TO_JUMP = 6;

    private static final double STRAY_RADIANS = Math.PI / 3;

    /** Each burst in phase adds 1 to a count and each other line takes 1 off. There is colour above half of this. */
    private static final int MOST_CONFIDENCE = 32;

    /** The share of each burst's size that goes into the colour gain control. */
    private static final double GAIN_RATE = 1.0 / 16;

    private final TvStandard standard;
    private final double gateStart;
    private long gate;
    private double phase;
    private double drift;
    private double lastAngle;
    private double size = 1;
    private int sign = 1;
    private int strays;
    private int confidence;

    BurstLock(TvStandard standard) {
        this.standard = standard;
        gateStart = standard.samples(standard.burstStartMicros())
                + (standard.burstCycles() * TvStandard.SAMPLES_PER_CYCLE - GATE) / 2.0;
    }

    /** Looks for the burst of a line. The wire's volts are multiplied by the gain. */
    void follow(SampleStore wire, ScanLine line, float gain) {
        long newGate = Math.round(line.start() + gateStart);
        phase = wrap(phase + drift * (newGate - gate));
        gate = newGate;
        sign = standard.alternates() ? -sign : 1;
        double onSine = 0;
        double onCosine = 0;
        for (long sample = gate; sample < gate + GATE; sample++) {
            float volts = wire.volts()[wire.indexOf(sample)] * ((sample & 2) == 0 ? 1 : -1);
            onSine += (sample & 1) == 0 ? 0 : volts;
            onCosine += (sample & 1) == 0 ? volts : 0;
        }
        double found = Math.sqrt(onSine * onSine + onCosine * onCosine) * gain * 2 / GATE / standard.burstVolts();
        boolean inPhase = line.locked() && found >= WEAKEST && pull(StrictMath.atan2(onCosine, onSine));
        if (inPhase) {
            size += (found - size) * (confidence == 0 ? 1 : GAIN_RATE);
        }
        confidence = Math.max(0, Math.min(MOST_CONFIDENCE, confidence + (inPhase ? 1 : -1)));
    }

    /** What multiplies the colour to make up for a weak burst. It is 0 while the colour killer is on. */
    double gain() {
        return confidence > MOST_CONFIDENCE / 2 ? 1 / size : 0;
    }

    /** The phase of the U axis at a tick of this line. */
    double phaseAt(long sample) {
        return phase + drift * (sample - gate - GATE / 2.0);
    }

    /** How much the phase grows with each sample. */
    double drift() {
        return drift;
    }

    /** The sign of V on this line. */
    int sign() {
        return sign;
    }

    /** Says whether the burst was near the oscillator's phase. */
    private boolean pull(double angle) {
        double error = wrap(angle - phase - burstAngle());
        boolean near = Math.abs(error) < STRAY_RADIANS;
        strays = near ? Math.max(0, strays - 1) : strays + 2;
        if (near) {
            phase += PHASE_GAIN * error;
            double lineSamples = standard.sampleHertz() / standard.lineHertz();
            drift = Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, drift + FREQUENCY_GAIN * error / lineSamples));
        } else if (strays >= STRAYS_TO_JUMP) {
            // PAL's burst swings back by 90 degrees on coming to a line whose V is not inverted.
            sign = standard.alternates() && wrap(angle - lastAngle) > 0 ? -1 : 1;
            phase = angle - burstAngle();
            strays = 0;
        }
        lastAngle = angle;
        return near;
    }

    private double burstAngle() {
        return standard.alternates() ? Math.PI - sign * Math.PI / 4 : Math.PI;
    }

    private static double wrap(double radians) {
        return radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI));
    }
}
