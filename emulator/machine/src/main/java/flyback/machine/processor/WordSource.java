package flyback.machine.processor;

import org.jspecify.annotations.Nullable;

/** The rest of a display file that is still being written, such as assembly that arrives on a pipe. */
public interface WordSource {
    /** The next whole instructions: an empty array if none has arrived yet, or null if the file has ended. */
    int @Nullable [] next();

    /**
     * Whether the file marks its own frames with a wait or a swap. If it does not, random scan refreshes the part that
     * has arrived.
     */
    boolean paced();
}
