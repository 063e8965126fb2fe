package flyback.window.inspector;

import flyback.instruments.debug.Step;
import flyback.signal.time.Time;
import java.util.Optional;

/** One step forward that is in progress. When it ends, the tubes show the mean light of the whole of it. */
interface StepRun {
    /** The light is gathered this often, which keeps the tube's backlog to a few megabytes. */
    long GATHER_PERIOD_PICOS = 50 * Time.MILLISECOND;

    Step size();

    /** Runs at most one slice. Returns the reason for stopping once the step has ended, and empty until then. */
    Optional<String> proceed();

    /** Ends the step where it is, and shows its light. */
    void end();
}
