package flyback.monitor.tube;

import flyback.monitor.light.Decay;
import flyback.signal.time.Time;
import java.util.Arrays;

/** One emitter's decay, as the share of a hit's light that has left by each age, and the reverse. */
final class Afterglow {
    /** The tail is cut off when so little of the light is left, or at the latest after half a second. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double LONGEST_SECONDS = 0.5;
    private static final int STEPS = 1024;

    private final Decay decay;
    private final double lengthPicos;
    private final double whole;

    /** The ages by which each of so many equal parts of the light has left. */
    private final double[] ages = new double[STEPS + 1];

    Afterglow(Decay decay) {
        this.decay = decay;
        double seconds = secondsUntil(1 - NEGLIGIBLE);
        lengthPicos = seconds * Time.SECOND;
        whole = seconds < LONGEST_SECONDS ? 1 : 1 - decay.energyAfter(seconds);
        Arrays.setAll(ages, step -> Time.SECOND * Math.min(seconds, secondsUntil(step / (double) STEPS)));
    }

    /** The age after which a hit gives no more light. */
    double lengthPicos() {
        return lengthPicos;
    }

    /** The share of a hit's light that has left by an age, which may be negative. */
    double givenBy(double agePicos) {
        return agePicos <= 0 ? 0 : agePicos >= lengthPicos ? whole : 1 - decay.energyAfter(agePicos / Time.SECOND);
    }

    /** The age, in picoseconds, by which a share from 0 to 1 has left. */
    double ageAt(double given) {
        int step = Math.min(STEPS - 1, (int) (given * STEPS));
        return ages[step] + (given * STEPS - step) * (ages[step + 1] - ages[step]);
    }

    private double secondsUntil(double given) {
        double early = 1e-12;
        double late = LONGEST_SECONDS;
        for (int halvings = 0; halvings < 24; halvings++) {
            double middle = Math.sqrt(early * late);
            boolean reached = 1 - decay.energyAfter(middle) >= given;
            early = reached ? early : middle;
            late = reached ? middle : late;
        }
        return late;
    }
}
