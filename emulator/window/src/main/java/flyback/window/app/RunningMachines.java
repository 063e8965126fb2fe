package flyback.window.app;

import flyback.instruments.debug.Listing;
import flyback.instruments.view.Viewer;
import java.util.List;

/** The machines that the window is showing. Call it from the main thread only. */
public interface RunningMachines {
    /** Each monitor, in reading order; several may share a machine. Never empty. Any change gives a new list. */
    List<Viewer> viewers();

    /** The source of the program that they run. */
    Listing listing();

    /**
     * Runs the machine of one viewer towards an emulated time. It returns promptly even if a Java program keeps the
     * clock waiting, so the machine may stop short.
     */
    void advance(int index, long timePicos);
}
