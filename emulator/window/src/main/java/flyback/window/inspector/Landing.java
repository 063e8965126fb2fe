package flyback.window.inspector;

import flyback.instruments.debug.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a replay comes to rest: it shows the light between two times, and then takes some steps. The same landing gives
 * the same light to the last bit, because the tube is plugged in and read at the same times.
 *
 * @param observerSpeed the speed at which the light between the two times is looked at
 */
record Landing(long lightFromPicos, long timePicos, double observerSpeed, List<Step> steps) {
    /** With no steps. */
    Landing(long lightFromPicos, long timePicos, double observerSpeed) {
        this(lightFromPicos, timePicos, observerSpeed, List.of());
    }

    /** The same with one more step. */
    Landing then(Step step) {
        return new Landing(
                lightFromPicos,
                timePicos,
                observerSpeed,
                Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    /** The same without its last step, if that is of this size. */
    Optional<Landing> without(Step step) {
        return steps.isEmpty() || steps.get(steps.size() - 1) != step
                ? Optional.empty()
                : Optional.of(
                        new Landing(lightFromPicos, timePicos, observerSpeed, steps.subList(0, steps.size() - 1)));
    }

    /** The observer's speed for the light that is left on the tube. */
    double finalSpeed() {
        return steps.isEmpty() ? observerSpeed : Transport.observerSpeedAfter(steps.get(steps.size() - 1));
    }
}
