package flyback.machine.processor;

import org.jspecify.annotations.Nullable;

/** The rest of a display file that is still being written. */
public interface WordSource {
    /** The next words; none if there are none yet; or null if there will be no more. */
    int @Nullable [] next();

    /** Whether the file marks its own frames. If it does not, random scan refreshes as much as there is of it. */
    boolean paced();
}
