package flyback.window;

import flyback.machine.scan.BitmapFont;
import flyback.machine.view.Viewer;
import java.util.List;

/**
 * What the window shows: a running machine, and perhaps others to step through. All calls come from the main thread.
 */
public interface Show {
    String title();

    /** The monitors that stand side by side, each with a machine of its own. */
    List<Viewer> viewers();

    /** For captions. */
    BitmapFont font();

    /** Runs every clock towards a time. It must return within moments, even if it has not got there. */
    void advance(long time);

    /** Whether the window should close by itself. */
    boolean over();

    /** Goes on to the next program, or back to the one before, if there are several. */
    void step(int direction);
}
