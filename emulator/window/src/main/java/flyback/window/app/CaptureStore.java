package flyback.window.app;

import flyback.signal.picture.Picture;
import java.util.Optional;

/** Where screenshots and recordings are saved. It chooses their names, and never overwrites a file. */
public interface CaptureStore {
    /** An animation that is being written. */
    interface Recorder {
        /** A GIF's delays are whole hundredths of a second, and this rate needs exactly four. */
        int FRAMES_PER_SECOND = 25;

        /** Appends a frame, which must have the size of the first. A failure is reported by {@link #finish}. */
        void add(Picture frame);

        /** Closes the file. Returns a message for the user that gives its name, or why it was not saved. */
        String finish();
    }

    /** Saves a screenshot. Returns a message for the user that gives its name, or why it was not saved. */
    String save(String programName, Picture picture);

    /** Starts a recording. If the file cannot be created, it reports the reason and returns empty. */
    Optional<Recorder> record(String programName);
}
