package flyback.signal.composite;

import java.util.Optional;

/**
 * A colour television standard. Levels are in volts above blanking, and times are in microseconds from the leading edge
 * of line sync. The figures are those of systems M and B/G, as hacktv has them.
 */
public enum TvStandard {
    NTSC(315e6 / 88, 4.5e6 / 286, 525, 4.2e6),
    PAL(4_433_618.75, 15_625, 625, 5e6);

    /** The width of line sync in both standards, in microseconds. */
    public static final double SYNC_MICROS = 4.7;

    /** Flyback's encoder and decoder work at this many samples for each cycle of the subcarrier. */
    public static final int SAMPLES_PER_CYCLE = 4;

    /** A clock within this share of {@link #sampleHertz} counts as that rate: a crystal can be pulled so far. */
    public static final double CRYSTAL_TOLERANCE = 150e-6;

    /** An encoder takes line rates within this share of the standard's. It is wider than any set's capture range. */
    private static final double LINE_TOLERANCE = 0.1;

    /** One IRE unit of NTSC, in volts. */
    private static final double IRE = 1.0 / 140;

    private final double subcarrierHertz;
    private final double lineHertz;
    private final int frameLines;
    private final double channelHertz;

    TvStandard(double subcarrierHertz, double lineHertz, int frameLines, double channelHertz) {
        this.subcarrierHertz = subcarrierHertz;
        this.lineHertz = lineHertz;
        this.frameLines = frameLines;
        this.channelHertz = channelHertz;
    }

    /** The standard whose field rate is nearer, or empty if the line rate is too far from television's. */
    public static Optional<TvStandard> forRates(double lineHertz, double fieldHertz) {
        TvStandard nearer = 2 * fieldHertz < NTSC.fieldHertz() + PAL.fieldHertz() ? PAL : NTSC;
        return Math.abs(lineHertz / nearer.lineHertz - 1) <= LINE_TOLERANCE ? Optional.of(nearer) : Optional.empty();
    }

    public double subcarrierHertz() {
        return subcarrierHertz;
    }

    /** Four times the subcarrier, to the nearest hertz. */
    public long sampleHertz() {
        return Math.round(SAMPLES_PER_CYCLE * subcarrierHertz);
    }

    /** Converts microseconds to samples at {@link #sampleHertz}. */
    public double samples(double micros) {
        return micros * SAMPLES_PER_CYCLE * subcarrierHertz / 1e6;
    }

    public double lineHertz() {
        return lineHertz;
    }

    public double fieldHertz() {
        return 2 * lineHertz / frameLines;
    }

    /** The highest video frequency that a broadcast channel passes. */
    public double channelHertz() {
        return channelHertz;
    }

    /** Whether V changes sign on every other line, and the burst swings with it. */
    public boolean alternates() {
        return this == PAL;
    }

    /** The level of the sync tips, which is negative. */
    public double syncVolts() {
        return this == NTSC ? -40 * IRE : -0.3;
    }

    public double blackVolts() {
        return this == NTSC ? 7.5 * IRE : 0;
    }

    public double whiteVolts() {
        return this == NTSC ? 100 * IRE : 0.7;
    }

    /** The burst's amplitude, which is half of its swing from peak to peak. */
    public double burstVolts() {
        return this == NTSC ? 20 * IRE : 0.15;
    }

    public double burstStartMicros() {
        return this == NTSC ? 5.3 : 5.6;
    }

    public int burstCycles() {
        return this == NTSC ? 9 : 10;
    }

    /** How long an edge of sync takes. */
    double edgeMicros() {
        return this == NTSC ? 0.25 : 0.2;
    }

    double equalizingMicros() {
        return this == NTSC ? 2.3 : 2.35;
    }

    /** How many broad pulses a field has, one in each half line. As many equalizing pulses come before and after. */
    int broadPulses() {
        return this == NTSC ? 6 : 5;
    }
}
