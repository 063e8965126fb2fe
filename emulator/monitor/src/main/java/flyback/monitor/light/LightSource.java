package flyback.monitor.light;

import flyback.monitor.sync.Raster;

/**
 * Something that gives off light on the emulated clock, such as a tube or a panel, as an observer sees it.
 *
 * <p>Exposures follow one another with no gap, so no light is lost or counted twice, however they are cut. All calls
 * come from the thread that runs the machine.
 */
public interface LightSource {
    /**
     * Closes an exposure and opens the next. The result is overwritten by the next call.
     *
     * @param untilPicos a time that the signal has reached; one before the last close gives an empty exposure
     * @return the light since the last close or, if the raster changed meanwhile, since that change
     */
    Exposure expose(long untilPicos, Integration integration);

    /** When the last exposure closed. Before the first, it is when the signal was first received. */
    long exposedUntilPicos();

    /**
     * When a field or pass ended. The time at which the signal was first received stands for any that has not happened.
     *
     * @param back 0 for the latest, 1 or 2 for those before it
     */
    long refreshEndPicos(int back);

    /** How many fields or passes have ended since the signal was first received. */
    long refreshes();

    /** How many sweeps and strokes are held in memory until the next exposure. */
    int backlog();

    /** The cells on which light is now being given off: the signal's raster, or a grid for strokes. */
    Raster raster();

    /** Sets the number of lines in the grid for strokes. It has no effect on a source that follows a raster. */
    void regrid(int gridLines);
}
