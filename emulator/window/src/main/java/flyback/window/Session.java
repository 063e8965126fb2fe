package flyback.window;

import flyback.machine.drawing.Fonts;
import flyback.signal.picture.Picture;
import flyback.window.inspector.RunControl;
import java.nio.file.Path;
import java.util.Optional;

/** What the window shows. All calls come from the main thread. */
public interface Session extends RunControl {
    /** Takes the frames of an animation. */
    interface Recorder {
        int FRAMES_A_SECOND = 25;

        void add(Picture frame);

        /** Ends the file, and says what became of it. */
        String finish();
    }

    String title();

    Fonts fonts();

    /** The latest notice about the running program, while it is recent. */
    Optional<String> notice();

    /** To be called in each turn of the window, running or not: takes up a program that has been saved. */
    void poll();

    /** Whether the window should close by itself. */
    boolean over();

    /** Runs a file in place of the present program. */
    void open(Path file);

    /** Saves a picture under a new name, and says what became of it. */
    String save(Picture picture);

    /** Starts a file under a new name, unless that cannot be done. */
    Optional<Recorder> record();
}
