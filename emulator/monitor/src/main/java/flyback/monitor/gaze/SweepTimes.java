package flyback.monitor.gaze;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Exposure;
import flyback.monitor.sync.Raster;
import flyback.signal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * When the signal swept each line. A tube gives off most of a line's light just after that, so this dates the light
 * more finely than a slice of time does. Without it a slanting edge would have steps, and an opening lens bands.
 */
final class SweepTimes {
    /** In time constants: after so long, a term of a decay has nothing left to give. */
    private static final double SPENT = 20;

    private final TimedQueue sweeps = new TimedQueue();
    private @Nullable Raster raster;
    private long[] starts = {};
    private long[] ends = {};

    void lock(Raster locked) {
        raster = locked;
        starts = new long[locked.lines()];
        ends = new long[locked.lines()];
    }

    void add(long timePicos, int line, int dots) {
        if (raster != null) {
            sweeps.add(timePicos, line, timePicos + (long) (dots * raster.dotPicos()));
        }
    }

    /** How many sweeps have yet to be taken in. */
    int backlog() {
        return sweeps.size();
    }

    /** Takes in the sweeps that begin before a time. */
    void advanceTo(long timePicos) {
        for (; sweeps.timePicos() < timePicos; sweeps.removeOldest()) {
            // A sweep from before a change of mode may be off the new raster.
            if (sweeps.subject() < starts.length) {
                starts[sweeps.subject()] = sweeps.timePicos();
                ends[sweeps.subject()] = sweeps.detail();
            }
        }
    }

    /** Whether an exposure's lines are the signal's. Those of a panel or of a grid for strokes are not. */
    boolean describes(Exposure exposure) {
        return exposure.raster().equals(raster);
    }

    /** Whether a line was swept between a time and the one last advanced to. */
    boolean sweptSince(int line, long timePicos) {
        return ends[line] > timePicos;
    }

    /** The mean time of the light that such a sweep makes an emitter give off within a slice. */
    double meanPicos(int line, Decay decay, long from, long to) {
        double hit = Math.max(from, Math.min(to - 1, (starts[line] + ends[line]) / 2));
        double energy = 0;
        double moment = 0;
        for (int i = 0; i < decay.terms().size(); i++) {
            Decay.Term term = decay.terms().get(i);
            double tauPicos = term.tauSeconds() * Time.SECOND;
            double constants = (to - hit) / tauPicos;
            double given = constants > SPENT ? 1 : -Math.expm1(-constants);
            energy += term.energy() * given;
            moment += term.energy() * tauPicos * (given - constants * (1 - given));
        }
        return Math.max(hit, Math.min((double) to, hit + moment / energy));
    }
}
