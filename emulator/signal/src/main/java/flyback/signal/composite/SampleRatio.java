package flyback.signal.composite;

import flyback.signal.time.Oscillator;

/** So many samples pass in so many dots, exactly. Dot 0 and sample 0 begin together. */
record SampleRatio(long samples, long dots) {
    /**
     * An NTSC source whose line is very nearly a whole number of half cycles has one crystal for both, as home
     * computers did, so its subcarrier stays locked to its dots. Otherwise the subcarrier runs free at the standard's
     * frequency.
     */
    static SampleRatio of(TvStandard standard, long dotHertz, long lineDots) {
        double perLine = (double) lineDots * standard.sampleHertz() / dotHertz;
        long locked = 2 * Math.round(perLine / 2);
        return !standard.alternates() && Math.abs(locked / perLine - 1) < TvStandard.CRYSTAL_TOLERANCE
                ? new SampleRatio(locked, lineDots)
                : new SampleRatio(standard.sampleHertz(), dotHertz);
    }

    double perDot() {
        return (double) samples / dots;
    }

    /** The sample during which a dot begins. */
    long sampleAt(long dot) {
        return Math.floorDiv(dot, dots) * samples + Math.floorMod(dot, dots) * samples / dots;
    }

    /** How far into that sample the dot begins, from 0 up to 1. */
    double fractionAt(long dot) {
        return (double) (Math.floorMod(dot, dots) * samples % dots) / dots;
    }

    Oscillator sampleClock(Oscillator dotClock) {
        return new Oscillator(Math.round(dotClock.hertz() * perDot()), dotClock.epochPicos());
    }
}
