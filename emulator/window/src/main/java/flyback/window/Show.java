package flyback.window;

import flyback.machine.Machine;
import flyback.machine.tube.Tube;

/**
 * What the window shows: a running machine, and perhaps others to step through. All calls come from the main thread.
 */
public interface Show {
    String title();

    Machine machine();

    Tube tube();

    /** Runs the clock towards a time. It must return within moments, even if it has not got there. */
    void advance(long time);

    /** Whether the window should close by itself. */
    boolean over();

    /** Goes on to the next program, or back to the one before, if there are several. */
    void step(int direction);
}
