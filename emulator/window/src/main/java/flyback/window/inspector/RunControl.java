package flyback.window.inspector;

import flyback.instruments.debug.Listing;
import flyback.instruments.view.Viewer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The running machines, and what can be done to them. All calls come from the main thread. */
public interface RunControl {
    /** A setting that can be switched while a program runs. */
    record Selector(String name, List<String> choices, String chosen) {}

    /** A program of the gallery, and what to look at in it. */
    record Exhibit(String name, String summary, String advice) {}

    /** The monitors that stand side by side, each with a machine of its own. A change gives a new list. */
    List<Viewer> viewers();

    Listing listing();

    /** Runs one machine's clock towards a time. It must return within moments, even if it has not got there. */
    void advance(int index, long time);

    void restart();

    List<Selector> selectors();

    void select(String name, String choice);

    List<Exhibit> gallery();

    /** The place in the gallery of what is running, if it is being browsed. */
    OptionalInt exhibit();

    void browse(int index);

    /** What is wrong, until it is mended. */
    Optional<String> error();

    /** Gives the user a result to keep. */
    void print(List<String> lines);
}
