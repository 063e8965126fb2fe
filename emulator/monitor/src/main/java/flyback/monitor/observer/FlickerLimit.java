package flyback.monitor.observer;

import flyback.monitor.light.Phosphor;
import flyback.monitor.light.ScreenSpec;
import java.util.OptionalDouble;

/**
 * What the estimate of {@link Flicker} needs to know of a screen.
 *
 * @param ownHertz see {@link ScreenSpec#ownHertz}
 */
public record FlickerLimit(Phosphor phosphor, OptionalDouble ownHertz) {
    public static FlickerLimit of(ScreenSpec screen) {
        return new FlickerLimit(screen.phosphor(), screen.ownHertz());
    }

    /** That of a tube. */
    public static FlickerLimit of(Phosphor phosphor) {
        return new FlickerLimit(phosphor, OptionalDouble.empty());
    }

    /** How many times a second the light is renewed when the signal has a rate. */
    public double lightHertz(double signalHertz) {
        return ownHertz.orElse(signalHertz);
    }

    /** Whether the screen flickers when the signal has a rate, which is 0 if it has no refresh. */
    public boolean flickers(double signalHertz) {
        double hertz = lightHertz(signalHertz);
        return hertz > 0 && hertz < Flicker.FUSION_HERTZ && Flicker.seen(phosphor, hertz);
    }

    /** The lowest whole rate of the light from which the picture is steady. */
    public int steadyFrom() {
        return Flicker.steadyFrom(phosphor);
    }

    /** What mends flicker: on a panel, its own scan; and otherwise, the given change to the signal. */
    public String remedy(String ofSignal) {
        return ownHertz.isPresent() ? "raise the panel's scan-rate to " + steadyFrom() + " or more" : ofSignal;
    }
}
