package flyback.monitor.panel;

import java.util.stream.IntStream;

/**
 * What each code of a {@link Modulation} does to each emitter during one stretch of time. Energies are in picoseconds
 * of white.
 */
final class PulseTable {
    /** Is added to the energy that a phosphor keeps, which would otherwise decay into slow subnormal floats. */
    private static final float TRACE = 1e-12f;

    /** By emitter and code: the energy that is put in and comes out within the stretch, and that which is left. */
    final float[][] given;

    final float[][] kept;

    /** By emitter: the share of the energy stored before the stretch that is still there after it. */
    final float[] remaining;

    private final Modulation modulation;
    private final double[] tauPicos;
    private final int[] pulsesOfCode;
    private final float[] givenByPulse;
    private final float[] keptByPulse;
    private long phase;
    private long length = -1;
    private long cycle;
    private boolean mean;
    private boolean dark;

    /** An emitter's time constant is 0 if it has no afterglow. */
    PulseTable(Modulation modulation, double[] tauPicos) {
        this.modulation = modulation;
        this.tauPicos = tauPicos;
        given = new float[tauPicos.length][Gamma.LEVELS];
        kept = new float[tauPicos.length][Gamma.LEVELS];
        remaining = new float[tauPicos.length];
        pulsesOfCode =
                IntStream.range(0, modulation.codes()).map(modulation::pulsesOf).toArray();
        givenByPulse = new float[modulation.pulses()];
        keptByPulse = new float[modulation.pulses()];
    }

    /** Whether no pulse falls in the stretch. */
    boolean dark() {
        return dark;
    }

    /** Whether it was last filled for these arguments. */
    boolean isFor(long phasePicos, long lengthPicos, long cyclePicos, boolean asMean) {
        return phase == phasePicos && length == lengthPicos && cycle == cyclePicos && mean == asMean;
    }

    /**
     * Fills it for a stretch that begins so far into a cycle.
     *
     * @param asMean whether each pulse is spread evenly over the cycle
     */
    void fill(long phasePicos, long lengthPicos, long cyclePicos, boolean asMean) {
        phase = phasePicos;
        length = lengthPicos;
        cycle = cyclePicos;
        mean = asMean;
        dark = true;
        for (int emitter = 0; emitter < tauPicos.length; emitter++) {
            double tau = tauPicos[emitter];
            double left = tau == 0 ? 0 : Math.exp(-length / tau);
            remaining[emitter] = (float) left;
            for (int pulse = 0; pulse < givenByPulse.length; pulse++) {
                weigh(pulse, tau, left);
            }
            for (int code = 0; code < pulsesOfCode.length; code++) {
                given[emitter][code] = sum(givenByPulse, pulsesOfCode[code]);
                kept[emitter][code] = tau == 0 ? 0 : TRACE + sum(keptByPulse, pulsesOfCode[code]);
            }
        }
    }

    private void weigh(int pulse, double tau, double left) {
        long from = phase - modulation.startPicos(pulse, cycle);
        long width = modulation.lengthPicos(pulse, cycle);
        double duty = width / (double) cycle;
        double put = mean ? duty * length : (double) PulseTrain.onPicos(from, from + length, width, cycle);
        double stored = 0;
        if (tau > 0 && put > 0) {
            stored = mean
                    ? duty * tau * (1 - left)
                    : PulseTrain.stored(from + length, width, cycle, tau)
                            - left * PulseTrain.stored(from, width, cycle, tau);
        }
        givenByPulse[pulse] = (float) (modulation.peak() * Math.max(0, put - stored));
        keptByPulse[pulse] = (float) (modulation.peak() * stored);
        dark &= put == 0;
    }

    private static float sum(float[] byPulse, int pulses) {
        float sum = 0;
        for (int bits = pulses; bits != 0; bits &= bits - 1) {
            sum += byPulse[Integer.numberOfTrailingZeros(bits)];
        }
        return sum;
    }
}
