package flyback.monitor.light;

import flyback.signal.picture.AspectRatio;
import java.util.OptionalDouble;

/** The description of a screen, from which any number of identical ones can be built. It is immutable. */
public interface ScreenSpec {
    /** The emitters whose light is in the planes of the screen's exposures. */
    Phosphor phosphor();

    /** The shape of the picture. */
    AspectRatio shape();

    /** Builds a dark screen that keeps any strokes on a grid with the given number of lines. */
    Screen build(int gridLines);

    /**
     * How many times a second it renews its light, if the signal does not decide that. It is infinite for a screen
     * whose cells hold their light.
     */
    OptionalDouble ownHertz();
}
