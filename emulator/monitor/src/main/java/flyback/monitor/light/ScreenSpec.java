package flyback.monitor.light;

import flyback.signal.picture.AspectRatio;

/** The description of a screen, from which any number of identical ones can be built. It is immutable. */
public interface ScreenSpec {
    /** The emitters whose light is in the planes of the screen's exposures. */
    Phosphor phosphor();

    /** The shape of the picture. */
    AspectRatio shape();

    /** Builds a dark screen that keeps any strokes on a grid with the given number of lines. */
    Screen build(int gridLines);
}
