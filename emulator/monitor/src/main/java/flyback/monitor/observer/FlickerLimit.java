package flyback.monitor.observer;

import flyback.monitor.light.Phosphor;
import flyback.monitor.light.ScreenSpec;
import java.util.OptionalDouble;

/**
 * What the estimate of {@link Flicker} needs to know of a screen.
 *
 * @param ownHertz see {@link ScreenSpec#ownHertz}
 * @param inMirror whether it is seen in a varifocal mirror, which a faster refresh or a longer phosphor would spoil
 */
public record FlickerLimit(Phosphor phosphor, OptionalDouble ownHertz, boolean inMirror) {
    public static FlickerLimit of(ScreenSpec screen) {
        return new FlickerLimit(screen.phosphor(), screen.ownHertz(), false);
    }

    /** That of a tube. */
    public static FlickerLimit of(Phosphor phosphor) {
        return new FlickerLimit(phosphor, OptionalDouble.empty(), false);
    }

    /** That of a tube in a varifocal mirror. */
    public static FlickerLimit ofMirror(Phosphor phosphor) {
        return new FlickerLimit(phosphor, OptionalDouble.empty(), true);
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
        if (inMirror) {
            return "a varifocal mirror takes only 30 passes a second, so plot each point on both of its"
                    + " swings, as VarifocalPicture does, and give --allow flicker";
        }
        return ownHertz.isPresent() ? "raise the panel's scan-rate to " + steadyFrom() + " or more" : ofSignal;
    }
}
