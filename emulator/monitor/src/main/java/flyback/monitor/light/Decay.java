package flyback.monitor.light;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a phosphor gives back the energy of one brief pulse of the beam (a hit), as a short sum of exponentials. That
 * form makes the light of any exposure exact: it is the energy put in, plus what was stored before, less what is stored
 * after.
 */
public record Decay(List<Term> terms) {
    /** In seconds. Terms faster than this are merged into one, as no exposure or eye can tell them apart. */
    private static final double MERGED_BELOW = 1.5e-6;

    /** The step between a power law's time constants, in natural logarithms. The ripple left is about 1%. */
    private static final double POWER_LAW_STEP = 1.25;

    /**
     * Light that starts at a level and falls by e in each time constant.
     *
     * @param tauSeconds the time constant
     */
    public record Term(double level, double tauSeconds) {
        public double energy() {
            return level * tauSeconds;
        }
    }

    public static Decay exponential(double level, double tauSeconds) {
        return new Decay(List.of(new Term(level, tauSeconds)));
    }

    /**
     * The curve {@code level * (1 + t / t0)^-n}, which is the integral of exponentials over a gamma distribution of
     * rates, here taken at even steps of the logarithm.
     *
     * @param slowest the longest time constant, in seconds; without one the tail could hold endless energy
     */
    public static Decay powerLaw(double level, double t0, double n, double slowest) {
        List<Term> terms = new ArrayList<>();
        // A steep law has its rates close together.
        double step = POWER_LAW_STEP / Math.sqrt(Math.max(1, n / 1.5));
        // The weights of the terms beyond the slowest, a geometric series, are left out of the curve but not the total.
        double total = Math.pow(t0 / slowest, n) / Math.expm1(n * step);
        for (double tauSeconds = slowest; t0 / tauSeconds < 4 * n + 8; tauSeconds /= Math.exp(step)) {
            double weight = Math.pow(t0 / tauSeconds, n) * Math.exp(-t0 / tauSeconds);
            terms.add(new Term(weight, tauSeconds));
            total += weight;
        }
        double scale = level / total;
        return new Decay(terms.stream()
                .map(term -> new Term(term.level() * scale, term.tauSeconds()))
                .toList());
    }

    /** The power law that starts at 1 and falls to a tenth and to a hundredth at two times, in seconds. */
    public static Decay through(double tenth, double hundredth, double slowest) {
        double t0 = tenth * tenth / (hundredth - 2 * tenth);
        return powerLaw(1, t0, Math.log(10) / Math.log1p(tenth / t0), slowest);
    }

    /** When the light has fallen to a share of its first level, in seconds. */
    public double secondsTo(double share) {
        double early = 1e-9;
        double late = 1e4;
        for (int halvings = 0; halvings < 50; halvings++) {
            double middle = Math.sqrt(early * late);
            boolean reached = at(middle) <= share * at(0);
            early = reached ? early : middle;
            late = reached ? middle : late;
        }
        return late;
    }

    public Decay plus(Decay other) {
        return new Decay(Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    /** The same curve scaled to a total energy of 1, with its fastest terms merged. */
    public Decay normalised() {
        double total = terms.stream().mapToDouble(Term::energy).sum();
        double fastLevel = 0;
        double fastEnergy = 0;
        List<Term> kept = new ArrayList<>();
        for (Term term : terms) {
            if (term.tauSeconds() < MERGED_BELOW) {
                fastLevel += term.level();
                fastEnergy += term.energy();
            } else {
                kept.add(new Term(term.level() / total, term.tauSeconds()));
            }
        }
        if (fastLevel > 0) {
            kept.add(new Term(fastLevel / total, fastEnergy / fastLevel));
        }
        return new Decay(List.copyOf(kept));
    }

    /** The energy that is still to be given off so many seconds after the hit. It allocates nothing. */
    public double energyAfter(double seconds) {
        double energy = 0;
        for (int i = 0; i < terms.size(); i++) {
            energy += terms.get(i).energy() * Math.exp(-seconds / terms.get(i).tauSeconds());
        }
        return energy;
    }

    /** The light so many seconds after the hit. */
    public double at(double seconds) {
        return terms.stream()
                .mapToDouble(term -> term.level() * Math.exp(-seconds / term.tauSeconds()))
                .sum();
    }
}
